-- Fay and Herriot's (1979) model for each tier and period: the line of y on z, and the variance A of the true TFRs
-- around it.
--
-- With u = 1 / (A + v) and Q = sum of u (y - line)^2, each round moves A towards the value at which Q is its degrees of
-- freedom. The ninth round only fits the line at the eighth's A.
-- @repeat 9
WITH previous AS (
    SELECT DISTINCT
        tier,
        year,
        part,
        CAST(0 AS DOUBLE) AS next_a
    FROM areas
    WHERE n >= 10 AND v > 0
),

fitted AS (
    SELECT
        tier,
        year,
        part,
        max(a) AS a,
        sum(u) AS sum_u,
        weighted(y, u) AS mean_y,
        weighted(z, u) AS mean_z,
        CASE WHEN bool_or(has_slope) THEN sum(u * z * z) - sum(u * z) * weighted(z, u) END AS sum_zz,
        sum(u * z * y) - sum(u * z) * weighted(y, u) AS sum_zy
    FROM (
        SELECT
            areas.*,
            previous.next_a AS a,
            1 / (previous.next_a + areas.v) AS u
        FROM areas
        INNER JOIN previous ON areas.tier = previous.tier AND areas.year = previous.year AND areas.part = previous.part
    ) AS weighed
    GROUP BY tier, year, part
)

SELECT
    tier,
    year,
    part,
    a,
    sum_u,
    mean_y,
    mean_z,
    sum_zz,
    sum_zy,
    greatest(0, a + coalesce(sum(u * r * r) * ratio(sum(u * r * r) / max(freedom) - 1, sum(u * u * r * r)), 0))
        AS next_a
FROM (
    SELECT
        fitted.*,
        1 / (fitted.a + areas.v) AS u,
        areas.y - on_line(fitted, areas.z) AS r,
        areas.n - CASE WHEN areas.has_slope THEN 2 ELSE 1 END AS freedom
    FROM areas
    INNER JOIN fitted ON areas.tier = fitted.tier AND areas.year = fitted.year AND areas.part = fitted.part
) AS residuals
GROUP BY tier, year, part, a, sum_u, mean_y, mean_z, sum_zz, sum_zy
