-- One row: which further columns of the births are worth reading, as a first row of each table shows.
-- @materialize
-- noqa: disable=AM09
WITH first_birth AS (
    SELECT given.tfr__levels AS levels FROM births_table AS given LIMIT 1
),

first_woman AS (
    SELECT given.tfr__levels AS levels FROM population_table AS given LIMIT 1
),

listed AS (
    SELECT
        'births' AS source,
        unnest(string_split(levels, '<>')) AS level
    FROM first_birth
    UNION ALL
    SELECT
        'population' AS source,
        unnest(string_split(levels, '<>')) AS level
    FROM first_woman
),

named AS (
    SELECT
        level_name(level) AS name,
        count(DISTINCT source) = 2 AND NOT is_label(level_name(level), name_pattern('row_id')) AS is_shared
    FROM listed
    WHERE level <> ''
    GROUP BY level_name(level)
    HAVING min(source) = 'births'
)

SELECT
    '(' || string_agg(
        CASE
            WHEN
                is_shared OR ($counts_children AND name IN ('child_sex', 'plurality'))
                OR contains('|' || split_columns() || '|', '|' || name || '|')
                THEN regexp_replace(name, '[^a-z0-9_]', '[^=]', 'g')
        END,
        '|' ORDER BY name
    ) || ')' AS counted,
    bool_or(
        is_label(name, name_pattern('deciding')) OR is_label(name, name_pattern('residence'))
        OR is_label(name, name_pattern('sampling_weight')) OR is_label(name, name_pattern('vague_id'))
        OR is_label(name, name_pattern('registration'))
    ) AS are_telling
FROM named
