-- Every finding about the data, with its severity, place, size and remedy, and which indices the data supports.
-- What tfr_indices would refuse is listed as an error, not raised.
-- @options births_and_population, strata, indices, period
-- @guards check_option_guard
-- @order tfr__gravity, finding, found_in, message
-- @only tfr__gravity when FALSE
WITH placed AS (
    SELECT
        *,
        -- Without `by`, the whole input is its one stratum.
        coalesce(stratum, CASE WHEN has_strata() THEN 0 ELSE 1 END) AS label
    FROM gathered_findings
)

SELECT
    labels.strata,
    placed.severity,
    placed.finding,
    nullif(concat_ws(
        '; ', CASE WHEN placed.label = 0 THEN 'whole input' END,
        placed.source, placed.years, placed.ages, placed.details
    ), '') AS found_in,
    CAST(placed.first_year AS INTEGER) AS year,
    CAST(placed.last_year AS INTEGER) AS last_year,
    placed.affected,
    CASE WHEN placed.affected IS NOT NULL THEN placed.unit END AS affected_unit,
    placed.share,
    as_sentence(placed.message) AS message,
    placed.remedy,
    CASE placed.severity WHEN 'error' THEN 1 WHEN 'warning' THEN 2 ELSE 3 END AS tfr__gravity
FROM placed
LEFT JOIN stratum_labels AS labels ON placed.label = labels.stratum
