-- An error for a life table that does not exist.
SELECT
    CASE
        WHEN $method = 'exponential' THEN 'the exponential table is a job of its own: tfr_exponential_life_table.'
        WHEN coalesce($method, '') NOT IN ('linear', 'discrete', 'half_year')
            THEN 'method must be ''linear'', ''discrete'' or ''half_year''.'
    END AS problem
