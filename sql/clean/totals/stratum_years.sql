-- Every stratum in every period, with the reason where a sum can have no rates.
-- @when $totals OR $subtotals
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
        WHEN NOT is_a_sum(years.stratum) OR has_finding(years.null_finding, 'partial_period')
            THEN years.null_finding
        WHEN of_total.lacks_year THEN finding('stratum_lacks_year')
        -- A stratum's fault explains a step in the total.
        WHEN has_finding(years.null_finding, 'rates_step') THEN coalesce(of_total.null_finding, years.null_finding)
        -- Figures that need no women need sound births.
        WHEN
            years.null_finding = finding('year_without_women')
            AND has_finding(of_total.null_finding, 'stratum_has_no_figures')
            THEN all_of(years.null_finding, of_total.null_finding)
        ELSE coalesce(years.null_finding, of_total.null_finding)
    END AS null_finding,
    CASE
        WHEN NOT is_a_sum(years.stratum) THEN years.note_finding
        ELSE all_of(without(years.note_finding, finding('births_in_strata_without_women')), of_total.note_finding)
    END AS note_finding,
    CASE WHEN is_a_sum(years.stratum) THEN of_total.parity_finding ELSE years.parity_finding END
        AS parity_finding,
    CASE WHEN is_a_sum(years.stratum) THEN coalesce(of_total.women_factor, 1) ELSE years.women_factor END
        AS women_factor,
    CASE WHEN NOT is_a_sum(years.stratum) OR NOT coalesce(of_total.lacks_year, FALSE) THEN years.births_all END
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
LEFT JOIN total_findings AS of_total
    ON years.stratum = of_total.whole AND years.year = of_total.year AND years.part = of_total.part
