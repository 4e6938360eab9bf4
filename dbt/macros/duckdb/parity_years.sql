{% macro _duckdb_parity_years__years(call) -%}
SELECT
  year,
  (
    year <= MIN(CASE WHEN SUM(amount) >= 1000 THEN year END) OVER ()
    OR year >= MAX(CASE WHEN SUM(amount) >= 1000 THEN year END) OVER ()
  )
  AND (
    EXTRACT(MONTH FROM MIN(covers_from)) > 1 OR EXTRACT(MONTH FROM MAX(covers_to)) < 12
  ) AS is_partial
FROM tfr__known_durations AS known_durations
WHERE
  NOT year IS NULL
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_parity_years__every_stratum(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  MAX(open_order) AS open_order,
  BOOL_OR(CAST(year IS NULL AND amount > 0 AS BOOLEAN)) AS has_undated
FROM tfr__known_durations AS known_durations
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum
{%- endmacro %}
{% macro _duckdb_parity_years__summed(call) -%}
SELECT
  {% for n in call.strata %}every_stratum.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  every_stratum.stratum,
  years.year,
  numbers.n AS parity,
  every_stratum.open_order,
  every_stratum.has_undated,
  years.is_partial,
  COUNT(found.amount) < COUNT(found.year) AS is_missing,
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
LEFT JOIN tfr__known_durations AS found
  ON every_stratum.stratum = found.stratum AND years.year = found.year
WHERE
  numbers.n < every_stratum.open_order
GROUP BY
  {% for n in call.strata %}every_stratum.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  every_stratum.stratum,
  years.year,
  numbers.n,
  every_stratum.open_order,
  every_stratum.has_undated,
  years.is_partial
{%- endmacro %}
{% macro _duckdb_parity_years(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  year,
  parity,
  open_order,
  entering * (
    births_all / NULLIF(ordered, 0)
  ) AS mothers,
  (
    births_all / NULLIF(ordered, 0)
  ) * (
    leaving / NULLIF(timed, 0)
  ) AS spreading,
  NOT COALESCE(is_partial OR is_missing, FALSE) AND COALESCE(ordered >= births_all / 2, FALSE) AS is_whole,
  timed >= leaving / 2 AS is_timed,
  CASE
    WHEN is_partial
    THEN '<<partial_period>>'
    WHEN is_missing
    THEN '<<missing_value>>'
    WHEN births_all IS NULL
    THEN '<<year_without_births>>'
    WHEN COALESCE(ordered, 0) < births_all / 2
    THEN '<<mostly_unknown_order>>'
  END AS gap,
  NULLIF(
    CONCAT_WS(
      '',
      CASE WHEN has_undated THEN '<<unknown_year>>' END,
      CASE WHEN parity > 0 AND timed < 0.9 * leaving AND timed >= leaving / 2 THEN '<<many_untimed>>' END,
      CASE WHEN parity > 0 AND unlinked > 0.15 * leaving THEN '<<many_unlinked>>' END
    ),
    ''
  ) AS doubts
FROM tfr__parity_years__summed AS summed
{%- endmacro %}
