-- What bears on each period's life table.
SELECT
    stratum,
    year,
    part,
    all_of(rate_findings, findings) AS findings
FROM life_support
