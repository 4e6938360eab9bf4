-- Each estimate with its standard error, from the clusters' deviations u.
--   Taylor      the sum over the sample's strata of n / (n - 1) sum((u - mean u)^2), where n counts all the stratum's
--               clusters, with or without women of this subgroup. A lone cluster is compared with the overall mean, 0.
--   jackknife   (n - 1) / n sum(u^2), where n counts the clusters of the subgroup.
--   Poisson     sum(u^2), which is Taylor's where there is no design.
WITH by_stratum AS (
    SELECT
        strata,
        is_total,
        year,
        measure,
        age,
        design_stratum,
        max(estimate) AS estimate,
        count(psu) AS present,
        count(*) - count(deviation) AS undefined,
        sum(deviation) AS total,
        sum(deviation * deviation) AS squares
    FROM survey_deviations
    GROUP BY strata, is_total, year, measure, age, design_stratum
),

summed AS (
    SELECT
        strata,
        is_total,
        year,
        measure,
        age,
        max(estimate) AS estimate,
        sum(undefined) AS undefined,
        sum(squares) AS squares,
        sum(stratum_variance(sampled, total, squares)) AS taylor,
        sum(CASE WHEN sampled = 1 THEN 1 ELSE 0 END) AS lone_clusters,
        CAST(max(sum(present)) OVER (PARTITION BY strata, is_total, year) AS DOUBLE) AS subgroup_clusters
    FROM by_stratum
    LEFT JOIN survey_strata USING (design_stratum)
    GROUP BY strata, is_total, year, measure, age
)

SELECT
    strata,
    is_total,
    year,
    measure,
    age,
    estimate,
    CASE WHEN $se = 'taylor' THEN lone_clusters ELSE 0 END AS lone_clusters,
    CASE
        WHEN estimate > 0 AND undefined = 0 AND (subgroup_clusters > 1 OR $linked)
            THEN CASE WHEN $se = 'taylor' THEN sqrt(taylor) ELSE jackknife_error(subgroup_clusters, squares) END
    END AS standard_error
FROM summed
