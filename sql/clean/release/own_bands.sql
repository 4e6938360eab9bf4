-- Births by the release's age groups: as registered, and with those of unknown age spread. They need no women.
WITH in_fives AS (
    SELECT
        year,
        CASE WHEN bool_or(births_in_fives) THEN 5 ELSE 1 END AS width
    FROM year_totals
    GROUP BY year
),

counted AS (
    SELECT
        born.stratum,
        born.year,
        born.part,
        born.age,
        coalesce(born.age_width, in_fives.width) AS width,
        totals.counts_orderless * born.births_0 AS births_0,
        born.births_i,
        born.births_all - (1 - totals.counts_orderless) * born.births_0 AS births_all
    FROM tallies AS born
    INNER JOIN year_totals AS totals
        ON born.stratum = totals.stratum AND born.year = totals.year AND born.part = totals.part
    INNER JOIN in_fives ON born.year = in_fives.year
    WHERE born.source = 'births' AND (born.age IS NOT NULL OR totals.counts_ageless = 1)
),

aged AS (
    SELECT
        born.*,
        years.pool,
        years.coded_order,
        CASE WHEN born.age IS NULL THEN not_stated() ELSE age_band(born.age) END AS band,
        CASE
            WHEN born.age IS NULL THEN 0
            ELSE
                with_ageless(born.births_0, years.by_own_ages_0, years.by_all_ages_0, born.births_all)
                + sum_orders(with_ageless(born.births_i, years.by_own_ages_i, years.by_all_ages_i, born.births_all))
        END AS spread
    FROM counted AS born
    INNER JOIN stratum_years AS years
        ON born.stratum = years.stratum AND born.year = years.year AND born.part = years.part
    WHERE is_age_in_use(born.age, born.width)
)

SELECT
    stratum,
    pool AS year,
    part,
    band,
    bool_and(age IS NULL OR band = age_band(age + width - 1)) AS is_within,
    sum(births_all) AS registered,
    sum((age + CAST(width AS DOUBLE) / 2) * births_all) AS registered_ages,
    sum(spread) AS births_all,
    sum((age + CAST(width AS DOUBLE) / 2) * spread) AS sum_of_ages,
    whole_sum(CASE WHEN coded_order IS NULL THEN births_0 END) AS births_0,
    whole_sum(CASE WHEN coded_order IS NULL THEN births_i END) AS births_i
FROM aged
GROUP BY stratum, pool, part, band
