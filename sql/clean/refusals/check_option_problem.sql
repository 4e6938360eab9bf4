-- What is wrong with the call, not with the data, and so is raised.
SELECT
    coalesce(
        problem,
        finding('by_names_finding', stratum_among('severity finding found_in affected affected_unit message remedy'))
    )
        AS problem
FROM option_problems
