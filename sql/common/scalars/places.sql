-- A stratum's values, for a message.
CREATE MACRO stratum_text(of_strata) AS
regexp_replace(CAST(of_strata AS VARCHAR), '^.|.$|, .tfr_+all.: true|.tfr_+all.: true, |\x27', '', 'g');

-- Where a bad value is, as the end of a sentence.
CREATE MACRO place_of(of_strata, of_year, of_age, further) AS
coalesce(', as at ' || nullif(concat_ws(
    ', ',
    CASE WHEN has_strata() THEN stratum_text(of_strata) END,
    'year ' || CAST(of_year AS VARCHAR),
    'age ' || CAST(of_age AS VARCHAR),
    further
), ''), '');

-- A stratum's values in the form of further columns: <>by region=North.
CREATE MACRO strata_as_levels(of_strata) AS
CASE WHEN has_strata() THEN '<>by ' || replace(replace(stratum_text(of_strata), ': ', '='), ', ', '<>by ') ELSE '' END;
