-- One row that counts what is wrong or odd in the women and the births.
WITH of_women AS (
    SELECT
        count(*) AS all_women,
        count(*) - count(woman_id) AS women_without_id,
        count(*) FILTER (WHERE born IS NULL OR interviewed IS NULL) AS undated_women,
        count(*) FILTER (WHERE interviewed < born) AS interviews_before_birth,
        count(*) FILTER (WHERE entered > interviewed) AS late_women,
        count(*) FILTER (WHERE weight IS NULL OR NOT weight BETWEEN 0 AND 1e30) AS bad_weights,
        count(*) FILTER (WHERE exposure_factor IS NULL OR NOT exposure_factor BETWEEN 1 AND 1e6) AS bad_factors,
        min(coalesce(entered, born)) AS first_entry,
        max(interviewed) AS last_exit,
        min(exposure_factor) AS least_factor,
        count(*) FILTER (WHERE has_total_factor) AS total_factors,
        count(psu) AS women_with_cluster,
        count(design_stratum) AS women_with_stratum
    FROM history_women
),

of_ids AS (
    SELECT
        count(*) AS repeated_ids,
        min(woman_id) AS repeated_id
    FROM (
        SELECT woman_id FROM history_women
        GROUP BY woman_id
        HAVING count(woman_id) > 1
    ) AS repeated
),

of_births AS (
    SELECT
        count(*) AS all_births,
        count(*) FILTER (WHERE mother.woman_id IS NULL) AS motherless_births,
        count(*) FILTER (WHERE birth.birth_month IS NULL) AS undated_births,
        count(*) FILTER (WHERE birth.birth_month > mother.interviewed) AS late_births,
        count(*) FILTER (WHERE birth.birth_month < mother.born + 96) AS early_births,
        min(CASE WHEN birth.birth_month < mother.born + 96 THEN mother.woman_id END) AS early_mother
    FROM history_births AS birth
    LEFT JOIN history_women AS mother ON birth.woman_id = mother.woman_id
),

-- Repeated rows look like twins. Every eleventh month is enough to show them, and spares grouping all births.
some_deliveries AS (
    SELECT count(*) AS children
    FROM history_births
    WHERE birth_month % 11 = 0
    GROUP BY woman_id, birth_month
),

of_deliveries AS (
    SELECT count(*) >= 20 AND avg(children) > 1.25 AS has_many_twins FROM some_deliveries
),

of_changes AS (
    SELECT
        count(*) FILTER (WHERE spell.first_month = spell.end_month) AS simultaneous_changes,
        count(*) FILTER (WHERE woman.woman_id IS NULL) AS stray_changes
    FROM history_changes AS spell
    LEFT JOIN history_women AS woman ON spell.woman_id = woman.woman_id
)

SELECT *
FROM of_women
CROSS JOIN of_ids
CROSS JOIN of_births
CROSS JOIN of_deliveries
CROSS JOIN of_changes
