-- What is wrong with the table of men.
SELECT
    coalesce(
        min(error_finding),
        CASE WHEN bool_or(lacks_exposure) THEN finding('men_lack_exposure') END,
        CASE WHEN sexes_are_unclear(sex) THEN finding('unclear_sexes') END,
        min(CASE WHEN men < 0 THEN finding('negative_men', year, age) END)
    ) AS error_finding
FROM men_typed
