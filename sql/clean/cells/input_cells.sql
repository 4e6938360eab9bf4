-- Births, population and census in one table. A row of rates, or of births with exposure, is both births and women.
--
-- The population repeats for each part of the year.
SELECT
    born.strata,
    born.year,
    born.part,
    born.age,
    born.age_width,
    'births' AS source,
    (born.has_rates OR born.has_exposure) AND born.age IS NOT NULL AS is_women,
    born.is_registry,
    born.has_rates,
    born.has_exposure,
    born.from_survey,
    born.births_0,
    born.births_i,
    born.squares_all,
    born.squares_i,
    CASE WHEN born.has_rates THEN 1 WHEN born.has_exposure THEN coalesce(summed.exposure, born.exposure) END
        AS exposure,
    CAST(NULL AS DOUBLE) AS women_0,
    CAST(NULL AS DOUBLE) AS women_i,
    born.is_missing OR (summed.age IS NOT NULL AND summed.exposure IS NULL) AS is_missing,
    born.highest_order AS highest,
    0 AS looks_like_total,
    born.covers_from,
    born.covers_to,
    born.months,
    born.orders,
    coalesce(born.error_finding, summed.error_finding) AS error_finding
FROM births_by_age AS born
LEFT JOIN summed_exposure AS summed
    ON
        born.strata IS NOT DISTINCT FROM summed.strata AND born.year = summed.year AND born.part = summed.part
        AND born.age = summed.age
UNION ALL
SELECT
    women_by_age.strata,
    women_by_age.year,
    numbers.n AS part,
    women_by_age.age,
    women_by_age.age_width,
    women_by_age.source,
    women_by_age.source = 'population' AND women_by_age.age IS NOT NULL AS is_women,
    FALSE AS is_registry,
    FALSE AS has_rates,
    FALSE AS has_exposure,
    FALSE AS from_survey,
    0 AS births_0,
    0 AS births_i,
    0 AS squares_all,
    0 AS squares_i,
    women_by_age.exposure,
    women_by_age.women_0,
    women_by_age.women_i,
    women_by_age.is_missing,
    women_by_age.highest_parity AS highest,
    women_by_age.looks_like_total,
    CAST(NULL AS DATE) AS covers_from,
    CAST(NULL AS DATE) AS covers_to,
    CAST(NULL AS INTEGER) AS months,
    0 AS orders,
    women_by_age.error_finding
FROM carried_women AS women_by_age
CROSS JOIN numbers
WHERE numbers.n BETWEEN 1 AND parts_a_year()
