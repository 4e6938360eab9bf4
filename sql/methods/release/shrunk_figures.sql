-- Each area's TFR, drawn towards the line by the share s = v u of its variance that is chance.
--
-- se^2 = A s + s^2 (1 / sum u + d^2 / sum u d^2 + 4 n u / (sum u)^2), with d = z less its weighted mean.
WITH weighed AS (
    SELECT
        own.*,
        areas.n,
        areas.v / (fit.a + areas.v) AS s,
        on_line(fit, areas.z) AS expected,
        fit.a,
        1 / fit.sum_u + coalesce(power(areas.z - fit.mean_z, 2) / fit.sum_zz, 0)
        + 4 * areas.n / (fit.a + areas.v) / power(fit.sum_u, 2) AS of_fitting
    FROM bounded_tfr AS own
    LEFT JOIN areas ON own.stratum = areas.stratum AND own.year = areas.year AND own.part = areas.part
    LEFT JOIN area_model AS fit ON areas.tier = fit.tier AND areas.year = fit.year AND areas.part = fit.part
),

shrunk AS (
    SELECT
        *,
        tfr + s * (expected - tfr) AS estimate,
        sqrt(a * s + s * s * of_fitting) AS se
    FROM weighed
)

SELECT
    stratum,
    year,
    part,
    births_all,
    tfr,
    tfr_lower,
    tfr_upper,
    not_below_0(estimate) AS tfr_shrunk,
    se AS tfr_shrunk_se,
    not_below_0(estimate - deviate_95() * se) AS tfr_shrunk_lower,
    not_below_0(estimate + deviate_95() * se) AS tfr_shrunk_upper,
    s AS shrinkage,
    all_of(findings, CASE
        WHEN tfr IS NULL OR stratum = total_stratum() THEN NULL
        WHEN n IS NULL THEN finding('area_has_empty_ages')
        WHEN n < 10 THEN finding('too_few_areas')
        WHEN s IS NULL THEN finding('no_births_in_any_area')
        WHEN n < 30 THEN finding('few_areas')
    END) AS findings
FROM shrunk
