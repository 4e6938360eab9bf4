-- Ages that the births or the women lack, within years that have both.
-- @engine duckdb
WITH aged AS (
    SELECT
        clean_cells.*,
        years.has_rates,
        years.births_all AS births_of_period,
        least(
            coalesce(max(clean_cells.births_all) OVER younger, 0), coalesce(max(clean_cells.births_all) OVER older, 0)
        ) AS births_around
    FROM clean_cells
    INNER JOIN stratum_years AS years
        ON clean_cells.stratum = years.stratum AND clean_cells.year = years.year AND clean_cells.part = years.part
    WHERE years.gap IS NULL
    WINDOW
        younger AS (
            PARTITION BY clean_cells.stratum, clean_cells.year, clean_cells.part ORDER BY clean_cells.age
            ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        ),
        older AS (
            PARTITION BY clean_cells.stratum, clean_cells.year, clean_cells.part ORDER BY clean_cells.age
            ROWS BETWEEN 1 FOLLOWING AND UNBOUNDED FOLLOWING
        )
),

named AS (
    SELECT
        *,
        CASE
            WHEN gap = 6 OR exposure < 0 THEN NULL
            WHEN gap = 7 THEN 'births_without_women'
            WHEN exposure = 0 AND age BETWEEN 15 AND 44 THEN 'empty_ages'
            -- No births by chance is all but impossible between ages that have 20.
            WHEN
                births_all = 0 AND births_around >= CASE WHEN has_rates THEN 0.02 ELSE 20 END
                THEN 'ages_without_births'
        END AS finding
    FROM aged
),

spans AS (
    SELECT
        year,
        layout,
        flatten(list(CASE WHEN core_ages > 0 THEN range(age, age + own_width) ELSE [] END)) AS spanned
    FROM age_groups
    GROUP BY year, layout
),

-- The ages from 15 to 44 that no group of women spans.
lacking AS (
    SELECT
        year,
        layout,
        unnest(list_filter(
            range(CAST(greatest($min_age, 15) AS INTEGER), CAST(least($max_age, 44) AS INTEGER) + 1),
            lambda tfr__age: NOT list_contains(spanned, tfr__age)
        )) AS age
    FROM spans
)

SELECT
    stratum,
    finding,
    CASE WHEN finding = 'ages_without_births' THEN 'births' ELSE 'population' END AS source,
    year,
    age,
    CASE WHEN finding = 'births_without_women' THEN births_all ELSE 1 END AS affected,
    CASE WHEN finding = 'births_without_women' THEN ratio(births_all, births_of_period) END AS share
FROM named
WHERE finding IS NOT NULL
UNION ALL
SELECT
    NULL AS stratum,
    'missing_ages' AS finding,
    CASE WHEN bool_or(years.has_rates) THEN 'births' ELSE 'population' END AS source,
    lacking.year,
    lacking.age,
    1 AS affected,
    NULL AS share
FROM lacking
INNER JOIN stratum_years AS years ON lacking.year = years.year AND lacking.layout = years.layout
WHERE years.gap IS NULL
GROUP BY lacking.year, lacking.age
