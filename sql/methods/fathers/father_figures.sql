-- Men's TFR and their mean age at a child's birth, by the same sums as the women's.
SELECT
    stratum,
    year,
    tfr_total(tfr_rate(births_all, exposure), age_width) AS tfr,
    tfr_mean_age(tfr_rate(births_all, exposure) * age_width, middle_age - 0.5) AS mean_age
FROM father_cells
GROUP BY stratum, year
