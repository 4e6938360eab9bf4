-- Births and women in the two Lexis triangles of each year and age. The lower one is that of the younger cohort.
--
-- A year has triangles where both tables have both of them. An open age at either end may hold any cohort.
WITH listed AS (
    SELECT
        'births' AS source,
        strata,
        levels,
        year,
        age,
        birth_order,
        cohort,
        amount
    FROM cohort_births
    UNION ALL
    SELECT
        source,
        strata,
        levels,
        year,
        age,
        CAST(NULL AS INTEGER) AS birth_order,
        cohort_in(levels) AS cohort,
        women AS amount
    FROM women_counts
    WHERE source = 'population' AND is_women AND cohort_in(levels) IS NOT NULL
),

placed AS (
    SELECT
        listed.*,
        listed.source = 'births' AS is_births,
        least(listed.birth_order, settings.open_order) AS folded_order,
        known_order(listed.birth_order) IS NOT NULL AND listed.source = 'births' AS has_order,
        CASE listed.year - listed.age - listed.cohort WHEN 0 THEN 1.0 WHEN 1 THEN 0.0 END AS in_lower
    FROM listed
    CROSS JOIN settings
    LEFT JOIN left_out_levels AS left_out
        ON
            listed.levels = left_out.levels AND listed.source = left_out.source AND listed.year = left_out.year
            AND listed.strata IS NOT DISTINCT FROM left_out.strata
    WHERE left_out.left_out IS NULL AND listed.amount > 0
)

SELECT
    strata,
    year,
    age,
    min(min(CASE WHEN is_births THEN in_lower END)) OVER (PARTITION BY year)
    + min(min(CASE WHEN NOT is_births THEN in_lower END)) OVER (PARTITION BY year) = 0
    AND max(max(CASE WHEN is_births THEN in_lower END)) OVER (PARTITION BY year)
    + max(max(CASE WHEN NOT is_births THEN in_lower END)) OVER (PARTITION BY year) = 2 AS has_triangles,
    bool_or(is_births AND levels IS NOT NULL AND in_lower IS NOT NULL) AS births_name_cohorts,
    mean_among(NOT is_births AND in_lower IS NOT NULL, amount, in_lower) AS lower_women,
    mean_among(is_births, amount, coalesce(in_lower, 0)) AS lower_all,
    mean_among(is_births, amount, CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END) AS unplaced_all,
    mean_among(has_order AND folded_order = $i, amount, coalesce(in_lower, 0)) AS lower_i,
    mean_among(has_order AND folded_order = $i, amount, CASE WHEN in_lower IS NULL THEN 1 ELSE 0 END) AS unplaced_i,
    min(CASE
        WHEN cohort IS NOT NULL AND in_lower IS NULL AND age BETWEEN 16 AND 43
            THEN finding('cohort_off_its_ages', source, CAST(floor(cohort) AS BIGINT), age, year)
    END) AS error_finding
FROM placed
GROUP BY strata, year, age
