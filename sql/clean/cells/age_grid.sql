-- Each year's age groups, and whether they are single and have women at every age from 15 to 44.
SELECT
    year,
    layout,
    group_age AS age,
    group_width AS age_width,
    row_number() OVER (PARTITION BY year, layout ORDER BY group_age) AS position,
    sum(sum(core_ages)) OVER whole_year >= least($max_age, 44) - greatest($min_age, 15) + 1 AS is_covered,
    max(CASE WHEN group_age + group_width > 15 AND group_age < 45 THEN group_width ELSE 1 END) OVER whole_year = 1
        AS has_single_ages
FROM age_groups
GROUP BY year, layout, group_age, group_width
WINDOW whole_year AS (PARTITION BY year, layout)
