-- What each stratum gets of the unknown stratum's births: its share of the others' births of the same period, age and
-- order, or else of that age, or else of the period.
WITH born AS (
    SELECT
        own_tallies.stratum,
        own_tallies.year,
        own_tallies.part,
        own_tallies.age,
        coalesce(own_tallies.age, -1) AS age_key,
        own_tallies.stratum = spread_years.stratum AS is_unknown,
        max(own_tallies.age_width) AS age_width,
        sum(own_tallies.births_all) AS births_all,
        sum(own_tallies.births_0) AS births_0,
        sum(own_tallies.births_i) AS births_i,
        sum(own_tallies.squares_all - sum_orders(own_tallies.squares_i)) AS squares_0,
        sum(own_tallies.squares_i) AS squares_i
    FROM own_tallies
    INNER JOIN spread_years ON own_tallies.year = spread_years.year AND own_tallies.part = spread_years.part
    WHERE own_tallies.source = 'births'
    GROUP BY own_tallies.stratum, own_tallies.year, own_tallies.part, own_tallies.age, spread_years.stratum
),

takers AS (
    SELECT
        stratum,
        year,
        part,
        sum(births_all) / sum(sum(births_all)) OVER (PARTITION BY year, part) AS of_period
    FROM born
    WHERE NOT is_unknown
    GROUP BY stratum, year, part
),

shared AS (
    SELECT
        lost.*,
        takers.stratum AS taker,
        coalesce(ratio(coalesce(own.births_all, 0), sum(own.births_all) OVER one_age), takers.of_period) AS of_age,
        ratio(coalesce(own.births_0, 0), sum(own.births_0) OVER one_age) AS of_order_0,
        ratio(coalesce(own.births_i, 0), sum(own.births_i) OVER one_age) AS of_order_i
    FROM born AS lost
    INNER JOIN takers ON lost.year = takers.year AND lost.part = takers.part
    LEFT JOIN born AS own
        ON takers.stratum = own.stratum AND lost.year = own.year AND lost.part = own.part AND lost.age_key = own.age_key
    WHERE lost.is_unknown
    WINDOW one_age AS (PARTITION BY lost.year, lost.part, lost.age_key)
)

SELECT
    taker AS stratum,
    year,
    part,
    age,
    age_width,
    births_0 * coalesce(of_order_0, of_age) AS births_0,
    births_i * coalesce(of_order_i, of_age) AS births_i,
    squares_0 * coalesce(of_order_0, of_age) + sum_orders(squares_i * coalesce(of_order_i, of_age)) AS squares_all,
    squares_i * coalesce(of_order_i, of_age) AS squares_i
FROM shared
WHERE of_age > 0
