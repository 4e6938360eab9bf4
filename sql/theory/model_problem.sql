-- An error in the options of Suzuki's closed forms.
SELECT
    CASE
        WHEN coalesce($model, '') NOT IN ('first_birth', 'geometric', 'poisson')
            THEN 'model must be ''first_birth'', ''geometric'' or ''poisson''.'
        WHEN $childless IS NOT NULL AND $schedule IS NOT NULL
            THEN 'a schedule sets its own childlessness. Leave out childless or the schedule.'
        WHEN $childless <= 0 OR $childless >= 1 THEN 'childless must be a share above 0 and below 1.'
    END AS problem
