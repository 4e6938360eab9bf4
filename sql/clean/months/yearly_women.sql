-- The women of every year by single age, also of years without births. A group's are shared evenly.
WITH single AS (
    SELECT
        women.stratum,
        women.year,
        unnest(generate_series(women.age, women.age + coalesce(women.age_width, women_width_in(totals.layout)) - 1))
            AS single_age,
        CASE
            WHEN NOT women.is_missing THEN women.exposure / coalesce(women.age_width, women_width_in(totals.layout))
        END
            AS exposure
    FROM own_tallies AS women
    INNER JOIN year_totals AS totals ON women.stratum = totals.stratum AND women.year = totals.year
    WHERE women.is_women
)

SELECT
    stratum,
    year,
    CAST(single_age AS INTEGER) AS age,
    whole_sum(exposure) AS exposure
FROM single
GROUP BY stratum, year, single_age
