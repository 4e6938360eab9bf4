-- Each stratum's births and women by the values of the further columns in `split`.
--
-- For a rate, the births that are not stated are spread over the others, unless their number is hidden.
WITH given AS (
    SELECT
        strata,
        year,
        levels,
        age,
        age_width,
        women
    FROM known_women
    WHERE source = 'population' AND is_women AND $split_by IS NOT NULL
    UNION ALL
    SELECT
        strata,
        year,
        levels,
        age,
        age_width,
        max(exposure) AS women
    FROM known_counts
    WHERE has_exposure AND $split_by IS NOT NULL
    GROUP BY strata, year, levels, age, age_width
),

labelled AS (
    SELECT
        stratum_labels.stratum,
        given.year,
        '<>' || split_names.name AS kind,
        value_among(given.levels, split_names.name) AS label,
        CASE WHEN given.age >= 15 AND given.age + coalesce(given.age_width, 1) <= 45 THEN given.women END AS women
    FROM given
    INNER JOIN stratum_labels ON given.strata IS NOT DISTINCT FROM stratum_labels.strata
    CROSS JOIN split_names
    WHERE given.age + coalesce(given.age_width, 1) > 15 AND given.age < 45
),

women AS (
    SELECT
        counted_in.whole AS stratum,
        calendar.pool AS year,
        calendar.part,
        labelled.kind,
        labelled.label,
        CASE WHEN count(DISTINCT labelled.year) = $pool_years THEN whole_sum(labelled.women * calendar.duration) END
            AS women
    FROM labelled
    INNER JOIN counted_in ON labelled.stratum = counted_in.stratum
    INNER JOIN calendar ON labelled.year = calendar.year
    WHERE labelled.label <> ''
    GROUP BY counted_in.whole, calendar.pool, calendar.part, labelled.kind, labelled.label
),

listed AS (
    SELECT
        periods.stratum,
        levels.year,
        levels.part,
        levels.kind,
        levels.level,
        coalesce(born.amount, 0) AS births_all,
        CASE WHEN levels.given_label = '' AND hidden.level IS NULL THEN coalesce(born.amount, 0) ELSE 0 END
            AS to_spread,
        women.women
    FROM birth_traits AS periods
    INNER JOIN table_levels AS levels ON periods.year = levels.year AND periods.part = levels.part
    LEFT JOIN split_counts AS born
        ON
            periods.stratum = born.stratum AND levels.year = born.year AND levels.part = born.part
            AND levels.kind = '<>' || born.name AND levels.given_label = born.label
    LEFT JOIN women
        ON
            periods.stratum = women.stratum AND levels.year = women.year AND levels.part = women.part
            AND levels.kind = women.kind AND levels.given_label = women.label
    LEFT JOIN hidden_levels AS hidden
        ON
            periods.stratum = hidden.stratum AND levels.year = hidden.year AND levels.part = hidden.part
            AND levels.kind = hidden.kind AND levels.level = hidden.level
    WHERE levels.given_label IS NOT NULL
)

SELECT
    stratum,
    year,
    part,
    kind,
    level,
    births_all,
    births_all * coalesce(ratio(sum(births_all) OVER one_split, sum(births_all - to_spread) OVER one_split), 1)
        AS spread_births,
    women
FROM listed
WINDOW one_split AS (PARTITION BY stratum, year, part, kind)
