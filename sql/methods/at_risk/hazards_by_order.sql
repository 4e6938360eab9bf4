-- The hazards with one row an age and order, and NULL where they are not known.
WITH by_order AS (
    SELECT
        hazards.stratum,
        hazards.year,
        hazards.part,
        hazards.age,
        hazards.age_width,
        numbers.n AS birth_order,
        numbers.n < hazards.open_order AS has_hazards,
        hazards.has_rate AND reported.gap IS NULL AS has_rate,
        hazards.has_rate AND reported.gap IS NULL AND (hazards.is_known OR hazards.age > 44) AS has_risk,
        at_order(numbers.n, hazards.incidence_i) / hazards.age_width AS rate,
        at_order(numbers.n, hazards.share_below_i) AS share_below,
        at_order(numbers.n, hazards.share_at_i) AS share_at,
        at_order(numbers.n, hazards.hazard_n_i) AS hazard_n,
        at_order(numbers.n, hazards.hazard_r_i) AS hazard_r,
        at_order(numbers.n, hazards.intensity_i) AS intensity,
        joined_notes(concat_ws(
            '; ',
            gap_note(coalesce(reported.gap, hazards.gap)),
            reported.data_note,
            CASE
                WHEN hazards.is_assumed THEN 'parity rests on an assumed stationary history'
                WHEN hazards.is_known OR NOT hazards.has_rate THEN NULL
                WHEN hazards.age_width > 1 THEN 'hazards need single ages'
                WHEN hazards.age > 44 THEN 'parity is unknown at this age: its hazards are 0'
                ELSE 'parity is unknown at this age: give a census, or set history to stationary'
            END
        )) AS note
    FROM hazards
    INNER JOIN stratum_periods AS reported
        ON hazards.stratum = reported.stratum AND hazards.year = reported.year AND hazards.part = reported.part
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND hazards.open_order
),

shown AS (
    SELECT
        *,
        has_risk AND (age_width = 1 OR share_at IS NOT NULL) AS is_shown
    FROM by_order
)

SELECT
    stratum,
    year,
    part,
    age,
    age_width,
    birth_order,
    CASE WHEN has_rate THEN rate END AS rate,
    CASE WHEN has_rate THEN share_below END AS share_below,
    CASE WHEN has_rate THEN share_at END AS share_at,
    CASE WHEN is_shown AND has_hazards THEN hazard_n END AS hazard_n,
    CASE WHEN is_shown AND has_hazards THEN hazard_r END AS hazard_r,
    CASE WHEN is_shown THEN intensity END AS intensity,
    CASE
        WHEN has_hazards AND bool_and(is_shown) OVER so_far
            THEN product_from(sum(ln(staying(hazard_n, leak_at(1)))) OVER so_far)
    END AS survival,
    note
FROM shown
WINDOW so_far AS (PARTITION BY stratum, year, part, birth_order ORDER BY age ROWS UNBOUNDED PRECEDING)
