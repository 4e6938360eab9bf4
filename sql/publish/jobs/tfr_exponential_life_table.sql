-- The parity life table with exponential interpolation, which is exact where intensities are constant within an age.
-- It has the columns of tfr_life_table.
-- @engine duckdb
-- @udf exponential_at_risk
-- @options births_and_population, strata, indices, period
-- @guards input_problem
-- @order year, month, age, birth_order
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
WITH by_order AS (
    SELECT
        hazards.stratum,
        hazards.year,
        hazards.part,
        hazards.age,
        numbers.n AS birth_order,
        at_order(numbers.n, hazards.intensity_i) AS intensity
    FROM hazards
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND hazards.open_order
),

tabled AS (
    SELECT
        stratum,
        year,
        part,
        unnest(list(age ORDER BY age, birth_order)) AS age,
        unnest(list(birth_order ORDER BY age, birth_order)) AS birth_order,
        unnest(list(intensity ORDER BY age, birth_order)) AS intensity,
        unnest(tfr__exponential_at_risk(list(intensity ORDER BY age, birth_order), max(birth_order))) AS at_risk
    FROM by_order
    GROUP BY stratum, year, part
),

supported AS (
    SELECT
        tabled.* EXCLUDE (at_risk),
        CASE WHEN life.is_supported THEN tabled.at_risk END AS at_risk,
        joined_notes(concat_ws('; ', life.note, life.life_note)) AS note
    FROM tabled
    INNER JOIN life_support AS life
        ON tabled.stratum = life.stratum AND tabled.year = life.year AND tabled.part = life.part
)

SELECT
    stratum_labels.strata,
    figures.year,
    figures.year + $pool_years - 1 AS last_year,
    figures.part AS quarter,
    figures.part AS month,
    figures.age,
    figures.birth_order,
    figures.at_risk,
    figures.at_risk * figures.intensity AS births,
    sum(figures.at_risk * figures.intensity) OVER (
        PARTITION BY figures.stratum, figures.year, figures.part, figures.birth_order ORDER BY figures.age
    ) AS cumulative,
    figures.note
FROM supported AS figures
INNER JOIN stratum_labels ON figures.stratum = stratum_labels.stratum
