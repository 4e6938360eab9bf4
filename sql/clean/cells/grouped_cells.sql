-- Births and women summed into the age groups. Rates count as the births of one woman at each single age.
WITH placed AS (
    SELECT
        cells.*,
        age_groups.group_age,
        age_groups.is_inside,
        CASE WHEN cells.has_rates THEN age_groups.own_width ELSE 1 END AS scale
    FROM cells
    INNER JOIN stratum_years AS years
        ON cells.stratum = years.stratum AND cells.year = years.year AND cells.part = years.part
    INNER JOIN age_groups
        ON
            years.year = age_groups.year AND years.layout = age_groups.layout
            AND cells.is_women = age_groups.is_women AND cells.age = age_groups.age
    WHERE
        CASE cells.source WHEN 'births' THEN age_groups.counts_births WHEN 'population' THEN age_groups.is_inside END
)

SELECT
    stratum,
    year,
    part,
    group_age AS age,
    sum(scale * births_all) AS births_all,
    sum(scale * births_0) AS births_0,
    sum(scale * births_i) AS births_i,
    sum(squares_all) AS squares_all,
    sum(squares_i) AS squares_i,
    sum(CASE WHEN is_women AND is_inside THEN scale * exposure END) AS exposure,
    bool_or(is_missing) AS is_missing,
    bool_or(is_missing AND source = 'births') AS has_missing_births
FROM placed
GROUP BY stratum, year, part, group_age
