-- One row, with what could not be used as it stands, and how far the histories reach.
SELECT
    all_of(
        finding('undated_women', nullif(undated_women, 0)),
        finding('late_women', nullif(late_women, 0)),
        finding('undated_births', nullif(undated_births, 0)),
        finding('motherless_births', nullif(motherless_births, 0)),
        finding('late_births', nullif(late_births, 0)),
        finding('stray_changes', nullif(stray_changes, 0)),
        finding('simultaneous_changes', nullif(simultaneous_changes, 0)),
        CASE WHEN has_many_twins THEN finding('many_twins') END,
        CASE WHEN total_factors > 0 THEN finding('total_factor') END,
        finding('male_respondents', nullif(men, 0)),
        CASE WHEN has_mothers_only THEN finding('no_childless_woman') END,
        CASE
            WHEN
                NOT has_recent_births_only OR accepts('cut_histories')
                THEN finding('lacking_births', nullif(lacking_births, 0))
        END,
        finding('unused_sample_weight', unused_weight)
    ) AS input_findings,
    finding('converted_year', calendar_shift) AS year_findings,
    first_entry,
    last_exit
FROM history_audit
