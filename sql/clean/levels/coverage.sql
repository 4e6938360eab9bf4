-- Whether the births and the women list the same levels of a column that they share, year by year and age by age.
--
-- A level without births counts where chance cannot explain it: it should have had 20. Births that no women match
-- may be those, under another label. A label that the women never have may be a code for unknown.
-- @when $further_columns
-- @otherwise no_levels
WITH paired AS (
    SELECT
        strata,
        year,
        age,
        name,
        label,
        is_unknown,
        bool_or(source = 'registry') AS of_registry,
        sum(CASE WHEN source <> 'population' THEN amount END) AS born,
        nullif(sum(CASE WHEN source = 'population' THEN amount END), 0) AS women
    FROM kept_levels
    WHERE NOT is_sex
    GROUP BY strata, year, age, name, label, is_unknown
),

weighed AS (
    SELECT
        *,
        sum(born) OVER one_age / sum(women) OVER one_age AS rate_at_age,
        count(born) OVER (PARTITION BY name, label, strata, year) = 0 AS has_no_births,
        count(women) OVER (PARTITION BY name, label) > 0 AS ever_has_women,
        count(born + women) OVER (PARTITION BY name) > 0 AS is_shared
    FROM paired
    WINDOW one_age AS (PARTITION BY name, strata, year, age)
),

by_label AS (
    SELECT
        strata,
        year,
        name,
        label,
        bool_or(of_registry) AS of_registry,
        sum(born) AS born,
        sum(CASE WHEN born IS NULL AND (has_no_births OR women * rate_at_age >= 20) THEN women * rate_at_age END)
            AS expected,
        sum(CASE WHEN women IS NULL THEN born END) AS unmatched,
        bool_or(is_unknown) AS is_unknown,
        bool_or(ever_has_women) AS ever_has_women
    FROM weighed
    WHERE is_shared AND rate_at_age IS NOT NULL
    GROUP BY strata, year, name, label
),

by_column AS (
    SELECT
        strata,
        year,
        name,
        bool_or(of_registry) AS of_registry,
        sum(born) AS born,
        coalesce(sum(expected), 0) AS expected,
        coalesce(sum(unmatched), 0) AS unmatched,
        sum(CASE WHEN expected >= 20 AND NOT is_unknown THEN expected END) AS lacking,
        sum(CASE WHEN ever_has_women AND unmatched >= 10 THEN unmatched END) AS uncovered,
        sum(CASE WHEN NOT ever_has_women AND NOT is_unknown AND unmatched >= 10 THEN unmatched END) AS foreign_born,
        min(CASE WHEN expected >= 20 OR (unmatched >= 10 AND NOT is_unknown) THEN label END) AS example
    FROM by_label
    GROUP BY strata, year, name
),

judged AS (
    SELECT
        *,
        CASE WHEN lacking > 2 * unmatched THEN ratio(lacking, born) END AS share_lacking,
        CASE
            WHEN unmatched > 2 * expected THEN ratio(coalesce(uncovered, 0) + coalesce(foreign_born, 0) / 5, born)
        END AS share_uncovered
    FROM by_column
    WHERE NOT accepts('levels_differ')
)

SELECT
    strata,
    year,
    of_registry,
    CASE
        WHEN share_lacking > 0.02 THEN finding('births_lack_level', name, coalesce(example, ''))
        WHEN share_uncovered > 0.02 THEN finding('women_lack_level', name, coalesce(example, ''))
    END AS gap,
    CASE
        WHEN coalesce(share_lacking, share_uncovered) <= 0.02
            THEN finding('levels_differ_slightly', name, coalesce(example, ''))
    END AS doubts
FROM judged
WHERE share_lacking > 0.002 OR share_uncovered > 0.002
