-- Each level's relative risk, and its logarithm with the standard error.
-- @engine duckdb
WITH listed AS (
    SELECT
        strata,
        all_of(input_finding, misfit_in(fit)) AS note_finding,
        remarks_on(fit, input_note) AS remarks,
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
    exp(found['estimate']) AS relative_risk,
    lower_by_log(exp(found['estimate']), found['se']) AS relative_risk_lower,
    upper_by_log(exp(found['estimate']), found['se']) AS relative_risk_upper,
    all_of(CASE WHEN found['exposure'] = 0 THEN finding('level_without_exposure') END, note_finding) AS findings,
    remarks
FROM listed
