-- The births by the ages of both parents. The father's is still a label, such as 27, 25-29 or 50+.
-- noqa: disable=AL05
WITH given AS (
    SELECT
        *,
        nullif(value_among(levels, 'father_birth_date'), '') AS father_born,
        contains(levels, '<>father_birth_date=') AND birth_date IS NOT NULL AS has_both_dates
    FROM birth_amounts
),

keyed AS (
    SELECT
        given.strata,
        CASE WHEN given.has_counts THEN given.levels END AS levels,
        given.year,
        given.age,
        given.age_width,
        coalesce(
            CAST(age_of_mother(given.birth_date, further_date(given.father_born), NULL) AS VARCHAR),
            value_among(given.levels, 'father_age')
        ) AS father_age,
        value_among(given.levels, 'father_age_width') AS father_age_width,
        coalesce(given.has_both_dates OR contains(given.levels, '<>father_age='), FALSE) AS names_fathers,
        CASE
            WHEN
                NOT is_blank(given.father_born)
                AND (further_date(given.father_born) IS NULL OR NOT regexp_matches(given.father_born, '^\d{4}-'))
                THEN finding('unreadable_date', 'father_birth_date', given.father_born, 'strptime')
        END AS error_finding,
        CASE WHEN given.has_counts THEN given.amount ELSE given.amount / coalesce(repeated.copies, 1) END AS amount,
        CASE WHEN given.has_counts THEN 1 ELSE given.amount END AS weight,
        given.squared_weights
    FROM given
    LEFT JOIN repeated_births AS repeated
        ON
            given.birth_id = repeated.birth_id AND given.year = repeated.year
            AND given.strata IS NOT DISTINCT FROM repeated.strata
)

SELECT
    strata,
    levels,
    year,
    age,
    age_width,
    father_age,
    father_age_width,
    bool_or(names_fathers) AS names_fathers,
    whole_sum(amount) AS amount,
    sum(coalesce(squared_weights, amount * weight)) AS squares,
    min(error_finding) AS error_finding
FROM keyed
GROUP BY strata, levels, year, age, age_width, father_age, father_age_width
