{% macro _postgres_parity_years__years(call) -%}
SELECT
  year,
  BIT_OR(BIT_OR(months)) OVER () AS months_anywhere,
  (
    year <= MIN(CASE WHEN SUM(amount) >= 1000 THEN year END) OVER ()
    OR year >= MAX(CASE WHEN SUM(amount) >= 1000 THEN year END) OVER ()
  )
  AND (
    CAST(EXTRACT(MONTH FROM MIN(covers_from)) AS INT) > 1 OR CAST(EXTRACT(MONTH FROM MAX(covers_to)) AS INT) < 12
  ) AS is_partial
FROM tfr__known_durations AS known_durations
WHERE
  NOT year IS NULL
GROUP BY
  year
{%- endmacro %}
{% macro _postgres_parity_years__every_stratum(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  MAX(open_order) AS open_order,
  BOOL_OR(year IS NULL AND amount > 0) AS has_undated
FROM tfr__known_durations AS known_durations
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum
{%- endmacro %}
{% macro _postgres_parity_years__summed(call) -%}
SELECT
  {% for n in call.strata %}every_stratum.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  every_stratum.stratum,
  years.year,
  numbers.n AS parity,
  every_stratum.open_order,
  every_stratum.has_undated,
  years.is_partial,
  COUNT(found.amount) < COUNT(found.year) AS is_missing,
  COALESCE(
    BIT_OR(found.months) < 4096
    AND (
      CAST(MOD(
        (
          (
            CAST((
              MAX(years.months_anywhere)
            ) & 4095 AS BIGINT) * 281543712968705
          ) & 37191016277640225
        ),
        31
      ) AS INT) > 4
      AND (
        SUM(found.sample_size)
      ) * LN(
        CAST(12 AS DOUBLE PRECISION) / NULLIF(
          CAST(MOD(
            (
              (
                CAST((
                  (
                    BIT_OR(found.months)
                  ) & (
                    (
                      1 << 12
                    ) - (
                      1 << 0
                    )
                  )
                ) & 4095 AS BIGINT) * 281543712968705
              ) & 37191016277640225
            ),
            31
          ) AS INT),
          0
        )
      ) > 25
    )
    AND NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'missing_months') > 0), FALSE),
    FALSE
  ) AS has_hole,
  SUM(found.sample_size) AS sample_size,
  SUM(found.amount) AS births_all,
  SUM(CASE WHEN NOT found.birth_order IS NULL THEN found.amount END) AS ordered,
  SUM(
    CASE
      WHEN found.birth_order > 0 AND LEAST(found.birth_order, found.open_order - 1) = numbers.n
      THEN found.amount
      ELSE 0
    END
  ) AS entering,
  SUM(CASE WHEN found.birth_order = numbers.n + 1 THEN found.amount ELSE 0 END) AS leaving,
  SUM(CASE WHEN found.birth_order = numbers.n + 1 AND found.duration >= 0 THEN found.amount ELSE 0 END) AS timed,
  SUM(CASE WHEN found.birth_order = numbers.n + 1 AND found.is_unlinked THEN found.amount ELSE 0 END) AS unlinked
FROM tfr__parity_years__every_stratum AS every_stratum
CROSS JOIN tfr__parity_years__years AS years
CROSS JOIN tfr__numbers AS numbers
FULL JOIN tfr__known_durations AS found
  ON every_stratum.stratum = found.stratum AND years.year = found.year
WHERE
  COALESCE(numbers.n < every_stratum.open_order, FALSE) AND num_nulls(every_stratum.stratum) = 0
GROUP BY
  {% for n in call.strata %}every_stratum.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  every_stratum.stratum,
  years.year,
  numbers.n,
  every_stratum.open_order,
  every_stratum.has_undated,
  years.is_partial
{%- endmacro %}
{% macro _postgres_parity_years__paired(call) -%}
SELECT
  *,
  CASE WHEN NOT COALESCE(is_partial OR has_hole, FALSE) THEN sample_size END AS size_now,
  LAG(CASE WHEN NOT COALESCE(is_partial OR has_hole, FALSE) THEN sample_size END) OVER (PARTITION BY stratum, parity ORDER BY year ASC) AS size_before
FROM tfr__parity_years__summed AS summed
{%- endmacro %}
{% macro _postgres_parity_years__stepped(call) -%}
SELECT
  *,
  MAX(
    CASE
      WHEN ABS(size_now - size_before) > GREATEST(CAST(LEAST(size_now, size_before) AS DOUBLE PRECISION) / 2, 250)
      AND (
        POWER((
          size_now - size_before
        ), 2) > 25 * (
          size_now + size_before
        )
      )
      THEN year
    END
  ) OVER (PARTITION BY stratum, parity ORDER BY year ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS last_step
FROM tfr__parity_years__paired AS paired
{%- endmacro %}
{% macro _postgres_parity_years(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  year,
  parity,
  open_order,
  entering * (
    CAST(births_all AS DOUBLE PRECISION) / NULLIF(ordered, 0)
  ) AS mothers,
  (
    CAST(births_all AS DOUBLE PRECISION) / NULLIF(ordered, 0)
  ) * (
    CAST(leaving AS DOUBLE PRECISION) / NULLIF(timed, 0)
  ) AS spreading,
  NOT COALESCE(is_partial OR is_missing OR has_hole, FALSE)
  AND COALESCE(ordered >= CAST(births_all AS DOUBLE PRECISION) / 2, FALSE) AS is_whole,
  timed >= CAST(leaving AS DOUBLE PRECISION) / 2 AS is_timed,
  CASE
    WHEN is_partial
    THEN '<<partial_period>>'
    WHEN is_missing
    THEN '<<missing_value>>'
    WHEN has_hole
    THEN '<<missing_months>>'
    WHEN births_all IS NULL
    THEN '<<year_without_births>>'
    WHEN COALESCE(ordered, 0) < CAST(births_all AS DOUBLE PRECISION) / 2
    THEN '<<mostly_unknown_order>>'
  END AS gap,
  NULLIF(
    CONCAT_WS(
      '',
      CASE WHEN has_undated THEN '<<unknown_year>>' END,
      CASE
        WHEN year - last_step <= {{ call.sql.max_duration }}
        THEN CASE
          WHEN NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'births_step') > 0), FALSE)
          THEN '<<births_step>>' || CAST(last_step AS TEXT)
        END
      END,
      CASE
        WHEN parity > 0
        AND timed < CAST(0.9 AS DOUBLE PRECISION) * leaving
        AND timed >= CAST(leaving AS DOUBLE PRECISION) / 2
        THEN '<<many_untimed>>'
      END,
      CASE WHEN parity > 0 AND unlinked > CAST(0.15 AS DOUBLE PRECISION) * leaving THEN '<<many_unlinked>>' END
    ),
    ''
  ) AS doubts
FROM tfr__parity_years__stepped AS stepped
{%- endmacro %}
