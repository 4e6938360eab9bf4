-- A registry counted, with its weights. Rows repeated whole under one id count once.
--
-- A NULL weight makes its count NULL. The finding is a key, as Spark sorts all rows to aggregate a text.
SELECT
    given.strata,
    given.counted_levels AS levels,
    given.year,
    given.part,
    given.age,
    given.age_width,
    given.birth_order,
    bool_or(given.from_survey) AS from_survey,
    whole_sum(given.amount) / coalesce(repeated.copies, 1) AS amount,
    min(given.amount) AS least_amount,
    sum(given.amount * given.amount) / coalesce(repeated.copies, 1) AS squares,
    min(given.covers_from) AS covers_from,
    max(given.covers_to) AS covers_to,
    bit_or(months_between(given.covers_from, given.covers_to)) AS months,
    count(*) // coalesce(repeated.copies, 1) AS row_count,
    given.error_finding
FROM birth_rows AS given
CROSS JOIN figure_verdict AS verdict
LEFT JOIN repeated_births AS repeated
    ON
        given.birth_id = repeated.birth_id
        AND coalesce(given.year, 0) = repeated.year
        AND given.strata IS NOT DISTINCT FROM repeated.strata
WHERE NOT (given.is_plain OR given.has_births OR given.has_rates) AND NOT verdict.is_count
GROUP BY
    given.strata, given.counted_levels, given.year, given.part, given.age, given.age_width, given.birth_order,
    given.error_finding, repeated.copies
