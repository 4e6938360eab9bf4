-- One row, with the calendar years that are asked for: those given, or in a register all that are whole.
-- Otherwise the months before the interview are one period, labelled with the year of their middle.
WITH spanned AS (
    SELECT
        min(greatest(coalesce(entered, 0), born + 12 * CAST($min_age AS INTEGER))) AS first_month,
        max(interviewed) AS end_month,
        avg(interviewed + coalesce(calendar_shift, 0)) AS mean_interview
    FROM history_women
    WHERE $years IS NULL AND ($linked OR $months IS NOT NULL) AND (born IS NOT NULL OR NOT $linked)
)

SELECT
    CASE WHEN $linked AND $years IS NULL THEN (first_month + 11) // 12 ELSE first_year_of($years) END AS first_year,
    CASE WHEN $linked AND $years IS NULL THEN end_month // 12 - 1 ELSE last_year_of($years) END AS last_year,
    CASE WHEN NOT $linked THEN CAST(floor((mean_interview - CAST($months AS DOUBLE) / 2) / 12) AS INTEGER) END
        AS window_year
FROM spanned
