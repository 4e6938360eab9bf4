-- A life table that does not exist.
SELECT
    CASE
        WHEN $method = 'exponential' THEN finding('exponential_method')
        WHEN coalesce($method, '') NOT IN ('linear', 'discrete', 'half_year') THEN finding('bad_method')
    END AS error_finding
