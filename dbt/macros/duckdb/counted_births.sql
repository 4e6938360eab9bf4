{% macro _duckdb_counted_births__counted(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  birth_order,
  CASE WHEN COUNT(amount) = COUNT(*) THEN SUM(amount) END AS amount,
  CASE WHEN COUNT(squares) = COUNT(*) THEN SUM(squares) END AS squares,
  MIN(MIN(covers_from)) OVER one_period AS covers_from,
  MAX(MAX(covers_to)) OVER one_period AS covers_to,
  BIT_OR(BIT_OR(months)) OVER () AS months_anywhere,
  BIT_OR(BIT_OR(months)) OVER own_period AS months,
  COALESCE(
    (
      SUM(SUM(amount)) OVER own_period
    ) * (
      (
        SUM(SUM(amount)) OVER own_period
      ) / NULLIF((
        SUM(SUM(squares)) OVER own_period
      ), 0)
    ),
    0
  ) AS effective
FROM tfr__known_counts AS known_counts
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  birth_order
WINDOW one_period AS (PARTITION BY year, part), own_period AS (PARTITION BY year, part, {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %})
{%- endmacro %}
{% macro _duckdb_counted_births__judged(call) -%}
SELECT
  *,
  CASE
    WHEN months < 4096
    AND (
      CAST((
        (
          CAST(months_anywhere & 4095 AS BIGINT) * 281543712968705
        ) & 37191016277640225
      ) % 31 AS INT) > 4
      AND effective * LN(
        CAST(12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS DOUBLE) / NULLIF(
          CAST((
            (
              CAST((
                months & (
                  (
                    1 << (
                      (
                        (
                          (
                            part + 1
                          ) - 1
                        ) * (
                          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                        ) + 1
                      ) - 1
                    )
                  ) - (
                    1 << (
                      (
                        (
                          part - 1
                        ) * (
                          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
                        ) + 1
                      ) - 1
                    )
                  )
                )
              ) & 4095 AS BIGINT) * 281543712968705
            ) & 37191016277640225
          ) % 31 AS INT),
          0
        )
      ) > 25
    )
    THEN months & -months
  END AS first_bit
FROM tfr__counted_births__counted AS counted
{%- endmacro %}
{% macro _duckdb_counted_births__bounded(call) -%}
SELECT
  *,
  CASE
    WHEN (
      CAST((
        (
          CAST((
            first_bit - 1
          ) & 4095 AS BIGINT) * 281543712968705
        ) & 37191016277640225
      ) % 31 AS INT) + 1
    ) BETWEEN 1 AND 12
    AND year BETWEEN 1 AND 2500
    THEN MAKE_DATE(
      year,
      (
        CAST((
          (
            CAST((
              first_bit - 1
            ) & 4095 AS BIGINT) * 281543712968705
          ) & 37191016277640225
        ) % 31 AS INT) + 1
      ),
      1
    )
  END AS own_from,
  CASE
    WHEN CAST((
      (
        CAST((
          (
            (
              months + first_bit
            ) & -(
              months + first_bit
            )
          ) - 1
        ) & 4095 AS BIGINT) * 281543712968705
      ) & 37191016277640225
    ) % 31 AS INT) BETWEEN 1 AND 12
    AND year BETWEEN 1 AND 2500
    THEN MAKE_DATE(
      year,
      CAST((
        (
          CAST((
            (
              (
                months + first_bit
              ) & -(
                months + first_bit
              )
            ) - 1
          ) & 4095 AS BIGINT) * 281543712968705
        ) & 37191016277640225
      ) % 31 AS INT),
      28
    )
  END AS own_to
FROM tfr__counted_births__judged AS judged
{%- endmacro %}
{% macro _duckdb_counted_births(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  birth_order,
  amount,
  squares,
  CASE WHEN EXTRACT(MONTH FROM own_from) > EXTRACT(MONTH FROM covers_from) THEN own_from ELSE covers_from END AS covers_from,
  CASE WHEN EXTRACT(MONTH FROM own_to) < EXTRACT(MONTH FROM covers_to) THEN own_to ELSE covers_to END AS covers_to
FROM tfr__counted_births__bounded AS bounded
{%- endmacro %}
