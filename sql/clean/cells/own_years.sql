-- Every stratum in every period: why it can have no rates, if so, what is doubtful about it, and how its unknown
-- ages and orders are spread.
--
-- A year far from the women's, whose births all fall on one day, is a placeholder for unknown dates.
WITH reached AS (
    SELECT
        *,
        year < min(CASE WHEN has_women THEN year END) OVER () - 1
        OR year > max(CASE WHEN has_women THEN year END) OVER () + 1 AS is_far
    FROM year_totals
),

in_use AS (
    SELECT
        stratum,
        bool_or(year IS NULL AND births_all > 0)
        OR sum(CASE WHEN is_far AND (covers_from = covers_to OR year IN (0, 1, 1899, 1900)) THEN births_all END)
        > 0.001 * sum(births_all) AS has_undated_births
    FROM reached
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
),

joined AS (
    SELECT
        wanted.*,
        CASE
            WHEN wanted.is_partial THEN finding('partial_period')
            WHEN totals.stratum IS NULL OR (wanted.has_rates AND NOT totals.has_births)
                THEN finding('year_without_births')
            WHEN totals.exposure = 0 THEN finding('year_without_women')
            -- With under 200 woman-years, no births at all is believable.
            WHEN NOT totals.has_births AND totals.exposure * wanted.duration >= 200 THEN finding('year_without_births')
            WHEN totals.has_ageless_missing THEN finding('missing_value')
            WHEN totals.births_all > 0 AND totals.aged_all = 0 THEN finding('no_known_age')
        END AS plain_gap,
        coalesce(
            CASE WHEN signs.sexless_share > 0.05 THEN suspicion('sexless_women') END,
            signs.gap,
            CASE WHEN totals.months < 4096 THEN totals.month_hole END,
            totals.age_hole,
            CASE WHEN totals.lacks_an_order THEN suspicion('missing_order') END
        ) AS suspected_gap,
        all_of(
            signs.doubts,
            CASE WHEN totals.counts_ageless = 0 THEN finding('total_of_ages') END,
            CASE WHEN totals.counts_orderless = 0 THEN finding('total_of_orders') END,
            CASE WHEN totals.months >= 4096 AND totals.month_hole IS NOT NULL THEN finding('thin_months') END,
            CASE WHEN totals.ends_abruptly AND totals.age_hole IS NULL THEN suspicion('ages_end_abruptly') END,
            CASE
                WHEN totals.skips_an_age AND totals.age_hole IS NULL AND NOT accepts('ages_without_births')
                    THEN finding('an_age_without_births')
            END,
            CASE WHEN totals.orders_differ AND NOT totals.lacks_an_order THEN suspicion('orders_differ') END,
            CASE WHEN totals.lacks_first_order AND NOT totals.lacks_an_order THEN suspicion('no_first_births') END,
            CASE WHEN signs.ageless_share > 0.01 THEN finding('ageless_women') END,
            CASE WHEN signs.sexless_share BETWEEN 0.01 AND 0.05 THEN suspicion('some_sexless_women') END,
            CASE WHEN signs.lowest_in_population > 0 AND NOT wanted.from_survey THEN suspicion('only_mothers') END,
            CASE WHEN wanted.stops_short AND NOT wanted.is_partial THEN finding('stops_short') END,
            CASE WHEN wanted.has_births_without_women THEN finding('births_in_strata_without_women') END
        ) AS doubts,
        CASE
            WHEN wanted.from_survey THEN NULL
            WHEN signs.lowest_parity > 0 THEN suspicion('no_childless')
            WHEN signs.highest_parity < wanted.open_order - 1 THEN suspicion('parities_differ')
        END AS parity_doubt,
        greatest(coalesce(signs.copied_births, 0), coalesce(totals.copied_share, 0)) AS copied_births,
        coalesce(signs.copied_women, 0) AS copied_women,
        1 + coalesce(signs.ageless_share, 0) AS for_ageless_women,
        signs.share_of_one_date,
        -- Woman-years lived in each quarter are parts. As counts of women, their mean would give a TFR over 6.
        totals.births_all > 0.17 * totals.exposure * wanted.duration * signs.share_of_one_date AS are_dates_parts,
        coalesce(totals.layout, 101) AS layout,
        CASE WHEN totals.has_births AND NOT totals.has_missing THEN totals.births_all END AS births_all,
        coalesce(totals.mean_weight, 1) AS mean_weight,
        wanted.has_orders
        AND coalesce(totals.aged_0 + totals.ageless_0 <= totals.births_all / 2, TRUE) AS has_most_orders,
        coalesce(totals.lacks_first_order AND NOT accepts('no_first_births'), FALSE) AS lacks_first_order,
        totals.births_all - totals.aged_all AS ageless_all,
        totals.aged_0 AS orderless_aged,
        coalesce(ratio(totals.ageless_0, totals.aged_0), 0) AS by_own_ages_0,
        coalesce(ratio(totals.ageless_i, totals.aged_i), 0) AS by_own_ages_i,
        CASE WHEN totals.aged_0 = 0 THEN ratio(totals.ageless_0, totals.aged_all) END AS by_all_ages_0,
        CASE WHEN totals.aged_i = 0 THEN ratio(totals.ageless_i, totals.aged_all) END AS by_all_ages_i,
        ratio(totals.aged_i + totals.ageless_i, totals.births_all - totals.aged_0 - totals.ageless_0) AS order_share_i
    FROM wanted
    LEFT JOIN year_holes AS totals
        ON wanted.stratum = totals.stratum AND wanted.year = totals.year AND wanted.part = totals.part
    LEFT JOIN year_signs AS signs ON wanted.stratum = signs.stratum AND wanted.year = signs.year
)

SELECT
    stratum,
    year,
    part,
    pool,
    is_whole_pool,
    duration,
    layout,
    open_order,
    has_rates,
    has_orders,
    has_most_orders,
    has_most_orders AND NOT lacks_first_order AS orders_known,
    has_undated_births,
    from_survey,
    coalesce(
        plain_gap,
        suspected_gap,
        CASE WHEN abs(copied_births - copied_women) > 0.005 THEN suspicion('repeated_rows') END
    ) AS gap,
    all_of(
        doubts,
        CASE WHEN least(copied_births, copied_women) > 0.005 THEN suspicion('both_repeated') END,
        CASE
            WHEN are_dates_parts THEN finding('dates_are_parts') WHEN NOT are_dates_parts THEN finding('women_at_dates')
        END
    ) AS doubts,
    parity_doubt,
    for_ageless_women * CASE WHEN NOT are_dates_parts THEN share_of_one_date ELSE 1 END AS women_factor,
    births_all,
    mean_weight,
    ageless_all,
    orderless_aged,
    by_own_ages_0,
    by_own_ages_i,
    by_all_ages_0,
    by_all_ages_i,
    order_share_i
FROM joined
