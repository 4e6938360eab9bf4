-- Each age group of the cells that lies in the ages in use, with the group that it is summed into.
--
-- Without age_width in the cells, the smallest step between their ages is the width. The ages in use are those
-- of all the cells together, or those for which a survey was split, within min_age and max_age.
WITH listed AS (
    SELECT
        age,
        width AS given_width,
        min(first_age) AS first_age,
        max(last_age) AS last_age,
        age - lag(age) OVER (ORDER BY age) AS step
    FROM fit_given
    GROUP BY age, width
),

widened AS (
    SELECT
        *,
        age + coalesce(given_width, min(nullif(step, 0)) OVER (), 1) AS age_end
    FROM listed
),

bounded AS (
    SELECT
        age,
        given_width,
        age_end,
        least(min(age) OVER (), greatest(coalesce(min(first_age) OVER (), 99), $min_age)) AS lowest,
        greatest(max(age_end) OVER (), least(coalesce(max(last_age) OVER (), 0), $max_age) + 1) AS highest_end
    FROM widened
    WHERE age_end > $min_age AND age <= $max_age
),

grouped AS (
    SELECT
        *,
        coalesce(group_start(age, lowest, nullif($age_width, 0)), age) AS group_age
    FROM bounded
)

SELECT
    *,
    least(coalesce(group_age + $age_width, age_end), highest_end) AS group_end
FROM grouped
