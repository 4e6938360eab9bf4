-- Whether the data supports a period's parity-based indices, and how well.
--
-- They need single ages, parity known up to age 44, and 100 births: with few births they are biased low.
WITH judged AS (
    SELECT
        conventional.stratum,
        conventional.year,
        conventional.part,
        conventional.open_order,
        conventional.findings AS rate_findings,
        conventional.tfr_1 IS NOT NULL AS has_order_figures,
        conventional.sample_all,
        conventional.has_single_ages,
        risk_sums.tfr_suv_n_i,
        risk_sums.first_unknown_age,
        risk_sums.is_assumed,
        risk_sums.cohorts_drifted,
        risk_sums.has_noted_past,
        CASE
            WHEN NOT conventional.has_single_ages AND risk_sums.is_grouped THEN finding('grouped_ages')
            WHEN risk_sums.first_unknown_age < 45 THEN finding('unknown_parity')
            WHEN conventional.sample_all < 100 - 1e-6 THEN finding('too_few_for_parity')
            WHEN risk_sums.tfr_suv_n_1 = 0 AND conventional.tfr_all > 0 THEN finding('nobody_becomes_a_mother')
            -- The variance of a cohort's first births is about 1 over its women, who are the births over the TFR.
            WHEN exceeds_its_women(risk_sums.most_first_births, ratio(conventional.tfr_all, conventional.sample_all))
                THEN unless_accepted('too_many_first_births')
        END AS null_finding
    FROM conventional
    LEFT JOIN risk_sums
        ON
            conventional.stratum = risk_sums.stratum AND conventional.year = risk_sums.year
            AND conventional.part = risk_sums.part
)

SELECT
    stratum,
    year,
    part,
    open_order,
    tfr_suv_n_i,
    is_assumed,
    has_order_figures AND null_finding IS NULL AS is_supported,
    rate_findings,
    CASE
        WHEN has_order_figures THEN coalesce(null_finding, all_of(
            CASE WHEN sample_all < 1000 - 1e-6 THEN finding('few_for_parity') END,
            CASE WHEN first_unknown_age < 50 THEN finding('unknown_parity_from_45') END,
            CASE WHEN $split_ages AND NOT has_single_ages THEN finding('split_ages') END,
            CASE WHEN is_assumed THEN finding('assumed_history') END,
            CASE WHEN cohorts_drifted >= 10 THEN finding('cohorts_drifted') END,
            CASE WHEN has_noted_past THEN finding('noted_past') END
        ))
    END AS findings
FROM judged
