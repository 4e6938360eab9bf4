-- The parities at which the women of the linear life table end. Suzuki, section 6.
--
-- The share at parity p is patfr_p - patfr_{p+1}, and progression is patfr_{p+1} / patfr_p. The open order
-- counts births, not women, so the last parity is "k - 1 or more" and has no progression ratio.
WITH reached AS (
    SELECT
        life.stratum,
        life.year,
        life.part,
        numbers.n AS parity,
        numbers.n = life.open_order - 1 AS is_open,
        CASE
            WHEN NOT life.is_supported THEN NULL WHEN numbers.n = 0 THEN 1 ELSE at_order(numbers.n, life.patfr_i)
        END AS at_least,
        CASE WHEN numbers.n < life.open_order - 1 THEN at_order(numbers.n + 1, life.patfr_i) END AS beyond
    FROM life_sums AS life
    CROSS JOIN numbers
    WHERE numbers.n < life.open_order
)

SELECT
    stratum,
    year,
    part,
    parity,
    is_open,
    at_least - coalesce(beyond, 0) AS share,
    ratio(beyond, at_least) AS progression_ratio
FROM reached
