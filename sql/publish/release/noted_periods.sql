-- The periods, with a note where many births were spread from the unknown stratum.
-- @when $spread_unknown
-- @otherwise periods
SELECT
    periods.strata,
    periods.stratum,
    periods.year,
    periods.part,
    periods.open_order,
    periods.has_counts,
    periods.births_given,
    all_of(periods.findings, CASE
        WHEN spread_notes.year IS NOT NULL AND periods.stratum <> total_stratum() THEN finding('unknown_stratum_spread')
    END) AS findings
FROM periods
LEFT JOIN spread_notes ON periods.year = spread_notes.year AND periods.part = spread_notes.part
