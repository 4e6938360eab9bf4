-- The caller's counts or rates. The keys other than the age stay as they are given.
-- @engine duckdb
WITH typed AS (
    SELECT
        strata_struct() AS strata,
        given.tfr__levels AS levels,
        as_whole(given.year) AS year,
        struct_pack(
            year := given.year, quarter := given.quarter, month := given.month, birth_order := given.birth_order
        ) AS given_keys,
        as_whole(given.age) AS age,
        as_width(given.age_width, given.age) AS age_width,
        coalesce(as_number(given.births), as_number(given.figure)) AS births,
        as_number(given.rate) AS rate,
        as_number(given.squared_weights) AS squared_weights,
        named_levels(given, known, name_pattern('deciding')) AS deciding
    FROM births_table AS given
    CROSS JOIN further_names AS known -- noqa: AL05
)

SELECT
    strata,
    levels,
    year,
    given_keys,
    age,
    age_width,
    births,
    rate,
    squared_weights
FROM typed
WHERE NOT is_left_out(deciding, TRUE)
