-- The women, and the tables of totals, to which the same tests apply.
-- @when $order_totals IS NOT NULL
-- @otherwise women_sums
SELECT * FROM women_sums
UNION ALL
SELECT
    source,
    strata,
    levels,
    CAST(NULL AS INTEGER) AS month,
    year,
    age,
    amount
FROM given_totals
