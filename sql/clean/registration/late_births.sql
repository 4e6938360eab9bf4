-- Each stratum's and each sum's births by month and age: all of them, those known at the cut, and their estimate.
WITH summed AS (
    SELECT
        strata,
        year,
        part,
        born - 12 * year AS month,
        known_age(age, NULL) AS age,
        sum(amount) AS births_all,
        sum(is_known * amount) AS known,
        sum(weight * amount) AS weighted,
        sum(weight * error * amount) AS in_doubt
    FROM weighted_rows
    GROUP BY strata, year, part, born, age
)

SELECT
    counted_in.whole AS stratum,
    summed.year,
    summed.part,
    summed.month,
    summed.age,
    sum(summed.births_all) AS births_all,
    sum(summed.known) AS known,
    sum(summed.weighted) AS weighted,
    sum(summed.in_doubt) AS in_doubt
FROM summed
INNER JOIN stratum_labels ON summed.strata IS NOT DISTINCT FROM stratum_labels.strata
INNER JOIN counted_in ON stratum_labels.stratum = counted_in.stratum
WHERE is_age_in_use(summed.age, 1) AND (counted_in.whole = counted_in.stratum OR $totals OR $subtotals)
GROUP BY counted_in.whole, summed.year, summed.part, summed.month, summed.age
