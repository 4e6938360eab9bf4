-- Rolling pools: a year has a row for each pool that it is in, and one pool ends in every year.
-- @when $rolling
-- @otherwise own_calendar
SELECT
    member.year,
    member.part,
    ending.year - $pool_years + 1 AS pool,
    count(*) OVER (PARTITION BY ending.year) >= $pool_years AS is_whole_pool,
    member.duration,
    member.is_partial,
    member.stops_short,
    member.has_births_without_women
FROM own_calendar AS member
CROSS JOIN own_calendar AS ending
WHERE ending.year - member.year BETWEEN 0 AND $pool_years - 1 AND member.part = ending.part
