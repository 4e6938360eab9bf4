-- K, the births of a year that make one child per woman: sum of f E / sum of w f.
--
-- For five years after the last rates, those rates are taken with the year's own women.
WITH rated AS (
    SELECT
        stratum,
        year,
        births_all,
        tfr_all,
        year = max(year) OVER (PARTITION BY stratum) AS is_last
    FROM conventional
    WHERE tfr_all > 0
),

last_rates AS (
    SELECT
        cells.stratum,
        cells.year,
        rated.tfr_all,
        unnest(generate_series(cells.age, cells.age + cells.age_width - 1)) AS single_age,
        cell_rate(cells.births_all, cells.exposure, TRUE) AS rate
    FROM cells
    INNER JOIN rated ON cells.stratum = rated.stratum AND cells.year = rated.year
    WHERE rated.is_last
)

SELECT
    stratum,
    year,
    year AS rates_year,
    births_all,
    births_all / tfr_all AS k
FROM rated
UNION ALL
SELECT
    own.stratum,
    own.year + numbers.n AS year,
    own.year AS rates_year,
    CAST(NULL AS DOUBLE) AS births_all,
    nullif(
        whole_sum(
            CASE
                WHEN own.single_age BETWEEN 15 AND 44 THEN own.rate * women.exposure ELSE
                    coalesce(own.rate * women.exposure, 0)
            END
        ),
        0
    )
    / max(own.tfr_all) AS k
FROM last_rates AS own
CROSS JOIN numbers
LEFT JOIN yearly_women AS women
    ON own.stratum = women.stratum AND own.year + numbers.n = women.year AND own.single_age = women.age
WHERE numbers.n BETWEEN 1 AND 5
GROUP BY own.stratum, own.year, numbers.n
