-- tfr_adj and tfr_suv_n, rebuilt from the building blocks. After `make demo`, from the checkout:
--     duckdb < examples/shell/building_blocks.sql
.read sql/tfrsql.sql

WITH rates AS (
    SELECT
        year,
        age,
        age_width,
        birth_order,
        tfr_rate(births, exposure) AS rate
    FROM tfr_rates('demo/births.parquet', 'demo/women.parquet')
),

-- Each cohort is followed from age 15, which gives the women who have yet to have this birth.
hazards AS (
    SELECT
        *,
        tfr_hazard(rate, 1 - tfr_share_before(rate, year, age, within := birth_order)) AS hazard
    FROM rates
),

survivals AS (
    SELECT
        *,
        tfr_survival(hazard, age, within := (year, birth_order)) AS survival
    FROM hazards
),

orders AS (
    SELECT
        year,
        birth_order,
        tfr_total(rate, age_width) AS tfr,
        tfr_mean_age(rate, age, age_width) AS mean_age,
        1 - arg_max_null(survival, age) AS ever
    FROM survivals
    GROUP BY year, birth_order
),

adjusted AS (
    SELECT
        *,
        tfr_adjust(tfr, tfr_mean_age_change(mean_age, year, within := birth_order)) AS tfr_adj,
        -- The open order counts births, not women.
        if(birth_order = 5, tfr, ever) AS tfr_suv_n
    FROM orders
)

-- sum() would skip an order without a figure, and tfr_total does not.
SELECT
    year,
    tfr_total(tfr_adj) AS tfr_adj,
    tfr_total(tfr_suv_n) AS tfr_suv_n
FROM adjusted
GROUP BY year
ORDER BY year;
