-- Kohler and Philipov's (2001) TFR of each order, tfr / (1 - gamma). A period needs two more on each side.
--
-- gamma is unusable where the steps end on a bound or have not settled, or where tempo_adjusted rejects its r.
-- As there, an order with under a tenth of the TFR is then left unadjusted, and a larger one has no figure.
WITH measured AS (
    SELECT
        *,
        CASE
            WHEN
                periods_around(2, 2, change, year, (stratum, part, birth_order)) = 5
                AND abs(change) < 0.5 AND abs(change - gamma) <= 0.01
                AND spread > variance / 2 AND spread < 2 * variance THEN change
        END AS settled
    FROM variance_steps
),

placed AS (
    SELECT
        *,
        is_usable AND periods_around(2, 2, nullif(is_usable, FALSE), year, (stratum, part, birth_order)) = 5
            AS has_neighbours,
        periods_around(0, 3, nullif(is_usable, FALSE), year, (stratum, part, birth_order)) < 4 AS is_last
    FROM variance_years
),

judged AS (
    SELECT
        placed.*,
        CASE
            WHEN placed.tfr_adj IS NOT NULL AND NOT coalesce(has_finding(placed.findings, 'order_unadjusted'), FALSE)
                THEN measured.settled
        END AS gamma,
        placed.has_neighbours AND NOT coalesce(has_finding(placed.findings, 'no_neighbour'), FALSE) AS is_due,
        placed.tfr < 0.1 * placed.tfr_all AS is_small
    FROM placed
    LEFT JOIN measured
        ON
            placed.stratum = measured.stratum AND placed.year = measured.year AND placed.part = measured.part
            AND placed.birth_order = measured.birth_order
)

SELECT
    stratum,
    year,
    part,
    birth_order,
    CASE WHEN is_due THEN tfr_adjust(tfr, coalesce(gamma, CASE WHEN is_small THEN 0 END)) END AS tfr_kp,
    all_of(
        CASE
            WHEN NOT has_single_ages THEN finding('variance_needs_single_ages')
            WHEN NOT has_neighbours AND $min_count IS NULL THEN finding('variance_needs_neighbours')
            WHEN NOT has_neighbours THEN finding('variance_needs_unhidden')
            WHEN NOT is_due OR gamma IS NOT NULL THEN NULL
            WHEN is_small THEN finding('variance_order_unadjusted')
            ELSE finding('variance_unsettled')
        END,
        CASE WHEN is_due AND is_last THEN finding('variance_provisional') END
    ) AS findings
FROM judged
