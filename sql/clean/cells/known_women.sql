-- The rows of the population and the census that count. Men stay, so that a table of men alone is seen to be one.
--
-- Women who are counted at several dates in a year make their mean.
SELECT
    given.source,
    given.strata,
    known_year(given.year) AS year,
    given.levels,
    given.age,
    given.age_width,
    given.parity,
    coalesce(left_out.sex, given.sex) AS sex,
    given.is_women AND left_out.left_out IS NULL AS is_women,
    given.women / CASE WHEN dates.is_alike THEN dates.date_count ELSE 1 END AS women,
    coalesce(given.error_finding, CASE
        WHEN given.parity < 0
            THEN finding('negative_parity', place_of(given.strata, given.year, given.age, 'in the ' || given.source))
        WHEN given.women < 0 AND known_order(given.parity) IS NULL
            THEN finding('negative_women', place_of(given.strata, given.year, given.age, 'in the ' || given.source))
        WHEN given.women > 1e300
            THEN finding('infinite_women', place_of(given.strata, given.year, given.age, 'in the ' || given.source))
        WHEN given.age_width < 1 THEN finding('narrow_ages')
    END) AS error_finding
FROM women_counts AS given
LEFT JOIN left_out_levels AS left_out
    ON
        coalesce(given.levels, '') = left_out.levels AND given.source = left_out.source AND given.year = left_out.year
        AND given.strata IS NOT DISTINCT FROM left_out.strata
LEFT JOIN women_dates AS dates
    ON given.source = 'population' AND given.year = dates.year AND given.strata IS NOT DISTINCT FROM dates.strata
WHERE left_out.left_out IS NULL OR left_out.left_out = finding('men_left_out')
