-- The year of a birth. Here and below, dates come before the columns year, month and age.
CREATE MACRO year_of_birth(dated, given_year) AS
coalesce(CAST(year(dated) AS INTEGER), given_year);

-- Its part of the year.
CREATE MACRO part_of_year(dated, given_quarter, given_month) AS
CASE $period
    WHEN 'month' THEN coalesce(CAST(month(dated) AS INTEGER), given_month)
    WHEN 'quarter' THEN coalesce(CAST(extract(QUARTER FROM dated) AS INTEGER), (given_month + 2) // 3, given_quarter)
    ELSE 1
END;

-- The mother's age.
CREATE MACRO age_of_mother(dated, mother_born, given_age) AS
coalesce(CAST(tfr_age_at_birth(dated, mother_born) AS INTEGER), given_age);

-- Whether the caller's births have the two dates that give the mother's age.
CREATE MACRO has_dates(given) AS
is_present(given.birth_date) AND is_present(given.mother_birth_date);

-- Whether each row of the caller's table is one birth, in types that need no checking.
CREATE MACRO is_plain_registry(given) AS
(is_present(given.age) OR has_dates(given)) AND (is_present(given.birth_date) OR is_present(given.year)) AND NOT (
    is_not_date(given.birth_date) OR is_not_date(given.mother_birth_date)
    OR is_text(given.year) OR is_text(given.age) OR is_text(given.birth_order)
    OR is_present(given.births) OR is_present(given.rate) OR is_present(given.weight) OR is_present(given.age_width)
    OR is_present(given.from_survey) OR is_present(given.covers_from) OR is_present(given.covers_to)
    OR is_present(given.figure) OR is_present(given.birth_id)
    OR (is_present(given.quarter) AND NOT is_present(given.birth_date))
);

-- The months that a row stands for, as a set. NULL where they are not known.
CREATE MACRO months_between(earliest, latest) AS
CASE
    WHEN earliest <= latest AND extract(YEAR FROM earliest) = extract(YEAR FROM latest)
        THEN months_from(CAST(extract(MONTH FROM earliest) AS INTEGER), CAST(extract(MONTH FROM latest) AS INTEGER))
END;

-- The same for one date. DuckDB shifts faster to the right than to the left, and has a table for month(), not extract.
CREATE MACRO month_bit(dated) AS
2048 >> (12 - CAST(month(dated) AS INTEGER));

-- The keys of a plain registry's count that can vary under the options.
CREATE MACRO varying_keys() AS
COLUMNS(lambda tfr__column: CASE tfr__column
    WHEN 'tfr__part' THEN $period <> 'year'
    WHEN 'tfr__levels' THEN has_population() OR $counts_children OR $split_by IS NOT NULL
    ELSE tfr__column NOT IN ('tfr__all', 'tfr__earliest', 'tfr__latest', 'tfr__marks')
END);
