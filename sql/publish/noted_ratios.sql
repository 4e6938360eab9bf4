-- The ratios, with what was found in the births and women behind that of parity 0.
-- @when $population IS NOT NULL
-- @otherwise progression_ratios
SELECT
    ratios.stratum,
    ratios.year,
    ratios.parity,
    ratios.progression_ratio,
    ratios.pdtfr,
    all_of(ratios.findings, periods.findings) AS findings
FROM progression_ratios AS ratios
LEFT JOIN periods ON ratios.counted_stratum = periods.stratum AND ratios.year = periods.year
