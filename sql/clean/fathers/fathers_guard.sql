-- What keeps births from being counted by the father's age, or the men from being found.
WITH born AS (
    SELECT
        CASE WHEN NOT bool_or(names_fathers) THEN finding('births_lack_father') ELSE min(error_finding) END
            AS error_finding
    FROM father_ages
),

sexes AS (
    SELECT sexes_are_unclear(label) AS are_unclear
    FROM level_labels
    WHERE source = 'population' AND kind IN ('sex', 'child')
    GROUP BY dimension
)

SELECT
    CASE
        WHEN born.error_finding IS NOT NULL THEN born.error_finding
        WHEN (SELECT bool_or(sexes.are_unclear) FROM sexes) THEN finding('unclear_sexes')
        WHEN settings.has_rates THEN finding('fathers_from_rates')
        WHEN has_finding(settings.error_finding, 'no_women') THEN finding('no_men')
    END AS error_finding
FROM born
CROSS JOIN settings
