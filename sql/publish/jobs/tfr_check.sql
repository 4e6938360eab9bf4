-- Every finding about the data, with its severity, place, size and remedy, and which indices the data supports.
-- What tfr_indices would refuse is listed as an error, not raised.
-- @options births_and_population, strata, indices, period
-- @engine duckdb
-- @guards check_option_problem
-- @order severity <> 'error', severity <> 'warning', finding, found_in, message
SELECT
    labels.strata,
    found.severity,
    found.finding,
    nullif(concat_ws(
        '; ',
        CASE WHEN found.stratum IS NULL AND len(strata_names()) > 0 THEN 'all strata' END,
        found.source,
        as_ranges(found.years),
        CASE WHEN len(found.ages) > 1 THEN 'ages ' ELSE 'age ' END || as_ranges(found.ages),
        first_few(found.details)
    ), '') AS found_in,
    CAST(found.years[1] AS INTEGER) AS year,
    CAST(found.years[-1] AS INTEGER) AS last_year,
    found.affected,
    CASE WHEN found.affected IS NOT NULL THEN found.affected_unit END AS affected_unit,
    CAST(found.share AS DOUBLE) AS share,
    as_sentence(found.message) AS message,
    found.remedy
FROM check_findings AS found
-- Without `by`, the whole input is its one stratum.
LEFT JOIN stratum_labels AS labels
    ON coalesce(found.stratum, CASE WHEN len(strata_names()) = 0 THEN 1 END) = labels.stratum
