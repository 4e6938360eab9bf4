-- The same with a registry's births, by each further column that the population has too. This reads it again.
-- @when $registry_levels
-- @otherwise count_levels
WITH of_women AS (
    SELECT unnest(string_split(levels, '<>')) AS level
    FROM (SELECT DISTINCT levels FROM women_counts) AS listed
),

keyed AS (
    SELECT
        strata_struct() AS strata,
        year_of_birth(as_date(given.birth_date), as_whole(given.year)) AS year,
        age_of_mother(as_date(given.birth_date), as_date(given.mother_birth_date), as_whole(given.age)) AS age,
        unnest(string_split(given.tfr__levels, '<>')) AS level
    FROM births_table AS given
    CROSS JOIN figure_verdict AS verdict
    WHERE
        given.tfr__levels IS NOT NULL
        AND NOT (is_present(given.births) OR is_present(given.rate) OR verdict.is_count)
)

SELECT * FROM count_levels
UNION ALL
SELECT
    'registry' AS source,
    strata,
    '<>' || level AS levels,
    year,
    age,
    count(*) AS amount,
    FALSE AS is_missing,
    FALSE AS is_repeated,
    0 AS copies
FROM keyed
WHERE level <> '' AND level_name(level) IN (SELECT level_name(of_women.level) AS name FROM of_women)
GROUP BY strata, level, year, age
