-- Each age that has a row of births, for all orders (order 0) and for each: its rate beside those of the ages and the
-- years next to it. The windows run while there is one row an age, as sorting is what costs time.
--
-- `per_birth` is the rate of one birth. Where only rates are given, the smallest of them bounds it.
-- An order has no rate where it has no row, or where many births lack an order.
WITH usable AS (
    SELECT
        cells.*,
        lacks_order(cells.orders, $i) AS lacks_i,
        CASE WHEN cells.exposure > 0 AND NOT cells.is_missing THEN 1 / cells.exposure END AS per_woman,
        totals.has_rates,
        CASE WHEN totals.has_rates THEN 3 * totals.least_births ELSE totals.mean_weight END AS weight_of_one
    FROM grouped_cells AS cells
    INNER JOIN year_totals AS totals
        ON cells.stratum = totals.stratum AND cells.year = totals.year AND cells.part = totals.part
    INNER JOIN own_calendar AS calendar ON cells.year = calendar.year AND cells.part = calendar.part
    WHERE
        cells.has_births AND totals.exposure > 0 AND NOT totals.has_missing
        AND NOT totals.from_survey AND NOT calendar.is_partial AND NOT coalesce(totals.has_month_hole, FALSE)
),

rated AS (
    SELECT
        stratum,
        year,
        part,
        age,
        age_width,
        is_open,
        exposure / age_width AS women,
        births_0 * per_woman AS rate_0,
        births_all * per_woman AS rate_all,
        lacks_i,
        CASE WHEN NOT lacks_i AND 4 * births_0 <= births_all THEN births_i * per_woman END AS rate_i,
        CASE WHEN has_rates THEN weight_of_one ELSE weight_of_one * per_woman END AS per_birth,
        has_rates
    FROM usable
),

beside AS (
    SELECT
        *,
        lag(age) OVER along_ages AS age_before,
        lag(women) OVER along_ages AS younger_women,
        lead(women) OVER along_ages AS older_women,
        lead(age) OVER along_ages AS age_after,
        lag(rate_all) OVER along_ages AS younger_all,
        lag(rate_i) OVER along_ages AS younger_i,
        lead(rate_all) OVER along_ages AS older_all,
        lead(rate_i) OVER along_ages AS older_i,
        coalesce(lag(year) OVER along_years = year - 1, FALSE) AS has_before,
        coalesce(lead(year) OVER along_years = year + 1, FALSE) AS has_after,
        abs(coalesce(lag(year, 2) OVER along_years, lead(year, 2) OVER along_years) - year) = 2 AS has_two,
        lag(rate_all) OVER along_years AS before_all,
        lag(rate_i) OVER along_years AS before_i,
        lead(rate_all) OVER along_years AS after_all,
        lead(rate_i) OVER along_years AS after_i,
        coalesce(lag(rate_all, 2) OVER along_years, lead(rate_all, 2) OVER along_years) AS second_all
    FROM rated
    WINDOW
        along_ages AS (PARTITION BY stratum, year, part ORDER BY age),
        along_years AS (PARTITION BY stratum, part, age, age_width ORDER BY year)
),

by_order AS (
    SELECT
        beside.stratum,
        beside.year,
        beside.part,
        beside.age,
        beside.age_width,
        numbers.n AS birth_order,
        beside.is_open,
        beside.has_rates,
        beside.women,
        beside.younger_women,
        beside.older_women,
        beside.age_before,
        beside.age_after,
        beside.per_birth,
        beside.rate_0 AS orderless,
        beside.has_before,
        beside.has_after,
        beside.has_two,
        coalesce(at_order(numbers.n, lacks_i), FALSE) AS is_lacking,
        of_order(numbers.n, rate_all, at_order(numbers.n, rate_i)) AS rate,
        of_order(numbers.n, younger_all, at_order(numbers.n, younger_i)) AS younger,
        of_order(numbers.n, older_all, at_order(numbers.n, older_i)) AS older,
        of_order(numbers.n, before_all, at_order(numbers.n, before_i)) AS year_before,
        of_order(numbers.n, after_all, at_order(numbers.n, after_i)) AS year_after,
        CASE WHEN numbers.n = 0 THEN beside.second_all END AS second_year
    FROM beside
    CROSS JOIN numbers
    WHERE numbers.n <= most_orders()
)

-- At either end of a series, the second year from it stands for the one that is lacking, for all orders together.
SELECT
    *,
    CASE WHEN has_before THEN year_before WHEN has_two AND has_after THEN second_year END AS earlier,
    CASE WHEN has_after THEN year_after WHEN has_two AND has_before THEN second_year END AS later
FROM by_order
