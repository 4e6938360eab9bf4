-- The births at each age or age group of the fathers, with the men of those ages, in the years that can have figures.
SELECT
    born.stratum,
    born.year,
    born.first_age,
    born.last_age - born.first_age + 1 AS age_width,
    avg(men.middle_age) AS middle_age,
    max(born.births_all * years.births_factor) AS births_all,
    sum(men.men) AS exposure
FROM spread_fathers AS born
INNER JOIN father_years AS years ON born.stratum = years.stratum AND born.year = years.year
INNER JOIN men_by_age AS men
    ON born.stratum = men.stratum AND born.year = men.year AND men.age BETWEEN born.first_age AND born.last_age
WHERE years.null_finding IS NULL
GROUP BY born.stratum, born.year, born.first_age, born.last_age
