{% macro _postgres_later_ratios__remaining(call) -%}
SELECT
  *,
  mothers - COALESCE(
    SUM(next_births) OVER (
      PARTITION BY stratum, parity, (
        year - duration
      )
      ORDER BY year ASC
      ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
    ),
    0
  ) AS still_there,
  COALESCE(
    SUM(CASE WHEN is_timed THEN 0 ELSE 1 END) OVER (
      PARTITION BY stratum, parity, (
        year - duration
      )
      ORDER BY year ASC
      ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
    ),
    0
  ) AS untimed_years
FROM tfr__duration_cells AS duration_cells
{%- endmacro %}
{% macro _postgres_later_ratios__summed(call) -%}
SELECT
  stratum,
  year,
  parity,
  CASE
    WHEN {{ call.sql.method }} = 'henry'
    THEN SUM((
      CAST(next_births AS DOUBLE PRECISION) / NULLIF(mothers, 0)
    ))
    ELSE 1 - CASE
      WHEN (
        SUM(
          (
            LN(
              GREATEST(
                1 - CAST((
                  CAST(next_births AS DOUBLE PRECISION) / NULLIF(still_there, 0)
                ) AS DOUBLE PRECISION),
                CAST(1e-300 AS DOUBLE PRECISION)
              )
            )
          )
        )
      ) < -600
      THEN 0
      ELSE EXP(
        GREATEST(
          (
            SUM(
              (
                LN(
                  GREATEST(
                    1 - CAST((
                      CAST(next_births AS DOUBLE PRECISION) / NULLIF(still_there, 0)
                    ) AS DOUBLE PRECISION),
                    CAST(1e-300 AS DOUBLE PRECISION)
                  )
                )
              )
            )
          ),
          -600
        )
      )
    END
  END AS figure,
  CASE
    WHEN NOT BOOL_AND(is_whole)
    THEN '<<short_series>>' || CAST({{ call.sql.max_duration }} AS TEXT)
    WHEN NOT BOOL_AND(is_timed) OR (
      {{ call.sql.method }} <> 'henry' AND MAX(untimed_years) > 0
    )
    THEN '<<mostly_untimed>>'
    WHEN MIN(mothers) <= 0
    THEN '<<year_without_mothers>>'
    WHEN {{ call.sql.method }} <> 'henry'
    AND BOOL_OR(still_there <= CAST(1e-9 AS DOUBLE PRECISION) OR next_births > still_there + CAST(1e-9 AS DOUBLE PRECISION))
    THEN '<<more_births_than_mothers>>'
  END AS obstacle
FROM tfr__later_ratios__remaining AS remaining
GROUP BY
  stratum,
  year,
  parity
{%- endmacro %}
{% macro _postgres_later_ratios(call) -%}
SELECT
  {% for n in call.strata %}years.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  years.stratum,
  years.year,
  years.parity,
  years.open_order,
  CAST(NULL AS INT) AS counted_stratum,
  CASE WHEN summed.obstacle IS NULL THEN summed.figure END AS progression_ratio,
  CASE WHEN years.parity = 0 THEN '<<first_births_need_women>>' ELSE summed.obstacle END AS findings
FROM tfr__parity_years AS years
FULL JOIN tfr__later_ratios__summed AS summed
  ON years.stratum = summed.stratum AND years.year = summed.year AND years.parity = summed.parity
WHERE
  num_nulls(years.stratum) = 0
{%- endmacro %}
