-- The cells of each period that is reported: a year, a part of one, or several years summed.
WITH pooled AS (
    SELECT
        stratum,
        pool AS year,
        part,
        age,
        age_width,
        open_order,
        year = pooled_min(year) AS is_first_year,
        pooled_min(CASE WHEN is_covered THEN 1 ELSE 0 END) = 1 AS is_covered,
        pooled_min(CASE WHEN has_single_ages THEN 1 ELSE 0 END) = 1 AS has_single_ages,
        pooled_min(CASE WHEN has_missing_births THEN 0 ELSE 1 END) = 0 AS has_missing_births,
        pooled_gap() AS gap,
        pooled_sum(exposure) AS exposure,
        pooled_sum(births_all) AS births_all,
        pooled_sum(births_i) AS births_i,
        pooled_sum(squares_all) AS squares_all,
        pooled_sum(squares_i) AS squares_i
    FROM clean_cells
)

SELECT *
FROM pooled
WHERE $pool_years = 1 OR is_first_year
