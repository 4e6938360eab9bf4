-- Each stratum under each shorter start of `by`, with NULL in the other columns.
-- @engine duckdb
WITH spread AS (
    SELECT
        labels.stratum AS tfr__stratum,
        numbers.n AS tfr__tier,
        unnest(labels.strata) -- noqa: AL03
    FROM stratum_labels AS labels
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND strata_count() - 1
),

cut AS (
    SELECT within_tier(tfr__tier) AS "\0" FROM spread -- noqa: RF05
)

SELECT
    strata_of_row() AS strata,
    tfr__stratum AS stratum,
    tfr__tier AS tier
FROM cut
