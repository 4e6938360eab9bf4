-- The births that were registered by a day. One with no date of registration counts from its birth.
-- @inline
-- @when $as_of IS NOT NULL
-- @otherwise placed_births
SELECT * FROM placed_births
WHERE
    coalesce(
        greatest(further_date(registration), coalesce(birth_date, day_in(year, coalesce(month, 1), 1))) <= as_of_day(),
        TRUE
    )
