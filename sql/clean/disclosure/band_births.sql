-- Births by the release's age groups. An area's hidden ones are shared among their groups as all areas' births are.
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
        coalesce(born.is_within, TRUE) AS is_within,
        coalesce(born.births_all, 0) AS births_all,
        coalesce(born.sum_of_ages, 0) AS sum_of_ages,
        CASE WHEN born.stratum IS NULL THEN 0 ELSE born.births_i END AS births_i,
        CASE WHEN cells.is_hidden THEN coalesce(cells.shown_total, 1) ELSE 0 END AS weight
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
        sum(CASE WHEN is_hidden THEN births_all END) OVER one_period * ratio(weight, sum(weight) OVER one_period)
            AS expected
    FROM listed
    WINDOW one_period AS (PARTITION BY stratum, year, part)
)

SELECT
    stratum,
    year,
    part,
    band,
    is_within,
    CASE WHEN is_hidden THEN expected ELSE births_all END AS births_all,
    CASE WHEN is_hidden THEN expected * usual_age_in(band) ELSE sum_of_ages END AS sum_of_ages,
    births_i
FROM filled
WHERE has_bands
