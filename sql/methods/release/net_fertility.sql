-- The children of a woman born, who may die: the sum of f L. The life table may lack the ages that have no births.
WITH single AS (
    SELECT
        stratum,
        year,
        part,
        unnest(generate_series(age, age + age_width - 1)) AS single_age,
        cell_rate(births_all, exposure, has_rate) AS rate
    FROM period_cells
    WHERE $survivors IS NOT NULL AND age IS NOT NULL
)

SELECT
    single.stratum,
    single.year,
    single.part,
    whole_sum(CASE WHEN single.rate = 0 THEN 0 ELSE single.rate * years_lived.lived END) AS children
FROM single
LEFT JOIN years_lived
    ON
        single.stratum = years_lived.stratum AND single.year = years_lived.year AND single.part = years_lived.part
        AND single.single_age = years_lived.age
GROUP BY single.stratum, single.year, single.part
