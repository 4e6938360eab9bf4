-- The one error to raise, if any: a cause comes before what follows from it.
SELECT coalesce(option_problems.problem, settings.problem, ages.problem) AS problem
FROM option_problems
CROSS JOIN settings
CROSS JOIN (SELECT min(age_groups.problem) AS problem FROM age_groups) AS ages
