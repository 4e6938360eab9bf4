-- The years that a woman born lives at each single age, in each reported period. A pool has the mean of its years.
--
-- A stratum with no life table of its own takes that of the total. A table without years holds for them all.
WITH single AS (
    SELECT
        stratum,
        coalesce(year, -1) AS table_year,
        unnest(generate_series(age, age + age_width - 1)) AS single_age,
        amount / age_width AS lived
    FROM further_rows
    WHERE source = 'survivors' AND age BETWEEN 5 AND 69 AND age_width BETWEEN 1 AND 69
),

listed AS (
    SELECT
        stratum,
        max(table_year) >= 0 AS has_years
    FROM single
    GROUP BY stratum
),

chosen AS (
    SELECT
        years.stratum,
        years.pool,
        years.part,
        listed.stratum AS table_stratum,
        CASE WHEN listed.has_years THEN years.year ELSE -1 END AS table_year
    FROM stratum_years AS years
    LEFT JOIN listed AS own ON years.stratum = own.stratum
    INNER JOIN listed ON coalesce(own.stratum, total_stratum()) = listed.stratum
)

SELECT
    chosen.stratum,
    chosen.pool AS year,
    chosen.part,
    single.single_age AS age,
    CASE WHEN count(single.lived) = $pool_years THEN avg(single.lived) END AS lived
FROM chosen
INNER JOIN single ON chosen.table_stratum = single.stratum AND chosen.table_year = single.table_year
GROUP BY chosen.stratum, chosen.pool, chosen.part, single.single_age
