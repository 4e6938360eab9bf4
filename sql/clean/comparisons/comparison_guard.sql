-- What keeps two years or two groups from being compared.
WITH of_levels AS (
    SELECT
        bool_and(can_compare) AS can_compare,
        bool_or(is_named_level(side_level, $from_level)) AS has_from,
        bool_or(is_named_level(side_level, $to_level)) AS has_to,
        coalesce(min(side_level), 'NULL') AS lowest
    FROM compared_strata
)

SELECT
    CASE
        WHEN coalesce($parts, '') NOT IN ('age', 'birth_order', 'tempo', 'parity', 'composition')
            THEN finding('bad_parts')
        WHEN ($parts = 'composition') <> ($covariate IS NOT NULL) THEN finding('covariate_and_composition')
        WHEN ($compare IS NULL) <> ($from_level IS NULL) OR ($compare IS NULL) <> ($to_level IS NULL)
            THEN finding('compare_and_levels')
        WHEN lower($compare) = lower($covariate) THEN finding('covariate_is_compared')
        WHEN
            NOT is_whole_between(coalesce($ages_per_group, 1), 1, 60)
            THEN finding('out_of_range', 'ages_per_group', 1, 60)
        WHEN
            $ages_per_group IS NOT NULL AND $parts <> 'age'
            THEN finding('not_for_these_parts', 'ages_per_group', 'age')
        WHEN $per_order AND $parts NOT IN ('age', 'tempo')
            THEN finding('not_for_these_parts', 'per_order', 'age or tempo')
        WHEN $per_level AND $parts <> 'composition' THEN finding('not_for_these_parts', 'per_level', 'composition')
        WHEN NOT of_levels.can_compare AND coalesce($compare, $covariate) IS NOT NULL
            THEN finding('compare_needs_duckdb')
        WHEN $parts = 'composition' AND settings.has_rates THEN finding('composition_of_rates')
        WHEN $compare IS NOT NULL AND NOT of_levels.has_from THEN finding('absent_level', $compare, $from_level, lowest)
        WHEN $compare IS NOT NULL AND NOT of_levels.has_to THEN finding('absent_level', $compare, $to_level, lowest)
        WHEN
            coalesce($compare, CAST(coalesce($from_year, $to_year) AS VARCHAR)) IS NULL
            AND (SELECT min(pool) = max(pool) FROM calendar) THEN finding('nothing_to_compare')
        ELSE finding('by_names_effect', stratum_among('part effect difference from_year to_year level'))
    END AS error_finding
FROM of_levels
CROSS JOIN settings
