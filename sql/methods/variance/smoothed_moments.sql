-- Those moments, smoothed three times by 1/4, 1/2, 1/4 within each unbroken run of years. Its ends keep their values.
-- @repeat 3
WITH previous AS (
    SELECT
        stratum,
        year,
        part,
        birth_order,
        run_of(year, (stratum, part, birth_order)) AS run,
        mean,
        variance,
        skew
    FROM variance_years
    WHERE is_usable AND variance > 1e-9
)

SELECT
    stratum,
    year,
    part,
    birth_order,
    run,
    smoothed(mean, year, (stratum, part, birth_order, run)) AS mean,
    smoothed(variance, year, (stratum, part, birth_order, run)) AS variance,
    smoothed(skew, year, (stratum, part, birth_order, run)) AS skew
FROM previous
