-- For splitting age groups: the women at each single age, where they are given so, and the shares by parity of
-- the counted group that the age lies in. The census comes before the population.
WITH noted AS (
    SELECT DISTINCT
        stratum,
        year
    FROM stratum_years
    WHERE parity_finding IS NOT NULL
),

widened AS (
    SELECT
        given.*,
        noted.stratum IS NULL AS is_trusted,
        coalesce(given.age_width, CASE
            WHEN CASE given.source WHEN 'census' THEN years.has_grouped_census ELSE years.women_in_fives END THEN 5
            ELSE 1
        END) AS width
    FROM tallies AS given
    INNER JOIN year_totals AS years
        ON given.stratum = years.stratum AND given.year = years.year AND given.part = years.part
    LEFT JOIN noted ON given.stratum = noted.stratum AND given.year = noted.year
    WHERE given.source <> 'births' AND given.age IS NOT NULL AND NOT given.is_missing AND given.part = 1
),

single AS (
    SELECT
        *,
        unnest(generate_series(age, age + least(width, 69) - 1)) AS single_age
    FROM widened
),

ranked AS (
    SELECT
        stratum,
        year,
        single_age,
        age,
        max(CASE WHEN source = 'population' AND width = 1 THEN exposure END)
            OVER (PARTITION BY stratum, year, single_age) AS women,
        CASE WHEN is_trusted THEN ratio(women_i, women_0) END AS counted_i,
        row_number() OVER (PARTITION BY stratum, year, single_age ORDER BY women_0 > 0 DESC, source ASC) AS preference
    FROM single
)

SELECT
    stratum,
    year,
    single_age AS age,
    women,
    age AS counted_from,
    counted_i
FROM ranked
WHERE preference = 1
