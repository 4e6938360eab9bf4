-- Whether a period has the TFR that is to be split, by order where that is asked for.
SELECT
    stratum,
    year,
    CASE
        WHEN CASE WHEN $per_order OR $parts = 'birth_order' THEN tfr_1 ELSE tfr_all END IS NOT NULL THEN TRUE
        -- A level of the covariate may be absent without harm.
        WHEN births_all > 0 THEN FALSE
    END AS has_figures,
    FALSE AS is_due
FROM conventional
