-- The shares of several years together. Births and women at risk are summed, so each year counts by its exposure.
-- @when $pool_years > 1
-- @otherwise cohort_shares
WITH pools AS (
    SELECT DISTINCT
        year AS member,
        pool AS first_year
    FROM cells
),

weighed AS (
    SELECT
        *,
        coalesce(ratio(exposure, sum(exposure) OVER one_age), 1 / CAST(count(*) OVER one_age AS DOUBLE)) AS year_weight
    FROM cohort_shares
    INNER JOIN pools ON cohort_shares.year = pools.member
    WINDOW one_age AS (PARTITION BY stratum, first_year, age)
)

SELECT
    stratum,
    first_year AS year,
    part,
    age,
    max(age_width) AS age_width,
    row_number() OVER (PARTITION BY stratum, first_year, part ORDER BY age) AS position,
    max(open_order) AS open_order,
    bool_and(has_rate) AND min(age_width) = max(age_width) AS has_rate,
    bool_and(is_known) AS is_known,
    bool_or(is_assumed) AS is_assumed,
    bool_or(has_drifted) AS has_drifted,
    bool_or(has_noted_past) AS has_noted_past,
    sum(year_weight * incidence_i) AS incidence_i,
    sum(year_weight * before_i) AS before_i,
    sum(year_weight * midway_i) AS midway_i
FROM weighed
GROUP BY stratum, first_year, part, age
