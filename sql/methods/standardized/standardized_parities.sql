-- b(parity) times the sum of a(age, year), or with the interaction the sum of a(age, year, parity).
-- @engine duckdb
WITH by_parity AS (
    SELECT
        totals.strata,
        totals.year,
        totals.last_year,
        coalesce(levels.position, totals.parity) AS tfr__position,
        CASE WHEN $interaction THEN totals.parity ELSE tfr_age_from_label(levels.level) END AS parity,
        totals.tfr_standardized * CASE WHEN $interaction THEN 1 ELSE levels.relative_risk END AS total,
        CASE WHEN $interaction THEN totals.log_error ELSE totals.log_errors_by_level[levels.position] END AS log_error,
        nullif(regexp_replace(totals.baseline_levels, '(?i)^parity=[^,]*(, )?|, parity=[^,]*', ''), '') AS other_levels,
        all_of(levels.findings, totals.findings) AS findings,
        totals.remarks
    FROM standardized_totals AS totals
    LEFT JOIN standardized_levels AS levels
        ON totals.strata IS NOT DISTINCT FROM levels.strata AND lower(levels.control) = 'parity'
)

SELECT
    strata,
    year,
    last_year,
    tfr__position,
    parity,
    total AS tfr_standardized,
    total * log_error AS tfr_standardized_se,
    lower_by_log(total, log_error) AS tfr_standardized_lower,
    upper_by_log(total, log_error) AS tfr_standardized_upper,
    other_levels AS baseline,
    findings,
    remarks
FROM by_parity
