-- A month's TFR: its births at a yearly rate, over K moved towards that of the nearer neighbouring year.
--
-- K(t, m) = K_t + (K_u - K_t) |m - 6.5| / 12. Without K_u, the change from the other neighbour goes on.
-- Totals that are far from a year's births by age are of other people, and so are those of the years that take its
-- rates.
WITH yearly AS (
    SELECT
        own.*,
        earlier.k - own.k AS to_earlier,
        later.k - own.k AS to_later
    FROM births_a_child AS own
    LEFT JOIN births_a_child AS earlier ON own.stratum = earlier.stratum AND own.year - 1 = earlier.year
    LEFT JOIN births_a_child AS later ON own.stratum = later.stratum AND own.year + 1 = later.year
),

joined AS (
    SELECT
        months.*,
        yearly.rates_year,
        yearly.k + abs(months.month - 6.5) / 12 * CASE
            WHEN months.month <= 6 THEN coalesce(yearly.to_earlier, -yearly.to_later, 0)
            ELSE coalesce(yearly.to_later, -yearly.to_earlier, 0)
        END AS k,
        months.births_all * (365 + leap_day(months.year)) / days_of_month(months.year, months.month) AS yearly_births,
        yearly.births_all AS by_age
    FROM monthly_births AS months
    LEFT JOIN yearly ON months.stratum = yearly.stratum AND months.year = yearly.year
),

compared AS (
    SELECT
        *,
        CASE
            WHEN count(births_all) OVER one_year = 12
                THEN abs(sum(births_all) OVER one_year / by_age - 1) > totals_apart()
        END AS is_apart
    FROM joined
    WINDOW one_year AS (PARTITION BY stratum, year)
),

judged AS (
    SELECT
        *,
        coalesce(bool_or(is_apart) OVER (PARTITION BY stratum, rates_year), FALSE)
        AND NOT accepts('totals_differ') AS differs
    FROM compared
)

SELECT
    strata,
    stratum,
    year,
    month,
    is_reached,
    CASE WHEN NOT differs THEN births_all END AS births_all,
    CASE WHEN NOT differs THEN ratio(yearly_births, k) END AS tfr,
    all_of(findings, CASE
        WHEN differs THEN finding('totals_differ')
        WHEN k IS NULL THEN finding('no_recent_rates')
        WHEN rates_year < year THEN finding('earlier_rates', rates_year)
    END) AS findings
FROM judged
