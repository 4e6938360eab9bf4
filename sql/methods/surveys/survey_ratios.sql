-- The rate of each age group and the general fertility rate, with each cluster's deviation from them.
-- Each ratio also has one row with a NULL psu.
--
-- With B births, E exposure and f = B / E, cluster p deviates by
--   Taylor      (B_p - f E_p) / E
--   jackknife   (B - B_p) / (E - E_p) - f, which is (B_p - f E_p) / (E_p - E)
--   Poisson     the root of the sum of its births' squared weights, over E
WITH parts AS (
    SELECT
        strata,
        is_total,
        year,
        'rate' AS measure,
        group_start(age, $min_age, greatest($age_width, 1)) AS age,
        design_stratum,
        psu,
        weighted_births,
        unweighted_births,
        squared_weights,
        exposure,
        age AS single_age
    FROM survey_counts
    WHERE age BETWEEN $min_age AND $max_age
    UNION ALL
    -- Births at any age, over the exposure at 15-44.
    SELECT
        strata,
        is_total,
        year,
        'gfr' AS measure,
        0 AS age,
        design_stratum,
        psu,
        weighted_births,
        unweighted_births,
        squared_weights,
        CASE WHEN age BETWEEN 15 AND 44 THEN exposure ELSE 0 END AS exposure,
        age AS single_age
    FROM survey_counts
    UNION ALL
    SELECT
        strata,
        is_total,
        year,
        measure,
        age,
        NULL AS design_stratum,
        NULL AS psu,
        0 AS weighted_births,
        0 AS unweighted_births,
        0 AS squared_weights,
        0 AS exposure,
        NULL AS single_age
    FROM survey_grid
),

by_cluster AS (
    SELECT
        strata,
        is_total,
        year,
        measure,
        age,
        design_stratum,
        psu,
        sum(weighted_births) AS cluster_births,
        sum(unweighted_births) AS cluster_count,
        sum(squared_weights) AS cluster_squares,
        sum(exposure) AS cluster_exposure,
        min(single_age) AS cluster_youngest,
        max(single_age) AS cluster_oldest
    FROM parts
    GROUP BY strata, is_total, year, measure, age, design_stratum, psu
),

with_totals AS (
    SELECT
        *,
        sum(cluster_births) OVER ratio AS weighted_births,
        sum(cluster_count) OVER ratio AS unweighted_births,
        sum(cluster_exposure) OVER ratio AS exposure,
        min(cluster_youngest) OVER ratio AS youngest,
        max(cluster_oldest) OVER ratio AS oldest,
        sum(CASE WHEN cluster_exposure > 0 THEN 1 ELSE 0 END) OVER ratio AS holding_clusters
    FROM by_cluster
    WINDOW ratio AS (PARTITION BY strata, is_total, year, measure, age)
)

SELECT
    with_totals.strata,
    with_totals.is_total,
    with_totals.year,
    with_totals.measure,
    with_totals.age,
    with_totals.design_stratum,
    with_totals.psu,
    with_totals.weighted_births,
    with_totals.unweighted_births,
    with_totals.exposure,
    CASE WHEN NOT $linked THEN holding_clusters END AS holding_clusters,
    with_totals.youngest,
    with_totals.oldest,
    least($age_width, $max_age + 1 - with_totals.age) AS width,
    with_totals.weighted_births / nullif(with_totals.exposure, 0) AS estimate,
    CASE
        WHEN $linked THEN sqrt(with_totals.cluster_squares)
        ELSE
            with_totals.cluster_births
            - with_totals.weighted_births / nullif(with_totals.exposure, 0) * with_totals.cluster_exposure
    END / nullif(
        CASE
            WHEN $se = 'taylor' THEN with_totals.exposure WHEN
                with_totals.holding_clusters > 1
                THEN with_totals.cluster_exposure - with_totals.exposure
        END,
        0
    ) AS deviation
FROM with_totals
