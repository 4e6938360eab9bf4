-- The births by single age of the years to fit, each age with the group of order_totals that holds it.
--
-- A group runs up to the next one, and the first also takes all younger ages. Unknown ages are a group of their own.
-- @engine duckdb
WITH bands AS (
    SELECT
        strata,
        year,
        list(DISTINCT age) FILTER (WHERE age IS NOT NULL) AS first_ages
    FROM fill_cells
    WHERE source = 'order_totals'
    GROUP BY ALL
),

summed AS (
    SELECT
        cells.strata,
        cells.year,
        years.start_year,
        cells.age,
        max(cells.age_width) AS age_width,
        sum(cells.amount) AS amount,
        sum(cells.squares) AS squares
    FROM fill_cells AS cells
    INNER JOIN fill_years AS years
        ON
            cells.strata IS NOT DISTINCT FROM years.strata AND cells.year = years.year
            AND cells.source = years.age_source
    WHERE NOT years.is_full AND years.null_finding IS NULL
    GROUP BY ALL
)

SELECT
    summed.*,
    CASE
        WHEN summed.age IS NOT NULL THEN coalesce(
            list_max(list_filter(bands.first_ages, lambda tfr__first: tfr__first <= summed.age)),
            list_min(bands.first_ages),
            summed.age
        )
    END AS group_age
FROM summed
INNER JOIN bands ON summed.strata IS NOT DISTINCT FROM bands.strata AND summed.year = bands.year
