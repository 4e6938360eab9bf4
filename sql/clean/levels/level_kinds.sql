-- For each combination of a table's further columns: how many of them say "total", and whether it is not of women.
--
-- A column holds the sex if it is named so, or lists both women and men in words.
WITH listed AS (
    SELECT
        source,
        levels,
        unnest(string_split(levels, '<>')) AS level
    FROM levels_with_totals
    GROUP BY source, levels
),

labelled AS (
    SELECT
        source,
        levels,
        level_name(level) AS name,
        level_value(level) AS label,
        is_label(level_name(level), name_pattern('sex')) AS is_named_sex,
        is_label(level_value(level), label_pattern('women')) AS means_women,
        is_label(level_value(level), label_pattern('men')) AS means_men,
        TRY_CAST(level_value(level) AS DOUBLE) IS NULL AS is_word
    FROM listed
    WHERE level <> ''
),

by_column AS (
    SELECT
        *,
        bool_or(means_women AND (is_word OR is_named_sex)) OVER one_column AS lists_women,
        bool_or(means_men AND is_word) OVER one_column AS lists_men,
        bool_and(means_women OR means_men OR is_blank(label) OR is_total(label, TRUE)) OVER one_column AS has_no_others
    FROM labelled
    WINDOW one_column AS (PARTITION BY source, name)
)

SELECT
    source,
    levels,
    count(CASE WHEN is_total(label, is_named_sex) THEN 1 END) AS totals,
    source IN ('population', 'census') AND bool_or(CASE
        WHEN lists_women AND (is_named_sex OR (lists_men AND has_no_others)) THEN NOT means_women
        ELSE is_named_sex AND means_men AND is_word
    END) AS is_not_women
FROM by_column
GROUP BY source, levels
