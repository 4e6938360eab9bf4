-- Suzuki's closed forms, sections 3 to 5.
--
-- With M the cumulative intensity of first births, M' the new one, X the transition age, b the last age and g the
-- mean parity (sections 3 to 5, where S = exp(-M)):
--     TFR(X) = g(M(b)) - g(M(X)) + g(M'(X))        PAP(X) = g(M(b) - M(X) + M'(X))
-- @engine duckdb
WITH cumulated AS (
    SELECT
        strata,
        age,
        NOT bool_or(is_missing) OVER all_ages AS is_whole,
        sum(old_intensity) OVER all_ages AS old_total,
        coalesce(sum(old_intensity) OVER younger, 0) AS old_so_far,
        coalesce(sum(new_intensity) OVER younger, 0) AS new_so_far
    FROM scenario_intensities
    WHERE birth_order = 1
    WINDOW
        all_ages AS (PARTITION BY strata),
        younger AS (PARTITION BY strata ORDER BY age ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
)

SELECT
    strata,
    CAST(age AS INTEGER) AS transition_age,
    CASE WHEN is_whole THEN mean_parity(old_total) - mean_parity(old_so_far) + mean_parity(new_so_far) END AS tfr,
    CASE WHEN is_whole THEN mean_parity(old_total - old_so_far + new_so_far) END AS patfr,
    CASE
        WHEN NOT is_whole THEN finding('missing_intensity')
        WHEN $model = 'geometric' THEN finding('assumed_geometric')
    END AS findings
FROM cumulated
