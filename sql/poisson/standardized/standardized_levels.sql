-- The logarithm of each level's relative risk, with its standard error.
-- @engine duckdb
WITH listed AS (
    SELECT
        strata,
        joined_notes(concat_ws('; ', fit['note'], input_note)) AS note,
        unnest(fit['levels']) AS found
    FROM standardized_fits
)

SELECT
    strata,
    found['position'] AS position,
    found['control'] AS control,
    found['level'] AS level,
    found['is_baseline'] AS is_baseline,
    found['births'] AS births,
    found['exposure'] AS exposure,
    found['estimate'] AS log_risk,
    found['se'] AS log_error,
    joined_notes(concat_ws('; ', CASE WHEN found['exposure'] = 0 THEN 'no exposure' END, note)) AS note
FROM listed
