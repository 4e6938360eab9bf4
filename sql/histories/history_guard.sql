-- The first problem only: a missing column also looks like missing dates, and like a window that misses everybody.
WITH observed AS (
    SELECT count(*) AS spells
    FROM history_spells
    WHERE end_month > born + 12 * $min_age AND first_month < born + 12 * $max_age + 12
)

SELECT
    coalesce(
        history_input_problems.problem,
        history_problems.problem,
        CASE
            WHEN observed.spells = 0
                THEN
                    'No woman is observed at these ages in this period. Check years, months and the ages, '
                    || 'and that born and interviewed are dates or century-month codes, not years.'
        END
    ) AS problem
FROM history_input_problems
CROSS JOIN history_problems
CROSS JOIN observed
