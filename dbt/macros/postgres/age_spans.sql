{% macro _postgres_age_spans__listed(call) -%}
SELECT
  tallies.year,
  years.layout,
  tallies.is_women,
  tallies.age,
  COALESCE(tallies.age_width, CASE WHEN NOT tallies.is_women THEN 1 WHEN years.women_in_fives THEN 5 END) AS width,
  BOOL_OR(tallies.is_women AND (
    tallies.exposure > 0 OR tallies.is_missing
  )) AS has_women,
  BOOL_OR(years.births_in_fives) AS births_in_fives
FROM tfr__tallies AS tallies
FULL JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
WHERE
  COALESCE(tallies.source <> 'census' AND NOT tallies.age IS NULL AND years.year_has_births, FALSE)
  AND num_nulls(tallies.stratum, years.stratum) = 0
GROUP BY
  1,
  2,
  3,
  4,
  5
{%- endmacro %}
{% macro _postgres_age_spans__stepped(call) -%}
SELECT
  *,
  CASE WHEN is_women AND age >= 8 THEN age - LAG(age) OVER (PARTITION BY is_women, age >= 8 ORDER BY age ASC) END AS step
FROM tfr__age_spans__listed AS listed
{%- endmacro %}
{% macro _postgres_age_spans__widened(call) -%}
SELECT
  year,
  layout,
  is_women,
  age,
  age + COALESCE(width, CASE WHEN MIN(NULLIF(step, 0)) OVER () = MAX(step) OVER () AND age >= 8 THEN MAX(step) OVER () END, 1) AS age_end,
  has_women,
  births_in_fives
FROM tfr__age_spans__stepped AS stepped
{%- endmacro %}
{% macro _postgres_age_spans__bounded(call) -%}
SELECT
  year,
  layout,
  is_women,
  age,
  age_end,
  BOOL_OR(has_women) AS has_women,
  BOOL_OR(births_in_fives) AS births_in_fives,
  MIN(
    CASE
      WHEN is_women AND age_end > LEAST({{ call.sql.min_age }}, 15) AND age <= GREATEST({{ call.sql.max_age }}, 44)
      THEN age
    END
  ) OVER (PARTITION BY year, layout) AS first_age,
  MAX(
    CASE
      WHEN is_women AND age_end > LEAST({{ call.sql.min_age }}, 15) AND age <= GREATEST({{ call.sql.max_age }}, 44)
      THEN age_end
    END
  ) OVER (PARTITION BY year, layout) AS last_end
FROM tfr__age_spans__widened AS widened
GROUP BY
  1,
  2,
  3,
  4,
  5
{%- endmacro %}
{% macro _postgres_age_spans(call) -%}
SELECT
  *,
  LEAST(GREATEST(age, first_age), last_end - 1) AS span_start,
  GREATEST(LEAST(age_end, last_end), first_age + 1) AS span_end
FROM tfr__age_spans__bounded AS bounded
WHERE
  NOT first_age IS NULL
{%- endmacro %}
{% macro _postgres_age_spans__listed_v2(call) -%}
SELECT
  tallies.year,
  years.layout,
  tallies.is_women,
  tallies.age,
  COALESCE(tallies.age_width, CASE WHEN NOT tallies.is_women THEN 1 WHEN years.women_in_fives THEN 5 END) AS width,
  BOOL_OR(tallies.is_women AND (
    tallies.exposure > 0 OR tallies.is_missing
  )) AS has_women,
  BOOL_OR(years.births_in_fives) AS births_in_fives
FROM tfr__own_tallies AS tallies
FULL JOIN tfr__year_totals AS years
  ON tallies.stratum = years.stratum AND tallies.year = years.year AND tallies.part = years.part
WHERE
  COALESCE(tallies.source <> 'census' AND NOT tallies.age IS NULL AND years.year_has_births, FALSE)
  AND num_nulls(tallies.stratum, years.stratum) = 0
GROUP BY
  1,
  2,
  3,
  4,
  5
{%- endmacro %}
