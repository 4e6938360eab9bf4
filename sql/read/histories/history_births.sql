-- A row for each birth, from the caller's births or from the b3 columns of a DHS individual recode.
-- A placeholder for a date gives a NULL month. Reading the births again takes less memory than keeping them.
-- @engine duckdb
-- @inline
WITH given AS (
    SELECT * FROM children_table
    UNION ALL BY NAME
    SELECT
        NULL AS caseid,
        NULL AS b3
    WHERE FALSE
),

in_recode AS (
    SELECT
        woman_id,
        unnest(recode_births) AS code
    FROM history_rows
    WHERE $births IS NULL
)

SELECT
    coalesce(read_id(woman_id), read_id(caseid)) AS woman_id,
    CASE
        WHEN NOT is_present(born) THEN read_month(b3)
        ELSE read_month(born)
    END AS birth_month
FROM given
UNION ALL
SELECT
    woman_id,
    read_month(code) AS birth_month
FROM in_recode
WHERE code IS NOT NULL
