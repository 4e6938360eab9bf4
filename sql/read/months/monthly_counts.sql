-- Those totals by month, with NULL for a month that is not known. A row with a date and no count is one birth.
WITH counted AS (
    SELECT
        strata,
        year_of_birth(birth_date, year) AS year,
        coalesce(CAST(month(birth_date) AS INTEGER), month) AS month,
        count(birth_date) > 0 AND count(amount) = 0 AS is_registry,
        CASE WHEN count(birth_date) > 0 AND count(amount) = 0 THEN whole_sum(weight) ELSE whole_sum(amount) END
            AS amount,
        whole_sum(in_january) AS in_january,
        whole_sum(in_february) AS in_february,
        whole_sum(in_march) AS in_march,
        whole_sum(in_april) AS in_april,
        whole_sum(in_may) AS in_may,
        whole_sum(in_june) AS in_june,
        whole_sum(in_july) AS in_july,
        whole_sum(in_august) AS in_august,
        whole_sum(in_september) AS in_september,
        whole_sum(in_october) AS in_october,
        whole_sum(in_november) AS in_november,
        whole_sum(in_december) AS in_december,
        sum(in_no_month) AS in_no_month,
        min(day(birth_date)) AS first_day,
        max(day(birth_date)) AS last_day,
        count(registration) > 0 AS has_registration,
        max(error_finding) AS error_finding
    FROM monthly_rows
    WHERE deciding IS NULL OR NOT is_left_out(deciding, amount IS NOT NULL)
    GROUP BY 1, 2, 3
),

shaped AS (
    SELECT
        *,
        count(month) OVER () = 0 AS is_wide
    FROM counted
)

SELECT
    shaped.strata,
    shaped.year,
    CASE WHEN NOT shaped.is_wide THEN shaped.month WHEN numbers.n > 0 THEN numbers.n END AS month,
    shaped.is_registry,
    CASE
        WHEN NOT shaped.is_wide THEN shaped.amount
        ELSE CASE numbers.n
            WHEN 1 THEN shaped.in_january
            WHEN 2 THEN shaped.in_february
            WHEN 3 THEN shaped.in_march
            WHEN 4 THEN shaped.in_april
            WHEN 5 THEN shaped.in_may
            WHEN 6 THEN shaped.in_june
            WHEN 7 THEN shaped.in_july
            WHEN 8 THEN shaped.in_august
            WHEN 9 THEN shaped.in_september
            WHEN 10 THEN shaped.in_october
            WHEN 11 THEN shaped.in_november
            WHEN 12 THEN shaped.in_december
            ELSE shaped.in_no_month
        END
    END AS amount,
    CAST(shaped.first_day AS INTEGER) AS first_day,
    CAST(shaped.last_day AS INTEGER) AS last_day,
    shaped.has_registration,
    shaped.error_finding
FROM shaped
CROSS JOIN numbers
WHERE numbers.n = 0 OR shaped.is_wide
