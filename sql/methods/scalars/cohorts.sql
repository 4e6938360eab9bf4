-- The age from which a cohort must be seen.
CREATE MACRO first_cohort_age() AS
greatest($min_age, 15);

-- A cohort's rate at one age, from its two triangles if both have their women, and else from the two squares.
CREATE MACRO cohort_rate(born, woman_years, square_rate) AS
CASE
    WHEN count(woman_years) = count(*) THEN cell_rate(whole_sum(born), sum(woman_years), TRUE)
    ELSE whole_sum(square_rate) / 2
END;

-- A rate so many years after the last, T: max(f(T) + min(h, 5) (f(T) - f(T - 4)) / 4, 0).
CREATE MACRO extended_rate(last_rate, earlier_rate, years_ahead) AS
CASE
    WHEN $forecast = 'frozen' THEN last_rate
    WHEN last_rate + earlier_rate IS NOT NULL
        THEN greatest(last_rate + least(years_ahead, 5) * (last_rate - earlier_rate) / 4, 0)
END;

-- What a forecast adds to a cohort's fertility so far.
CREATE MACRO still_to_come(is_complete, null_finding, expected) AS
CASE WHEN is_complete THEN 0 WHEN null_finding IS NULL THEN expected END;

-- The years from a cohort's birthday to the row that holds half 0 or half 1 of that age. A table by cohort has both
-- halves in one row.
CREATE MACRO years_to_half(half) AS
CASE WHEN $by_year THEN half ELSE 0 END;

-- Whether a cohort has rates again after a break. Its fertility up to the break is then not its fertility so far.
CREATE MACRO is_interrupted(last_rated_age, unbroken_to, final_age) AS
unbroken_to < final_age AND last_rated_age > unbroken_to + 2;

-- What tells a cohort's runs apart, as one number: a window sorts by it faster than by the three.
CREATE MACRO run_number(cells_missed, counted_at, has_begun) AS
(cells_missed * 100 + coalesce(counted_at, 0)) * 2 + CASE WHEN has_begun THEN 1 ELSE 0 END;
