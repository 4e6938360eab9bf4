-- The one error to raise, if any: a cause comes before what follows from it.
WITH ages AS (
    SELECT min(error_finding) AS error_finding
    FROM age_groups
)

SELECT coalesce(option_guard.error_finding, settings.error_finding, ages.error_finding) AS error_finding
FROM option_guard
CROSS JOIN settings
CROSS JOIN ages
