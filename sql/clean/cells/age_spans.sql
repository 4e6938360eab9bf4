-- The ages that each year's births and women come in, with their widths, held to the ages in use.
--
-- Without age_width, evenly spaced ages of the women give the width. A span outside the ages in use is
-- moved onto the first or last of them.
WITH listed AS (
    SELECT
        tallies.year,
        years.layout,
        tallies.is_women,
        tallies.age,
        coalesce(tallies.age_width, CASE WHEN NOT tallies.is_women THEN 1 WHEN years.women_in_fives THEN 5 END)
            AS width,
        bool_or(tallies.is_women AND (tallies.exposure > 0 OR tallies.is_missing)) AS has_women,
        bool_or(years.births_in_fives) AS births_in_fives
    FROM tallies
    INNER JOIN year_totals AS years
        ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
    WHERE tallies.source <> 'census' AND tallies.age IS NOT NULL AND years.year_has_births
    GROUP BY 1, 2, 3, 4, 5
),

stepped AS (
    SELECT
        *,
        CASE WHEN is_women AND age >= 8 THEN age - lag(age) OVER (PARTITION BY is_women, age >= 8 ORDER BY age) END
            AS step
    FROM listed
),

widened AS (
    SELECT
        year,
        layout,
        is_women,
        age,
        age + coalesce(
            width, CASE WHEN min(nullif(step, 0)) OVER () = max(step) OVER () AND age >= 8 THEN max(step) OVER () END, 1
        ) AS age_end,
        has_women,
        births_in_fives
    FROM stepped
),

bounded AS (
    SELECT
        year,
        layout,
        is_women,
        age,
        age_end,
        bool_or(has_women) AS has_women,
        bool_or(births_in_fives) AS births_in_fives,
        min(CASE WHEN is_in_reach(is_women, age, age_end) THEN age END) OVER (PARTITION BY year, layout) AS first_age,
        max(CASE WHEN is_in_reach(is_women, age, age_end) THEN age_end END) OVER (PARTITION BY year, layout) AS last_end
    FROM widened
    GROUP BY 1, 2, 3, 4, 5
)

SELECT
    *,
    least(greatest(age, first_age), last_end - 1) AS span_start,
    greatest(least(age_end, last_end), first_age + 1) AS span_end
FROM bounded
WHERE first_age IS NOT NULL
