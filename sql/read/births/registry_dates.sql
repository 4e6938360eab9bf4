-- Each period's first and last date in a plain registry. They cost far less here than in each cell of its count.
--
-- Without strata, a list of the days is the quickest, and gives the months too.
-- @engine duckdb
WITH spans AS (
    SELECT
        min(tfr__earliest) AS earliest,
        max(tfr__latest) AS latest
    FROM registry_keys
    WHERE shares_a_scan() AND has_strata()
    GROUP BY tfr__year, tfr__part
    UNION ALL
    SELECT
        tfr__earliest AS earliest,
        CASE WHEN is_true_type(any_value(tfr__is_dated)) THEN tfr__earliest ELSE max(tfr__latest) END AS latest
    FROM registry_keys
    WHERE shares_a_scan() AND NOT has_strata()
    GROUP BY tfr__earliest
)

SELECT
    year_of_birth(earliest, NULL) AS tfr__dated_year,
    part_of_year(earliest, NULL, NULL) AS tfr__dated_part,
    min(earliest) AS tfr__first,
    max(latest) AS tfr__last,
    bit_or(month_bit(earliest)) AS tfr__any_months
FROM spans
GROUP BY ALL
