-- Births by the release's age groups, for the mothers' mean age. An area's hidden ones are shared among their groups as
-- all areas' births are. If those of unknown age are among them, they are not spread.
-- @when $min_count IS NOT NULL
-- @otherwise own_bands
WITH listed AS (
    SELECT
        cells.stratum,
        cells.year,
        cells.part,
        cells.level AS band,
        cells.is_hidden,
        born.stratum IS NOT NULL AS has_births,
        coalesce(born.registered, 0) AS registered,
        born.registered_ages,
        coalesce(born.births_all, 0) AS spread,
        born.sum_of_ages AS spread_ages,
        bool_or(cells.is_hidden AND cells.level = not_stated())
            OVER (PARTITION BY cells.stratum, cells.year, cells.part)
            AS hides_ageless,
        CASE WHEN cells.is_hidden AND cells.level <> not_stated() THEN coalesce(cells.shown_total, 1) ELSE 0 END
            AS weight
    FROM hidden_cells AS cells
    LEFT JOIN own_bands AS born
        ON
            cells.stratum = born.stratum AND cells.year = born.year AND cells.part = born.part
            AND cells.level = born.band
    WHERE cells.kind = 'age'
),

filled AS (
    SELECT
        *,
        bool_or(has_births) OVER one_period AS has_bands,
        sum(CASE WHEN NOT is_hidden THEN 0 WHEN hides_ageless THEN registered ELSE spread END) OVER one_period
        * ratio(weight, sum(weight) OVER one_period) AS expected
    FROM listed
    WINDOW one_period AS (PARTITION BY stratum, year, part)
)

SELECT
    stratum,
    year,
    part,
    band,
    CASE WHEN is_hidden THEN expected WHEN hides_ageless THEN registered ELSE spread END AS births_all,
    CASE WHEN is_hidden THEN expected * usual_age_in(band) WHEN hides_ageless THEN registered_ages ELSE spread_ages END
        AS sum_of_ages
FROM filled
WHERE has_bands
