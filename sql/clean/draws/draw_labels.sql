-- The text that a stratum's random bits follow from.
-- @engine duckdb
WITH spread_out AS (
    SELECT
        stratum AS tfr__stratum,
        unnest(strata) -- noqa: AL03
    FROM stratum_labels
),

listed AS (
    SELECT
        tfr__stratum AS stratum,
        list_value(UNPACK(lower(alias(drawn_columns())) || '=' || CAST(drawn_columns() AS VARCHAR))) AS named,
        list_value(UNPACK(
            CASE WHEN alias(drawn_columns()) <> 'tfr__all' THEN CAST(drawn_columns() AS VARCHAR) END
        )) AS bare
    FROM spread_out
)

SELECT
    stratum,
    CASE
        WHEN $seeds_by_name THEN array_to_string(list_sort(named, 'ASC'), ' ')
        ELSE coalesce(array_to_string(bare, ', '), '')
    END AS label
FROM listed
