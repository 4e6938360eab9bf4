-- The first thing that keeps births from being counted.
SELECT
    CASE
        WHEN coalesce($period, '') NOT IN ('year', 'quarter', 'month')
            THEN 'period must be ''year'', ''quarter'' or ''month''.'
        WHEN count(*) = 0 THEN 'there are no births. Check the table and any filter on it.'
        WHEN bool_or(has_rates) THEN 'the table holds rates, which cannot be counted. Use tfr_rates.'
        ELSE max(problem)
    END AS problem
FROM birth_counts
