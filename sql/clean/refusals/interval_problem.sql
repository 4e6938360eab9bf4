-- The first thing that keeps the births from being drawn again.
-- @engine duckdb
WITH sizes AS (
    SELECT count(*) AS periods FROM stratum_years
)

SELECT
    coalesce(input_problem.problem, CASE
        WHEN NOT is_whole_between($draws, 50, 10000) THEN 'draws must be a whole number from 50 to 10,000.'
        WHEN NOT is_whole_between($seed, 0, 4294967295) THEN 'seed must be a whole number from 0 to 4,294,967,295.'
        WHEN list_has_any(strata_names(), ['measure', 'estimate', 'estimate_se', 'estimate_lower', 'estimate_upper'])
            THEN 'by names measure or estimate, which are columns of the result. Rename it, or leave it out of by.'
        WHEN settings.has_rates
            THEN 'intervals need counts of births, and the table holds rates. Give births and a population.'
        WHEN settings.from_survey
            THEN 'these cells come from a survey, whose errors depend on its design. tfr_survey gives them.'
        WHEN sizes.periods * ($draws + 1) > 10000000
            THEN 'strata times periods times draws is over 10 million. Take the strata in batches, or lower draws.'
    END) AS problem
FROM input_problem
CROSS JOIN settings
CROSS JOIN sizes
