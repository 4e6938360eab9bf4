-- Every stratum in every period, with the reason where the total can have no rates.
-- @when $totals
-- @otherwise own_years
SELECT
    years.stratum,
    years.year,
    years.part,
    years.pool,
    years.is_whole_pool,
    years.duration,
    years.layout,
    years.open_order,
    years.has_rates,
    years.has_orders,
    years.has_most_orders,
    years.orders_known,
    years.coded_order,
    years.has_undated_births,
    years.from_survey,
    CASE
        WHEN years.stratum <> total_stratum() OR has_finding(years.gap, 'partial_period') THEN years.gap
        WHEN gaps.lacks_year THEN finding('stratum_lacks_year')
        -- A stratum's fault explains a step in the total.
        WHEN has_finding(years.gap, 'rates_step') THEN coalesce(gaps.gap, years.gap)
        ELSE coalesce(years.gap, gaps.gap)
    END AS gap,
    CASE
        WHEN years.stratum <> total_stratum() THEN years.doubts
        ELSE all_of(without(years.doubts, finding('births_in_strata_without_women')), gaps.doubts)
    END AS doubts,
    CASE WHEN years.stratum = total_stratum() THEN gaps.parity_doubt ELSE years.parity_doubt END AS parity_doubt,
    CASE WHEN years.stratum = total_stratum() THEN coalesce(gaps.women_factor, 1) ELSE years.women_factor END
        AS women_factor,
    CASE WHEN years.stratum <> total_stratum() OR NOT coalesce(gaps.lacks_year, FALSE) THEN years.births_all END
        AS births_all,
    years.mean_weight,
    years.ageless_all,
    years.orderless_aged,
    years.by_own_ages_0,
    years.by_own_ages_i,
    years.by_all_ages_0,
    years.by_all_ages_i,
    years.order_share_i
FROM own_years AS years
LEFT JOIN total_gaps AS gaps ON years.year = gaps.year AND years.part = gaps.part
