-- The share of women with i children or more at mid-age, where the census or the population counts them.
--
-- Women of unknown parity are left out. The census comes first where both have an age.
WITH ranked AS (
    SELECT
        stratum,
        year,
        part,
        age,
        women_i / women_0 AS counted_i,
        row_number() OVER (PARTITION BY stratum, year, part, age ORDER BY source) AS preference
    FROM tallies
    WHERE women_0 > 0 AND NOT is_missing AND coalesce(age_width, 1) = 1
)

SELECT
    stratum,
    year,
    part,
    age,
    counted_i
FROM ranked
WHERE preference = 1
