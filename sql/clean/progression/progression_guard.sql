-- What keeps the births from giving progression ratios.
SELECT
    CASE
        WHEN coalesce($method, '') NOT IN ('life_table', 'henry') THEN finding('bad_progression_method')
        WHEN NOT is_whole_between($max_duration, 1, 30) THEN finding('out_of_range', 'max_duration', 1, 30)
        WHEN $pool_years <> 1 THEN finding('pooled_progression')
        WHEN stratum_among('pdtfr') IS NOT NULL THEN finding('by_names_ours', 'pdtfr')
        WHEN count(*) = 0 THEN finding('no_rows')
        WHEN max(error_finding) IS NOT NULL THEN max(error_finding)
        WHEN count(year) = 0 THEN finding('no_known_year')
        WHEN count(birth_order) = 0 THEN finding('progression_without_order')
        WHEN is_too_large(count(DISTINCT stratum), count(DISTINCT year))
            THEN finding('too_many_strata', count(DISTINCT stratum))
    END AS error_finding
FROM known_durations
