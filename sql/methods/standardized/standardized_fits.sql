-- Hoem and Mureşan, section 3. A row for each stratum, with its fit of
--     births ~ Poisson(exposure * a(age, year) * b(parity) * d * e ...)
-- or, with the interaction, of a(age, year, parity) * d * e ...
-- @engine duckdb
-- @materialize
WITH packed AS (
    SELECT
        strata,
        {
            'rate_key': list(rate_key(year, parity, age)),
            'width': list(width),
            'pattern': list(pattern),
            'cluster': list(cluster_number),
            'births': list(births),
            'exposure': list(exposure),
            'squared_weights': list(squares)
        } AS columns_of_cells
    FROM standardized_cells
    GROUP BY strata
)

SELECT
    strata,
    input_note,
    note_finding AS input_finding,
    CASE WHEN error_finding IS NULL THEN tfr__standardization(columns_of_cells, design) END AS fit
FROM packed
CROSS JOIN fit_design
CROSS JOIN standardized_guard
