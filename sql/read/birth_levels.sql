-- The births by their further columns.
SELECT
    source,
    strata,
    levels,
    year,
    age,
    sum(amount) AS amount,
    bool_or(is_missing) AS is_missing,
    sum(CASE WHEN is_repeated THEN amount END) AS in_repeats,
    sum(CASE WHEN is_repeated AND copies > 0 THEN amount END) AS in_copies,
    sum(copies) AS copies
FROM registry_levels
GROUP BY source, strata, levels, year, age
