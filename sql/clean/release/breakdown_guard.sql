-- A breakdown that does not exist.
SELECT
    coalesce(
        CASE WHEN coalesce($split, '') NOT IN ('age', 'birth_order') THEN finding('bad_split') END,
        finding('by_names_result', stratum_among('level'))
    ) AS error_finding
