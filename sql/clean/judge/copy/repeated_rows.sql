-- The copy and sum tests for rows that no column tells apart but by case or spaces, as in a file appended twice.
--
-- Parts whose label was dropped are seldom equal, so nearly all of a year's repeats must be copies, or hold a total.
WITH crowded AS (
    SELECT DISTINCT
        strata,
        year
    FROM births_by_age
    WHERE has_repeats
),

given AS (
    SELECT
        'births' AS source,
        counts.strata,
        counts.levels,
        counts.year,
        counts.part,
        counts.covers_from,
        counts.age,
        counts.age_width,
        counts.given_order AS rank_of_birth,
        counts.amount
    FROM known_counts AS counts
    INNER JOIN crowded ON counts.strata IS NOT DISTINCT FROM crowded.strata AND counts.year = crowded.year
    WHERE counts.age IS NOT NULL
    UNION ALL
    SELECT
        source,
        strata,
        levels,
        year,
        1 AS part,
        CAST(NULL AS DATE) AS covers_from,
        age,
        age_width,
        parity AS rank_of_birth,
        women AS amount
    FROM known_women
    WHERE source = 'population' AND is_women AND year IS NOT NULL AND age BETWEEN 8 AND 69
),

keyed AS (
    SELECT
        source,
        strata,
        year,
        age,
        count(*) AS row_count,
        sum(amount) AS amount,
        min(amount) AS lowest,
        max(amount) AS highest
    FROM given
    GROUP BY source, strata, lower(replace(levels, ' ', '')), year, part, covers_from, age, age_width, rank_of_birth
)

SELECT
    *,
    row_count > 1 AND highest >= telling_count()
    AND (lowest = highest OR (lowest >= large_count() AND are_alike(lowest, highest))) AS is_copy,
    row_count > 2 AND highest >= telling_count() AND is_same_total(highest, amount - highest) AS has_total,
    row_count > 1 AND highest >= telling_count() AS is_repeat
FROM keyed
