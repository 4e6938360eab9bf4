-- The fertility table of each cohort, for one woman, as in the Human Fertility Database.
--
-- b_i is the cohort's rate of order i at age x, and Sb_i the sum of those below x, with Sb_0 = 1 and b_0 = 0:
--     l_{i-1} = Sb_{i-1} - Sb_i      q_i = b_i / l_{i-1}      m_i = b_i / (l_{i-1} + b_{i-1} / 2 - b_i / 2)
-- Nobody leaves the top parity. The table stops before a last age that has only one of its triangles.
WITH summed AS (
    SELECT
        stratum,
        cohort,
        age,
        middle_age <> age + 0.5 AS is_age_group,
        rate_i,
        CASE
            WHEN sum_so_far(CASE WHEN rate_i IS NULL THEN 1 ELSE 0 END, age, (stratum, cohort)) = 0
                THEN coalesce(sum_younger(rate_i, age, (stratum, cohort)), 0)
        END AS before_i
    FROM cohort_rates
    WHERE ends_here = 0
),

by_order AS (
    SELECT
        sums.stratum,
        sums.cohort,
        summed.age,
        summed.is_age_group,
        numbers.n AS birth_order,
        without(sums.findings, finding('young_cohort')) AS findings,
        CASE WHEN numbers.n < sums.open_order THEN 1 ELSE 0 END AS leaving,
        at_order(numbers.n, summed.rate_i) AS born,
        at_order(numbers.n, summed.before_i) AS born_before,
        CASE WHEN numbers.n = 1 THEN 0 ELSE at_order(numbers.n - 1, summed.rate_i) END AS entering,
        CASE WHEN numbers.n = 1 THEN 1 ELSE at_order(numbers.n - 1, summed.before_i) END AS entered_before
    FROM cohort_sums AS sums
    LEFT JOIN summed ON sums.stratum = summed.stratum AND sums.cohort = summed.cohort
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND sums.open_order
),

exposed AS (
    SELECT
        *,
        entered_before - leaving * born_before AS women,
        entered_before - leaving * born_before + (entering - leaving * born) / 2 AS woman_years
    FROM by_order
    WHERE age IS NOT NULL OR findings IS NOT NULL
)

SELECT
    stratum,
    cohort,
    age,
    birth_order,
    CASE WHEN born_before IS NOT NULL AND women >= -1e-12 THEN greatest(women, 0) END AS at_risk,
    born AS table_births,
    born_before + born AS cumulative,
    CASE WHEN woman_years > 1e-12 THEN born / woman_years END AS intensity,
    CASE WHEN women > 1e-12 AND born <= women + 1e-12 THEN least(born / women, 1) END AS probability,
    all_of(
        CASE WHEN age IS NULL THEN findings ELSE without(findings, finding('broken_cohort')) END,
        CASE
            WHEN has_finding(findings, 'broken_cohort') AND age = max(age) OVER (PARTITION BY stratum, cohort)
                THEN finding('cohort_table_ends')
        END,
        CASE WHEN is_age_group THEN finding('age_group_in_cohort') END,
        CASE
            WHEN born_before IS NULL AND born IS NOT NULL THEN finding('earlier_orders_unknown')
            WHEN born > women + 1e-12 THEN finding('more_births_than_women')
            WHEN women <= 1e-12 THEN finding('nobody_at_parity')
        END
    ) AS findings
FROM exposed
