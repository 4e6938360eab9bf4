-- Births, woman-years and the fertility rate for each year, age and birth order, after unknown ages and
-- orders have been spread.
-- @options births_and_population, strata, indices, period
-- @guards input_guard
-- @order year, month, age, birth_order
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
WITH shown AS (
    SELECT
        periods.strata,
        periods.year,
        periods.year + $pool_years - 1 AS last_year,
        periods.part AS quarter,
        periods.part AS month,
        rates.age,
        rates.age_width,
        nullif(rates.birth_order, 0) AS birth_order,
        CASE WHEN periods.has_counts THEN rates.cell_births END AS born,
        CASE
            WHEN
                periods.has_counts
                AND (rates.exposure > 0 OR coalesce(periods.null_finding, found.null_finding) IS NULL)
                THEN rates.exposure
        END AS exposure,
        CASE WHEN periods.null_finding IS NULL THEN rates.rate END AS rate,
        all_of(periods.null_finding, found.null_finding, periods.note_finding) AS findings
    FROM periods
    INNER JOIN rates ON periods.stratum = rates.stratum AND periods.year = rates.year AND periods.part = rates.part
    LEFT JOIN cell_findings AS found
        ON
            rates.stratum = found.stratum AND rates.year = found.year AND rates.part = found.part
            AND rates.age = found.age
    WHERE periods.orders_known = (rates.birth_order > 0)
)

SELECT
    strata,
    year,
    last_year,
    quarter,
    month,
    age,
    age_width,
    birth_order,
    born AS births,
    exposure,
    rate,
    notes(findings) AS note
FROM shown
