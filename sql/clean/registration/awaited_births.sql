-- The births of each recent period that are still to be registered, by the chain ladder (Mack 1993).
--
-- For each delay d, `kept` is the births registered within d months over those within d + 1, in the latest 36 months
-- that have waited so long. A month that has waited w months is complete by the product of those from d = w on.
WITH climbed AS (
    SELECT
        ladder,
        born,
        delay,
        amount,
        unnest(generate_series(greatest(waited - delay_months(), 0), least(waited, longest_delay()) - 1)) AS step
    FROM registration_lags
    WHERE waited > 0
),

steps AS (
    SELECT
        ladder,
        step,
        ratio(sum(CASE WHEN delay <= step THEN amount ELSE 0 END), sum(amount)) AS kept,
        count(DISTINCT born) AS months
    FROM climbed
    WHERE delay <= step + 1
    GROUP BY ladder, step
),

by_month AS (
    SELECT
        strata,
        year,
        part,
        ladder,
        ends_early,
        waited,
        sum(amount) AS amount,
        sum(CASE WHEN delay <= greatest(waited, 0) THEN amount ELSE 0 END) AS in_time
    FROM registration_lags
    WHERE is_own
    GROUP BY strata, year, part, ladder, ends_early, waited
),

estimated AS (
    SELECT
        own.strata,
        own.year,
        own.part,
        own.ends_early,
        own.amount,
        greatest(own.amount, own.in_time / exp(greatest(sum(ln(greatest(coalesce(steps.kept, 1), 1e-9))), -7)))
            AS in_the_end,
        count(CASE WHEN steps.step < 12 AND steps.months >= 12 THEN 1 END) < 12 - greatest(own.waited, 0) AS is_guessed
    FROM by_month AS own
    LEFT JOIN steps ON own.ladder = steps.ladder AND own.waited <= steps.step
    GROUP BY own.strata, own.year, own.part, own.ends_early, own.waited, own.amount, own.in_time
)

SELECT
    strata,
    year,
    part,
    sum(in_the_end - amount) AS awaited,
    bool_or(is_guessed) AS is_guessed
FROM estimated
GROUP BY strata, year, part
-- A stratum's last few registrations may come early by chance.
HAVING NOT bool_or(ends_early) OR sum(in_the_end - amount) >= large_count()
