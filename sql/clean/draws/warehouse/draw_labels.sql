-- The text that a stratum's random bits follow from.
SELECT
    stratum,
    CASE WHEN has_strata() THEN stratum_text(strata) ELSE '' END AS label
FROM stratum_labels
