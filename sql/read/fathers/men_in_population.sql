-- The population with its sexes exchanged, so that every test of the women is made of the men.
-- @when $of_men
-- @otherwise women_in_population
SELECT
    'population' AS source,
    strata,
    levels,
    code,
    area,
    year,
    age,
    age_width,
    parity,
    CASE WHEN is_label(sex, label_pattern('women')) THEN 'm' ELSE sex END AS sex,
    is_label(sex, label_pattern('men')) AS is_women,
    men AS women,
    is_lived,
    error_finding
FROM men_typed
