-- Each table's yearly sums by its own code for the area, with the lookup's row for it.
WITH given AS (
    SELECT
        'births' AS source,
        CAST(code AS VARCHAR) AS code,
        CAST(area AS VARCHAR) AS area,
        year_of_birth(birth_date, year) AS year,
        CASE WHEN has_figure THEN figure WHEN NOT has_rates THEN amount END AS amount,
        FALSE AS is_unplaced
    FROM births_typed
    UNION ALL
    SELECT
        source,
        CAST(code AS VARCHAR) AS code,
        CAST(area AS VARCHAR) AS area,
        year,
        women AS amount,
        has_unknown(strata) AS is_unplaced
    FROM women_with_census
)

SELECT
    source,
    code,
    area,
    year,
    whole_sum(amount) AS amount,
    count(*) AS row_count,
    bool_and(is_unplaced) AS is_unplaced
FROM given
GROUP BY source, code, area, year
