-- One row: whether men are among the respondents. A table of one sex, or of one in each stratum, is taken as it is.
WITH mixed AS (
    SELECT strata
    FROM history_women
    WHERE sex IS NOT NULL
    GROUP BY strata
    HAVING bool_or(sex = 'man') AND bool_or(sex <> 'man')
)

SELECT count(*) > 0 AND NOT accepts('male_respondents') AS has_men FROM mixed
