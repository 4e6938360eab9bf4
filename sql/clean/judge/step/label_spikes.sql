-- The step test for each label that is added to others: a year far from both its neighbours, which the sum follows.
--
-- The sum alone may move too little to show it. Where it does not follow, people were only labelled differently.
WITH beside AS (
    SELECT
        place,
        dimension,
        year,
        amount,
        whole,
        lag(amount) OVER along_years AS earlier,
        lead(amount) OVER along_years AS later,
        whole - (lag(whole) OVER along_years + lead(whole) OVER along_years) / 2 AS sum_change,
        lead(year) OVER along_years - lag(year) OVER along_years = 2 AS is_between
    FROM added_labels
    WHERE kind <> 'month' AND NOT is_unknown AND is_split AND NOT is_among_strata(place)
    WINDOW along_years AS (PARTITION BY source, place, dimension, label ORDER BY year)
)

SELECT
    place,
    dimension,
    year,
    unless_accepted('label_step', dimension) AS null_finding
FROM beside
WHERE
    is_between AND amount < whole AND ratio(sum_change, amount - (earlier + later) / 2) BETWEEN 0.5 AND 2
    AND step_from(amount, earlier, later, yearly_noise(1), step_factor(), 1) > 2 * material_share() * whole
