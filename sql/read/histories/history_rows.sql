-- The caller's women and changes, with our names, in one table so that `by` may name a column of either.
-- Where one of our columns is absent, the DHS recode's variable takes its place.
-- @engine duckdb
WITH given AS (
    SELECT
        *,
        FALSE AS tfr__is_change
    FROM women_table
    UNION ALL BY NAME
    SELECT
        *,
        TRUE AS tfr__is_change
    FROM changes_table
    UNION ALL BY NAME
    SELECT
        NULL AS caseid,
        NULL AS v000,
        NULL AS v001,
        NULL AS v008,
        NULL AS v011,
        NULL AS v021,
        NULL AS v022,
        NULL AS v023,
        NULL AS v024,
        NULL AS v025,
        NULL AS v101,
        NULL AS v102,
        NULL AS v106,
        NULL AS v190,
        NULL AS v201,
        NULL AS b3_01,
        NULL AS awfactt,
        NULL AS awfactu,
        NULL AS awfactr,
        NULL AS awfacte,
        NULL AS awfactw
    WHERE FALSE
),

factored AS (
    SELECT
        *,
        first_named(name_pattern('sex') || '|' || name_pattern('respondent_sex')) AS tfr__sex,
        first_named(name_pattern('is_female')) AS tfr__is_female,
        first_named(name_pattern('is_male')) AS tfr__is_male,
        first_named(name_pattern('body')) AS tfr__body,
        list_value(UNPACK(alias(likely_weights()))) AS tfr__weight_names,
        list_value(UNPACK(TRY_CAST(likely_weights() AS DOUBLE))) AS tfr__weights,
        list_value(UNPACK(TRY_CAST(COLUMNS('(?i)^b3[_$.]\d\d?$') AS DOUBLE))) AS tfr__recode_births,
        column_names() AS tfr__columns
    FROM given
)

SELECT
    strata_struct() AS strata,
    tfr__is_change AS is_change,
    CASE
        WHEN
            NOT is_present(woman_id) AND NOT is_present(caseid) AND $births IS NULL
            THEN CAST(row_number() OVER () AS VARCHAR)
        ELSE coalesce(read_id(woman_id), read_id(caseid))
    END AS woman_id,
    CASE
        WHEN entered IS NOT NULL AND read_month(entered) IS NULL THEN NULL
        WHEN NOT is_present(born) THEN read_month(v011)
        ELSE read_month(born)
    END AS born,
    CASE
        WHEN NOT is_present(interviewed) THEN read_month(v008)
        ELSE read_month(interviewed)
    END AS interviewed,
    read_month(entered) AS entered,
    read_month(changed) AS changed,
    CASE
        WHEN is_present(weight) THEN TRY_CAST(weight AS DOUBLE)
        WHEN is_present(v005) THEN TRY_CAST(v005 AS DOUBLE) / 1000000
        ELSE 1
    END AS weight,
    CASE
        WHEN NOT is_present(exposure_factor) THEN coalesce(TRY_CAST(awfactt AS DOUBLE), 100) / 100
        ELSE TRY_CAST(exposure_factor AS DOUBLE)
    END AS exposure_factor,
    CASE
        WHEN NOT is_present(cluster) THEN coalesce(nullif(read_id(v021), '0'), read_id(v001)) ELSE read_id(cluster)
    END AS psu,
    CASE
        WHEN NOT is_present(stratum) THEN coalesce(read_id(v022), read_id(v023)) ELSE read_id(stratum)
    END AS design_stratum,
    CASE WHEN $births IS NULL THEN tfr__recode_births END AS recode_births,
    CASE
        WHEN $births IS NULL AND is_present(v201)
            THEN list_count(tfr__recode_births) < least(coalesce(TRY_CAST(v201 AS INTEGER), 0), 20)
    END AS lacks_births,
    CASE
        WHEN is_present(v000)
            THEN offset_of_recode(v000, coalesce(TRY_CAST(v008 AS DOUBLE), TRY_CAST(interviewed AS DOUBLE)))
    END AS own_offset,
    CASE
        WHEN is_present(awfactt) AND NOT is_present(exposure_factor)
            THEN [as_number(awfactu), as_number(awfactr), as_number(awfacte), as_number(awfactw)]
    END AS own_factors,
    CASE
        WHEN is_present(awfactt)
            THEN
                [
                    coalesce(read_id(v025), read_id(v102)),
                    coalesce(read_id(v024), read_id(v101)),
                    read_id(v106),
                    read_id(v190)
                ]
    END AS breakdowns,
    respondent_sex(tfr__sex, tfr__is_female, tfr__is_male) AS sex,
    known_order(coalesce(as_whole(children_ever_born), CASE WHEN $births IS NOT NULL THEN as_whole(v201) END))
        AS children_ever_born,
    CASE
        WHEN NOT is_present(weight) AND NOT is_present(v005)
            THEN tfr__weight_names[list_position(tfr__weights, list_max(tfr__weights))]
    END AS unused_weight,
    CASE WHEN NOT is_present(weight) AND NOT is_present(v005) THEN list_sum(tfr__weights) END AS unused_value,
    is_present(weight) AND tfr__body IS NOT NULL AS is_measured,
    CASE
        WHEN NOT is_present(born) AND NOT is_present(v011) THEN finding('women_lack_born')
        WHEN NOT is_present(interviewed) AND NOT is_present(v008) THEN finding('women_lack_interview')
        WHEN $births IS NULL AND NOT is_present(b3_01) THEN finding('no_history_births')
        WHEN $changes IS NOT NULL AND NOT is_present(changed) THEN finding('changes_lack_date')
    END AS missing_column,
    absent_stratum(tfr__columns) AS absent_name
FROM factored
