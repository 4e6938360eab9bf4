-- The mean weight of each recent count's rows, and that of its square.
SELECT
    strata,
    year,
    part,
    coalesce(levels, '') AS levels,
    coalesce(age, -999) AS age,
    coalesce(birth_order, -999) AS birth_order,
    ratio(sum(weight * amount), sum(amount)) AS mean,
    ratio(sum(weight * weight * amount), sum(amount)) AS mean_square
FROM weighted_rows
WHERE year IN (SELECT (late_weights.born - 1) // 12 FROM late_weights)
GROUP BY strata, year, part, coalesce(levels, ''), coalesce(age, -999), coalesce(birth_order, -999)
