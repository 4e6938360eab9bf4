-- The shares of a square's women and births that lie in its lower triangle. Births with no cohort follow the women,
-- and those of an order that is known only by spreading follow all births.
WITH shared AS (
    SELECT
        *,
        coalesce(lower_all + unplaced_all * lower_women, lower_women) AS lower_births
    FROM triangle_sums
)

SELECT
    stratum_labels.stratum,
    shared.year,
    shared.age,
    shared.births_name_cohorts,
    CASE WHEN shared.has_triangles THEN shared.lower_women END AS lower_women,
    shared.lower_births AS lower_all,
    coalesce(shared.lower_i + shared.unplaced_i * shared.lower_women, shared.lower_births) AS lower_i
FROM shared
INNER JOIN stratum_labels ON shared.strata IS NOT DISTINCT FROM stratum_labels.strata
