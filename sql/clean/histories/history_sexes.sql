-- One row: whether men are among the respondents. A table of one sex is taken as it is, and so is one of one sex in
-- each stratum, unless the strata are added.
WITH seen AS (
    SELECT
        bool_or(sex = 'man') AS has_man,
        bool_or(sex <> 'man') AS has_other
    FROM history_women
    WHERE sex IS NOT NULL
    GROUP BY strata
)

SELECT
    coalesce(bool_or(has_man AND has_other) OR ($totals AND bool_or(has_man) AND bool_or(has_other)), FALSE)
    AND NOT accepts('male_respondents') AS has_men
FROM seen
