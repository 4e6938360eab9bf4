-- The months for which each woman is observed in each of her strata: from first_month, to just before end_month.
-- The month of the interview is not observed.
-- @inline
WITH without_strata AS (
    SELECT
        woman_id,
        born,
        interviewed,
        entered,
        weight,
        exposure_factor,
        psu,
        design_stratum
    FROM history_groups
),

in_strata AS (
    SELECT
        strata,
        woman_id,
        born,
        interviewed,
        entered,
        weight,
        exposure_factor,
        psu,
        design_stratum,
        born AS first_month,
        interviewed AS end_month
    FROM history_groups
    WHERE $changes IS NULL
    UNION ALL
    SELECT
        strata,
        woman_id,
        born,
        interviewed,
        entered,
        weight,
        exposure_factor,
        psu,
        design_stratum,
        first_month,
        coalesce(end_month, interviewed) AS end_month
    FROM history_changes
    INNER JOIN without_strata USING (woman_id)
),

in_window AS (
    SELECT
        strata,
        FALSE AS is_total,
        woman_id,
        born,
        weight,
        exposure_factor,
        psu,
        design_stratum,
        greatest(first_month, born, coalesce(entered, 0), coalesce(12 * first_year, interviewed - $months, 0))
            AS first_month,
        least(end_month, interviewed, coalesce(12 * last_year + 12, interviewed)) AS end_month
    FROM in_strata
    CROSS JOIN history_window
    WHERE born IS NOT NULL AND interviewed IS NOT NULL
)

SELECT * FROM in_window
WHERE first_month < end_month
