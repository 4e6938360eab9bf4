-- What is wrong with the call, not with the data, and so is raised.
SELECT
    coalesce(
        error_finding,
        finding('by_names_finding', stratum_among('severity finding found_in affected affected_unit message remedy'))
    )
        AS error_finding
FROM option_guard
