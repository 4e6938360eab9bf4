-- The first reason why no figure can come from the histories. A missing column also looks like missing dates, and
-- like a window that misses everybody.
WITH observed AS (
    SELECT count(*) AS spells
    FROM history_spells
    WHERE end_month > born + 12 * $min_age AND first_month < born + 12 * $max_age + 12
)

SELECT
    CASE
        WHEN given.error_finding IS NOT NULL THEN given.error_finding
        WHEN NOT is_whole_between(coalesce($months, 1), 1, 1200) THEN finding('out_of_range', 'months', 1, 1200)
        WHEN $years IS NOT NULL AND NOT is_span_of_years($years) THEN finding('bad_years')
        WHEN NOT is_whole_between($min_age, 8, 69) OR NOT is_whole_between($max_age, $min_age, 69)
            THEN finding('bad_ages', 'min_age', 'max_age')
        WHEN $totals AND stratum_among('is_total') IS NOT NULL THEN finding('by_names_result', 'is_total')
        WHEN has_unclear_flag AND NOT accepts('male_respondents') THEN finding('unclear_flag')
        WHEN men > 0 AND mothers = 0 THEN finding('unclear_sex')
        WHEN all_women = 0 THEN finding('no_history_women')
        WHEN women_without_id > 0 THEN finding('women_without_id', women_without_id)
        WHEN repeated_ids > 0 THEN finding('repeated_ids', repeated_ids, repeated_id)
        WHEN differing_stays > 0 THEN finding('differing_stays')
        WHEN undated_women = all_women THEN finding('no_dated_woman')
        WHEN interviews_before_birth > 0 THEN finding('interviews_before_birth', interviews_before_birth)
        WHEN has_body_weights AND NOT accepts('body_weight') THEN finding('body_weight')
        WHEN unused_weight IS NOT NULL AND NOT accepts('unused_weight') THEN finding('unused_weight', unused_weight)
        WHEN bad_weights > 0 THEN finding('bad_sample_weights', bad_weights)
        WHEN bad_factors > 0 THEN finding('bad_factors', bad_factors)
        WHEN least_factor >= 100 THEN finding('factors_in_percent')
        WHEN women_with_cluster NOT IN (0, all_women) OR women_with_stratum NOT IN (0, all_women)
            THEN finding('partial_design')
        WHEN all_births > 0 AND motherless_births = all_births THEN finding('no_birth_has_mother')
        WHEN all_births > 1 AND undated_births = all_births THEN finding('no_dated_birth')
        WHEN early_births > 0 THEN finding('early_births', early_births, early_mother)
        WHEN spells = 0 THEN finding('nobody_observed')
    END AS error_finding
FROM history_input_guard AS given
CROSS JOIN history_audit
CROSS JOIN observed
