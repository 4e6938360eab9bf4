-- Each pattern's level of each control, numbered through all the controls. Levels run in the order of their
-- type, with text that begins with a number in numeric order, and NULL last. The baseline is the first unless
-- it is chosen. With the interaction, parity is not a control.
-- @engine duckdb
WITH spread AS (
    SELECT
        pattern AS tfr__pattern,
        unnest(control_values) -- noqa: AL03
    FROM fit_patterns
),

listed AS (
    SELECT
        tfr__pattern AS pattern,
        unnest(list_value(UNPACK(alias(COLUMNS(* EXCLUDE (tfr__pattern)))))) AS control,
        unnest(list_value(UNPACK(CAST(COLUMNS(* EXCLUDE (tfr__pattern)) AS VARCHAR)))) AS label,
        unnest(list_value(UNPACK(typeof(COLUMNS(* EXCLUDE (tfr__pattern)))))) AS kind,
        -- With text as a second key, every type gives a BLOB.
        unnest(list_value(UNPACK(
            create_sort_key(COLUMNS(* EXCLUDE (tfr__pattern)), 'ASC NULLS LAST', '', 'ASC NULLS LAST')
        ))) AS sort_key
    FROM spread
),

numbered AS (
    SELECT
        pattern,
        control,
        coalesce(CASE WHEN kind IN ('DOUBLE', 'FLOAT') THEN regexp_replace(label, '\.0$', '') ELSE label END, 'NULL')
            AS level,
        CAST(dense_rank() OVER (
            ORDER BY
                list_position(control_names(), lower(control)),
                CASE WHEN kind = 'VARCHAR' THEN TRY_CAST(regexp_extract(label, '^-?[\d.]+') AS DOUBLE) END NULLS LAST,
                sort_key
        ) - 1 AS INTEGER) AS level_number
    FROM listed
    WHERE control <> 'tfr__all' AND NOT ($interaction AND lower(control) = 'parity')
)

SELECT
    pattern,
    control,
    level,
    level_number,
    level_number = coalesce(
        min(CASE WHEN level = chosen_level(choice) THEN level_number END) OVER (PARTITION BY control),
        min(level_number) OVER (PARTITION BY control)
    ) AS is_baseline
FROM numbered
LEFT JOIN fit_choices ON lower(control) = chosen_control(choice)
