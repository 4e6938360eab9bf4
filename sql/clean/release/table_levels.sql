-- The columns of each period's table: its births, and the levels of each breakdown.
--
-- "Not stated", and a value of a further column, is a level in the periods in which any birth has it. Such a column's
-- kind is its name after <>.
WITH reported AS (
    SELECT
        pool AS year,
        part,
        max(open_order) AS open_order,
        bool_or(has_orders) AS has_orders
    FROM own_years
    GROUP BY pool, part
),

ours AS (
    SELECT
        reported.*,
        kinds.kind,
        numbers.n AS level
    FROM reported
    LEFT JOIN child_counts AS born
        ON born.stratum = total_stratum() AND reported.year = born.year AND reported.part = born.part
    CROSS JOIN (VALUES ('births'), ('age'), ('birth_order'), ('sex'), ('plurality')) AS kinds (kind)
    CROSS JOIN numbers
    WHERE numbers.n > 0 AND CASE kinds.kind
        WHEN 'age' THEN is_band_in_use(numbers.n) OR (numbers.n = not_stated() AND born.ageless > 0)
        WHEN 'birth_order'
            THEN
                numbers.n <= reported.open_order
                OR (numbers.n = not_stated() AND born.orderless > 0 AND reported.has_orders)
        WHEN 'sex' THEN born.has_sex AND numbers.n <= 2
        WHEN 'plurality' THEN born.has_plurality AND numbers.n <= 2
        ELSE numbers.n = 1
    END
)

SELECT
    year,
    part,
    kind,
    level,
    CASE
        WHEN level = not_stated() THEN 'not stated'
        WHEN kind = 'age' THEN band_label(level)
        WHEN kind = 'birth_order' THEN CAST(level AS VARCHAR) || CASE WHEN level = open_order THEN '+' ELSE '' END
        WHEN kind = 'sex' THEN CASE level WHEN 1 THEN 'boys' ELSE 'girls' END
        WHEN kind = 'plurality' THEN CASE level WHEN 1 THEN 'twins' ELSE 'others' END
    END AS label,
    CAST(NULL AS VARCHAR) AS given_label,
    open_order,
    has_orders OR kind <> 'birth_order' AS is_counted
FROM ours
UNION ALL
SELECT
    year,
    part,
    '<>' || name AS kind,
    CAST(
        row_number()
            OVER (PARTITION BY year, part, name ORDER BY label = '', TRY_CAST(label AS DOUBLE), label)
        AS INTEGER
    )
        AS level,
    CASE WHEN label = '' THEN 'not stated' ELSE label END AS label,
    label AS given_label,
    0 AS open_order,
    TRUE AS is_counted
FROM split_counts
WHERE stratum = total_stratum() AND heads > 0
