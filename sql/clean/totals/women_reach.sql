-- How far each stratum's women reach in a year, beside how far those of the others in a sum do.
WITH summed AS (
    SELECT
        stratum,
        year,
        count(DISTINCT CASE WHEN is_women AND age BETWEEN 15 AND 44 THEN age END) AS ages,
        sum(CASE WHEN is_women AND age BETWEEN 15 AND 44 THEN exposure END) AS women,
        bool_or(source = 'population' AND women_0 > 0) AS has_parity,
        bool_or(source = 'census' AND women_0 > 0) AS has_census
    FROM own_tallies
    WHERE year IS NOT NULL AND part = 1
    GROUP BY stratum, year
),

compared AS (
    SELECT
        summed.*,
        wholes.whole,
        max(summed.ages) OVER (PARTITION BY wholes.whole, summed.year) AS most_ages
    FROM summed
    INNER JOIN wholes ON summed.stratum = wholes.stratum
    WHERE summed.women > 0
)

SELECT
    whole,
    year,
    -- With under 20 women an age, none at some age is believable.
    bool_or(ages < most_ages AND women >= 20 * ages) AS lacks_ages,
    bool_and(has_parity) AS has_parity,
    bool_and(has_census) AS has_census
FROM compared
GROUP BY whole, year
