-- The areas that take part in shrinking: y is the TFR, z the logarithm of the women, and v the variance of y.
--
-- v = sum of w^2 f / E with all areas' pooled rate f, so that an area with no births has one too. One whose
-- births are hidden takes no part. Each tier is shrunk on its own.
WITH taking_part AS (
    SELECT
        cells.stratum,
        tier_of(cells.stratum) AS tier,
        cells.year,
        cells.part,
        cells.age,
        cells.age_width,
        cells.exposure,
        cells.squares_all,
        own.tfr,
        own.women
    FROM period_cells AS cells
    INNER JOIN bounded_tfr AS own ON cells.stratum = own.stratum AND cells.year = own.year AND cells.part = own.part
    LEFT JOIN hidden_periods AS hidden
        ON own.stratum = hidden.stratum AND own.year = hidden.year AND own.part = hidden.part
    WHERE
        own.stratum <> total_stratum() AND own.tfr IS NOT NULL AND NOT own.has_empty_age AND cells.exposure > 0
        AND NOT coalesce(hidden.hides_row, FALSE)
),

pooled AS (
    SELECT
        tier,
        year,
        part,
        age,
        age_width,
        sum(squares_all) / sum(exposure) AS rate
    FROM taking_part
    GROUP BY tier, year, part, age, age_width
),

summed AS (
    SELECT
        own.stratum,
        own.tier,
        own.year,
        own.part,
        max(own.tfr) AS y,
        ln(max(own.women)) AS z,
        sum(own.age_width * own.age_width * pooled.rate / own.exposure) AS v
    FROM taking_part AS own
    INNER JOIN pooled
        ON
            own.tier = pooled.tier AND own.year = pooled.year AND own.part = pooled.part AND own.age = pooled.age
            AND own.age_width = pooled.age_width
    GROUP BY own.stratum, own.tier, own.year, own.part
)

SELECT
    stratum,
    tier,
    year,
    part,
    y,
    z - avg(z) OVER one_tier AS z,
    v,
    count(*) OVER one_tier AS n,
    max(z) OVER one_tier - min(z) OVER one_tier > 1e-9 AS has_slope
FROM summed
WINDOW one_tier AS (PARTITION BY tier, year, part)
