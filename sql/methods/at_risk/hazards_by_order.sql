-- The hazards with one row an age and order, and NULL where they are not known.
--
-- The implicit hazard, Yamaguchi and Beppu's eq. 2, takes the year's own younger ages for the cohort's past.
WITH by_order AS (
    SELECT
        hazards.stratum,
        hazards.year,
        hazards.part,
        hazards.age,
        numbers.n AS birth_order,
        numbers.n < hazards.open_order AS has_hazards,
        hazards.has_rate,
        hazards.has_rate AND (hazards.is_known OR (hazards.age > 44 AND hazards.age_width = 1)) AS has_risk,
        at_order(numbers.n, hazards.incidence_i) / hazards.age_width AS rate,
        CASE WHEN $implicit AND hazards.has_rate THEN at_order(numbers.n, hazards.incidence_i) END AS incidence,
        at_order(numbers.n, hazards.share_below_i) AS share_below,
        at_order(numbers.n, hazards.share_at_i) AS share_at,
        at_order(numbers.n, hazards.hazard_n_i) AS hazard_n,
        at_order(numbers.n, hazards.hazard_r_i) AS hazard_r,
        at_order(numbers.n, hazards.intensity_i) AS intensity,
        CASE
            WHEN hazards.is_assumed THEN finding('assumed_history')
            WHEN hazards.is_known OR NOT hazards.has_rate THEN NULL
            WHEN hazards.age_width > 1 THEN finding('grouped_hazards')
            WHEN hazards.age > 44 THEN finding('old_age_of_unknown_parity')
            ELSE finding('age_of_unknown_parity')
        END AS findings
    FROM hazards
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND hazards.open_order
),

implied AS (
    SELECT
        *,
        CASE
            WHEN
                $implicit AND has_hazards
                AND sum_so_far(CASE WHEN incidence IS NULL THEN 1 ELSE 0 END, age, (stratum, year, part, birth_order))
                = 0
                THEN sum_so_far(incidence, age, (stratum, year, part, birth_order))
        END AS cumulated
    FROM by_order
)

SELECT
    stratum,
    year,
    part,
    age,
    birth_order,
    CASE WHEN has_rate THEN rate END AS rate,
    CASE WHEN has_rate THEN share_below END AS share_below,
    CASE WHEN has_rate THEN share_at END AS share_at,
    CASE WHEN has_risk AND has_hazards THEN hazard_n END AS hazard_n,
    CASE WHEN has_risk AND has_hazards THEN hazard_r END AS hazard_r,
    CASE WHEN has_risk THEN intensity END AS intensity,
    survival_so_far(CASE WHEN has_risk AND has_hazards THEN hazard_n END, age, (stratum, year, part, birth_order))
        AS survival,
    CASE WHEN cumulated <= 1 THEN tfr_hazard(incidence, 1 - cumulated + incidence) END AS hazard_implicit,
    all_of(findings, CASE WHEN cumulated > 1 THEN finding('no_implicit_hazard') END) AS findings
FROM implied
