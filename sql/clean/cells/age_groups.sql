-- The age group that each span of births or women is summed into: the finer goes into the coarser.
WITH reached AS (
    SELECT
        *,
        max(span_end) OVER (
            PARTITION BY year, layout ORDER BY span_start ASC, span_end DESC
            ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        ) AS reach,
        max(age_end) OVER (
            PARTITION BY year, layout, is_women ORDER BY age, age_end ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        ) AS own_reach,
        age_end > first_age AND age < last_end AS is_inside
    FROM age_spans
),

grouped AS (
    SELECT
        *,
        max(CASE WHEN reach IS NULL OR span_start >= reach THEN span_start END) OVER earlier AS group_age,
        max(span_end) OVER earlier AS group_end
    FROM reached
    WINDOW earlier AS (PARTITION BY year, layout ORDER BY span_start ASC, span_end DESC)
)

SELECT
    year,
    layout,
    is_women,
    age,
    age_end - age AS own_width,
    group_age,
    group_end - group_age AS group_width,
    is_inside,
    -- Births beyond an end of 16 to 43 are dropped; beyond any other they fold into it.
    is_inside
    OR (age < first_age AND $min_age < 16 AND first_age < 16)
    OR (age >= last_end AND $max_age > 43 AND last_end > 44) AS counts_births,
    CASE WHEN has_women THEN greatest(least(age_end, $max_age + 1, 45) - greatest(age, $min_age, 15), 0) ELSE 0 END
        AS core_ages,
    CASE
        WHEN age < own_reach AND is_inside THEN finding('ages_overlap', age, year)
        WHEN span_start < reach AND span_end > reach THEN finding('ages_do_not_nest', age)
        WHEN births_in_fives AND NOT is_women AND age BETWEEN 20 AND 39 AND group_end - group_age = 1
            THEN finding('births_in_fives')
    END AS error_finding
FROM grouped
WHERE group_end > $min_age AND group_age <= $max_age
