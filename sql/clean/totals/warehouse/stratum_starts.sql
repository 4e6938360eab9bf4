-- The same on other engines. The compiler repeats the first item, with each column's number for tfr__number.
-- noqa: disable=RF02
SELECT
    CASE WHEN tfr__number <= numbers.n THEN labels.strata END AS strata,
    labels.stratum,
    numbers.n AS tier
FROM stratum_labels AS labels
CROSS JOIN numbers
WHERE numbers.n BETWEEN 1 AND strata_count() - 1
