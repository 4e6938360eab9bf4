-- Every period with its life tables summed over age.
--
-- tfr_suv_r is Yamaguchi and Beppu's (2004) eq. 22.
WITH linear AS (
    SELECT
        stratum,
        year,
        part,
        sum(births_i) AS patfr_i
    FROM linear_table
    GROUP BY stratum, year, part
),

half_year AS (
    SELECT
        stratum,
        year,
        part,
        sum(births_i) AS tfr_suv_r_i
    FROM half_year_table
    GROUP BY stratum, year, part
)

SELECT
    life.*,
    linear.patfr_i,
    half_year.tfr_suv_r_i
FROM life_support AS life
LEFT JOIN linear ON life.stratum = linear.stratum AND life.year = linear.year AND life.part = linear.part
LEFT JOIN half_year ON life.stratum = half_year.stratum AND life.year = half_year.year AND life.part = half_year.part
