-- Why the strata cannot be taken as the parts of one whole.
-- @when $totals OR $spread_unknown OR $min_count IS NOT NULL
-- @otherwise no_problem
WITH compared AS (
    SELECT
        stratum,
        year,
        part,
        births_all,
        exposure,
        layout // 100 AS women_width,
        sum(births_all) OVER (PARTITION BY year, part) - births_all AS other_births,
        sum(exposure) OVER (PARTITION BY year, part) - exposure AS other_women,
        count(*) OVER (PARTITION BY year, part) AS strata_count,
        max(CASE WHEN exposure > 0 THEN layout // 100 END) OVER (PARTITION BY year, part) AS widest
    FROM year_totals
    WHERE stratum <> total_stratum() AND year_has_births AND year IS NOT NULL
),

judged AS (
    SELECT
        sum(births_all) >= 100 AND bool_and(
            strata_count > 2 AND is_same_total(births_all, other_births)
            AND abs(exposure - other_women) <= 0.001 * exposure
        ) AS is_sum,
        min(CASE WHEN $totals AND exposure >= 200 AND women_width < widest THEN year END) AS mixed_year
    FROM compared
    GROUP BY stratum
),

cells_of_all AS (
    SELECT
        source,
        sum(amount) AS summed,
        ratio(max(amount), sum(amount)) AS top_share,
        tier_vote(amount, 2) AS for_two,
        tier_vote(amount, 3) AS for_three
    FROM (
        SELECT
            *,
            CASE WHEN source = 'births' THEN births_all ELSE exposure END AS amount
        FROM own_tallies
    ) AS tallied
    WHERE source = 'births' OR (source = 'population' AND part = 1)
    GROUP BY source, year, part, age
),

tiered AS (
    SELECT has_tiers(sum(for_two), sum(for_three), are_all_round(summed), min(top_share), max(top_share)) AS is_tiered
    FROM cells_of_all
    GROUP BY source
),

any_table AS (
    SELECT bool_or(is_tiered) AS is_tiered
    FROM tiered
)

SELECT
    coalesce(
        CASE WHEN bool_or(judged.is_sum) THEN finding('total_among_strata') END,
        CASE WHEN bool_or(any_table.is_tiered) THEN suspicion('strata_overlap') END,
        finding('strata_ages_differ', min(judged.mixed_year))
    ) AS problem
FROM judged
CROSS JOIN any_table
