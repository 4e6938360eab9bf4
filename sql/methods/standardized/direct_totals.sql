-- Direct standardization: the sum over ages and levels of w p(x, g) f(x, g), where p is the level's share of the
-- standard's women of that age. Its variance is the sum of (w p)^2 births / exposure^2.
-- @engine duckdb
WITH summed AS (
    SELECT
        strata,
        year,
        age,
        width,
        pattern,
        sum(births) AS born,
        sum(exposure) AS women,
        sum(squares) AS squares
    FROM standardized_cells
    GROUP BY ALL
),

standard AS (
    SELECT
        age,
        pattern,
        sum(women) / sum(sum(women)) OVER (PARTITION BY age) AS share
    FROM summed
    WHERE year = coalesce($standard_year, year)
    GROUP BY age, pattern
),

crude AS (
    SELECT
        strata,
        year,
        age,
        width,
        tfr_rate(sum(born), sum(women)) AS rate
    FROM summed
    GROUP BY ALL
),

by_age AS (
    SELECT
        crude.*,
        whole_sum(standard.share * tfr_rate(summed.born, summed.women)) AS direct_rate,
        sum(power(crude.width * standard.share / summed.women, 2) * summed.squares) AS variance,
        bool_or(pattern_names.has_clusters) AS has_clusters,
        min(CASE
            WHEN standard.age IS NULL THEN finding('standard_lacks_age', crude.age)
            WHEN summed.age IS NULL THEN finding('level_lacks_women', pattern_names.label, crude.age)
        END) AS null_finding
    FROM crude
    LEFT JOIN standard ON crude.age = standard.age
    LEFT JOIN pattern_names ON standard.pattern = pattern_names.pattern
    LEFT JOIN summed
        ON
            crude.strata IS NOT DISTINCT FROM summed.strata AND crude.year = summed.year AND crude.age = summed.age
            AND standard.pattern = summed.pattern
    GROUP BY ALL
)

SELECT
    strata,
    by_age.year,
    last_year,
    CASE WHEN sum(width) = highest_end - lowest THEN tfr_total(rate, width) END AS tfr,
    CASE WHEN tfr IS NOT NULL THEN tfr_total(direct_rate, width) END AS tfr_direct,
    CASE WHEN tfr_direct > 0 THEN sqrt(sum(variance)) END AS tfr_direct_se,
    all_of(
        CASE WHEN tfr IS NULL THEN finding('ages_without_exposure') ELSE arg_min(null_finding, age) END,
        CASE WHEN tfr_direct = 0 THEN finding('period_without_births') END,
        CASE WHEN tfr IS NOT NULL THEN short_fit(youngest, oldest, lowest, highest_end - 1) END,
        few_ages(lowest, highest_end),
        CASE WHEN tfr_direct > 0 AND bool_or(has_clusters) THEN finding('error_ignores_clusters') END,
        note_finding
    ) AS findings,
    input_note AS remarks
FROM by_age
INNER JOIN standardized_periods AS periods ON by_age.year = periods.year
INNER JOIN standardized_reach AS reach ON strata IS NOT DISTINCT FROM reached_strata AND by_age.year = reach.first_year
CROSS JOIN standardized_guard
GROUP BY strata, by_age.year, last_year, youngest, oldest, lowest, highest_end, note_finding, input_note
