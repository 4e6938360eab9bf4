-- The periods that the births have, with their length in years and whether a registry covers them only in part.
--
-- A period at either end is partial when it has no births in its first or last month (in a part of a year: days).
-- The ends are those of the periods with 1,000 births a year, so that one stray date does not move them.
WITH summed AS (
    SELECT
        year,
        part,
        year * 12 + part AS position,
        days_before(first_month(part + 1), leap_day(year)) - days_before(first_month(part), leap_day(year)) AS days,
        effective_births(sum(births_all), sum(squares_all)) * parts_a_year() > 999.5 AS is_large,
        min(covers_from) AS covers_from,
        max(covers_to) AS covers_to,
        sum(births_all) AS births_all,
        sum(CASE WHEN exposure > 0 THEN 0 ELSE births_all END) AS births_without_women
    FROM year_totals
    WHERE year IS NOT NULL
    GROUP BY year, part
    HAVING bool_or(has_births)
)

SELECT
    year,
    part,
    CAST(days AS DOUBLE) / (365 + leap_day(year)) AS duration,
    coalesce(
        (
            position <= min(CASE WHEN is_large THEN position END) OVER ()
            OR position >= max(CASE WHEN is_large THEN position END) OVER ()
        ) AND (
            extract(MONTH FROM covers_from) > first_month(part)
            OR extract(MONTH FROM covers_to) < first_month(part + 1) - 1
            OR ($period <> 'year' AND extract(DAY FROM covers_from) > 3)
            OR ($period <> 'year' AND extract(DAY FROM covers_to) < least(28, days - 2))
        ),
        FALSE
    ) AS is_partial,
    births_without_women > 0.01 * births_all AND births_without_women < births_all AS has_births_without_women
FROM summed
