-- What tfr_indices gives for each row of its result, and all that it would note there.
SELECT
    periods.strata,
    periods.stratum,
    periods.year,
    periods.part,
    figures.tfr IS NOT NULL AS has_tfr,
    figures.tfr_adj IS NOT NULL AS has_tempo,
    figures.patfr IS NOT NULL AS has_parity,
    periods.orders_known,
    all_of(periods.findings, figures.findings) AS findings
FROM periods
INNER JOIN figures ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
