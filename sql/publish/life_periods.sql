-- Each period with the note on its life table.
WITH found AS (
    SELECT
        periods.strata,
        periods.stratum,
        periods.year,
        periods.part,
        all_of(periods.findings, life.findings) AS findings
    FROM periods
    INNER JOIN life_findings AS life
        ON life.stratum = periods.stratum AND life.year = periods.year AND life.part = periods.part
)

SELECT
    strata,
    stratum,
    year,
    part,
    notes(findings) AS note
FROM found
