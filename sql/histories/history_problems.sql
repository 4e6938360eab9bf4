-- Options and histories from which no figure can come.
SELECT
    CASE
        WHEN $months NOT BETWEEN 1 AND 1200 THEN 'months must be from 1 to 1200.'
        WHEN
            $years IS NOT NULL AND NOT coalesce(
                CAST($years AS VARCHAR) IN (
                    CAST(first_year_of($years) AS VARCHAR),
                    CAST(first_year_of($years) AS VARCHAR) || '-' || CAST(last_year_of($years) AS VARCHAR)
                ) AND first_year_of($years) BETWEEN 1000 AND last_year_of($years) AND last_year_of($years) < 2200,
                FALSE
            )
            THEN 'years must be a year or a range of years, as in ''2005-2014''.'
        WHEN NOT coalesce($min_age BETWEEN 8 AND $max_age AND $max_age <= 69, FALSE)
            THEN 'min_age and max_age must be from 8 to 69, and in that order.'
        WHEN all_women = 0 THEN 'There are no women. Check the table, and any filter on it.'
        WHEN women_without_id > 0
            THEN
                counted(women_without_id, 'Women with no woman_id (caseid in a DHS recode)')
                || '. Give each woman an id, or map your column to woman_id.'
        WHEN repeated_ids > 0
            THEN
                counted(repeated_ids, 'Repeated woman_id values') || ', such as ' || repeated_id
                || '. The women must have one row each. For pooled surveys, put the survey into the id.'
        WHEN undated_women = all_women
            THEN 'No woman has usable dates. born and interviewed must be dates or century-month codes.'
        WHEN interviews_before_birth > 0
            THEN
                counted(interviews_before_birth, 'Women interviewed before they were born')
                || '. Check born and interviewed.'
        WHEN bad_weights > 0
            THEN counted(bad_weights, 'Women with a negative or missing weight') || '. Give each a weight of 0 or more.'
        WHEN bad_factors > 0
            THEN
                counted(bad_factors, 'Women whose exposure_factor is missing or under 1')
                || '. It is all women over ever-married women.'
        WHEN least_factor >= 100 THEN 'Every exposure_factor is 100 or more. Divide a DHS all-women factor by 100.'
        WHEN women_with_cluster NOT IN (0, all_women) OR women_with_stratum NOT IN (0, all_women)
            THEN 'Some women have no cluster or no stratum. Fill them in, or leave the column out.'
        WHEN all_births > 0 AND motherless_births = all_births
            THEN 'No birth has the woman_id of a woman. Check that both tables have that column, with the same ids.'
        WHEN all_births > 1 AND undated_births = all_births
            THEN
                'No birth has a usable date. The births need born (b3 in a DHS recode), '
                || 'as dates or century-month codes.'
        WHEN early_births > 0
            THEN
                counted(early_births, 'Births before the mother was born or had turned 8') || ', as for woman '
                || early_mother || '. Correct or remove them.'
    END AS problem
FROM history_audit
