-- The job counts by compare and covariate as if they were in `by`. This takes them out of the strata again.
-- @engine duckdb
SELECT
    tfr__stratum AS stratum,
    struct_pack(*COLUMNS(lambda tfr__column: NOT list_contains(
        ['tfr__stratum', lower($compare), lower($covariate)], lower(tfr__column)
    ))) AS strata,
    value_in($compare) AS side_level,
    value_in($covariate) AS level,
    TRUE AS can_compare
FROM (SELECT
    stratum AS tfr__stratum,
    unnest(strata) -- noqa: AL03
FROM stratum_labels) AS spread
