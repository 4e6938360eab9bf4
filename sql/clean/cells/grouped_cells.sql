-- Births and women summed into the age groups. Rates count as the births of one woman at each single age.
WITH folded AS (
    SELECT
        tallies.*,
        years.layout,
        years.counts_orderless,
        CASE
            WHEN tallies.is_women THEN NULL
            WHEN tallies.age < years.first_women_age THEN years.first_women_age
            WHEN tallies.age > years.last_women_age THEN years.last_women_age
        END AS folded_age
    FROM tallies
    INNER JOIN year_totals AS years
        ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
),

placed AS (
    SELECT
        folded.stratum,
        folded.year,
        folded.part,
        folded.source,
        folded.is_missing,
        folded.births_all - (1 - folded.counts_orderless) * folded.births_0 AS births_all,
        folded.counts_orderless * folded.births_0 AS births_0,
        folded.births_i,
        CASE WHEN folded.counts_orderless = 1 THEN folded.squares_all ELSE sum_orders(folded.squares_i) END
            AS squares_all,
        folded.squares_i,
        CASE WHEN folded.is_women AND age_groups.is_inside THEN folded.exposure END AS exposure,
        age_groups.group_age,
        CASE WHEN folded.has_rates THEN age_groups.own_width ELSE 1 END AS scale
    FROM folded
    INNER JOIN age_groups
        ON
            folded.year = age_groups.year AND folded.layout = age_groups.layout
            AND (folded.is_women OR folded.folded_age IS NOT NULL) = age_groups.is_women
            AND coalesce(folded.folded_age, folded.age) = age_groups.age
    WHERE
        CASE folded.source WHEN 'births' THEN age_groups.counts_births WHEN 'population' THEN age_groups.is_inside END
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
