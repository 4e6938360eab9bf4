{% macro _postgres_duration_ratios__steps(call) -%}
SELECT
  stratum,
  replicate,
  parity,
  age_months * CASE WHEN (
    1 - chance
  ) > 0 THEN LN((
    1 - chance
  )) WHEN (
    1 - chance
  ) <= 0 THEN -1000 END AS log_staying
FROM tfr__duration_chances AS duration_chances
WHERE
  parity = 0
UNION ALL
SELECT
  stratum,
  replicate,
  parity,
  band_months * CASE
    WHEN (
      1 - CASE WHEN band = 0 THEN MAX(chance) ELSE CAST(SUM(events) AS DOUBLE PRECISION) / NULLIF((
        SUM(trials)
      ), 0) END
    ) > 0
    THEN LN(
      (
        1 - CASE WHEN band = 0 THEN MAX(chance) ELSE CAST(SUM(events) AS DOUBLE PRECISION) / NULLIF((
          SUM(trials)
        ), 0) END
      )
    )
    WHEN (
      1 - CASE WHEN band = 0 THEN MAX(chance) ELSE CAST(SUM(events) AS DOUBLE PRECISION) / NULLIF((
        SUM(trials)
      ), 0) END
    ) <= 0
    THEN -1000
  END AS log_staying
FROM tfr__duration_chances AS duration_chances
WHERE
  parity > 0 AND NOT band_months IS NULL
GROUP BY
  stratum,
  replicate,
  parity,
  band,
  band_months
{%- endmacro %}
{% macro _postgres_duration_ratios__ratios(call) -%}
SELECT
  stratum,
  replicate,
  parity,
  1 - CASE
    WHEN CASE WHEN COUNT(log_staying) = COUNT(*) THEN SUM(log_staying) END > -700
    THEN EXP(CASE WHEN COUNT(log_staying) = COUNT(*) THEN SUM(log_staying) END)
    WHEN CASE WHEN COUNT(log_staying) = COUNT(*) THEN SUM(log_staying) END <= -700
    THEN 0
  END AS progression_ratio
FROM tfr__duration_ratios__steps AS steps
GROUP BY
  stratum,
  replicate,
  parity
{%- endmacro %}
{% macro _postgres_duration_ratios__by_order(call) -%}
SELECT
  *,
  CAST(CASE
    WHEN (
      SUM(
        (
          LN(GREATEST(1 - CAST((
            1 - progression_ratio
          ) AS DOUBLE PRECISION), CAST(1e-300 AS DOUBLE PRECISION)))
        )
      ) OVER (PARTITION BY stratum, replicate ORDER BY parity ASC)
    ) < -600
    THEN 0
    ELSE EXP(
      GREATEST(
        (
          SUM(
            (
              LN(GREATEST(1 - CAST((
                1 - progression_ratio
              ) AS DOUBLE PRECISION), CAST(1e-300 AS DOUBLE PRECISION)))
            )
          ) OVER (PARTITION BY stratum, replicate ORDER BY parity ASC)
        ),
        -600
      )
    )
  END AS DOUBLE PRECISION) / NULLIF(
    CASE
      WHEN parity = (
        {{ call.sql.top_order }} - 1
      ) AND progression_ratio < 1
      THEN 1 - progression_ratio
      WHEN parity < (
        {{ call.sql.top_order }} - 1
      ) AND NOT progression_ratio IS NULL
      THEN 1
    END,
    0
  ) AS next_births
FROM tfr__duration_ratios__ratios AS ratios
{%- endmacro %}
{% macro _postgres_duration_ratios(call) -%}
SELECT
  stratum,
  replicate,
  parity,
  progression_ratio,
  CASE
    WHEN (
      COUNT(next_births) OVER one_table
    ) = {{ call.sql.top_order }}
    THEN SUM(next_births) OVER one_table
  END AS pdtfr
FROM tfr__duration_ratios__by_order AS by_order
WINDOW one_table AS (PARTITION BY stratum, replicate)
{%- endmacro %}
