{% macro _postgres_history_problem__observed(call) -%}
SELECT
  COUNT(*) AS spells
FROM tfr__history_spells AS history_spells
WHERE
  end_month > born + 12 * {{ call.sql.min_age }} AND first_month < born + 12 * {{ call.sql.max_age }} + 12
{%- endmacro %}
{% macro _postgres_history_problem(call) -%}
SELECT
  CASE
    WHEN NOT given.problem IS NULL
    THEN given.problem
    WHEN NOT COALESCE(COALESCE({{ call.sql.months }}, 1) BETWEEN 1 AND 1200 AND MOD(COALESCE({{ call.sql.months }}, 1), 1) = 0, FALSE)
    THEN '<<out_of_range>>months<>1<>1200'
    WHEN NOT {{ call.sql.years }} IS NULL
    AND NOT COALESCE(
      CAST({{ call.sql.years }} AS TEXT) IN (
        CAST(CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END AS TEXT),
        CAST(CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END AS TEXT) || '-' || CAST(COALESCE(
          CASE
            WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
            THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
          END,
          CASE
            WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
            THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
          END
        ) AS TEXT)
      )
      AND CASE
        WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
        THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
      END BETWEEN 1000 AND COALESCE(
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END,
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END
      )
      AND COALESCE(
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 2), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END,
        CASE
          WHEN CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) ~ '^ *[-+]?\d{1,9}(\.\d*)? *$'
          THEN CAST(ROUND(CAST(CAST(NULLIF(SPLIT_PART(CAST({{ call.sql.years }} AS TEXT), '-', 1), '') AS TEXT) AS DOUBLE PRECISION)) AS INT)
        END
      ) < 2200,
      FALSE
    )
    THEN '<<bad_years>>'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND MOD({{ call.sql.min_age }}, 1) = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND MOD({{ call.sql.max_age }}, 1) = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN men > 0 AND mothers = 0
    THEN '<<unclear_sex>>'
    WHEN all_women = 0
    THEN '<<no_history_women>>'
    WHEN women_without_id > 0
    THEN '<<women_without_id>>' || CAST(women_without_id AS TEXT)
    WHEN repeated_ids > 0
    THEN '<<repeated_ids>>' || CAST(repeated_ids AS TEXT) || '<>' || CAST(repeated_id AS TEXT)
    WHEN differing_stays > 0
    THEN '<<differing_stays>>'
    WHEN undated_women = all_women
    THEN '<<no_dated_woman>>'
    WHEN interviews_before_birth > 0
    THEN '<<interviews_before_birth>>' || CAST(interviews_before_birth AS TEXT)
    WHEN bad_weights > 0
    THEN '<<bad_sample_weights>>' || CAST(bad_weights AS TEXT)
    WHEN bad_factors > 0
    THEN '<<bad_factors>>' || CAST(bad_factors AS TEXT)
    WHEN least_factor >= 100
    THEN '<<factors_in_percent>>'
    WHEN NOT women_with_cluster IN (0, all_women) OR NOT women_with_stratum IN (0, all_women)
    THEN '<<partial_design>>'
    WHEN all_births > 0 AND motherless_births = all_births
    THEN '<<no_birth_has_mother>>'
    WHEN all_births > 1 AND undated_births = all_births
    THEN '<<no_dated_birth>>'
    WHEN early_births > 0
    THEN '<<early_births>>' || CAST(early_births AS TEXT) || '<>' || CAST(early_mother AS TEXT)
    WHEN spells = 0
    THEN '<<nobody_observed>>'
  END AS problem
FROM tfr__history_input_problems AS given
CROSS JOIN tfr__history_audit AS history_audit
CROSS JOIN tfr__history_problem__observed AS observed
{%- endmacro %}
{% macro _postgres_history_problem_v2(call) -%}
SELECT
  CASE
    WHEN NOT given.problem IS NULL
    THEN given.problem
    WHEN NOT COALESCE(
      COALESCE(12 * {{ call.sql.periods }} * {{ call.sql.period_years }}, 1) BETWEEN 1 AND 1200
      AND MOD(COALESCE(12 * {{ call.sql.periods }} * {{ call.sql.period_years }}, 1), 1) = 0,
      FALSE
    )
    THEN '<<out_of_range>>months<>1<>1200'
    WHEN NOT COALESCE({{ call.sql.min_age }} BETWEEN 8 AND 69 AND MOD({{ call.sql.min_age }}, 1) = 0, FALSE)
    OR NOT COALESCE({{ call.sql.max_age }} BETWEEN {{ call.sql.min_age }} AND 69 AND MOD({{ call.sql.max_age }}, 1) = 0, FALSE)
    THEN '<<bad_ages>>min_age<>max_age'
    WHEN men > 0 AND mothers = 0
    THEN '<<unclear_sex>>'
    WHEN all_women = 0
    THEN '<<no_history_women>>'
    WHEN women_without_id > 0
    THEN '<<women_without_id>>' || CAST(women_without_id AS TEXT)
    WHEN repeated_ids > 0
    THEN '<<repeated_ids>>' || CAST(repeated_ids AS TEXT) || '<>' || CAST(repeated_id AS TEXT)
    WHEN differing_stays > 0
    THEN '<<differing_stays>>'
    WHEN undated_women = all_women
    THEN '<<no_dated_woman>>'
    WHEN interviews_before_birth > 0
    THEN '<<interviews_before_birth>>' || CAST(interviews_before_birth AS TEXT)
    WHEN bad_weights > 0
    THEN '<<bad_sample_weights>>' || CAST(bad_weights AS TEXT)
    WHEN bad_factors > 0
    THEN '<<bad_factors>>' || CAST(bad_factors AS TEXT)
    WHEN least_factor >= 100
    THEN '<<factors_in_percent>>'
    WHEN NOT women_with_cluster IN (0, all_women) OR NOT women_with_stratum IN (0, all_women)
    THEN '<<partial_design>>'
    WHEN all_births > 0 AND motherless_births = all_births
    THEN '<<no_birth_has_mother>>'
    WHEN all_births > 1 AND undated_births = all_births
    THEN '<<no_dated_birth>>'
    WHEN early_births > 0
    THEN '<<early_births>>' || CAST(early_births AS TEXT) || '<>' || CAST(early_mother AS TEXT)
    WHEN spells = 0
    THEN '<<nobody_observed>>'
  END AS problem
FROM tfr__history_input_problems AS given
CROSS JOIN tfr__history_audit AS history_audit
CROSS JOIN tfr__history_problem__observed AS observed
{%- endmacro %}
