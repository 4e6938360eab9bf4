-- The person-years of each reported period. A sum has its own row's, or else those of all its strata that have women.
WITH yearly AS (
    SELECT
        years.stratum,
        years.year,
        years.pool,
        years.part,
        given.amount * years.duration AS amount
    FROM stratum_years AS years
    LEFT JOIN further_rows AS given
        ON years.stratum = given.stratum AND years.year = given.year AND given.source = 'people'
    WHERE $people IS NOT NULL
),

summed AS (
    SELECT
        wholes.whole,
        yearly.year,
        yearly.pool,
        yearly.part,
        whole_sum(yearly.amount) AS amount
    FROM yearly
    INNER JOIN wholes ON yearly.stratum = wholes.stratum
    LEFT JOIN unknown_strata ON yearly.stratum = unknown_strata.stratum
    WHERE unknown_strata.stratum IS NULL
    GROUP BY wholes.whole, yearly.year, yearly.pool, yearly.part
)

SELECT
    yearly.stratum,
    yearly.pool AS year,
    yearly.part,
    whole_sum(coalesce(yearly.amount, summed.amount)) AS person_years
FROM yearly
LEFT JOIN summed
    ON
        yearly.stratum = summed.whole AND yearly.year = summed.year AND yearly.pool = summed.pool
        AND yearly.part = summed.part
GROUP BY yearly.stratum, yearly.pool, yearly.part
