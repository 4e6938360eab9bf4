-- An error in the options of Suzuki's closed forms.
SELECT
    CASE
        WHEN coalesce($model, '') NOT IN ('first_birth', 'geometric', 'poisson') THEN finding('bad_model')
        WHEN $childless IS NOT NULL AND $schedule IS NOT NULL THEN finding('childless_with_schedule')
        WHEN $childless <= 0 OR $childless >= 1 THEN finding('bad_childless')
    END AS error_finding
