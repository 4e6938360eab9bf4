-- The weight of the births of one month that were registered in another. In a back-test, those after the cut weigh 0.
--
-- Otherwise those after the last full month stand for some that were awaited, so no birth weighs less than 1.
-- Births of a month that has not ended have no weight, and nor have those whose wait is over.
SELECT
    lags.strata,
    lags.born,
    lags.registered,
    CASE
        WHEN lags.cut = 0 THEN greatest(months.weight * ratio(months.in_time, months.amount), 1)
        WHEN lags.delay <= lags.waited THEN months.weight
        ELSE 0
    END AS weight,
    months.error
FROM registration_lags AS lags
INNER JOIN late_months AS months
    ON
        lags.strata IS NOT DISTINCT FROM months.strata AND lags.ladder = months.ladder AND lags.cut = months.cut
        AND lags.born = months.born AND lags.part = months.part
WHERE lags.is_own AND (lags.cut > 0) = $back_tests AND lags.waited BETWEEN 0 AND longest_delay() - 1
