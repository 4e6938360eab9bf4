{% macro _postgres_progression_ratios__by_order(call) -%}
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
      ) OVER (PARTITION BY stratum, year ORDER BY parity ASC)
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
          ) OVER (PARTITION BY stratum, year ORDER BY parity ASC)
        ),
        -600
      )
    )
  END AS DOUBLE PRECISION) / NULLIF(
    CASE
      WHEN parity = (
        open_order - 1
      ) AND progression_ratio < 1
      THEN 1 - progression_ratio
      WHEN parity < (
        open_order - 1
      ) AND NOT progression_ratio IS NULL
      THEN 1
    END,
    0
  ) AS next_births
FROM tfr__all_ratios AS all_ratios
{%- endmacro %}
{% macro _postgres_progression_ratios(call) -%}
SELECT
  stratum,
  year,
  parity,
  counted_stratum,
  progression_ratio,
  CASE WHEN (
    COUNT(next_births) OVER its_parities
  ) = open_order THEN SUM(next_births) OVER its_parities END AS pdtfr,
  NULLIF(
    CONCAT_WS(
      '',
      findings,
      CASE WHEN progression_ratio > 1 THEN '<<ratio_above_one>>' END,
      CASE
        WHEN parity = open_order - 1 AND progression_ratio >= 1
        THEN '<<top_ratio_repeats>>'
        WHEN NOT progression_ratio IS NULL AND (
          COUNT(next_births) OVER its_parities
        ) < open_order
        THEN '<<pdtfr_lacks_ratio>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__progression_ratios__by_order AS by_order
WINDOW its_parities AS (PARTITION BY stratum, year)
{%- endmacro %}
