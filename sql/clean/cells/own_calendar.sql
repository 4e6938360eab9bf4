-- The periods that the births have, with their length in years and whether a registry covers them only in part.
--
-- A period at either end is partial when it has no births in its first or last month (in a part of a year: days).
-- The ends are those of the periods with 1,000 births a year, so that one stray date does not move them.
-- A survey's last year is partial when its woman-years fall by a tenth, and by more than chance explains.
WITH summed AS (
    SELECT
        year,
        part,
        year * 12 + part AS position,
        days_before(first_month(part + 1), leap_day(year)) - days_before(first_month(part), leap_day(year)) AS days,
        effective_births(sum(births_all), sum(births_all * mean_weight)) * parts_a_year() > 999.5 AS is_large,
        min(covers_from) AS covers_from,
        max(covers_to) AS covers_to,
        sum(births_all) AS births_all,
        sum(CASE WHEN exposure > 0 THEN 0 ELSE births_all END) AS births_without_women,
        sum(CASE WHEN from_survey THEN exposure END) AS surveyed,
        sum(CASE WHEN from_survey THEN exposure * mean_weight END) AS surveyed_squares
    FROM year_totals
    WHERE year IS NOT NULL AND NOT is_a_sum(stratum)
    GROUP BY year, part
    HAVING bool_or(has_births)
),

placed AS (
    SELECT
        *,
        position <= min(CASE WHEN is_large THEN position END) OVER ()
        OR position >= max(CASE WHEN is_large THEN position END) OVER () AS is_at_an_end,
        pool_of(year, coalesce($pool_from, min(year) OVER ())) AS pool,
        extract(DAY FROM covers_from) AS first_day,
        extract(DAY FROM covers_to) AS last_day,
        lead(year) OVER in_time IS NULL AND lag(surveyed) OVER in_time - surveyed
        > greatest(0.1 * lag(surveyed) OVER in_time, 4 * sqrt(lag(surveyed_squares) OVER in_time)) AS ends_in_interviews
    FROM summed
    WINDOW in_time AS (ORDER BY position)
)

SELECT
    year,
    part,
    pool,
    count(*) OVER (PARTITION BY pool, part) >= $pool_years AS is_whole_pool,
    CAST(days AS DOUBLE) / (365 + leap_day(year)) AS duration,
    coalesce(
        is_at_an_end AND (
            extract(MONTH FROM covers_from) > first_month(part)
            OR extract(MONTH FROM covers_to) < first_month(part + 1) - 1
            OR ($period <> 'year' AND (first_day > 3 OR last_day < least(28, days - 2)))
        ) OR (ends_in_interviews AND NOT accepts('partial_period')),
        FALSE
    ) AS is_partial,
    -- Dates that are known only to the month all have the same day.
    coalesce(
        is_at_an_end AND is_large AND (first_day > 7 OR last_day < 25)
        AND min(least(first_day, last_day)) OVER () < max(greatest(first_day, last_day)) OVER (),
        FALSE
    ) AS stops_short,
    births_without_women > 0.01 * births_all AND births_without_women < births_all AS has_births_without_women
FROM placed
