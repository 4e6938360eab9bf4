-- What is wrong with the call, not with the data, and so is raised.
-- @engine duckdb
SELECT
    coalesce(
        problem,
        'by names ''' || list_intersect(
            strata_names(), ['severity', 'finding', 'found_in', 'affected', 'affected_unit', 'message', 'remedy']
        )[1] || ''', which is a column of the findings. Rename it, or leave it out of by.'
    ) AS problem
FROM option_problems
