-- The births that count, with the first and last age that the father may have. Those under 10 or over 98 are codes.
--
-- Ages that are all multiples of 5 start five-year groups, as the mothers' do.
WITH labelled AS (
    SELECT
        born.*,
        TRY_CAST(regexp_extract(born.father_age, '^(\d{1,4})(\.\d*| *\+| *- *\d{1,4})?$', 1) AS INTEGER) AS from_age,
        TRY_CAST(regexp_extract(born.father_age, '^\d+ *- *(\d{1,4})$', 1) AS INTEGER) AS to_age,
        CAST(floor(TRY_CAST(born.father_age_width AS DOUBLE)) AS INTEGER) AS given_width,
        contains(born.father_age, '+') AS is_open,
        is_label(born.father_age, label_pattern('total')) AS says_total
    FROM father_births AS born
    LEFT JOIN left_out_levels AS left_out
        ON
            born.levels = left_out.levels AND left_out.source = 'births' AND born.year = left_out.year
            AND born.strata IS NOT DISTINCT FROM left_out.strata
    WHERE left_out.left_out IS NULL
),

ages AS (
    SELECT from_age
    FROM labelled
    WHERE from_age BETWEEN 10 AND 98
    GROUP BY from_age
),

grouping_seen AS (
    SELECT CASE WHEN ages_in_fives(from_age, TRUE) >= 4 THEN 5 ELSE 1 END AS usual_width
    FROM ages
),

spanned AS (
    SELECT
        labelled.*,
        CASE
            WHEN labelled.is_open THEN greatest(labelled.from_age, $max_age)
            ELSE
                coalesce(
                    labelled.to_age, labelled.from_age + coalesce(labelled.given_width, grouping_seen.usual_width) - 1
                )
        END AS until_age
    FROM labelled
    CROSS JOIN grouping_seen
)

SELECT
    strata,
    known_year(year) AS year,
    known_age(age, age_width) AS mother_age,
    CASE WHEN until_age >= 10 AND from_age <= 98 THEN least(greatest(from_age, $min_age), $max_age) END AS first_age,
    least(greatest(until_age, $min_age), $max_age) AS last_age,
    from_age,
    until_age,
    is_open,
    amount,
    squares,
    says_total,
    names_fathers,
    coalesce(error_finding, CASE
        WHEN
            until_age < from_age
            OR (from_age IS NULL AND NOT (says_total OR is_blank(father_age) OR regexp_matches(father_age, '^-\d')))
            THEN finding('unreadable_father_age', father_age)
    END) AS error_finding
FROM spanned
