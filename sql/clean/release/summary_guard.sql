-- What is wrong with the further inputs of the summary.
WITH keyed AS (
    SELECT
        source,
        count(*) > 1 OR bool_or(age IS NULL OR amount < 0 OR CASE source
            WHEN 'people' THEN year IS NULL OR amount = 0 OR amount > 1e300
            ELSE age BETWEEN 10 AND 69 AND amount > age_width
        END) AS is_bad,
        count(amount) AS figures,
        -- No life table has so few survivors. A chance for each five-year group gives at most 0.2.
        max(max(CASE WHEN age BETWEEN 10 AND 49 THEN ratio(amount, age_width) END)) OVER (
            PARTITION BY source, stratum, year
        ) < 0.25 AS are_few
    FROM further_rows
    GROUP BY source, stratum, year, age
)

SELECT
    coalesce(
        finding('by_names_result', stratum_among(
            'tfr_lower tfr_upper gfr cbr grr nrr sex_ratio twin_rate mean_age_first mean_age_of_mothers median_age'
        )),
        CASE
            WHEN NOT CAST($sex_ratio AS DOUBLE) BETWEEN 0.5 AND 2 THEN finding('bad_sex_ratio')
            WHEN $people IS NOT NULL AND NOT is_sound(source = 'people', is_bad, figures) THEN finding('bad_people')
            WHEN $survivors IS NOT NULL AND NOT is_sound(source = 'survivors', is_bad, figures)
                THEN finding('bad_survivors')
            WHEN bool_or(source = 'survivors' AND are_few) THEN finding('few_survivors')
        END
    ) AS error_finding
FROM keyed
