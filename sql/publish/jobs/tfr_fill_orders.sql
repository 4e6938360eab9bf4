-- Births by single age and order, filled in for the years that have order only by age group, by Deming and
-- Stephan's proportional fitting. estimated marks those years. The result is a table of births for tfr_indices.
-- @engine duckdb
-- @udf deming_stephan
-- @options margins, strata, fill
-- @fixes population = NULL, period = 'year'
-- @guards fill_guard
-- @order year, age, birth_order
WITH outcomes AS (
    SELECT
        strata,
        year,
        bool_and(is_fitted) AS is_fitted,
        min(failed_group) AS failed_group
    FROM fill_fits
    GROUP BY ALL
),

years AS (
    SELECT
        fill_years.*,
        coalesce(outcomes.is_fitted, FALSE) AS is_fitted,
        coalesce(fill_years.null_finding, CASE
            WHEN NOT outcomes.is_fitted
                THEN coalesce(finding('group_out_of_reach', outcomes.failed_group), finding('totals_out_of_reach'))
        END) AS findings
    FROM fill_years
    LEFT JOIN outcomes ON fill_years.strata IS NOT DISTINCT FROM outcomes.strata AND fill_years.year = outcomes.year
),

candidates AS (
    SELECT
        * EXCLUDE (folded_order),
        folded_order AS birth_order
    FROM fill_cells
    UNION ALL BY NAME
    SELECT
        'fit' AS source,
        strata,
        year,
        age,
        age_width,
        birth_order,
        fitted AS amount,
        squares
    FROM fill_fits
),

dated AS (
    SELECT
        * EXCLUDE (covers_from, covers_to),
        min(covers_from) OVER (PARTITION BY year) AS covers_from,
        max(covers_to) OVER (PARTITION BY year) AS covers_to
    FROM candidates
)

SELECT
    cells.strata,
    cells.year,
    cells.age,
    cells.age_width,
    cells.birth_order,
    cells.amount AS births,
    coalesce(cells.squares, cells.amount) AS squared_weights,
    cells.covers_from,
    cells.covers_to,
    years.is_fitted AS estimated,
    CASE WHEN NOT years.is_full AND years.null_finding IS NULL THEN years.start_year END AS start_year,
    notes(years.findings) AS note
FROM dated AS cells
INNER JOIN years
    ON
        cells.strata IS NOT DISTINCT FROM years.strata AND cells.year IS NOT DISTINCT FROM years.year
        AND cells.source = CASE WHEN years.is_fitted THEN 'fit' ELSE years.age_source END
