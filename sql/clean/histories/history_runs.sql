-- The episodes of all women who were born in one year and share a cell, as runs of Lexis triangles. An episode
-- adds its woman in the triangle of its first month, and takes her away in that of its last. So a large register
-- shrinks to a few rows for each year of birth before it is cut by year and age.
--
-- In each triangle of a run the women spend the months before their birthdays, or those after. The first
-- triangle has the run's births, and lacks the months that had passed when a woman was added.
WITH ends AS (
    SELECT
        strata,
        is_total,
        CASE WHEN $women_as_clusters OR ($clusters AND psu IS NOT NULL) THEN design_stratum END AS design_stratum,
        CASE WHEN $women_as_clusters THEN coalesce(psu, woman_id) WHEN $clusters THEN psu END AS psu,
        born,
        least(parity, $top_parity) AS parity,
        duration,
        CASE WHEN is_last = 1 THEN end_month - 1 ELSE first_month END AS step_month,
        is_last,
        1 - 2 * is_last AS direction,
        weight,
        is_last * children AS children
    FROM history_lookback
    CROSS JOIN (VALUES (0), (1)) AS sides (is_last) -- noqa: AL05
    WHERE weight > 0
),

steps AS (
    SELECT
        *,
        born // 12 AS cohort,
        CAST(triangle_of(step_month, born) AS INTEGER) AS first_triangle,
        direction * (born % 12) AS before_birthday,
        direction * (months_into_triangle(step_month, born) + is_last) AS passed
    FROM ends
),

summed AS (
    SELECT
        strata,
        is_total,
        design_stratum,
        psu,
        cohort,
        parity,
        duration,
        first_triangle,
        CAST(sum(direction) AS INTEGER) AS women_added,
        CAST(sum(before_birthday) AS INTEGER) AS months_added,
        CAST(sum(passed) AS INTEGER) AS months_passed,
        sum(weight * direction) AS weight_added,
        sum(weight * before_birthday) AS weighted_added,
        sum(weight * passed) AS weighted_passed,
        CAST(sum(children) AS INTEGER) AS unweighted_births,
        sum(children * weight) AS weighted_births,
        sum(children * weight * weight) AS squared_weights
    FROM steps
    GROUP BY strata, is_total, design_stratum, psu, cohort, parity, duration, first_triangle
)

SELECT
    *,
    coalesce(lead(first_triangle) OVER lives - 1, first_triangle) AS last_triangle,
    CAST(sum(women_added) OVER so_far AS INTEGER) AS women_present,
    CAST(sum(months_added) OVER so_far AS INTEGER) AS months_before,
    sum(weight_added) OVER so_far AS weight_present,
    sum(weighted_added) OVER so_far AS weighted_before
FROM summed
WINDOW
    lives AS (PARTITION BY strata, is_total, design_stratum, psu, cohort, parity, duration ORDER BY first_triangle),
    so_far AS (
        PARTITION BY strata, is_total, design_stratum, psu, cohort, parity, duration
        ORDER BY first_triangle ROWS UNBOUNDED PRECEDING
    )
