-- Whether the data supports a period's parity-based indices, with their notes.
--
-- They need single ages, parity known up to age 44, and 100 births: with few births they are biased low.
WITH judged AS (
    SELECT
        conventional.stratum,
        conventional.year,
        conventional.part,
        conventional.open_order,
        conventional.note,
        conventional.has_order_figures,
        conventional.sample_all,
        conventional.from_survey,
        risk_sums.tfr_suv_n_i,
        risk_sums.first_unknown_age,
        risk_sums.is_assumed,
        risk_sums.cohorts_drifted,
        CASE
            WHEN NOT conventional.has_order_figures THEN NULL
            WHEN NOT conventional.has_single_ages THEN 'parity-based indices need single ages'
            WHEN risk_sums.first_unknown_age < 45
                THEN 'parity is unknown without 30 years of births: give a census, or set history to stationary'
            WHEN conventional.sample_all < 100 - 1e-6
                THEN 'under 100 births is too few for parity-based indices: try pooled years (pool_years)'
        END AS obstacle
    FROM conventional
    LEFT JOIN risk_sums
        ON
            conventional.stratum = risk_sums.stratum AND conventional.year = risk_sums.year
            AND conventional.part = risk_sums.part
)

SELECT
    *,
    has_order_figures AND obstacle IS NULL AS is_supported,
    CASE
        WHEN has_order_figures THEN coalesce(obstacle, joined_notes(concat_ws(
            '; ',
            CASE WHEN sample_all < 1000 - 1e-6 THEN 'under 1,000 births: parity-based indices are uncertain' END,
            CASE
                WHEN first_unknown_age < 50 THEN 'parity is unknown at some ages from 45 to 49: their hazards are 0'
            END,
            CASE WHEN is_assumed THEN 'parity rests on an assumed stationary history' END,
            CASE
                WHEN cohorts_drifted >= 10 AND NOT from_survey
                    THEN
                        'cohort sizes drifted over 20% since parity was known: '
                        || 'migration may bias the parity-based indices'
            END
        )))
    END AS life_note
FROM judged
