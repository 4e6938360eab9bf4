-- The shares of each period that is reported. Pooled years sum births and women at risk, so each year
-- counts by its exposure.
WITH weighed AS (
    SELECT
        *,
        CASE
            WHEN $pool_years = 1 THEN 1
            ELSE coalesce(ratio(exposure, pooled_sum(exposure)), 1 / CAST(pooled_sum(1) AS DOUBLE))
        END AS year_weight
    FROM cohort_shares
),

pooled AS (
    SELECT
        stratum,
        pool AS year,
        part,
        age,
        age_width,
        open_order,
        year = pooled_min(year) AS is_first_year,
        pooled_gap() AS gap,
        pooled_min(CASE WHEN has_rate THEN 1 ELSE 0 END) = 1 AS has_rate,
        pooled_min(CASE WHEN is_known THEN 1 ELSE 0 END) = 1 AS is_known,
        pooled_min(CASE WHEN is_assumed THEN 0 ELSE 1 END) = 0 AS is_assumed,
        pooled_min(CASE WHEN has_drifted THEN 0 ELSE 1 END) = 0 AS has_drifted,
        pooled_sum(year_weight * incidence_i) AS incidence_i,
        pooled_sum(year_weight * before_i) AS before_i,
        pooled_sum(year_weight * midway_i) AS midway_i
    FROM weighed
)

SELECT
    *,
    1 AS before_0,
    1 AS midway_0
FROM pooled
WHERE $pool_years = 1 OR is_first_year
