-- One row, with the rows of the input that could not be used as they stand. NULL for clean data.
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
        CASE WHEN total_factors > 0 THEN finding('total_factor') END
    ) AS input_findings
FROM history_audit
