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
        count(design_stratum) AS women_with_stratum,
        CASE
            WHEN min(weight) = 1 AND max(weight) = 1 AND min(unused_value) < max(unused_value)
                THEN min(CASE WHEN unused_value IS NOT NULL THEN unused_weight END)
        END AS unused_weight,
        bool_or(is_measured) AND min(weight) < max(weight)
        AND 2 * count(*) FILTER (WHERE is_body_weight(weight)) > count(weight) AS has_body_weights,
        max(calendar_shift) AS calendar_shift
    FROM history_women
    CROSS JOIN history_sexes
    WHERE is_taken_for_woman(sex, has_men)
),

of_people AS (
    SELECT
        count(*) FILTER (WHERE is_woman) AS distinct_women,
        count(*) FILTER (WHERE NOT is_woman) AS men,
        bool_or(has_unclear_flag) AS has_unclear_flag,
        sum(CASE WHEN is_woman THEN children_ever_born END) AS reported_births,
        sum(CASE WHEN is_woman THEN least_childless((interviewed - born) // 12) END) AS least_childless_women,
        min(CASE WHEN is_woman THEN (interviewed - born) // 12 END) AS youngest_woman,
        max(CASE WHEN is_woman THEN (interviewed - born) // 12 END) AS oldest_woman
    FROM history_people
),

-- Rows with one id are one woman's stays if she was born once, and each begins after the one before.
repeated AS (
    SELECT
        stay.woman_id,
        row_number() OVER life = 1
        OR coalesce(stay.born = lag(stay.born) OVER life AND stay.entered >= lag(stay.interviewed) OVER life, FALSE)
            AS is_new_stay
    FROM history_women AS stay
    INNER JOIN history_people AS person ON stay.woman_id = person.woman_id
    WHERE person.stays > 1
    WINDOW life AS (PARTITION BY stay.woman_id ORDER BY coalesce(stay.entered, 0), stay.interviewed)
),

of_ids AS (
    SELECT
        count(DISTINCT woman_id) AS repeated_ids,
        min(woman_id) AS repeated_id
    FROM repeated
    WHERE NOT is_new_stay
),

of_births AS (
    SELECT
        count(*) AS all_births,
        count(*) FILTER (WHERE mother.woman_id IS NULL) AS motherless_births,
        count(*) FILTER (WHERE birth.birth_month IS NULL) AS undated_births,
        count(*) FILTER (WHERE birth.birth_month > mother.interviewed) AS late_births,
        count(*) FILTER (WHERE birth.birth_month < mother.born + 96) AS early_births,
        min(CASE WHEN birth.birth_month < mother.born + 96 THEN mother.woman_id END) AS early_mother,
        count(DISTINCT mother.woman_id) AS mothers,
        count(DISTINCT CASE WHEN birth.birth_month IS NOT NULL THEN mother.woman_id END) AS dated_mothers,
        count(mother.children_ever_born) AS listed_births,
        max(mother.interviewed - birth.birth_month) AS months_recalled
    FROM history_births AS birth
    LEFT JOIN history_people AS mother ON birth.woman_id = mother.woman_id
    WHERE coalesce(mother.is_woman, TRUE)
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
        count(*) FILTER (WHERE spell.end_month = 0) AS differing_stays,
        count(*) FILTER (WHERE woman.woman_id IS NULL) AS stray_changes
    FROM history_changes AS spell
    LEFT JOIN history_people AS woman ON spell.woman_id = woman.woman_id
)

SELECT
    *,
    -- A placeholder for a date is a birth to a few women, or an unused slot of many who are childless.
    mothers = distinct_women AND least_childless_women > 4.6
    AND mothers - dated_mothers < least_childless_women / 2 AS has_mothers_only,
    greatest(coalesce(reported_births, 0) - listed_births, 0) AS lacking_births,
    coalesce(listed_births < 0.95 * reported_births, FALSE) AS is_cut,
    -- As in a DHS children's recode, which has five years.
    coalesce(listed_births < 0.95 * reported_births AND months_recalled <= 84, FALSE) AS has_recent_births_only
FROM of_women
CROSS JOIN of_people
CROSS JOIN of_ids
CROSS JOIN of_births
CROSS JOIN of_deliveries
CROSS JOIN of_changes
