-- Totals that were left out, and a whole stratum that equals all the rest.
WITH yearly AS (
    SELECT
        stratum,
        year,
        sum(births_all) AS births_all,
        sum(CASE WHEN counts_ageless = 0 THEN aged_all END) AS totals_of_ages,
        sum(CASE WHEN counts_orderless = 0 THEN aged_all END) AS totals_of_orders,
        (bool_or(has_rates) OR sum(births_all) >= enough_people()) AND count(*) OVER (PARTITION BY year) > 2
        AND is_same_total(2 * sum(births_all), sum(sum(births_all)) OVER (PARTITION BY year)) AS is_half_of_all
    FROM year_totals
    WHERE has_births AND year IS NOT NULL
    GROUP BY stratum, year
),

-- One stratum may be half of all in some year by chance.
judged AS (
    SELECT
        *,
        avg(CASE WHEN is_half_of_all THEN 1 ELSE 0 END) OVER (PARTITION BY stratum) > 0.5 AS is_total
    FROM yearly
),

matched AS (
    SELECT
        judged.stratum,
        judged.year,
        CASE numbers.n
            WHEN 0 THEN finding('total_of_ages') WHEN 1 THEN finding('total_of_orders') ELSE finding('total_stratum')
        END AS finding,
        CASE
            WHEN numbers.n = 0 THEN judged.totals_of_ages
            WHEN numbers.n = 1 THEN judged.totals_of_orders
            WHEN judged.is_total AND judged.is_half_of_all THEN judged.births_all
        END AS affected
    FROM judged
    CROSS JOIN numbers
    WHERE numbers.n <= 2
)

SELECT
    stratum,
    finding,
    'births' AS source,
    year,
    CAST(NULL AS INTEGER) AS age,
    affected,
    CAST(NULL AS DOUBLE) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM matched
WHERE affected IS NOT NULL
UNION ALL
SELECT
    labels.stratum,
    chosen.left_out AS finding,
    chosen.source,
    chosen.year,
    CAST(NULL AS INTEGER) AS age,
    1 AS affected,
    CAST(NULL AS DOUBLE) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM left_out_levels AS chosen
INNER JOIN stratum_labels AS labels ON chosen.strata IS NOT DISTINCT FROM labels.strata
WHERE chosen.left_out IS NOT NULL
GROUP BY labels.stratum, chosen.left_out, chosen.source, chosen.year
