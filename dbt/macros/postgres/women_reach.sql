{% macro _postgres_women_reach__summed(call) -%}
SELECT
  stratum,
  year,
  COUNT(DISTINCT CASE WHEN is_women AND age BETWEEN 15 AND 44 THEN age END) AS ages,
  SUM(CASE WHEN is_women AND age BETWEEN 15 AND 44 THEN exposure END) AS women,
  BOOL_OR(source = 'population' AND women_0 > 0) AS has_parity,
  BOOL_OR(source = 'census' AND women_0 > 0) AS has_census
FROM tfr__own_tallies AS own_tallies
WHERE
  NOT year IS NULL AND part = 1
GROUP BY
  stratum,
  year
{%- endmacro %}
{% macro _postgres_women_reach__compared(call) -%}
SELECT
  *,
  MAX(ages) OVER (PARTITION BY year) AS most_ages
FROM tfr__women_reach__summed AS summed
WHERE
  women > 0
{%- endmacro %}
{% macro _postgres_women_reach(call) -%}
SELECT
  year,
  BOOL_OR(ages < most_ages AND women >= 20 * ages) AS lacks_ages,
  BOOL_AND(has_parity) AS has_parity,
  BOOL_AND(has_census) AS has_census
FROM tfr__women_reach__compared AS compared
GROUP BY
  year
{%- endmacro %}
