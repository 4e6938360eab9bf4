-- The births as they were given, or as a registry was counted, with the first thing to ask about a registry.
-- @inline
-- @when $may_be_registry
-- @otherwise given_counts
WITH asked AS (
    SELECT min(problem) AS problem
    FROM (
        SELECT problem FROM repeated_births
        UNION ALL
        SELECT problem FROM uncounted_problem
        UNION ALL
        SELECT problem FROM placeholder_problem
    ) AS found
)

SELECT * FROM given_counts
UNION ALL
SELECT
    counted.strata,
    counted.levels,
    counted.year,
    counted.part,
    counted.age,
    counted.age_width,
    counted.birth_order,
    TRUE AS is_registry,
    FALSE AS has_rates,
    FALSE AS has_exposure,
    counted.from_survey,
    counted.amount,
    counted.least_amount,
    counted.squares,
    CAST(NULL AS DOUBLE) AS exposure,
    counted.covers_from,
    counted.covers_to,
    counted.months,
    counted.row_count,
    coalesce(counted.problem, asked.problem) AS problem
FROM registry_counts AS counted
CROSS JOIN asked
