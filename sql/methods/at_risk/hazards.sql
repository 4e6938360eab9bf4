-- Births over the women at risk of them, three ways.
--
--   hazard_n    f_i / (1 - F_i)             women with fewer than i children
--   hazard_r    f_i / (F_{i-1} - F_i)       women with exactly i - 1
--   intensity   f_i / (G_{i-1} - G_i)       the same at mid-age; for the open order f_k / G_{k-1}
--
-- Yamaguchi and Beppu (2004), eqs. 5 and 12, and Suzuki, section 1.
-- As in the Human Fertility Database, nobody is at risk where parity is
-- unknown, which life_support allows only above age 44. The open order has no hazards: they are 0 here.
--
-- DuckDB 1.4 takes twice as long to plan with each window in a chain, so the chain is cut here.
-- @materialize
WITH from_everyone AS (
    SELECT
        *,
        1 AS before_0,
        1 AS midway_0
    FROM period_shares
),

at_risk AS (
    SELECT
        *,
        CASE WHEN is_known AND is_closed($i, open_order) THEN 1 - before_i END AS share_below_i,
        CASE
            WHEN NOT is_known OR $i > open_order THEN NULL
            WHEN is_closed($i, open_order) THEN before_prev - before_i
            ELSE before_prev
        END AS share_at_i,
        CASE
            WHEN NOT is_known OR $i > open_order THEN NULL
            WHEN is_closed($i, open_order) THEN midway_prev - midway_i
            ELSE midway_prev
        END AS share_midway_i
    FROM from_everyone
)

SELECT
    stratum,
    year,
    part,
    age,
    age_width,
    position,
    open_order,
    has_rate,
    is_known,
    is_assumed,
    has_drifted,
    has_noted_past,
    incidence_i,
    share_below_i,
    share_at_i,
    coalesce(tfr_hazard(incidence_i, share_below_i), 0) AS hazard_n_i,
    CASE WHEN is_closed($i, open_order) THEN coalesce(tfr_hazard(incidence_i, share_at_i), 0) ELSE 0 END AS hazard_r_i,
    coalesce(tfr_hazard(incidence_i, share_midway_i), 0) AS intensity_i
FROM at_risk
