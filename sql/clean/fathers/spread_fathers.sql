-- The births by the father's age, with those of unknown age spread over the known fathers of mothers of the same age.
--
-- Dudel and Klüsener (2019). If no father is known at that age, those of its five-year group serve, and else all.
WITH summed AS (
    SELECT
        labels.stratum,
        born.year,
        born.mother_age,
        born.mother_age - born.mother_age % 5 AS mother_group,
        born.first_age,
        born.last_age,
        CASE WHEN born.first_age IS NULL THEN 0 ELSE born.amount END AS known,
        CASE WHEN born.first_age IS NULL THEN born.amount ELSE 0 END AS lacking
    FROM father_ages AS born
    INNER JOIN stratum_labels AS labels ON born.strata IS NOT DISTINCT FROM labels.strata
),

pooled AS (
    SELECT
        *,
        CASE WHEN mother_age IS NULL THEN 0 ELSE sum(known) OVER at_age END AS known_at_age,
        CASE WHEN mother_age IS NULL THEN 0 ELSE sum(known) OVER in_group END AS known_in_group,
        sum(known) OVER in_year AS known_in_year
    FROM summed
    WINDOW
        at_age AS (PARTITION BY stratum, year, mother_age),
        in_group AS (PARTITION BY stratum, year, mother_group),
        in_year AS (PARTITION BY stratum, year)
),

spread AS (
    SELECT
        *,
        1 + coalesce(ratio(sum(lacking) OVER at_age, known_at_age), 0)
        + coalesce(ratio(sum(CASE WHEN known_at_age = 0 THEN lacking END) OVER in_group, known_in_group), 0)
        + coalesce(ratio(sum(CASE WHEN known_in_group = 0 THEN lacking END) OVER in_year, known_in_year), 0) AS factor
    FROM pooled
    WINDOW
        at_age AS (PARTITION BY stratum, year, mother_age),
        in_group AS (PARTITION BY stratum, year, mother_group),
        in_year AS (PARTITION BY stratum, year)
)

SELECT
    stratum,
    year,
    first_age,
    last_age,
    sum(known * factor) AS births_all
FROM spread
WHERE known > 0
GROUP BY stratum, year, first_age, last_age
