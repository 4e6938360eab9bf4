-- Of a row's further columns, those that describe the child. NULL unless the job counts by them.
CREATE MACRO child_levels(levels) AS
CASE
    WHEN $counts_children
        THEN nullif(concat_ws(
            '', regexp_extract(levels, '(<>child_sex=[^<]*)', 1), regexp_extract(levels, '(<>plurality=[^<]*)', 1)
        ), '')
END;

-- The columns that a plain registry is counted by as they are: its strata, and those of the child if the job asks.
CREATE MACRO counted_columns() AS
COLUMNS(
    lambda tfr__column: list_contains(['tfr__all'] || strata_names(), lower(tfr__column))
    OR ($counts_children AND lower(tfr__column) IN ('tfr__level_child_sex', 'tfr__level_plurality'))
);

-- The latter as one text, after the count. tfr__all is there so that the pattern always finds a column.
CREATE MACRO counted_levels() AS
nullif(concat(UNPACK(CASE
    WHEN alias(COLUMNS('^tfr__(level_|all$)')) <> 'tfr__all'
        THEN
            '<>' || lower(substr(alias(COLUMNS('^tfr__(level_|all$)')), 12)) || '='
            || coalesce(CAST(COLUMNS('^tfr__(level_|all$)') AS VARCHAR), '')
END)), '');
