-- Period parity progression ratios from parity 1 on, by the years d since the last birth.
--
-- N_d mothers reached the parity d years ago, R_d of them are still at it, and B_d have their next birth this year.
--     Henry (1953)             a = sum of B_d / N_d
--     Feeney and Yu (1987)     a = 1 - product of (1 - B_d / R_d)
WITH remaining AS (
    SELECT
        *,
        mothers - earlier_in_cohort(next_births, year - duration, year, (stratum, parity)) AS still_there,
        earlier_in_cohort(CASE WHEN is_timed THEN 0 ELSE 1 END, year - duration, year, (stratum, parity))
            AS untimed_years
    FROM duration_cells
),

summed AS (
    SELECT
        stratum,
        year,
        parity,
        CASE
            WHEN $method = 'henry' THEN sum(ratio(next_births, mothers))
            ELSE 1 - product_from(sum(log_staying(ratio(next_births, still_there))))
        END AS figure,
        CASE
            WHEN NOT bool_and(is_whole) THEN finding('short_series', $max_duration)
            WHEN NOT bool_and(is_timed) OR ($method <> 'henry' AND max(untimed_years) > 0)
                THEN finding('mostly_untimed')
            WHEN min(mothers) <= 0 THEN finding('year_without_mothers')
            WHEN $method <> 'henry' AND bool_or(still_there <= 1e-9 OR next_births > still_there + 1e-9)
                THEN finding('more_births_than_mothers')
        END AS null_finding
    FROM remaining
    GROUP BY stratum, year, parity
)

SELECT
    years.strata,
    years.stratum,
    years.year,
    years.parity,
    years.open_order,
    CAST(NULL AS INTEGER) AS counted_stratum,
    CASE WHEN summed.null_finding IS NULL THEN summed.figure END AS progression_ratio,
    CASE WHEN years.parity = 0 THEN finding('first_births_need_women') ELSE summed.null_finding END AS findings
FROM parity_years AS years
LEFT JOIN summed ON years.stratum = summed.stratum AND years.year = summed.year AND years.parity = summed.parity
