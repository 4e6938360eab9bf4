-- The years in which such rows matter. A stratum that is too small to show copies goes by all the strata together.
WITH yearly AS (
    SELECT
        source,
        strata,
        year,
        sum(amount) AS amount,
        sum(CASE WHEN is_repeat THEN amount END) AS in_repeats,
        sum(CASE WHEN is_copy THEN amount END) AS in_copies,
        sum(CASE WHEN is_copy THEN amount - highest END) AS surplus,
        sum(CASE WHEN row_count > 1 AND lowest = highest THEN amount END) AS in_equals,
        sum(CASE WHEN has_total THEN amount END) AS in_totals
    FROM repeated_rows
    GROUP BY source, strata, year
    HAVING max(row_count) > 1
)

SELECT
    source,
    strata,
    year,
    CASE
        WHEN
            (
                in_copies >= nearly_all() * in_repeats AND in_repeats >= large_count()
                AND surplus > material_share() * amount
            )
            OR (
                in_equals > nearly_all() * amount AND sum(in_repeats) OVER one_year >= large_count()
                AND sum(in_copies) OVER one_year >= nearly_all() * sum(in_repeats) OVER one_year
            )
            THEN unless_accepted('repeated_rows', source)
        WHEN in_totals >= nearly_all() * in_repeats AND in_totals >= enough_people()
            THEN unless_accepted('total_rows', source)
    END AS null_finding
FROM yearly
WINDOW one_year AS (PARTITION BY source, year)
