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
        min(CASE WHEN has_births THEN year END) AS first_year,
        max(highest_order) AS highest_order,
        least(max(highest_parity), max(highest_census_parity)) AS highest_parity,
        bool_or(has_births AND has_census_women) AS census_meets_births,
        sum(looks_like_total) > 0 AS has_parity_totals,
        count(DISTINCT stratum) AS strata_count,
        count(DISTINCT CASE WHEN has_births THEN year * 12 + part END) AS period_count,
        coalesce(max(births_problem), max(problem)) AS problem
    FROM year_totals
)

SELECT
    has_rates,
    coalesce(from_survey, FALSE) AS from_survey,
    highest_order IS NOT NULL AS has_orders,
    coalesce($top_order, greatest(least(5, highest_order, highest_parity + 1), 2)) AS open_order,
    coalesce($pool_from, first_year) AS pool_origin,
    is_too_large(strata_count, period_count) AS is_too_large,
    coalesce(problem, CASE
        WHEN births_all > 0 AND first_year IS NULL AND $period <> 'year'
            THEN 'no birth has a known ' || $period || '. Give the births a birth_date or a month.'
        WHEN first_year IS NULL OR births_all = 0
            THEN 'there are no births with a known year. Check the table and any filter on it.'
        WHEN has_rates AND has_population()
            THEN 'rates need no population. Leave it out, or pass women by parity as the census.'
        WHEN NOT has_rates AND NOT has_exposure AND NOT has_population()
            THEN 'the births have no column exposure or rate, so they need a population as the second table.'
        WHEN NOT has_women
            THEN 'the population has no women aged under 70. If it has sex, women are F, female, women or 2.'
        WHEN has_census AND NOT has_census_women
            THEN 'the census has no women aged under 70. If it has sex, women are F, female, women or 2.'
        WHEN has_grouped_census THEN 'the census has age groups. Parity can only be followed by single age.'
        WHEN $census IS NOT NULL AND NOT census_meets_births
            THEN 'the census shares no year and stratum with the births. Give it a year that the births have.'
        WHEN has_parity_totals
            THEN 'the women of NULL parity equal the sum of the rest, so they are totals. Remove those rows.'
        WHEN $top_order > highest_parity + 1
            THEN
                'top_order is above the highest parity plus 1, so nobody is known to be at risk of it. '
                || 'Set it to ' || CAST(highest_parity + 1 AS VARCHAR) || ' or less.'
        WHEN is_too_large(strata_count, period_count)
            THEN
                'by makes ' || CAST(strata_count AS VARCHAR) || ' strata, so it probably names an id. '
                || 'The limits are 100,000 strata and 10 million strata times periods.'
    END) AS problem
FROM whole
