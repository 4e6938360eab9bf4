-- Hoem and Mureşan, section 3. A row for each stratum, with its fit of
--     births ~ Poisson(exposure * a(age, year) * b(parity) * d * e ...)
-- or, with the interaction, of a(age, year, parity) * d * e ...
-- @engine duckdb
-- @materialize
WITH collapsed AS (
    SELECT
        fit_rows.strata,
        rate_key(periods.first_year, CASE WHEN $interaction THEN fit_rows.parity ELSE 0 END, ages.group_age)
            AS cell_key,
        ages.group_end - ages.group_age AS group_width,
        fit_rows.pattern,
        fit_rows.cluster_number,
        sum(fit_rows.births) AS cell_births,
        sum(fit_rows.exposure) AS cell_exposure,
        sum(fit_rows.squared_weights) AS cell_squares
    FROM fit_rows
    INNER JOIN standardized_periods AS periods ON fit_rows.year = periods.year
    INNER JOIN standardized_ages AS ages
        ON fit_rows.age = ages.age AND fit_rows.width IS NOT DISTINCT FROM ages.given_width
    WHERE fit_rows.exposure > 0
    GROUP BY ALL
),

packed AS (
    SELECT
        strata,
        {
            'rate_key': list(cell_key),
            'width': list(group_width),
            'pattern': list(pattern),
            'cluster': list(cluster_number),
            'births': list(cell_births),
            'exposure': list(cell_exposure),
            'squared_weights': list(cell_squares)
        } AS columns_of_cells
    FROM collapsed
    GROUP BY strata
)

SELECT
    strata,
    input_note,
    CASE WHEN problem IS NULL THEN tfr__standardization(columns_of_cells, design) END AS fit
FROM packed
CROSS JOIN fit_design
CROSS JOIN standardized_problems
