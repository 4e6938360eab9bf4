-- Each row of the births in its year, part of the year and age. Dates come before the columns year and age.
-- @inline
SELECT
    strata,
    has_counts,
    has_rates,
    has_exposure,
    from_survey,
    coalesce(CAST(extract(YEAR FROM birth_date) AS INTEGER), year) AS year,
    CASE $period
        WHEN 'month' THEN coalesce(CAST(extract(MONTH FROM birth_date) AS INTEGER), month)
        WHEN 'quarter' THEN coalesce(CAST(extract(QUARTER FROM birth_date) AS INTEGER), (month + 2) // 3, quarter)
        ELSE 1
    END AS part,
    coalesce(CAST(tfr_age_at_birth(birth_date, mother_birth_date) AS INTEGER), age) AS age,
    age_width,
    birth_order,
    amount,
    squared_weights,
    exposure,
    coalesce(birth_date, covers_from, day_in(year, month, 1)) AS covers_from,
    coalesce(birth_date, covers_to, day_in(year, month, 28)) AS covers_to,
    problem
FROM births_given
