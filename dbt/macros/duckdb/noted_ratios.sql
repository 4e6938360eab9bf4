{% macro _duckdb_noted_ratios__applied(call) -%}
SELECT
  ratios.stratum,
  ratios.year,
  ratios.parity,
  ratios.progression_ratio,
  ratios.pdtfr,
  NULLIF(CONCAT_WS('', ratios.findings, periods.findings), '') AS findings
FROM tfr__progression_ratios AS ratios
LEFT JOIN tfr__periods AS periods
  ON ratios.counted_stratum = periods.stratum AND ratios.year = periods.year
{%- endmacro %}
