-- Where there are changes: each woman's strata from each month on, starting with her own row at month 0.
-- A NULL in a change leaves that covariate as it was.
-- @engine duckdb
WITH spread AS (
    SELECT DISTINCT
        woman_id AS tfr__woman,
        CASE WHEN is_change THEN changed ELSE 0 END AS tfr__month,
        strata AS tfr__given,
        unnest(strata) -- noqa: AL03
    FROM history_rows
    WHERE $changes IS NOT NULL
),

carried AS (
    SELECT
        tfr__woman,
        tfr__month,
        lead(tfr__month) OVER life AS tfr__next,
        last_value(COLUMNS(* EXCLUDE (tfr__woman, tfr__month, tfr__given)) IGNORE NULLS) OVER life
    FROM spread
    WHERE tfr__month IS NOT NULL
    WINDOW life AS (PARTITION BY tfr__woman ORDER BY tfr__month, tfr__given ROWS UNBOUNDED PRECEDING)
)

SELECT
    strata_struct() AS strata,
    tfr__woman AS woman_id,
    tfr__month AS first_month,
    tfr__next AS end_month
FROM carried
