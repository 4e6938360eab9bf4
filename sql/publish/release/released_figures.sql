-- The indices as they may be published: rounded, and NULL where they are hidden.
-- @when $min_count IS NOT NULL
-- @otherwise figures
SELECT
    figures.stratum,
    figures.year,
    figures.part,
    shown(figures.births_all, 0, periods.hides_row) AS births_all,
    shown_measure(its_rounding(), figures.total_measure, hides_measure(periods, 'total_measure', its_needs()))
        AS total_measure,
    CASE
        WHEN NOT periods.hides_row THEN all_of(
            figures.findings,
            CASE WHEN periods.hides_mean_ages THEN finding('hidden_mean_ages') END,
            CASE
                WHEN periods.hides_parity THEN finding('hidden_parity')
                WHEN periods.hides_tempo THEN finding('hidden_tempo')
            END
        )
    END AS findings
FROM figures
INNER JOIN released_periods AS periods
    ON figures.stratum = periods.stratum AND figures.year = periods.year AND figures.part = periods.part
