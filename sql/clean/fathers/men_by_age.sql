-- The men at each single age, who are taken to be spread evenly over their age group, and the middle of that group.
--
-- An age that two groups hold has no men, nor has a last group that holds older men too.
-- Those of unknown age are spread, as women are.
WITH summed AS (
    SELECT
        strata,
        year,
        age,
        age_width,
        whole_sum(women) AS men
    FROM known_women
    WHERE is_women AND age BETWEEN 0 AND 69
    GROUP BY strata, year, age, age_width
),

widths AS (
    SELECT
        strata,
        year,
        CASE WHEN ages_in_fives(age, TRUE) >= 5 THEN 5 ELSE 1 END AS usual_width
    FROM summed
    GROUP BY strata, year
),

grouped AS (
    SELECT
        labels.stratum,
        summed.year,
        summed.age,
        coalesce(summed.age_width, widths.usual_width) AS age_width,
        summed.men * (1 + coalesce(holes.ageless_share, 0)) AS men
    FROM summed
    INNER JOIN widths ON summed.year = widths.year AND summed.strata IS NOT DISTINCT FROM widths.strata
    INNER JOIN women_holes AS holes ON summed.year = holes.year AND summed.strata IS NOT DISTINCT FROM holes.strata
    INNER JOIN stratum_labels AS labels ON summed.strata IS NOT DISTINCT FROM labels.strata
),

compared AS (
    SELECT
        *,
        CASE
            WHEN lead(age) OVER by_age IS NULL THEN age_width * lag(men / age_width) OVER by_age
        END AS men_if_closed
    FROM grouped
    WINDOW by_age AS (PARTITION BY stratum, year ORDER BY age)
),

closed AS (
    SELECT *
    FROM compared
    WHERE
        NOT coalesce(men > open_group_factor() * men_if_closed AND differs_beyond_chance(men, men_if_closed, 1), FALSE)
),

ages AS (
    SELECT 13 * high.n + low.n AS age
    FROM numbers AS high
    CROSS JOIN numbers AS low
    WHERE 13 * high.n + low.n BETWEEN $min_age AND $max_age
)

SELECT
    grouped.stratum,
    grouped.year,
    ages.age,
    max(grouped.men / grouped.age_width) AS men,
    max(greatest(grouped.age, $min_age) + least(grouped.age + grouped.age_width, $max_age + 1)) / CAST(2 AS DOUBLE)
        AS middle_age
FROM closed AS grouped
CROSS JOIN ages
WHERE grouped.age <= ages.age AND grouped.age + grouped.age_width > ages.age
GROUP BY grouped.stratum, grouped.year, ages.age
HAVING count(*) = 1 AND max(grouped.men) > 0
