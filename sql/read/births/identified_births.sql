-- The rows that have an id, where the births may be a registry.
-- @inline
SELECT
    strata,
    coalesce(year, 0) AS year,
    coalesce(birth_id, vague_id) AS any_id,
    birth_id IS NULL AS is_vague,
    concat_ws('<>', birth_time, mother_birth_date, given_year, part, covers_from, age, birth_order, amount, figure)
    || coalesce(levels, '') AS whole_row
FROM birth_rows
WHERE coalesce(birth_id, vague_id) IS NOT NULL AND NOT (has_births OR has_rates OR accepts('repeated_ids'))
