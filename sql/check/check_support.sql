-- Which indices have figures, and why the others have none.
-- @engine duckdb
WITH listed AS (
    SELECT
        year,
        tfr_all IS NOT NULL AS has_tfr,
        unnest(['supports_tfr', 'supports_tempo', 'supports_parity']) AS finding,
        unnest([tfr_all IS NOT NULL, has_tempo, has_parity]) AS has_figure,
        unnest([NULL, tempo_obstacle, parity_obstacle]) AS obstacle
    FROM check_figures
),

counted AS (
    SELECT
        finding,
        count(*) AS wanted,
        count(CASE WHEN has_figure THEN 1 END) AS reached,
        list_sort(list_distinct(list(CASE WHEN has_figure THEN year END))) AS years,
        list_sort(list_distinct(flatten(list(DISTINCT CASE
            WHEN has_tfr AND NOT has_figure THEN string_split(obstacle, '; ')
        END)))) AS obstacles
    FROM listed
    GROUP BY finding
)

SELECT
    finding,
    years,
    reached AS affected,
    CASE finding
        WHEN 'supports_tfr' THEN 'the TFR and the mean age'
        WHEN 'supports_tempo' THEN 'the tempo-adjusted TFR'
        ELSE 'PATFR and the survival indices'
    END || CASE
        WHEN reached = 0 THEN ' cannot be computed.'
        WHEN reached = wanted THEN ' can be computed throughout.'
        ELSE format(' can be computed for {:,} of the {:,} rows of results.', reached, wanted)
    END AS message,
    nullif(array_to_string(list_transform(obstacles, lambda tfr__text: as_sentence(tfr__text) || '.'), ' '), '')
        AS remedy
FROM counted
