-- The chain ladder (Mack 1993), with a row for each delay d.
--
-- C(d) counts a month's births that were registered within d months. Over the latest 36 months that have waited
-- longer, S = sum of C(d), and lambda = sum of C(d + 1) / S. The share F(d) that is in by then is 1 / (lambda_d ...).
-- sigma^2 = sum of (C(d + 1) - lambda C(d))^2 / C(d) / (n - 1), or with one month Mack's rule from the two before.
WITH climbed AS (
    SELECT
        ladder,
        cut,
        born,
        delay,
        amount,
        unnest(generate_series(greatest(waited - delay_months(), 0), least(waited, longest_delay()) - 1)) AS step
    FROM registration_lags
    WHERE waited > 0
),

triangle AS (
    SELECT
        ladder,
        cut,
        step,
        sum(CASE WHEN delay <= step THEN amount ELSE 0 END) AS so_far,
        sum(amount) AS a_month_on
    FROM climbed
    WHERE delay <= step + 1
    GROUP BY ladder, cut, step, born
),

summed AS (
    SELECT
        ladder,
        cut,
        step,
        sum(so_far) AS s,
        sum(a_month_on) / greatest(sum(so_far), 1e-9 * sum(a_month_on), 1e-300) AS growth,
        count(CASE WHEN so_far > 0 THEN 1 END) AS months,
        sum(ratio(a_month_on * a_month_on, so_far)) AS squares,
        sum(CASE WHEN so_far > 0 THEN a_month_on END) AS grown
    FROM triangle
    GROUP BY ladder, cut, step
),

grid AS (
    SELECT
        ladder,
        cut,
        unnest(generate_series(0, longest_delay() - 1)) AS step
    FROM registration_lags
    GROUP BY ladder, cut
),

spread AS (
    SELECT
        grid.*,
        summed.s,
        greatest(coalesce(summed.growth, 1), 1) AS growth,
        coalesce(summed.months, 0) AS months,
        CASE
            WHEN summed.months > 1
                THEN
                    greatest(summed.squares - summed.growth * (2 * summed.grown - summed.growth * summed.s), 0)
                    / (summed.months - 1)
        END AS variance
    FROM grid
    LEFT JOIN summed ON grid.ladder = summed.ladder AND grid.cut = summed.cut AND grid.step = summed.step
),

completed AS (
    SELECT
        *,
        exp(greatest(-sum(ln(growth)) OVER (PARTITION BY ladder, cut ORDER BY step DESC), -7)) AS share_in,
        coalesce(variance, CASE WHEN months = 1 THEN least(
            ratio(power(lag(variance) OVER upwards, 2), lag(variance, 2) OVER upwards),
            lag(variance) OVER upwards, lag(variance, 2) OVER upwards
        ) END, 0) / (growth * growth) AS relative
    FROM spread
    WINDOW upwards AS (PARTITION BY ladder, cut ORDER BY step)
)

SELECT
    ladder,
    cut,
    step,
    share_in,
    share_in * sum(relative / share_in) OVER from_here AS of_process,
    coalesce(sum(ratio(relative, s)) OVER from_here, 0) AS of_estimation,
    min(months) OVER from_here >= fewest_months() AS has_history,
    coalesce(min(CASE WHEN step < 12 THEN months END) OVER from_here < fewest_months(), FALSE) AS is_guessed
FROM completed
WINDOW from_here AS (PARTITION BY ladder, cut ORDER BY step DESC)
