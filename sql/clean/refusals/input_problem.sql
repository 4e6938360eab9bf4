-- The one error to raise, if any: a cause comes before what follows from it.
WITH ages AS (
    SELECT min(problem) AS problem
    FROM age_groups
)

SELECT coalesce(option_problems.problem, settings.problem, ages.problem) AS problem
FROM option_problems
CROSS JOIN settings
CROSS JOIN ages
