-- The same with a row for each further column, and what its name and its label say.
--
-- A column holds the sex if it is named so, or lists both women and men in words, or as 1 and 0 under `female`.
WITH listed AS (
    SELECT
        source,
        levels,
        unnest(string_split(levels, '<>')) AS level
    FROM levels_with_totals
    GROUP BY source, levels
),

parted AS (
    SELECT
        source,
        levels,
        level_name(level) AS name,
        lower(trim(level_value(level))) AS given_label,
        regexp_matches(level_name(level), name_pattern('sex')) AS is_named_sex
    FROM listed
    WHERE level <> ''
),

worded AS (
    SELECT
        *,
        coalesce(
            CASE
                WHEN regexp_matches(name, name_pattern('is_female')) THEN by_answer(given_label, 'female', 'male')
                WHEN regexp_matches(name, name_pattern('is_male')) THEN by_answer(given_label, 'male', 'female')
            END,
            given_label
        ) AS label
    FROM parted
),

labelled AS (
    SELECT
        *,
        regexp_matches(label, label_pattern('women')) AS means_women,
        regexp_matches(label, label_pattern('men')) AS means_men,
        regexp_matches(label, label_pattern('missing')) AS is_blank,
        regexp_matches(label, label_pattern('total')) OR (is_named_sex AND label IN ('t', 'both')) AS says_total,
        TRY_CAST(label AS DOUBLE) AS code
    FROM worded
),

judged AS (
    SELECT
        *,
        CASE
            WHEN is_named_sex THEN bool_or(means_women OR (means_men AND code IS NULL)) OVER one_column
            ELSE
                bool_or(means_women AND code IS NULL) OVER one_column
                AND bool_or(means_men AND code IS NULL) OVER one_column
                AND bool_and(means_women OR means_men OR is_blank OR says_total) OVER one_column
        END AS is_sex,
        CASE
            WHEN regexp_matches(name, name_pattern('moment')) THEN 'moment'
            WHEN bool_and(regexp_matches(label, label_pattern('moment'))) OVER one_column THEN 'moment'
            WHEN regexp_matches(name, name_pattern('version')) THEN 'version'
            WHEN regexp_matches(name, name_pattern('place')) THEN 'place'
            ELSE 'other'
        END AS kind
    FROM labelled
    WINDOW one_column AS (PARTITION BY source, name)
)

SELECT
    sums.*,
    judged.name,
    -- 7, 07 and 7.0 are one code.
    CASE WHEN judged.code = floor(judged.code) AND judged.code >= 0 THEN whole_text(judged.code) ELSE judged.label END
        AS label,
    judged.is_blank OR coalesce(is_code(judged.code), FALSE) AS is_unknown,
    judged.is_blank,
    judged.says_total,
    regexp_matches(judged.label, label_pattern('subset')) AS is_subset,
    judged.is_sex,
    judged.means_women,
    judged.kind
FROM levels_with_totals AS sums
INNER JOIN judged ON sums.source = judged.source AND sums.levels = judged.levels
