-- The step and hole tests of the fathers' ages: a heap at one age, too many old fathers, and ages without any.
--
-- What the pooled births prove holds in each of their strata and years, but a heap only where it is seen too.
WITH shaped AS (
    SELECT
        *,
        NOT is_open AND least(empty_below, empty_above) >= 0 AND born - beside > trifling_share() * all_born
        AND born > beside * CASE
            -- A last age may hold all older ones, who would count at max_age anyway.
            WHEN is_last AND width = 1 AND from_age >= $max_age THEN ages_in_a_tail()
            WHEN width > 1 AND from_age >= 45 THEN step_factor()
            ELSE peak_factor()
        END AS stands_out,
        predicted_beside(born, width, TRUE) AS predicted_below,
        predicted_beside(in_five_ages, 5, FALSE) * (1 - power(gentle_falloff(), empty_above)) AS predicted_above
    FROM father_neighbours
),

tested AS (
    SELECT
        *,
        stands_out AND (
            (is_schedule AND differs_beyond_chance(born, beside, 1))
            OR (from_age >= old_father() AND are_too_old(born, all_born, from_age))
        ) AS is_heap,
        CASE
            WHEN NOT is_schedule THEN NULL
            WHEN
                empty_below > 0 AND from_age > $min_age AND from_age <= $max_age
                AND predicted_below >= greatest(large_count(), trifling_share() * all_born)
                THEN from_age - 1
            WHEN
                empty_above > 0 AND reach + 1 BETWEEN $min_age AND $max_age
                AND is_expected(predicted_above, 1) AND predicted_above > trifling_share() * all_born
                THEN reach + 1
        END AS empty_age
    FROM shaped
),

pools AS (
    SELECT
        own.stratum,
        own.year,
        max(CASE
            WHEN pool.is_heap AND own.stands_out AND own.from_age = pool.from_age THEN pool.from_age
        END) AS heaped_age,
        min(pool.empty_age) AS empty_age
    FROM tested AS own
    CROSS JOIN tested AS pool
    WHERE
        own.stratum <> 0 AND pool.stratum = 0 AND pool.year IN (0, own.year)
        AND (pool.is_heap OR pool.empty_age IS NOT NULL)
    GROUP BY own.stratum, own.year
),

years AS (
    SELECT
        stratum,
        year,
        max(CASE WHEN is_heap THEN from_age END) AS heaped_age,
        min(empty_age) AS empty_age,
        are_too_old(
            sum(CASE WHEN from_age >= greatest(old_father(), $max_age + 1) AND NOT is_open THEN born ELSE 0 END),
            sum(born), old_father()
        ) AS are_too_old
    FROM tested
    WHERE stratum <> 0
    GROUP BY stratum, year
)

SELECT
    years.stratum,
    years.year,
    coalesce(
        unless_accepted('heap_of_fathers', coalesce(years.heaped_age, pools.heaped_age)),
        CASE WHEN years.are_too_old THEN unless_accepted('old_fathers') END,
        unless_accepted('ages_without_fathers', coalesce(years.empty_age, pools.empty_age))
    ) AS null_finding
FROM years
LEFT JOIN pools ON years.stratum = pools.stratum AND years.year = pools.year
