-- The sums over age behind the conventional indices, for all orders and for each.
--
-- Ages are taken at the middle of their group, and from 30, which keeps the variance accurate.
WITH rated AS (
    SELECT
        *,
        age + age_width / 2 - 30 AS from_30,
        incidence(1) AS per_birth
    FROM period_cells
)

SELECT
    stratum,
    year,
    part,
    coalesce(min(gap), CASE WHEN NOT bool_and(is_covered) THEN 8 END) AS gap,
    bool_and(has_single_ages) AS has_single_ages,
    bool_or(exposure = 0 AND age BETWEEN 15 AND 44) AS has_empty_ages,
    sum(births_all) AS births_all,
    sum(births_i) AS births_i,
    sum(squares_all) AS squares_all,
    sum(per_birth * births_all) AS tfr_all,
    sum(per_birth * births_i) AS tfr_i,
    sum(per_birth * per_birth * squares_all) AS variance_all,
    sum(per_birth * per_birth * squares_i) AS variance_i,
    sum(from_30 * per_birth * births_all) AS first_moment_all,
    sum(from_30 * per_birth * births_i) AS first_moment_i,
    sum(from_30 * from_30 * per_birth * births_i) AS second_moment_i
FROM rated
GROUP BY stratum, year, part
