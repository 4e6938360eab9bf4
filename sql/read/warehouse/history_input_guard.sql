-- What makes the caller's tables unreadable as birth histories.
SELECT
    CASE
        WHEN $births IS NULL THEN finding('no_history_births')
        ELSE finding('undated_changes', nullif(count(*), 0))
    END AS error_finding
FROM history_change_rows
WHERE first_month IS NULL
