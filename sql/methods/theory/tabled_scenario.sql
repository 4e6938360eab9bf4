-- Suzuki's scenarios through the exponential life table: his section 2.
--
-- The period's life table has the new intensities below the transition age and the old ones from it. Below that age
-- its births are also those of the real cohorts. The older cohorts have the births of the old table.
-- @engine duckdb
WITH mixed AS (
    SELECT
        cells.*,
        transitions.transition_age,
        CASE WHEN cells.age < transitions.transition_age THEN cells.new_intensity ELSE cells.old_intensity END
            AS intensity
    FROM scenario_intensities AS cells
    INNER JOIN range(0, 71) AS transitions (transition_age)
        ON transitions.transition_age BETWEEN cells.first_age AND cells.last_age + 1
),

tabled AS (
    SELECT
        strata,
        transition_age,
        NOT bool_or(is_missing) AS is_whole,
        unnest(list(age ORDER BY age, birth_order)) AS age,
        unnest(list(intensity ORDER BY age, birth_order))
        * unnest(tfr__exponential_at_risk(list(intensity ORDER BY age, birth_order), max(open_order))) AS born
    FROM mixed
    GROUP BY strata, transition_age
),

compared AS (
    SELECT
        *,
        arg_min(born_at_age, transition_age) OVER (PARTITION BY strata, age) AS born_before_change
    FROM (
        SELECT
            strata,
            transition_age,
            is_whole,
            age,
            sum(born) AS born_at_age
        FROM tabled
        GROUP BY strata, transition_age, is_whole, age
    ) AS by_age
)

SELECT
    strata,
    CAST(transition_age AS INTEGER) AS transition_age,
    CASE WHEN is_whole THEN sum(CASE WHEN age < transition_age THEN born_at_age ELSE born_before_change END) END AS tfr,
    CASE WHEN is_whole THEN sum(born_at_age) END AS patfr,
    CASE WHEN NOT is_whole THEN finding('missing_intensity') END AS findings
FROM compared
GROUP BY strata, transition_age, is_whole
