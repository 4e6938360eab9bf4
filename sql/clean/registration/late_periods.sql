-- Each period's months so far, and why it has no figure as registered, or no estimate.
--
-- A period that holds the last full month of registration is open. The judge finds it partial and looks no further,
-- so it goes by the same period a year before, and by whether its own rows may count twice.
WITH ending AS (
    SELECT max(last_month) AS last_month
    FROM late_months
    WHERE cut = 0 AND NOT $back_tests
),

of_parts AS (
    SELECT
        labels.stratum,
        late.year,
        late.part,
        CASE WHEN NOT late.is_estimable THEN finding('no_estimate') END AS estimate_finding,
        CAST(NULL AS VARCHAR) AS twice_finding
    FROM awaited_births AS late
    INNER JOIN stratum_labels AS labels ON late.strata IS NOT DISTINCT FROM labels.strata
    WHERE (late.cut > 0) = $back_tests
    UNION ALL
    SELECT
        stratum,
        year,
        part,
        NULL AS estimate_finding,
        null_finding AS twice_finding
    FROM year_findings
    WHERE may_count_twice(null_finding)
),

found AS (
    SELECT
        counted_in.whole AS stratum,
        of_parts.year,
        of_parts.part,
        max(of_parts.estimate_finding) AS estimate_finding,
        max(of_parts.twice_finding) AS twice_finding
    FROM of_parts
    INNER JOIN counted_in ON of_parts.stratum = counted_in.stratum
    GROUP BY counted_in.whole, of_parts.year, of_parts.part
),

reached AS (
    SELECT
        years.stratum,
        years.year,
        years.part,
        nullif(without(without(years.null_finding, finding('no_estimate')), finding('unfinished_period')), '')
            AS null_finding,
        years.null_finding IS NULL AS is_final,
        years.note_finding,
        CASE
            WHEN ending.last_month - 12 * years.year BETWEEN first_month(years.part) AND first_month(years.part + 1) - 2
                THEN ending.last_month - 12 * years.year
        END AS open_until
    FROM stratum_years AS years
    CROSS JOIN ending
)

SELECT
    own.stratum,
    own.year,
    own.part,
    coalesce(own.open_until, first_month(own.part + 1) - 1) AS last_month,
    own.is_final,
    own.open_until IS NOT NULL AS is_open,
    found.stratum IS NOT NULL AS is_recent,
    CASE WHEN own.open_until IS NULL THEN own.null_finding ELSE all_of(found.twice_finding, earlier.null_finding) END
        AS null_finding,
    CASE WHEN $back_tests OR own.open_until IS NOT NULL OR NOT own.is_final THEN found.estimate_finding END
        AS estimate_finding,
    all_of(
        CASE WHEN own.open_until IS NOT NULL THEN finding('months_so_far', own.open_until) END,
        CASE WHEN $carries_women AND own.year - last_women.year IN (1, 2) THEN finding('women_carried') END,
        CASE WHEN NOT $back_tests THEN own.note_finding END
    ) AS note_finding
FROM reached AS own
CROSS JOIN last_women
LEFT JOIN
    reached AS earlier
    ON own.stratum = earlier.stratum AND own.year - 1 = earlier.year AND own.part = earlier.part
LEFT JOIN found ON own.stratum = found.stratum AND own.year = found.year AND own.part = found.part
