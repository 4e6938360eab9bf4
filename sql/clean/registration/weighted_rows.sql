-- Each row of the births with its weight. One with no date of registration weighs 1.
-- @inline
SELECT
    given.*,
    CASE
        WHEN $back_tests AND given.registered > month_number(given.year, 12) AND late.born IS NOT NULL THEN 0 ELSE 1
    END
        AS is_known,
    coalesce(late.weight, 1) AS weight,
    coalesce(late.error, 0) AS error
FROM registered_rows AS given
LEFT JOIN late_weights AS late
    ON given.strata IS NOT DISTINCT FROM late.strata AND given.born = late.born AND given.registered = late.registered
