-- Each measure's standard error and 95% interval, from its figures in the draws. Draw 0 is the data itself.
--
-- The interval is the estimate give or take 1.96 standard deviations of its draws. Their percentiles would double
-- the bias that the parity-based indices have in small areas.
-- @engine duckdb
WITH either AS (
    SELECT * FROM figures
    WHERE NOT $per_order
    UNION ALL BY NAME
    SELECT * FROM order_figures
    WHERE $per_order
),

listed AS (
    SELECT
        own_stratum(either.stratum) AS stratum,
        either.stratum = own_stratum(either.stratum) AS is_data,
        either.year,
        either.part,
        either.birth_order,
        measures.position,
        measures.measure,
        measures.kind,
        at_measure(measures.measure, either.order_measure) AS figure,
        -- The number of births that would give the TFR its standard error.
        coalesce(ratio(either.tfr * either.tfr, either.tfr_se * either.tfr_se), 0) AS sample,
        either.tfr = 0 AND either.tfr_all > 0 AS is_empty_order,
        is_shock(either.mean_age_change, 1) AS has_shock,
        either.one_birth,
        either.findings
    FROM either
    CROSS JOIN listed_measures() AS measures
    WHERE measures.kind <> 'error' AND (measures.has_total OR $per_order)
),

summed AS (
    SELECT
        stratum,
        year,
        part,
        birth_order,
        position,
        measure,
        kind,
        in_data(figure, is_data) AS estimate,
        over_draws(figure, is_data) AS spread,
        all_of(
            max(findings) FILTER (WHERE is_data),
            CASE WHEN bool_or(is_data AND is_empty_order) THEN finding('no_births_of_order') END,
            CASE WHEN bool_or(is_data AND has_shock) THEN finding('tempo_shock') END
        ) AS findings,
        -- A Poisson mean above 3.69 gives no births less than 2.5% of the time.
        CASE WHEN measure = 'tfr' AND estimate = 0 THEN -ln(0.025) * max(one_birth) END AS limit_of_none,
        CASE WHEN limit_of_none IS NULL THEN why_no_error(figure, sample, is_data) END AS null_finding,
        CASE WHEN estimate IS NOT NULL AND null_finding IS NULL AND limit_of_none IS NULL THEN spread END
            AS standard_error
    FROM listed
    GROUP BY stratum, year, part, birth_order, position, measure, kind
)

SELECT
    stratum,
    year,
    part,
    birth_order,
    position,
    measure,
    estimate,
    standard_error,
    CASE
        WHEN limit_of_none IS NOT NULL THEN 0
        WHEN kind = 'difference' THEN estimate - margin_of(standard_error)
        ELSE lower_limit(estimate, standard_error)
    END AS estimate_lower,
    CASE
        WHEN limit_of_none IS NOT NULL THEN limit_of_none
        WHEN kind = 'share' AND birth_order = 1 AND estimate + margin_of(standard_error) > 1 THEN 1
        ELSE estimate + margin_of(standard_error)
    END AS estimate_upper,
    all_of(findings, null_finding) AS findings
FROM summed
