-- The caller's births.
--
-- The compiler writes this step. Listed here are our columns, each with its value where the table lacks it.
-- @table births
SELECT
    NULL AS birth_date,
    NULL AS mother_birth_date,
    NULL AS year,
    NULL AS quarter,
    NULL AS month,
    NULL AS age,
    NULL AS age_width,
    NULL AS birth_order,
    NULL AS births,
    NULL AS rate,
    1 AS weight,
    NULL AS squared_weights,
    NULL AS exposure,
    NULL AS from_survey,
    NULL AS covers_from,
    NULL AS covers_to
