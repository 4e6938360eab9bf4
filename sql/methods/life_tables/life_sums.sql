-- Every period with its life tables summed over age, which are NULL where the data does not support them.
WITH summed AS (
    SELECT
        stratum,
        year,
        part,
        sum(linear_births_i) AS patfr_i,
        sum(half_year_births_i) AS tfr_suv_r_i
    FROM life_step_last
    GROUP BY stratum, year, part
)

SELECT
    life.*,
    summed.patfr_i,
    summed.tfr_suv_r_i
FROM life_support AS life
LEFT JOIN summed ON life.stratum = summed.stratum AND life.year = summed.year AND life.part = summed.part
