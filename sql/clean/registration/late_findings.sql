-- The periods that are not yet fully registered. Births with no date of registration count as complete.
-- @when $may_be_late
-- @otherwise no_late_findings
WITH counted AS (
    SELECT
        late.strata,
        late.year,
        late.part,
        late.is_guessed,
        ratio(late.awaited, late.awaited + sum(counts.amount)) AS share
    FROM awaited_births AS late
    INNER JOIN known_counts AS counts
        ON late.strata IS NOT DISTINCT FROM counts.strata AND late.year = counts.year AND late.part = counts.part
    GROUP BY late.strata, late.year, late.part, late.is_guessed, late.awaited
)

SELECT
    strata,
    year,
    part,
    CASE WHEN share > most_awaited() THEN unless_accepted('unfinished_period') END AS null_finding,
    CASE
        WHEN accepts('unfinished_period') OR share > most_awaited() THEN NULL
        WHEN share > material_share() THEN finding('nearly_finished')
        WHEN is_guessed THEN finding('unknown_delays')
    END AS note_finding
FROM counted
