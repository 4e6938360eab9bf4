-- Births by the release's age groups, after spreading. They keep their own ages, and need no women.
--
-- Where ages are hidden, unknown orders are spread as in the whole year, and so tell nothing of them.
WITH in_fives AS (
    SELECT
        year,
        CASE WHEN bool_or(births_in_fives) THEN 5 ELSE 1 END AS width
    FROM year_totals
    GROUP BY year
),

aged AS (
    SELECT
        years.stratum,
        years.pool,
        years.part,
        years.orders_known,
        years.order_share_i,
        coalesce(hidden.hidden_bands > 0, FALSE) AS hides_ages,
        born.age,
        coalesce(born.age_width, in_fives.width) AS width,
        with_ageless(
            year_totals.counts_orderless * born.births_0, years.by_own_ages_0, years.by_all_ages_0,
            born.births_all - (1 - year_totals.counts_orderless) * born.births_0
        ) AS births_0,
        with_ageless(
            born.births_i, years.by_own_ages_i, years.by_all_ages_i,
            born.births_all - (1 - year_totals.counts_orderless) * born.births_0
        ) AS births_i
    FROM tallies AS born
    INNER JOIN stratum_years AS years
        ON born.stratum = years.stratum AND born.year = years.year AND born.part = years.part
    INNER JOIN year_totals
        ON born.stratum = year_totals.stratum AND born.year = year_totals.year AND born.part = year_totals.part
    INNER JOIN in_fives ON born.year = in_fives.year
    LEFT JOIN hidden_periods AS hidden
        ON years.stratum = hidden.stratum AND years.pool = hidden.year AND years.part = hidden.part
    WHERE born.source = 'births' AND born.age IS NOT NULL
),

ordered AS (
    SELECT
        *,
        sum_orders(births_i) AS births_known
    FROM aged
    WHERE is_age_in_use(age, width)
)

SELECT
    stratum,
    pool AS year,
    part,
    age_band(age) AS band,
    bool_and(age_band(age) = age_band(age + width - 1)) AS is_within,
    sum(births_0 + births_known) AS births_all,
    sum((age + CAST(width AS DOUBLE) / 2) * (births_0 + births_known)) AS sum_of_ages,
    whole_sum(CASE
        WHEN orders_known
            THEN with_orderless(births_i, births_0, CASE WHEN NOT hides_ages THEN births_known END, order_share_i)
    END) AS births_i
FROM ordered
GROUP BY stratum, pool, part, age_band(age)
