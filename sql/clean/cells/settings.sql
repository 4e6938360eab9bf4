-- What holds for the whole input: its shape, the open order, and the first thing that is wrong with it.
WITH whole AS (
    SELECT
        bool_or(has_rates) AS has_rates,
        bool_or(has_exposure) AS has_exposure,
        bool_or(from_survey) AS from_survey,
        bool_or(has_women) AS has_women,
        bool_or(has_census) AS has_census,
        bool_or(has_census_women) AS has_census_women,
        bool_or(has_grouped_census) AS has_grouped_census,
        sum(births_all) AS births_all,
        sum(CASE WHEN is_registry AND exposure > 0 THEN births_all * mean_weight END)
        / nullif(sum(CASE WHEN exposure > 0 THEN births_all END), 0) AS mean_weight,
        ratio(sum(CASE WHEN exposure > 0 THEN births_all END), sum(CASE WHEN has_births THEN exposure END))
            AS per_woman,
        min(CASE WHEN has_births THEN year END) AS first_year,
        max(highest_order) AS highest_order,
        least(max(highest_parity), max(highest_census_parity)) AS highest_parity,
        bool_or(has_births AND has_census_women) AS census_meets_births,
        sum(looks_like_total) > 0 AS has_parity_totals,
        count(DISTINCT CASE WHEN NOT is_a_sum(stratum) THEN stratum END) AS strata_count,
        count(DISTINCT CASE WHEN has_births THEN year * 12 + part END) AS period_count,
        coalesce(max(births_finding), max(error_finding)) AS error_finding
    FROM year_totals
)

SELECT
    has_rates,
    error_finding IS NOT NULL AS has_bad_rows,
    coalesce(from_survey, FALSE) AS from_survey,
    highest_order IS NOT NULL AS has_orders,
    coalesce($top_order, greatest(least(5, highest_order, highest_parity + 1), 2)) AS open_order,
    is_too_large(strata_count, period_count) AS is_too_large,
    coalesce(error_finding, CASE
        WHEN births_all > 0 AND first_year IS NULL AND $period <> 'year' THEN finding('no_known_part')
        WHEN first_year IS NULL OR births_all = 0 THEN finding('no_known_year')
        WHEN has_rates AND has_population() THEN finding('rates_with_population')
        WHEN $needs_women AND NOT has_rates AND NOT has_exposure AND NOT has_population() THEN finding('no_population')
        WHEN NOT has_women AND ($needs_women OR has_population()) THEN finding('no_women', 'population')
        WHEN has_census AND NOT has_census_women THEN finding('no_women', 'census')
        -- In kilograms, pounds or grams, and the rows alone are enough births for a TFR of 0.6.
        WHEN
            (mean_weight BETWEEN 3.02 AND 3.8 OR mean_weight BETWEEN 6.7 AND 8.3 OR mean_weight BETWEEN 2800 AND 3800)
            AND per_woman * parts_a_year() > 0.016 * mean_weight AND NOT from_survey AND NOT accepts('babys_weight')
            THEN finding('babys_weight')
        WHEN has_grouped_census AND NOT $split_ages THEN finding('grouped_census')
        WHEN $census IS NOT NULL AND NOT census_meets_births THEN finding('census_of_other_years')
        WHEN has_parity_totals THEN finding('total_of_parities')
        WHEN $top_order > highest_parity + 1 THEN finding('top_order_above_parity', highest_parity + 1)
        WHEN is_too_large(strata_count, period_count) THEN finding('too_many_strata', strata_count)
    END) AS error_finding
FROM whole
