-- Each dimension of a row with its label, and what their words hint at. A hint alone decides nothing.
--
-- `kind` is what the column seems to be: the women's sex, the child's, a day or a moment, a measure, a version, a
-- place or a trait. A column of the women holds the sex if it is named so, or spells out both women and men.
WITH listed AS (
    SELECT
        source,
        dimensions,
        unnest(string_split(dimensions, '<>')) AS level
    FROM level_sums
    GROUP BY source, dimensions
),

parted AS (
    SELECT
        source,
        dimensions,
        level_name(level) AS dimension,
        substr(level, 1, 3) = 'by ' AS is_stratum,
        replace(column_of(level_name(level)), ' ', '_') AS name,
        lower(trim(level_value(level))) AS given_label,
        replace(dimensions, '<>' || level, '') AS other_levels
    FROM listed
    WHERE level <> ''
),

worded AS (
    SELECT
        *,
        regexp_matches(name, name_pattern('sex')) AS is_named_sex,
        coalesce(
            CASE
                WHEN regexp_matches(name, name_pattern('is_female')) THEN by_answer(given_label, 'female', 'male')
                WHEN regexp_matches(name, name_pattern('is_male')) THEN by_answer(given_label, 'male', 'female')
            END,
            given_label
        ) AS label
    FROM parted
    WHERE NOT is_stratum OR $covariate IS NULL OR dimension = 'by ' || lower($covariate)
),

labelled AS (
    SELECT
        *,
        regexp_matches(label, label_pattern('women')) AS means_women,
        regexp_matches(label, label_pattern('men')) AS means_men,
        means_unknown(label) OR regexp_matches(label, label_pattern('printed_null'))
        OR (is_named_sex AND is_blank(label)) AS is_blank,
        regexp_matches(label, label_pattern('total')) OR regexp_matches(label, label_pattern('whole'))
        OR (is_named_sex AND regexp_matches(label, label_pattern('both_sexes'))) AS says_total,
        NOT regexp_matches(label, '^([a-z]|[0-9.]+)$') AS is_spelt_out,
        TRY_CAST(label AS DOUBLE) AS code
    FROM worded
)

SELECT
    source,
    dimensions,
    dimension,
    is_stratum,
    -- A total adds all strata, and a covariate those that agree in all else.
    CASE WHEN $covariate IS NULL THEN 0 ELSE -dense_rank() OVER (ORDER BY other_levels) END AS among,
    -- 7, 07 and 7.0 are one code.
    CASE WHEN code = floor(code) AND code >= 0 THEN whole_text(code) ELSE label END AS label,
    is_blank OR coalesce(is_code(code), FALSE) AS is_unknown,
    says_total,
    regexp_matches(label, label_pattern('subset')) AS says_subset,
    means_women,
    CASE
        WHEN source IN ('population', 'census') AND NOT is_stratum AND CASE
            WHEN is_named_sex THEN bool_or(means_women OR (means_men AND code IS NULL)) OVER one_column
            ELSE
                bool_or(means_women AND is_spelt_out) OVER one_column
                AND bool_or(means_men AND is_spelt_out) OVER one_column AND count(code) OVER one_column = 0
        END THEN 'sex'
        WHEN regexp_matches(name, '(^|_)(sex|gender)') OR is_named_sex THEN 'child'
        WHEN
            bool_or(means_women AND code IS NULL) OVER one_column AND bool_or(means_men) OVER one_column
            AND source NOT IN ('population', 'census') THEN 'child'
        WHEN bool_or(regexp_matches(label, label_pattern('child'))) OVER one_column THEN 'child'
        WHEN bool_and(regexp_matches(label, label_pattern('day'))) OVER one_column THEN 'day'
        WHEN regexp_matches(name, name_pattern('moment')) THEN 'moment'
        WHEN bool_and(regexp_matches(label, label_pattern('moment'))) OVER one_column THEN 'moment'
        WHEN regexp_matches(name, name_pattern('measure')) THEN 'measure'
        WHEN bool_or(regexp_matches(label, label_pattern('relative'))) OVER one_column THEN 'measure'
        WHEN regexp_matches(name, name_pattern('version')) THEN 'version'
        WHEN bool_or(regexp_matches(label, label_pattern('version'))) OVER one_column THEN 'version'
        WHEN regexp_matches(name, name_pattern('place')) THEN 'place'
        WHEN regexp_matches(name, name_pattern('trait')) THEN 'trait'
        ELSE 'other'
    END AS kind
FROM labelled
WINDOW one_column AS (PARTITION BY source, dimension)
