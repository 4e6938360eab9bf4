-- The survival index of each period, and how well the period knows who is at risk.
--
-- tfr_suv_n = 1 - product of (1 - hazard_n): Yamaguchi and Beppu (2004), eq. 18.
SELECT
    stratum,
    year,
    part,
    1 - product_from(sum(log_staying(hazard_n_i))) AS tfr_suv_n_i,
    bool_or(age_width > 1 AND age + age_width > 15 AND age < 45) AS is_grouped,
    min(CASE WHEN NOT is_known THEN age END) AS first_unknown_age,
    max(CASE WHEN NOT is_assumed THEN 1 - share_below_1 END) AS most_first_births,
    bool_or(is_assumed AND age < 50) AS is_assumed,
    bool_or(has_noted_past AND age < 45) AS has_noted_past,
    count(CASE WHEN has_drifted AND age < 45 THEN 1 END) AS cohorts_drifted
FROM hazards
GROUP BY stratum, year, part
