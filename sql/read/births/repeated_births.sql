-- The ids that several rows have, by stratum and year, with the copies of each birth or with what to ask.
--
-- Rows repeated whole under a birth's id are copies, unless all such rows are twins. A column such as id may be the
-- mother's, so it proves no copy. Ids may start again in each year or stratum, and then many of them recur.
WITH tallied AS (
    SELECT
        CASE WHEN count(*) > 1 THEN any_id END AS birth_id,
        count(*) AS row_count
    FROM identified_births
    GROUP BY any_id
),

repeated AS (
    SELECT
        birth_id,
        1.0 * sum(CASE WHEN birth_id IS NOT NULL THEN sum(row_count) END) OVER () / sum(sum(row_count)) OVER ()
            AS repeated_share
    FROM tallied
    GROUP BY birth_id
),

versions AS (
    SELECT
        given.strata,
        given.year,
        repeated.birth_id,
        bool_or(given.is_vague) AS is_vague,
        count(*) AS copies,
        has_level(given.whole_row, name_pattern('plurality'), label_pattern('multiple')) AS is_twin,
        max(repeated.repeated_share) AS repeated_share
    FROM identified_births AS given
    INNER JOIN repeated ON given.any_id = repeated.birth_id
    GROUP BY given.strata, given.year, repeated.birth_id, given.whole_row
),

placed AS (
    SELECT
        strata,
        year,
        birth_id,
        bool_or(is_vague) AS is_vague,
        count(*) AS versions,
        max(copies) AS copies,
        bool_and(bool_and(is_twin OR copies = 1)) OVER () AS are_twins,
        count(*) OVER (PARTITION BY birth_id) > 1 AND max(repeated_share) < rare_recurrence() AS has_moved,
        dense_rank() OVER (ORDER BY birth_id) AS id_number
    FROM versions
    GROUP BY strata, year, birth_id
),

judged AS (
    SELECT
        *,
        is_a_code(avg(versions) OVER (), max(id_number) OVER (), is_vague) AS is_code
    FROM placed
)

SELECT
    strata,
    year,
    birth_id,
    CASE WHEN versions = 1 THEN copies ELSE 1 END AS copies,
    CASE
        WHEN is_vague THEN finding('vague_ids', birth_id)
        WHEN versions > 1 OR has_moved THEN finding('conflicting_ids', birth_id)
        WHEN are_twins THEN finding('twins_share_ids', birth_id)
    END AS error_finding
FROM judged
WHERE NOT is_code AND (versions > 1 OR copies > 1 OR (has_moved AND NOT is_vague))
