-- One row: what to ask about a column that bears on who counts, where its name and its labels do not settle that.
--
-- A column with one value is as the caller chose it. One that the population has too divides both alike.
-- noqa: disable=AM06
-- @when $may_decide
-- @otherwise no_guard
WITH listed AS (
    SELECT
        has_births OR has_rates AS is_table,
        counted_levels,
        lower(concat_ws(
            '', deciding, residence, CASE WHEN NOT (has_weight OR has_births OR has_rates) THEN other_weight END
        )) AS levels,
        count(*) AS row_count
    FROM births_typed
    WHERE coalesce(deciding, residence, other_weight) IS NOT NULL
    GROUP BY 1, 2, 3
),

parted AS (
    SELECT
        is_table,
        counted_levels,
        row_count,
        unnest(string_split(levels, '<>')) AS level
    FROM listed
),

named AS (
    SELECT
        is_table,
        row_count,
        level_name(level) AS name,
        trim(level_value(level)) AS label,
        is_label(level_value(level), label_pattern('yes')) AS is_yes,
        is_label(level_value(level), label_pattern('no')) AS is_no,
        is_label(level_value(level), label_pattern('liveborn'))
        OR is_label(level_value(level), label_pattern('not_liveborn')) AS is_outcome
    FROM parted
    WHERE
        NOT is_blank(level_value(level))
        AND NOT contains(coalesce(counted_levels, ''), '<>' || level_name(level) || '=')
),

judged AS (
    SELECT
        CASE
            WHEN is_label(name, name_pattern('sampling_weight'))
                THEN CASE WHEN bool_or(TRY_CAST(label AS DOUBLE) <> 1) THEN finding('registry_weight', name) END
            WHEN min(label) = max(label) THEN NULL
            -- In NCHS's files, 4 is a mother who lives abroad.
            WHEN is_label(name, name_pattern('nchs_residence'))
                THEN CASE
                    WHEN
                        sum(CASE WHEN TRY_CAST(label AS DOUBLE) = 4 THEN row_count END)
                        > material_share() * sum(row_count) THEN finding('non_residents', name)
                END
            WHEN is_label(name, name_pattern('residence'))
                THEN CASE
                    WHEN bool_and(is_yes OR is_no) OR bool_or(is_label(label, label_pattern('abroad')))
                        THEN finding('non_residents', name)
                END
            WHEN is_label(name, name_pattern('outcome'))
                THEN finding('unknown_outcome', name, min(CASE WHEN NOT is_outcome THEN label END))
            WHEN is_label(name, name_pattern('is_stillborn')) OR is_label(name, name_pattern('is_liveborn'))
                THEN finding('unknown_outcome', name, CASE
                    WHEN NOT is_table THEN min(CASE WHEN NOT (is_yes OR is_no OR is_outcome) THEN label END)
                    WHEN bool_and(is_yes OR is_no) THEN max(label)
                END)
        END AS error_finding
    FROM named
    GROUP BY name, is_table
)

SELECT CASE WHEN NOT accepts('who_counts') THEN min(error_finding) END AS error_finding
FROM judged
