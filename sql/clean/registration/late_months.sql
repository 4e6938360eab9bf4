-- Each stratum's recent months of birth, with the weight 1 / F of those registered so far, and its relative error.
--
-- rho^2 = sum over the delays to come of sigma^2 / lambda^2 (F / (F(d) C) + 1 / S). A small stratum has the error of
-- all strata together, and that of its own count. A cut of a back-test is for its own year alone.
WITH by_month AS (
    SELECT
        strata,
        year,
        part,
        born,
        ladder,
        cut,
        is_own,
        ends_early,
        waited,
        sum(amount) AS amount,
        sum(CASE WHEN delay <= greatest(waited, 0) THEN amount ELSE 0 END) AS in_time
    FROM registration_lags
    WHERE cut IN (0, month_number(year, 12))
    GROUP BY strata, year, part, born, ladder, cut, is_own, ends_early, waited
),

pooled AS (
    SELECT
        *,
        sum(in_time) OVER (PARTITION BY ladder, cut, born) AS of_ladder,
        max(CASE WHEN ladder = 0 THEN born + waited END) OVER (PARTITION BY cut) AS last_month
    FROM by_month
)

SELECT
    own.*,
    1 / coalesce(steps.share_in, 1) AS weight,
    coalesce(sqrt(
        ratio(steps.of_process, own.of_ladder) + steps.of_estimation
        + (1 - steps.share_in) * (ratio(1, own.in_time) - ratio(1, own.of_ladder))
    ), 0) AS error,
    coalesce(steps.has_history AND steps.share_in * heaviest_weight() >= 1, TRUE) AS is_usable,
    coalesce(steps.is_guessed, FALSE) AS is_guessed
FROM pooled AS own
LEFT JOIN ladder_steps AS steps
    ON own.ladder = steps.ladder AND own.cut = steps.cut AND greatest(own.waited, 0) = steps.step
