-- The years in which such rows matter.
WITH yearly AS (
    SELECT
        source,
        strata,
        year,
        sum(amount) AS amount,
        sum(CASE WHEN is_repeat THEN amount END) AS in_repeats,
        sum(CASE WHEN is_copy THEN amount END) AS in_copies,
        sum(CASE WHEN is_copy THEN amount - highest END) AS surplus,
        sum(CASE WHEN has_total THEN amount END) AS in_totals
    FROM repeated_rows
    GROUP BY source, strata, year
    HAVING sum(CASE WHEN is_repeat THEN amount END) >= large_count()
)

SELECT
    source,
    strata,
    year,
    CASE
        WHEN in_copies >= nearly_all() * in_repeats AND surplus > material_share() * amount
            THEN unless_accepted('repeated_rows', source)
        WHEN in_totals >= nearly_all() * in_repeats AND in_totals >= enough_people()
            THEN unless_accepted('total_rows', source)
    END AS null_finding
FROM yearly
