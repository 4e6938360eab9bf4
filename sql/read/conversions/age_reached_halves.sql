-- Each row twice, for the births before and after the mother's birthday. An age group at either end stays.
-- tfr__none keeps COLUMNS from being empty where the table has no figures, which the guard then reports.
-- @engine duckdb
WITH given AS (
    SELECT
        *,
        TRUE AS tfr__all,
        0 AS tfr__none
    FROM query_table(table_or_path($births))
    UNION ALL BY NAME
    SELECT
        NULL AS age,
        NULL AS age_width
    WHERE FALSE
),

aged AS (
    SELECT
        *,
        as_whole(age) AS tfr__age,
        as_width(age_width, age) AS tfr__width
    FROM given
),

movable AS (
    SELECT
        *,
        coalesce(tfr__width, 1) = 1 AND known_age(tfr__age, 1) IS NOT NULL
        AND tfr__age <> coalesce(max(tfr__age + tfr__width) FILTER (tfr__width > 1 AND tfr__age < 20) OVER (), 0)
            AS tfr__moves
    FROM aged
)

SELECT
    strata_struct() AS strata,
    COLUMNS('(?i)^(year|quarter|month|birth_order|tfr__none)$'),
    tfr__age - unnest([0, CAST(tfr__moves AS INTEGER)]) AS age,
    tfr__width AS age_width,
    TRY_CAST(COLUMNS('(?i)^(births|rate|squared_weights|tfr__all)$') AS DOUBLE) / 2 AS "\0" -- noqa: RF05
FROM movable
