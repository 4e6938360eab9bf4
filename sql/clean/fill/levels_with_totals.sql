-- The sums by further columns, with those of the tables of totals, to which the same rules then apply.
-- @when $order_totals IS NOT NULL
-- @otherwise level_sums
SELECT * FROM level_sums
UNION ALL
SELECT
    source,
    strata,
    levels,
    year,
    age,
    sum(amount) AS amount,
    count(amount) < count(*) AS is_missing,
    0 AS in_repeats,
    0 AS in_copies,
    0 AS copies
FROM given_totals
WHERE levels IS NOT NULL
GROUP BY source, strata, levels, year, age
