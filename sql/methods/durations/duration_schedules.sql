-- For each age group of a table that has all its chances, lists by parity p and months d since the last birth, up to
-- the open duration: reach is S(p, d), the product of 1 - q over the months before d, and exits is S(p, d) q(p, d).
-- The table divides by S, so chances of 1 are brought just far enough under it that S does not vanish.
-- @engine duckdb
-- @materialize
WITH of_tables AS (
    SELECT
        stratum,
        replicate,
        list(chance ORDER BY parity) FILTER (WHERE band = 0) AS z
    FROM duration_chances
    GROUP BY stratum, replicate
    HAVING count(chance) = count(*) AND z[-1] < 1 AND min(band_months) > 0 AND max(band) > 1
),

floored AS (
    SELECT
        *,
        coalesce(band_months, 1) AS width,
        greatest(
            log_chance(1 - chance),
            -450
            / CAST(
                sum(CASE WHEN chance > 0.5 THEN width END) OVER (PARTITION BY stratum, replicate, age, parity) AS DOUBLE
            )
        ) AS log_staying
    FROM duration_chances
    INNER JOIN of_tables USING (stratum, replicate)
    WHERE band > 0
),

by_band AS (
    SELECT
        *,
        sum(width * log_staying) OVER (PARTITION BY stratum, replicate, age, parity ORDER BY band)
        - width * log_staying AS log_reach,
        CASE
            WHEN parity > 0 THEN list_transform(range(width), lambda tfr__d: exp(log_reach + tfr__d * log_staying))
        END AS reach,
        list_transform(reach, lambda tfr__s: tfr__s * (1 - exp(log_staying))) AS exits,
        CASE WHEN replicate = 0 THEN list_transform(reach, lambda tfr__s: tfr__s * CAST(trials <= 0 AS DOUBLE)) END
            AS borrowed
    FROM floored
),

by_parity AS (
    SELECT
        stratum,
        replicate,
        age,
        age_months,
        parity,
        any_value(z) AS z,
        arg_max(chance, band) AS open_chance,
        CAST(max(trials) <= 0 AS DOUBLE) AS is_borrowed,
        flatten(list(reach ORDER BY band)) AS reach,
        flatten(list(exits ORDER BY band)) AS exits,
        flatten(list(borrowed ORDER BY band)) AS borrowed
    FROM by_band
    GROUP BY stratum, replicate, age, age_months, parity
)

SELECT
    stratum,
    replicate,
    age,
    age_months,
    any_value(z) AS z,
    arg_min(open_chance, parity) AS first_chance,
    arg_min(is_borrowed, parity) AS first_is_borrowed,
    list(open_chance ORDER BY parity) FILTER (WHERE parity > 0) AS open_chances,
    list(reach ORDER BY parity) FILTER (WHERE parity > 0) AS reach,
    list(exits ORDER BY parity) FILTER (WHERE parity > 0) AS exits,
    list(borrowed ORDER BY parity) FILTER (WHERE parity > 0 AND replicate = 0) AS borrowed
FROM by_parity
GROUP BY stratum, replicate, age, age_months
