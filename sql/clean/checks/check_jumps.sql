-- A change from one year to the next that is both large and beyond chance: a quarter in the births, or a tenth
-- in the women. Surveys are left out, as their years are not alike.
-- @engine duckdb
WITH sizes AS (
    SELECT
        totals.stratum,
        totals.year,
        totals.part,
        unnest(['births', 'women']) AS counted,
        unnest([0.25, 0.1]) AS usual_change,
        unnest([
            CASE WHEN NOT periods.is_partial AND NOT totals.has_missing THEN totals.births_all END,
            CASE WHEN NOT totals.has_rates AND totals.part = 1 THEN totals.exposure END
        ]) AS amount,
        unnest([CASE WHEN totals.has_rates THEN 0 ELSE totals.squares_all END, totals.exposure]) AS variance,
        totals.has_rates
    FROM year_totals AS totals
    INNER JOIN periods ON totals.year = periods.year AND totals.part = periods.part
    WHERE NOT totals.from_survey
)

SELECT
    later.stratum,
    later.counted || '_jump' AS finding,
    CASE WHEN later.counted = 'women' THEN 'population' ELSE 'births' END AS source,
    later.year,
    CASE WHEN NOT later.has_rates THEN abs(later.amount - earlier.amount) END AS affected,
    printf('%+.0f%% in %d', 100 * (later.amount / earlier.amount - 1), later.year) AS detail
FROM sizes AS later
INNER JOIN sizes AS earlier
    ON
        later.stratum = earlier.stratum AND later.counted = earlier.counted
        AND later.year = earlier.year + 1 AND later.part = earlier.part
WHERE
    later.amount > 0 AND earlier.amount > 0
    AND abs(later.amount - earlier.amount) > later.usual_change * least(later.amount, earlier.amount)
    AND power(later.amount - earlier.amount, 2) > 25 * (later.variance + earlier.variance)
