-- What keeps the births from being drawn again.
-- @when $draws IS NOT NULL
-- @otherwise no_guard
WITH sizes AS (
    SELECT count(*) AS periods FROM stratum_years
)

SELECT
    CASE
        WHEN NOT is_whole_between($draws, 50, 10000) THEN finding('out_of_range', 'draws', 50, '10,000')
        WHEN NOT is_whole_between($seed, 0, 4294967295) THEN finding('out_of_range', 'seed', 0, '4,294,967,295')
        WHEN settings.has_rates THEN finding('intervals_of_rates')
        WHEN settings.from_survey THEN finding('intervals_of_survey')
        WHEN sizes.periods * ($draws + 1) > 10000000 THEN finding('too_many_draws')
    END AS error_finding
FROM settings
CROSS JOIN sizes
