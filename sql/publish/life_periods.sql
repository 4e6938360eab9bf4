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
        ON periods.stratum = life.stratum AND periods.year = life.year AND periods.part = life.part
)

SELECT
    strata,
    stratum,
    year,
    part,
    notes(findings) AS note
FROM found
