-- The change in the mean age at childbearing since an earlier year, split into timing_effect, from each order's own
-- mean age, and weights_effect, from the orders' shares of the TFR. per_order adds those shares, and each order's
-- contribution to the mean age itself.
-- @options births_and_population, strata, indices, period, compared_years, per_order
-- @guards compared_years_problem
-- @order year, month, birth_order
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
-- @only birth_order when $per_order
-- @only from_order_weight when $per_order
-- @only order_weight when $per_order
-- @only contribution when $per_order
WITH shown AS (
    SELECT
        *,
        CASE WHEN $per_order THEN birth_order END AS shown_order,
        CASE WHEN $per_order THEN earlier_mean_age ELSE earlier_mean_age_all END AS earlier_age,
        CASE WHEN $per_order THEN mean_age ELSE mean_age_all END AS later_age
    FROM mean_age_parts
),

summed AS (
    SELECT
        stratum,
        year,
        part,
        shown_order,
        max(earlier_year) AS earlier_year,
        max(earlier_age) AS earlier_age,
        max(later_age) AS later_age,
        max(earlier_weight) AS earlier_weight,
        max(order_weight) AS order_weight,
        max(contribution) AS contribution,
        whole_sum(timing_effect) AS timing_effect,
        whole_sum(weights_effect) AS weights_effect,
        max(note) AS note
    FROM shown
    GROUP BY stratum, year, part, shown_order
)

SELECT
    stratum_labels.strata,
    summed.year,
    summed.year + $pool_years - 1 AS last_year,
    summed.part AS quarter,
    summed.part AS month,
    summed.shown_order AS birth_order,
    summed.earlier_year AS from_year,
    summed.earlier_age AS from_mean_age,
    summed.later_age AS mean_age,
    summed.earlier_weight AS from_order_weight,
    summed.order_weight,
    summed.contribution,
    summed.later_age - summed.earlier_age AS change,
    summed.timing_effect,
    summed.weights_effect,
    summed.note
FROM summed
INNER JOIN stratum_labels ON summed.stratum = stratum_labels.stratum
