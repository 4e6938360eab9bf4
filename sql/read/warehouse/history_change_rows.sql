-- A row for each change. One with no usable date has a NULL month.
SELECT
    given.strata,
    read_id(given.woman_id) AS woman_id,
    read_month(given.changed) AS first_month
FROM changes_table AS given
