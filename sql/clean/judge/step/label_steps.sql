-- The hole and step tests for a column that only one table has, and for the strata of a total: labels that come or go.
--
-- A merger leaves the sum as it was. Where the sum steps with the labels, a side is taken to be right if it has two
-- thirds of the years.
WITH followed AS (
    SELECT
        *,
        dense_rank() OVER (PARTITION BY source, place, dimension ORDER BY year) AS year_number
    FROM added_labels
    WHERE
        CASE WHEN is_among_strata(place) THEN source = 'population' ELSE NOT is_shared AND amount > 0 END
        AND kind <> 'month' AND source <> 'census'
        AND NOT (source = 'population' AND kind IN ('moment', 'day'))
),

beside AS (
    SELECT
        *,
        lag(year_number) OVER along_years AS number_before,
        lead(year_number) OVER along_years AS number_after,
        cells >= all_cells / 2 AND is_split AS is_regular
    FROM followed
    WINDOW along_years AS (PARTITION BY source, place, dimension, label ORDER BY year)
),

yearly AS (
    SELECT
        source,
        place,
        dimension,
        year,
        count(*) AS label_count,
        sum(amount) AS amount,
        sum(CASE WHEN is_regular THEN skipped ELSE 0 END) AS skipped,
        sum(CASE WHEN is_regular AND coalesce(number_before, 0) < year_number - 1 THEN amount ELSE 0 END) AS came,
        sum(CASE WHEN is_regular AND coalesce(number_after, 0) <> year_number + 1 THEN amount ELSE 0 END) AS will_go,
        sum(CASE WHEN is_regular AND number_after = year_number + 2 AND amount >= large_count() THEN amount END)
            AS will_skip
    FROM beside
    GROUP BY source, place, dimension, year
),

compared AS (
    SELECT
        *,
        lag(amount) OVER in_time AS amount_before,
        amount - lag(amount) OVER in_time AS change,
        -- Where no label stays, as with a flag for provisional years, a step says nothing about them.
        CASE WHEN came < amount THEN came - lag(will_go) OVER in_time ELSE 0 END AS gained,
        CASE WHEN source = 'population' THEN yearly_share() / 2 ELSE yearly_share() END
        * sqrt(year - lag(year) OVER in_time) AS usual_share,
        CASE WHEN came = 0 THEN lag(will_skip) OVER in_time END AS skipped_year
    FROM yearly
    WINDOW in_time AS (PARTITION BY source, place, dimension ORDER BY year)
),

stepped AS (
    SELECT
        *,
        sum(CASE
            WHEN
                least(abs(change), abs(gained)) > usual_share * amount_before AND change * gained > 0
                AND is_beyond_chance(change, amount + amount_before)
                THEN CASE WHEN change > 0 THEN 1 ELSE -1 END
            ELSE 0
        END) OVER (PARTITION BY source, place, dimension ORDER BY year ROWS UNBOUNDED PRECEDING) AS side
    FROM compared
)

SELECT
    place,
    dimension,
    year,
    CASE
        WHEN
            3 * count(*) OVER (PARTITION BY source, place, dimension, side)
            < 2 * count(*) OVER (PARTITION BY source, place, dimension)
            OR (NOT is_among_strata(place) AND greatest(skipped, coalesce(skipped_year, 0)) > material_share() * amount)
            THEN unless_accepted('levels_change', column_of(dimension))
    END AS null_finding
FROM stepped
