-- The incidence rate f of each age and order: births over all women. A period without birth order has
-- one row an age, whose order is NULL.
WITH by_order AS (
    SELECT
        cells.stratum,
        cells.year,
        cells.part,
        cells.age,
        cells.age_width,
        nullif(numbers.n, 0) AS birth_order,
        reported.has_rates,
        reported.data_note,
        coalesce(reported.gap, cells.gap) AS gap,
        cells.exposure,
        CASE
            WHEN cells.has_missing_births THEN NULL
            WHEN numbers.n = 0 THEN cells.births_all
            ELSE at_order(numbers.n, cells.births_i)
        END AS cell_births
    FROM period_cells AS cells
    INNER JOIN stratum_periods AS reported
        ON cells.stratum = reported.stratum AND cells.year = reported.year AND cells.part = reported.part
    CROSS JOIN numbers
    WHERE CASE WHEN reported.orders_known THEN numbers.n BETWEEN 1 AND reported.open_order ELSE numbers.n = 0 END
)

SELECT
    stratum,
    year,
    part,
    age,
    age_width,
    birth_order,
    CASE WHEN NOT has_rates THEN cell_births END AS cell_births,
    CASE WHEN NOT has_rates AND (gap IS NULL OR exposure > 0) THEN exposure END AS exposure,
    incidence(cell_births) / age_width AS rate,
    joined_notes(concat_ws('; ', gap_note(gap), data_note)) AS note
FROM by_order
