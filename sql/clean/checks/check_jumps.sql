-- A change from one year to the next that is both large and beyond chance: a quarter in the births, or a tenth
-- in the women. Surveys are left out, as their years are not alike.
WITH sizes AS (
    SELECT
        totals.stratum,
        totals.year,
        totals.part,
        totals.has_rates,
        numbers.n = 1 AS of_women,
        CASE
            WHEN numbers.n = 1 THEN CASE WHEN NOT totals.has_rates AND totals.part = 1 THEN totals.exposure END
            WHEN NOT calendar.is_partial AND NOT totals.has_missing THEN totals.births_all
        END AS amount,
        CASE WHEN numbers.n = 1 THEN 1 WHEN totals.has_rates THEN 0 ELSE totals.mean_weight END AS mean_weight
    FROM year_totals AS totals
    INNER JOIN calendar ON totals.year = calendar.year AND totals.part = calendar.part
    CROSS JOIN numbers
    WHERE NOT totals.from_survey AND numbers.n <= 1
),

paired AS (
    SELECT
        *,
        lag(year) OVER yearly AS earlier_year,
        lag(amount) OVER yearly AS earlier,
        amount * mean_weight + lag(amount * mean_weight) OVER yearly AS variance
    FROM sizes
    WINDOW yearly AS (PARTITION BY stratum, part, of_women ORDER BY year)
)

SELECT
    stratum,
    CASE WHEN of_women THEN finding('women_jump') ELSE finding('births_jump') END AS finding,
    CASE WHEN of_women THEN 'population' ELSE 'births' END AS source,
    year,
    CAST(NULL AS INTEGER) AS age,
    CASE WHEN NOT has_rates THEN abs(amount - earlier) END AS affected,
    CAST(NULL AS DOUBLE) AS share,
    CASE WHEN amount > earlier THEN '+' ELSE '-' END || whole_text(100 * abs(amount / earlier - 1)) || '% in '
    || CAST(year AS VARCHAR) AS detail
FROM paired
WHERE
    earlier_year = year - 1 AND amount > 0 AND earlier > 0
    AND abs(amount - earlier) > CASE WHEN of_women THEN 0.1 ELSE 0.25 END * least(amount, earlier)
    AND is_beyond_chance(amount - earlier, variance)
