{% macro _duckdb_tempo_adjusted__measured(call) -%}
SELECT
  *,
  CASE
    WHEN {{ call.sql.mean_age_digits }} IS NULL
    THEN mean_age
    ELSE FLOOR(mean_age * POWER(10, {{ call.sql.mean_age_digits }}) + 0.5) / POWER(10, {{ call.sql.mean_age_digits }})
  END AS rounded_age,
  CASE WHEN tfr IS NULL THEN NULL WHEN is_doubted THEN 1 ELSE 0 END AS doubts,
  (
    sd_age * sd_age
  ) / NULLIF(order_sample, 0) AS age_variance
FROM tfr__conventional_by_order AS conventional_by_order
{%- endmacro %}
{% macro _duckdb_tempo_adjusted__changed(call) -%}
SELECT
  *,
  (
    (
      MAX(doubts) OVER (
        PARTITION BY stratum, birth_order, part
        ORDER BY year ASC
        RANGE BETWEEN CASE
          WHEN {{ call.sql.tempo }} = 'trailing'
          THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
        END PRECEDING AND CASE
          WHEN {{ call.sql.tempo }} = 'trailing'
          THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
        END PRECEDING
      )
    ) + (
      MAX(doubts) OVER (
        PARTITION BY stratum, birth_order, part
        ORDER BY year ASC
        RANGE BETWEEN CASE
          WHEN {{ call.sql.tempo }} = 'centered'
          THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE 0
        END FOLLOWING AND CASE
          WHEN {{ call.sql.tempo }} = 'centered'
          THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE 0
        END FOLLOWING
      )
    )
  ) + 0 * tfr AS doubts_around,
  CASE
    WHEN {{ call.sql.tempo }} IN ('centered', 'trailing', 'previous')
    AND NOT year IS NULL
    AND (
      COUNT(*) OVER (
        PARTITION BY stratum, birth_order, part
        ORDER BY year ASC
        RANGE BETWEEN CASE
          WHEN {{ call.sql.tempo }} = 'trailing'
          THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
        END PRECEDING AND CASE
          WHEN {{ call.sql.tempo }} = 'centered'
          THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE 0
        END FOLLOWING
      )
    ) <= 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT) + 1
    THEN CAST((
      MAX(rounded_age) OVER (
        PARTITION BY stratum, birth_order, part
        ORDER BY year ASC
        RANGE BETWEEN CASE
          WHEN {{ call.sql.tempo }} = 'centered'
          THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE 0
        END FOLLOWING AND CASE
          WHEN {{ call.sql.tempo }} = 'centered'
          THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE 0
        END FOLLOWING
      )
    ) - (
      MAX(rounded_age) OVER (
        PARTITION BY stratum, birth_order, part
        ORDER BY year ASC
        RANGE BETWEEN CASE
          WHEN {{ call.sql.tempo }} = 'trailing'
          THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
        END PRECEDING AND CASE
          WHEN {{ call.sql.tempo }} = 'trailing'
          THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
        END PRECEDING
      )
    ) AS DOUBLE) / CASE
      WHEN {{ call.sql.tempo }} = 'previous'
      THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
      ELSE 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
    END
  END AS change,
  SQRT(
    (
      (
        MAX(age_variance) OVER (
          PARTITION BY stratum, birth_order, part
          ORDER BY year ASC
          RANGE BETWEEN CASE
            WHEN {{ call.sql.tempo }} = 'trailing'
            THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
            ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          END PRECEDING AND CASE
            WHEN {{ call.sql.tempo }} = 'trailing'
            THEN 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
            ELSE CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
          END PRECEDING
        )
      ) + (
        MAX(age_variance) OVER (
          PARTITION BY stratum, birth_order, part
          ORDER BY year ASC
          RANGE BETWEEN CASE
            WHEN {{ call.sql.tempo }} = 'centered'
            THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
            ELSE 0
          END FOLLOWING AND CASE
            WHEN {{ call.sql.tempo }} = 'centered'
            THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
            ELSE 0
          END FOLLOWING
        )
      )
    )
  ) / CASE
    WHEN {{ call.sql.tempo }} = 'previous'
    THEN CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
    ELSE 2 * CAST(GREATEST({{ call.sql.tempo_span }}, 1) * GREATEST({{ call.sql.pool_years }}, 1) AS INT)
  END AS change_se
FROM tfr__tempo_adjusted__measured AS measured
{%- endmacro %}
{% macro _duckdb_tempo_adjusted__judged(call) -%}
SELECT
  *,
  NOT doubts_around IS NULL AS has_neighbours,
  CASE
    WHEN doubts_around IS NULL
    THEN NULL
    WHEN ABS(change) < 0.9 AND COALESCE(change_se, 0) <= 0.2
    THEN change
    WHEN tfr < 0.1 * tfr_all
    THEN 0
  END AS used_change
FROM tfr__tempo_adjusted__changed AS changed
{%- endmacro %}
{% macro _duckdb_tempo_adjusted(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  is_open,
  births_all,
  tfr_all,
  tfr_se_all,
  mean_age_all,
  order_births,
  tfr,
  tfr_se,
  mean_age,
  sd_age,
  CASE WHEN has_neighbours THEN change END AS mean_age_change,
  used_change,
  one_birth,
  CASE WHEN used_change < 1 THEN tfr / (
    1 - used_change
  ) END AS tfr_adj,
  NULLIF(
    CONCAT_WS(
      '',
      findings,
      CASE
        WHEN tfr IS NULL
        THEN NULL
        WHEN NOT has_neighbours
        THEN '<<no_neighbour>>'
        WHEN used_change IS NULL
        THEN '<<noisy_tempo>>'
        WHEN change IS NULL OR used_change <> change OR change_se > 0.2
        THEN '<<order_unadjusted>>'
      END,
      CASE
        WHEN has_neighbours
        AND (
          ABS(change) > 0.5
          AND ABS(change) * (
            tfr / NULLIF(tfr_all, 0)
          ) > 0.05
          AND (
            tfr / NULLIF(tfr_all, 0)
          ) > 0.05
        )
        THEN '<<tempo_shock>>'
      END,
      CASE WHEN doubts_around > 0 AND NOT is_doubted AND NOT used_change IS NULL THEN '<<doubted_neighbour>>' END
    ),
    ''
  ) AS findings
FROM tfr__tempo_adjusted__judged AS judged
{%- endmacro %}
