-- Periods before the interview that are out of range.
SELECT
    CASE
        WHEN NOT is_whole_between($period_years, 1, 10) THEN finding('out_of_range', 'period_years', 1, 10)
        WHEN NOT is_whole_between($periods, 1, 100 // greatest($period_years, 1))
            THEN finding('out_of_range', 'periods', 1, 100 // greatest($period_years, 1))
    END AS error_finding
