-- Every cohort figure with one row an order. Only a complete cohort has more than its fertility so far.
--
-- The share with exactly i children is cfr_i - cfr_{i+1}, and progression to order i is cfr_i / cfr_{i-1}. The open
-- order counts births, not women: it has neither, and the share of the order below it is "that many or more".
WITH by_order AS (
    SELECT
        sums.stratum,
        sums.cohort,
        numbers.n AS birth_order,
        numbers.n < sums.open_order AND sums.is_complete AS counts_women,
        sums.last_age,
        sums.is_complete,
        sums.so_far_all,
        sums.from_year,
        sums.to_year,
        all_of(sums.findings, future.null_finding) AS findings,
        sums.so_far_all
        + still_to_come(
            sums.is_complete, future.null_finding, coalesce(sum_orders(future.to_come_i), future.to_come_all)
        )
            AS forecast_all,
        at_order(numbers.n, sums.so_far_i)
        + still_to_come(sums.is_complete, future.null_finding, at_order(numbers.n, future.to_come_i)) AS cfr_forecast,
        CASE WHEN sums.is_complete THEN sums.sd_age_all END AS sd_age_all,
        CASE WHEN sums.is_complete THEN at_order(numbers.n, sums.sd_age_i) END AS sd_age,
        CASE WHEN sums.is_complete THEN sums.mean_age_all END AS mean_age_all,
        at_order(numbers.n, sums.so_far_i) AS cfr_so_far,
        CASE WHEN sums.is_complete THEN at_order(numbers.n, sums.mean_age_i) END AS mean_age,
        CASE WHEN numbers.n = 1 THEN 1 ELSE at_order(numbers.n - 1, sums.so_far_i) END AS reached_before,
        CASE WHEN numbers.n + 1 < sums.open_order THEN at_order(numbers.n + 1, sums.so_far_i) ELSE 0 END AS reached_next
    FROM cohort_sums AS sums
    LEFT JOIN cohort_forecasts AS future ON sums.stratum = future.stratum AND sums.cohort = future.cohort
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND sums.open_order
),

judged AS (
    SELECT
        *,
        counts_women AND cfr_so_far <= least(reached_before, 1) + 1e-9 AS is_possible
    FROM by_order
)

SELECT
    judged.stratum,
    judged.cohort,
    judged.birth_order,
    judged.from_year,
    judged.to_year,
    judged.last_age,
    judged.is_complete,
    judged.so_far_all,
    judged.mean_age_all,
    judged.cfr_so_far,
    judged.mean_age,
    judged.sd_age_all,
    judged.sd_age,
    judged.forecast_all,
    judged.cfr_forecast,
    CASE WHEN judged.is_complete THEN judged.cfr_so_far END AS cfr,
    CASE WHEN judged.is_possible AND judged.birth_order = 1 THEN greatest(1 - judged.cfr_so_far, 0) END AS childless,
    CASE
        WHEN judged.is_possible AND judged.reached_next <= judged.cfr_so_far + 1e-9
            THEN greatest(judged.cfr_so_far - judged.reached_next, 0)
    END AS share,
    CASE WHEN judged.is_possible THEN ratio(judged.cfr_so_far, judged.reached_before) END AS progression_ratio,
    CASE WHEN judged.is_complete THEN test.tfr_mean END AS tfr_mean,
    CASE WHEN judged.is_complete THEN test.tfr_adj_mean END AS tfr_adj_mean,
    all_of(
        judged.findings,
        CASE
            WHEN judged.counts_women AND (NOT judged.is_possible OR judged.reached_next > judged.cfr_so_far + 1e-9)
                THEN finding('impossible_parity')
        END,
        CASE
            WHEN judged.is_complete AND judged.cfr_so_far IS NOT NULL AND test.tfr_adj_mean IS NULL
                THEN finding('untested_cohort')
        END
    ) AS findings
FROM judged
LEFT JOIN cohort_test AS test
    ON judged.stratum = test.stratum AND judged.cohort = test.cohort AND judged.birth_order = test.birth_order
