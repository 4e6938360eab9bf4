-- No rows, and a struct whose fields are the columns of the result: those of ours that the table has, by any name.
--
-- Each COLUMNS also matches tfr__none, as it cannot be empty. With no column of births or rates, n or the like counts.
-- @engine duckdb
WITH given AS (
    SELECT
        *,
        0 AS tfr__none
    FROM query_table(table_or_path($births))
    WHERE FALSE
),

figures AS (
    SELECT
        TRY_CAST(COLUMNS('(?i)^(births|tfr__none)$') AS DOUBLE) AS "\0", -- noqa: RF05
        TRY_CAST(COLUMNS('(?i)^(tfr__none)$|' || name_pattern('rate')) AS DOUBLE) AS "rate\1", -- noqa: RF05
        CAST(NULL AS DOUBLE) AS births
    FROM given
),

named AS (
    SELECT
        COLUMNS('(?i)^(year|quarter|month|birth_order|tfr__none)$'),
        COLUMNS('(?i)^(tfr__none)$|' || name_pattern('year')) AS "year\1", -- noqa: RF05
        COLUMNS('(?i)^(tfr__none)$|' || name_pattern('birth_order')) AS "birth_order\1", -- noqa: RF05
        CAST(NULL AS INTEGER) AS year,
        CAST(NULL AS INTEGER) AS age,
        CAST(NULL AS INTEGER) AS age_width,
        TRY_CAST(COLUMNS('(?i)^(births|rate|squared_weights|tfr__none)$') AS DOUBLE) AS "\0" -- noqa: RF05
    FROM given
),

with_figure AS (
    SELECT * FROM named
    UNION ALL BY NAME
    SELECT #1 FROM (SELECT COLUMNS('(?i)^(births|rate)$') FROM figures) AS in_turn -- noqa: PRS
)

SELECT
    struct_pack(*COLUMNS('(?i)^(year|quarter|month|birth_order|age|age_width|births|rate|squared_weights)$'))
        AS shape
FROM with_figure
