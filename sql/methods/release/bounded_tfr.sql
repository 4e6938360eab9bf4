-- Each period's TFR with Fay and Feuer's (1997) gamma interval, which also holds with few births or none.
--
-- With V the variance and W the most that one birth adds, it runs from g(tfr, V, -1.96) to g(tfr + W, V + W^2, 1.96).
WITH summed AS (
    SELECT
        stratum,
        year,
        part,
        max(ratio(CAST(age_width AS DOUBLE), exposure)) * coalesce(ratio(sum(squares_all), sum(births_all)), 1)
            AS heaviest,
        sum(exposure) AS women,
        bool_or(exposure = 0 AND age + age_width > 15 AND age < 45) AS has_empty_age
    FROM period_cells
    GROUP BY stratum, year, part
)

SELECT
    summed.stratum,
    summed.year,
    summed.part,
    summed.women,
    summed.has_empty_age,
    CASE WHEN own.tfr_all IS NOT NULL THEN own.births_all END AS births_all,
    own.tfr_all AS tfr,
    CASE
        WHEN own.tfr_all + own.variance_all IS NULL THEN NULL
        WHEN own.tfr_all = 0 THEN 0
        ELSE gamma_quantile(own.tfr_all, own.variance_all, -deviate_95())
    END AS tfr_lower,
    CASE
        WHEN own.variance_all IS NOT NULL THEN gamma_quantile(
            own.tfr_all + summed.heaviest, own.variance_all + summed.heaviest * summed.heaviest, deviate_95()
        )
    END AS tfr_upper,
    own.mean_age_all AS mean_age,
    own.mean_age_1 AS mean_age_first,
    own.findings
FROM summed
INNER JOIN conventional AS own ON summed.stratum = own.stratum AND summed.year = own.year AND summed.part = own.part
