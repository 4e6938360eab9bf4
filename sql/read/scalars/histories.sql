-- A code, a date or text such as 2015-03 as a month. Placeholders, such as 0, 8888 and 9999-12-31, give NULL.
CREATE MACRO read_month(given) AS
CASE
    WHEN NOT is_present(given) THEN NULL
    WHEN NOT is_not_date(given) THEN month_of_day(TRY_CAST(given AS DATE))
    WHEN TRY_CAST(given AS DOUBLE) BETWEEN 1 AND 3600
        THEN month_of_code(CAST(floor(TRY_CAST(given AS DOUBLE)) + coalesce($calendar_offset, 0) AS INTEGER))
    WHEN is_text(given) AND TRY_CAST(given AS DOUBLE) IS NULL
        THEN month_of_day(coalesce(TRY_CAST(given AS DATE), TRY_CAST(CAST(given AS VARCHAR) || '-01' AS DATE)))
END;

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

-- A DHS recode has an all-women factor for the whole country, and one for each of four breakdowns.
CREATE MACRO all_women_factor(breakdown, total, residence, region, education, wealth) AS
CASE
    WHEN breakdown = '' THEN TRY_CAST(total AS DOUBLE)
    WHEN breakdown IN ('v025', 'v102') THEN TRY_CAST(residence AS DOUBLE)
    WHEN breakdown IN ('v024', 'v101') THEN TRY_CAST(region AS DOUBLE)
    WHEN breakdown = 'v106' THEN TRY_CAST(education AS DOUBLE)
    WHEN breakdown = 'v190' THEN TRY_CAST(wealth AS DOUBLE)
END;
