-- What makes the caller's tables unreadable as birth histories.
SELECT
    CASE
        WHEN $births IS NULL THEN 'There are no births. Give a table of births with woman_id and born.'
        WHEN count(*) > 0
            THEN counted(count(*), 'Changes with no usable date in changed') || '. Date or remove them.'
    END AS problem
FROM history_change_rows
WHERE first_month IS NULL
