-- What each stratum's year holds, before anything is spread or folded. Births with no year have a row too.
--
-- Counts of no order, or of no age, that equal all the rest are totals, as a ROLLUP writes them, and are left out.
WITH summed AS (
    SELECT
        stratum,
        year,
        part,
        bool_or(source = 'births') AS has_births,
        bool_or(is_women) AS has_women,
        bool_or(source = 'census') AS has_census,
        bool_or(source = 'census' AND age IS NOT NULL) AS has_census_women,
        bool_or(is_registry) AS is_registry,
        bool_or(has_rates) AS has_rates,
        bool_or(has_exposure) AS has_exposure,
        bool_or(from_survey) AS from_survey,
        sum(births_all) AS births_all,
        min(nullif(births_all, 0)) AS least_births,
        bool_or(is_registry) AND are_all_doubled(births_all) AS is_doubled,
        bool_and(is_multiple(births_all, 2)) AS is_even,
        count(nullif(births_all, 0)) AS filled_ages,
        sum(squares_all) AS squares_all,
        sum(CASE WHEN age IS NOT NULL THEN births_0 ELSE 0 END) AS aged_0,
        sum(CASE WHEN age IS NOT NULL THEN births_i ELSE 0 END) AS aged_i,
        sum(age * births_0) AS ages_of_orderless,
        sum(age * (births_all - births_0)) AS ages_of_known,
        sum(CASE WHEN age IS NULL THEN births_0 ELSE 0 END) AS ageless_0,
        sum(CASE WHEN age IS NULL THEN births_i ELSE 0 END) AS ageless_i,
        coalesce(sum(CASE WHEN is_women AND age > $min_age - 5 AND age <= $max_age THEN exposure END), 0) AS exposure,
        bool_or(source = 'births' AND is_missing) AS has_missing,
        bool_or(source = 'births' AND is_missing AND age IS NULL) AS has_ageless_missing,
        min(covers_from) AS covers_from,
        max(covers_to) AS covers_to,
        max(CASE WHEN source = 'births' THEN highest END) AS highest_order,
        max(CASE WHEN source = 'population' THEN highest END) AS highest_parity,
        max(CASE WHEN source = 'census' THEN highest END) AS highest_census_parity,
        sum(looks_like_total) AS looks_like_total,
        ages_in_fives(age, is_women) >= 5 AS women_in_fives,
        ages_in_fives(age, source = 'births' AND age_width IS NULL) AS birth_ages_in_fives,
        ages_in_fives(age, source = 'census' AND age_width IS NULL) >= 4
        OR bool_or(source = 'census' AND age BETWEEN 15 AND 44 AND age_width > 1) AS has_grouped_census,
        max(CASE WHEN is_women AND age BETWEEN 15 AND 44 THEN age_width END) AS women_width,
        max(CASE WHEN source = 'births' AND age BETWEEN 15 AND 44 THEN age_width END) AS births_width,
        bit_or(months) AS months,
        bit_or(orders) AS orders,
        count(CASE WHEN source = 'births' THEN age END) AS birth_age_count,
        min(CASE WHEN is_women THEN age END) AS youngest_woman,
        max(CASE WHEN is_women THEN age END) AS oldest_woman,
        max(CASE WHEN source = 'births' THEN error_finding END) AS births_finding,
        max(error_finding) AS error_finding
    FROM tallies
    GROUP BY stratum, year, part
),

ordered AS (
    SELECT
        *,
        sum_orders(aged_i) AS aged_known,
        sum_orders(ageless_i) AS ageless_known,
        NOT is_registry AND (has_rates OR births_all >= 2 * enough_people()) AS may_have_totals
    FROM summed
),

without_order_totals AS (
    SELECT
        *,
        CASE
            WHEN may_have_totals AND is_same_total(aged_0, aged_known) AND NOT accepts('total_of_orders') THEN 0 ELSE 1
        END AS counts_orderless
    FROM ordered
),

without_age_totals AS (
    SELECT
        *,
        aged_known + counts_orderless * aged_0 AS aged_all,
        CASE
            WHEN aged_0 <= aged_known AND aged_0 * counts_orderless > many_orderless() * (aged_0 + aged_known)
                THEN ages_of_orderless - aged_0 * ages_of_known / aged_known
        END AS years_apart,
        CASE
            WHEN
                may_have_totals AND NOT accepts('total_of_ages') AND (
                    is_same_total(ageless_0, aged_known + counts_orderless * aged_0)
                    OR is_same_total(
                        ageless_known + counts_orderless * ageless_0, aged_known + counts_orderless * aged_0
                    )
                ) THEN 0
            ELSE 1
        END AS counts_ageless
    FROM without_order_totals
)

SELECT
    stratum,
    year,
    part,
    has_births,
    bool_or(has_births) OVER (PARTITION BY year, part) AS year_has_births,
    has_women,
    has_census,
    has_census_women,
    is_registry,
    has_rates,
    has_exposure,
    from_survey,
    counts_orderless,
    counts_ageless,
    aged_all + counts_ageless * (ageless_known + counts_orderless * ageless_0) AS births_all,
    coalesce(ratio(squares_all, births_all), 1) AS mean_weight,
    least_births,
    is_doubled OR (
        is_registry AND births_all > 0 AND bool_and(is_even) OVER peers AND min(least_births) OVER peers = 2
        AND sum(filled_ages) OVER peers >= full_schedule_ages() AND sum(births_all - 2 * filled_ages) OVER peers > 0
    ) AS is_doubled,
    CASE WHEN years_apart IS NOT NULL AND NOT has_rates AND (
        are_of_other_ages(years_apart, aged_0, ratio(squares_all, births_all))
        OR are_of_other_ages(
            sum(years_apart) OVER peers,
            sum(CASE WHEN years_apart IS NOT NULL THEN aged_0 END) OVER peers,
            ratio(squares_all, births_all)
        )
    ) THEN unless_accepted('unlike_unknown_orders') END AS orderless_finding,
    aged_all,
    counts_orderless * aged_0 AS aged_0,
    aged_i,
    counts_ageless * counts_orderless * ageless_0 AS ageless_0,
    counts_ageless * ageless_i AS ageless_i,
    exposure,
    has_missing,
    has_ageless_missing,
    covers_from,
    covers_to,
    highest_order,
    highest_parity,
    highest_census_parity,
    looks_like_total,
    women_in_fives,
    birth_ages_in_fives >= 7 OR (birth_ages_in_fives >= 4 AND births_all >= 20) AS births_in_fives,
    has_grouped_census,
    layout_of(coalesce(women_width, CASE WHEN women_in_fives THEN 5 ELSE 1 END), coalesce(births_width, 1)) AS layout,
    births_width,
    lacks_months(months, bit_or(months) OVER (), part, effective_births(births_all, squares_all))
    OR (months > 0 OR NOT has_births) AND lacks_months(
        bit_or(months) OVER peers,
        bit_or(months) OVER (),
        part,
        sum(CASE WHEN months > 0 THEN effective_births(births_all, squares_all) END) OVER peers
    ) AS has_month_hole,
    orders,
    birth_age_count * CASE WHEN birth_ages_in_fives >= 4 THEN 5 ELSE coalesce(births_width, 1) END AS birth_ages,
    -- Births beyond these fold into them, whatever ages other strata have.
    CASE WHEN youngest_woman <= 15 THEN youngest_woman END AS first_women_age,
    CASE
        WHEN oldest_woman + coalesce(women_width, CASE WHEN women_in_fives THEN 5 ELSE 1 END) > 44 THEN oldest_woman
    END
        AS last_women_age,
    births_finding,
    error_finding
FROM without_age_totals
-- A stratum that is too small to show a fault goes by all the strata together, and a sum by itself.
WINDOW peers AS (PARTITION BY year, part, least(stratum, 1))
