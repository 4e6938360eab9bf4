-- Births and women summed into the age groups. Rates count as the births of one woman at each single age.
--
-- Among groups, an age with no width is an open one, such as 35+.
WITH folded AS (
    SELECT
        tallies.*,
        years.layout,
        years.counts_orderless,
        tallies.age_width IS NULL AND years.births_width > 1 AS is_open,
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
        folded.orders,
        folded.is_open,
        folded.births_all - (1 - folded.counts_orderless) * folded.births_0 AS births_all,
        folded.counts_orderless * folded.births_0 AS births_0,
        folded.births_i,
        CASE WHEN folded.counts_orderless = 1 THEN folded.squares_all ELSE sum_orders(folded.squares_i) END
            AS squares_all,
        folded.squares_i,
        CASE WHEN folded.is_women AND age_groups.is_inside THEN folded.exposure END AS exposure,
        age_groups.group_age,
        age_groups.group_width,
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
    max(group_width) AS age_width,
    bool_or(source = 'births') AS has_births,
    coalesce(bool_or(source = 'births' AND is_open), FALSE) AS is_open,
    bit_or(orders) AS orders,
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
