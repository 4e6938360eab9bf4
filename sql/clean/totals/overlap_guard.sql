-- Why the strata cannot be taken as the parts of one whole.
-- @when $totals OR $subtotals OR $spread_unknown OR $min_count IS NOT NULL OR $covariate IS NOT NULL
-- @otherwise no_guard
WITH widths AS (
    SELECT
        year,
        exposure,
        women_width_in(layout) AS women_width,
        max(CASE WHEN exposure > 0 THEN women_width_in(layout) END) OVER (PARTITION BY year, part) AS widest
    FROM year_totals
    WHERE NOT is_a_sum(stratum) AND year_has_births AND year IS NOT NULL
)

SELECT
    coalesce(
        (
            SELECT max(null_finding) FROM level_findings
            WHERE of_total AND NOT has_finding(null_finding, 'levels_change')
        ),
        finding('strata_ages_differ', min(year))
    ) AS error_finding
FROM widths
WHERE ($totals OR $subtotals) AND exposure >= women_who_give_birth() AND women_width < widest
