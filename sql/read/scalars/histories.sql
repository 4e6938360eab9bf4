-- A code, a date or text such as 2015-03 as a month. Placeholders, such as 0, 8888 and 9999-12-31, give NULL.
CREATE MACRO read_month(given) AS
CASE
    WHEN NOT is_present(given) THEN NULL
    WHEN NOT is_not_date(given) THEN month_of_day(day_of(given))
    WHEN TRY_CAST(given AS DOUBLE) BETWEEN 1 AND 3600
        THEN month_of_code(CAST(floor(TRY_CAST(given AS DOUBLE)) + coalesce($calendar_offset, 0) AS INTEGER))
    WHEN is_text(given) AND TRY_CAST(given AS DOUBLE) IS NULL
        THEN month_of_day(coalesce(TRY_CAST(given AS DATE), TRY_CAST(CAST(given AS VARCHAR) || '-01' AS DATE)))
END;

-- The day of a column that holds dates or times.
CREATE MACRO day_of(given) AS
as_date(given);

-- The month of a date, or NULL for a placeholder.
CREATE MACRO month_of_day(given_day) AS
CASE WHEN given_day BETWEEN DATE '1000-01-01' AND DATE '2199-12-31' THEN month_of_code(tfr_cmc(given_day)) END;

-- An id as text, so that 7, 7.0 and ' 7' in different files are the same.
CREATE MACRO read_id(given) AS
CASE
    WHEN regexp_matches(typeof([given]), '^(DOUBLE|FLOAT|DECIMAL)')
        THEN regexp_replace(CAST(given AS VARCHAR), '\.0+$', '')
    WHEN typeof([given]) = 'VARCHAR[]' THEN nullif(trim(CAST(given AS VARCHAR)), '')
    ELSE CAST(given AS VARCHAR)
END;

-- A label for sex as woman, man or other. NULL where it is missing.
CREATE MACRO read_sex(given) AS
CASE
    WHEN is_label(given, label_pattern('women')) THEN 'woman'
    WHEN is_label(given, label_pattern('men')) THEN 'man'
    WHEN NOT is_blank(given) THEN 'other'
END;

-- The same from a column that says yes or no to one sex. Any other answer is unclear.
CREATE MACRO read_flag(given, if_yes, if_no) AS
CASE
    WHEN is_label(given, label_pattern('yes')) THEN if_yes
    WHEN is_label(given, label_pattern('no')) THEN if_no
    WHEN TRY_CAST(given AS DOUBLE) IS NULL AND read_sex(given) IN ('woman', 'man') THEN read_sex(given)
    WHEN NOT is_blank(given) THEN 'unclear'
END;

-- A respondent's sex, from the first of these columns that has a value.
CREATE MACRO respondent_sex(given_sex, is_female, is_male) AS
coalesce(read_sex(given_sex), read_flag(is_female, 'woman', 'man'), read_flag(is_male, 'man', 'woman'));

-- The columns whose names match a pattern of the contract.
CREATE MACRO columns_named(pattern) AS
COLUMNS(lambda tfr__column: regexp_matches(lower(tfr__column), pattern));

-- The first value that any of them has, as text.
CREATE MACRO first_named(pattern) AS
coalesce(UNPACK(CAST(columns_named(pattern) AS VARCHAR)));

-- The columns whose names are those of sampling weights.
CREATE MACRO likely_weights() AS
COLUMNS(
    lambda tfr__column: is_label(tfr__column, label_pattern('survey_weight'))
    AND NOT is_label(tfr__column, label_pattern('weighed'))
);

-- The breakdowns that have an all-women factor in a DHS recode: residence, region, education and wealth. IPUMS
-- renames them.
CREATE MACRO breakdown_of(variable) AS
CASE
    WHEN variable IN ('v025', 'v102', 'urban') THEN 1
    WHEN variable IN ('v024', 'v101') OR regexp_matches(variable, '^geo_[a-z]{2}[0-9]{4}$') THEN 2
    WHEN variable IN ('v106', 'educlvl') THEN 3
    WHEN variable IN ('v190', 'wealthq') THEN 4
END;

-- The months from a DHS recode's calendar to the Gregorian. Nepal's surveys up to 2001 count from a later century.
CREATE MACRO offset_of_recode(survey_code, interview_code) AS
CASE left(CAST(survey_code AS VARCHAR), 2)
    WHEN 'ET' THEN 92
    WHEN 'AF' THEN 255
    WHEN 'NP' THEN CASE WHEN interview_code < 1000 THEN 519 ELSE -681 END
    ELSE 0
END;

-- What calendar_offset lacks of that. 0 keeps the codes as they are, and a month either way is a matter of choice.
CREATE MACRO offset_lacking(own_offset) AS
CASE
    WHEN
        own_offset <> 0 AND coalesce($calendar_offset, 1) <> 0 AND NOT accepts('other_calendar')
        AND abs(own_offset - coalesce($calendar_offset, 0)) > 1
        THEN CAST(own_offset - coalesce($calendar_offset, 0) AS INTEGER)
END;
