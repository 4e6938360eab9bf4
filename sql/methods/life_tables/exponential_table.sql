-- The parity life table with exponential interpolation, which is exact where intensities are constant within an age.
--
-- Suzuki, section 1.
-- @engine duckdb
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
        CASE WHEN life.is_supported THEN tabled.at_risk END AS at_risk
    FROM tabled
    INNER JOIN life_support AS life
        ON tabled.stratum = life.stratum AND tabled.year = life.year AND tabled.part = life.part
)

SELECT
    stratum,
    year,
    part,
    age,
    birth_order,
    at_risk,
    at_risk * intensity AS table_births,
    sum(at_risk * intensity) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age) AS cumulative
FROM supported
