-- Births and women summed into the age groups. Rates count as the births of one woman at each single age.
WITH placed AS (
    SELECT
        tallies.stratum,
        tallies.year,
        tallies.part,
        tallies.source,
        tallies.is_missing,
        tallies.births_all - (1 - years.counts_orderless) * tallies.births_0 AS births_all,
        years.counts_orderless * tallies.births_0 AS births_0,
        tallies.births_i,
        CASE WHEN years.counts_orderless = 1 THEN tallies.squares_all ELSE sum_orders(tallies.squares_i) END
            AS squares_all,
        tallies.squares_i,
        CASE WHEN tallies.is_women AND age_groups.is_inside THEN tallies.exposure END AS exposure,
        age_groups.group_age,
        CASE WHEN tallies.has_rates THEN age_groups.own_width ELSE 1 END AS scale
    FROM tallies
    INNER JOIN year_totals AS years
        ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
    INNER JOIN age_groups
        ON
            years.year = age_groups.year AND years.layout = age_groups.layout
            AND tallies.is_women = age_groups.is_women AND tallies.age = age_groups.age
    WHERE
        CASE tallies.source WHEN 'births' THEN age_groups.counts_births WHEN 'population' THEN age_groups.is_inside END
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
    sum(scale * exposure) AS exposure,
    bool_or(is_missing) AS is_missing,
    bool_or(is_missing AND source = 'births') AS has_missing_births
FROM placed
GROUP BY stratum, year, part, group_age
