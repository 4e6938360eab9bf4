-- The births of each recent period that are still to be registered, and whether that can be estimated.
--
-- It cannot where a month of it has no births yet, up to the last full month of registration.
-- A small stratum may have none yet of its last months, so it awaits at least the share that its ladder does.
WITH seen AS (
    SELECT
        ladder,
        cut,
        year,
        part,
        ratio(sum(in_the_end(late_months)), sum(amount)) - 1 AS odds,
        count(DISTINCT CASE WHEN waited >= 0 AND in_time > 0 THEN born END) AS months
    FROM late_months
    GROUP BY ladder, cut, year, part
)

SELECT
    own.strata,
    own.cut,
    own.year,
    own.part,
    greatest(sum(in_the_end(own) - own.amount), sum(own.amount * seen.odds)) AS awaited,
    bool_or(own.is_guessed) AS is_guessed,
    bool_or(own.ends_early) AS ends_early,
    min(own.waited) < 0 AS outlasts,
    bool_and(own.is_usable OR own.waited < 0) AND (
        min(own.waited) >= longest_delay()
        OR max(seen.months)
        > least(max(own.last_month) - 12 * own.year, first_month(own.part + 1) - 1) - first_month(own.part)
    ) AS is_estimable
FROM late_months AS own
INNER JOIN seen ON own.ladder = seen.ladder AND own.cut = seen.cut AND own.year = seen.year AND own.part = seen.part
WHERE own.is_own
GROUP BY own.strata, own.cut, own.year, own.part
