-- The person-years of each reported period. The total has its own row's, or else the sum of all strata that have women.
WITH yearly AS (
    SELECT
        years.stratum,
        years.year,
        years.pool,
        years.part,
        given.amount,
        years.stratum <> total_stratum() AND unknown_strata.stratum IS NULL AS is_part
    FROM stratum_years AS years
    LEFT JOIN further_rows AS given
        ON years.stratum = given.stratum AND years.year = given.year AND given.source = 'people'
    LEFT JOIN unknown_strata ON years.stratum = unknown_strata.stratum
    WHERE $people IS NOT NULL
),

summed AS (
    SELECT
        *,
        sum(CASE WHEN is_part THEN amount END) OVER (PARTITION BY year, pool) AS of_parts,
        bool_or(is_part AND amount IS NULL) OVER (PARTITION BY year, pool) AS lacks_part
    FROM yearly
)

SELECT
    stratum,
    pool AS year,
    part,
    whole_sum(coalesce(amount, CASE WHEN stratum = total_stratum() AND NOT lacks_part THEN of_parts END))
        AS person_years
FROM summed
GROUP BY stratum, pool, part
