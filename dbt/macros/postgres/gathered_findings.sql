{% macro _postgres_gathered_findings__distinct_places(call) -%}
SELECT
  found.stratum,
  found.finding,
  found.source,
  found.message,
  found.remedy,
  found.severity,
  found.when_small,
  found.unit,
  numbers.n AS kind,
  CASE numbers.n WHEN 0 THEN found.year WHEN 1 THEN found.age END AS place,
  CASE WHEN numbers.n = 2 THEN found.detail END AS detail,
  SUM(found.affected) AS affected,
  MAX(found.share) AS share
FROM tfr__worded_findings AS found
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 2
GROUP BY
  1,
  2,
  3,
  4,
  5,
  6,
  7,
  8,
  9,
  10,
  11
{%- endmacro %}
{% macro _postgres_gathered_findings__pieces(call) -%}
SELECT
  *,
  ROW_NUMBER() OVER in_order AS position,
  CASE
    WHEN kind = 2
    THEN CASE WHEN (
      ROW_NUMBER() OVER in_order
    ) <= 5 THEN ', ' || detail END
    WHEN COALESCE((
      LAG(place) OVER in_order
    ) <> place - 1, TRUE)
    THEN ', ' || CAST(place AS TEXT)
    WHEN COALESCE((
      LEAD(place) OVER in_order
    ) <> place + 1, TRUE)
    THEN '-' || CAST(place AS TEXT)
  END AS piece
FROM tfr__gathered_findings__distinct_places AS distinct_places
WINDOW in_order AS (PARTITION BY stratum, finding, source, message, remedy, severity, kind ORDER BY place ASC, detail ASC)
{%- endmacro %}
{% macro _postgres_gathered_findings(call) -%}
SELECT
  stratum,
  finding,
  source,
  message,
  remedy,
  COALESCE(CASE WHEN MAX(share) <= CAST(0.01 AS DOUBLE PRECISION) THEN when_small END, severity) AS severity,
  unit,
  MIN(CASE WHEN kind = 0 THEN place END) AS first_year,
  MAX(CASE WHEN kind = 0 THEN place END) AS last_year,
  SUBSTRING(STRING_AGG(CASE WHEN kind = 0 THEN piece END, ''
  ORDER BY
    position ASC) FROM 3) AS years,
  CASE WHEN COUNT(CASE WHEN kind = 1 THEN place END) > 1 THEN 'ages ' ELSE 'age ' END || SUBSTRING(STRING_AGG(CASE WHEN kind = 1 THEN piece END, ''
  ORDER BY
    position ASC) FROM 3) AS ages,
  SUBSTRING(STRING_AGG(CASE WHEN kind = 2 THEN piece END, ''
  ORDER BY
    position ASC) FROM 3) || CASE WHEN COUNT(detail) > 5 THEN ' and ' || CAST(COUNT(detail) - 5 AS TEXT) || ' more' ELSE '' END AS details,
  SUM(CASE WHEN kind = 0 THEN affected END) AS affected,
  MAX(share) AS share
FROM tfr__gathered_findings__pieces AS pieces
GROUP BY
  stratum,
  finding,
  source,
  message,
  remedy,
  severity,
  when_small,
  unit
{%- endmacro %}
