-- Where there are changes: each woman's strata from each month on, starting with her own row at month 0.
-- A NULL in a change leaves that covariate as it was.
WITH stacked AS (
    SELECT
        strata,
        woman_id,
        0 AS first_month
    FROM history_women
    WHERE $changes IS NOT NULL
    UNION
    SELECT
        strata,
        woman_id,
        first_month
    FROM history_change_rows
    WHERE first_month IS NOT NULL
),

counted AS (
    SELECT
        *,
        row_number() OVER life AS event_number,
        lead(first_month) OVER life AS end_month,
        count(strata) OVER life AS known_strata
    FROM stacked
    WINDOW life AS (PARTITION BY woman_id ORDER BY first_month, strata)
)

SELECT
    first_value(strata) OVER (PARTITION BY woman_id, known_strata ORDER BY event_number) AS strata,
    woman_id,
    first_month,
    end_month
FROM counted
