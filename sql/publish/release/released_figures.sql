-- The indices as they may be published: rounded, and NULL where they are hidden.
-- @when $min_count IS NOT NULL
-- @otherwise figures
SELECT
    figures.stratum,
    figures.year,
    figures.part,
    figures.births_all,
    shown(figures.total_measure, decimals_of('total_measure'), hides_measure(periods, 'total_measure', its_needs()))
        AS total_measure,
    figures.findings
FROM figures
INNER JOIN released_periods AS periods
    ON figures.stratum = periods.stratum AND figures.year = periods.year AND figures.part = periods.part
