-- Every stratum in every period: why it can have no rates, if so, and how its unknown ages and orders are spread.
WITH in_use AS (
    SELECT
        stratum,
        bool_or(year IS NULL AND births_all > 0) AS has_undated_births
    FROM year_totals
    GROUP BY stratum
    HAVING bool_or(has_births OR has_women)
),

wanted AS (
    SELECT
        in_use.stratum,
        in_use.has_undated_births,
        calendar.*,
        settings.open_order,
        settings.has_rates,
        settings.has_orders,
        settings.from_survey
    FROM in_use
    CROSS JOIN calendar
    CROSS JOIN settings
    WHERE NOT settings.is_too_large
)

SELECT
    wanted.*,
    CASE
        WHEN wanted.is_partial THEN finding('partial_period')
        WHEN totals.stratum IS NULL OR (wanted.has_rates AND NOT totals.has_births) THEN finding('year_without_births')
        WHEN totals.exposure = 0 THEN finding('year_without_women')
        -- With under 200 woman-years, no births at all is believable.
        WHEN NOT totals.has_births AND totals.exposure * wanted.duration >= 200 THEN finding('year_without_births')
        WHEN totals.has_ageless_missing THEN finding('missing_value')
        WHEN totals.births_all > 0 AND totals.aged_all = 0 THEN finding('no_known_age')
    END AS gap,
    coalesce(totals.layout, 101) AS layout,
    CASE WHEN totals.has_births AND NOT totals.has_missing THEN totals.births_all END AS births_all,
    coalesce(totals.mean_weight, 1) AS mean_weight,
    wanted.has_orders AND coalesce(totals.aged_0 + totals.ageless_0 <= totals.births_all / 2, TRUE) AS orders_known,
    totals.counts_orderless,
    totals.counts_ageless,
    totals.births_all - totals.aged_all AS ageless_all,
    totals.aged_0 AS orderless_aged,
    coalesce(ratio(totals.ageless_0, totals.aged_0), 0) AS by_own_ages_0,
    coalesce(ratio(totals.ageless_i, totals.aged_i), 0) AS by_own_ages_i,
    CASE WHEN totals.aged_0 = 0 THEN ratio(totals.ageless_0, totals.aged_all) END AS by_all_ages_0,
    CASE WHEN totals.aged_i = 0 THEN ratio(totals.ageless_i, totals.aged_all) END AS by_all_ages_i,
    ratio(totals.aged_i + totals.ageless_i, totals.births_all - totals.aged_0 - totals.ageless_0) AS order_share_i
FROM wanted
LEFT JOIN year_totals AS totals
    ON wanted.stratum = totals.stratum AND wanted.year = totals.year AND wanted.part = totals.part
