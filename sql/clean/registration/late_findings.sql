-- The periods that are not yet fully registered. Births with no date of registration count as complete.
-- @when $may_be_late
-- @otherwise no_late_findings
WITH counted AS (
    SELECT
        late.strata,
        late.year,
        late.part,
        late.is_guessed,
        late.is_estimable AND NOT late.outlasts AS is_estimable,
        ratio(late.awaited, late.awaited + sum(counts.amount)) AS share
    FROM awaited_births AS late
    INNER JOIN
        counts
        ON late.strata IS NOT DISTINCT FROM counts.strata AND late.year = counts.year AND late.part = counts.part
    -- A stratum's last few registrations may come early by chance.
    WHERE late.cut = 0 AND (NOT late.ends_early OR late.awaited >= large_count())
    GROUP BY late.strata, late.year, late.part, late.is_guessed, late.is_estimable, late.outlasts, late.awaited
)

SELECT
    strata,
    year,
    part,
    CASE
        WHEN NOT share > most_awaited() OR $late = 'as_registered' THEN NULL
        WHEN $late = 'estimate' THEN CASE WHEN NOT is_estimable THEN finding('no_estimate') END
        WHEN share > most_awaited() THEN unless_accepted('unfinished_period')
    END AS null_finding,
    CASE
        WHEN $late = 'estimate' AND share > material_share() AND is_estimable THEN finding('estimated_births')
        WHEN $late = 'as_registered' AND share > most_awaited() THEN finding('as_registered')
        WHEN accepts('unfinished_period') OR share > most_awaited() THEN NULL
        WHEN share > material_share() THEN finding('nearly_finished')
        WHEN is_guessed THEN finding('unknown_delays')
    END AS note_finding
FROM counted
