{% macro _postgres_triangles__shared(call) -%}
SELECT
  *,
  COALESCE(lower_all + unplaced_all * lower_women, lower_women) AS lower_births
FROM tfr__triangle_sums AS triangle_sums
{%- endmacro %}
{% macro _postgres_triangles(call) -%}
SELECT
  stratum_labels.stratum,
  shared.year,
  shared.age,
  shared.births_name_cohorts,
  CASE WHEN shared.has_triangles THEN shared.lower_women END AS lower_women,
  shared.lower_births AS lower_all,
  COALESCE(shared.lower_1 + shared.unplaced_1 * shared.lower_women, shared.lower_births) AS lower_1,
  COALESCE(shared.lower_2 + shared.unplaced_2 * shared.lower_women, shared.lower_births) AS lower_2,
  COALESCE(shared.lower_3 + shared.unplaced_3 * shared.lower_women, shared.lower_births) AS lower_3,
  COALESCE(shared.lower_4 + shared.unplaced_4 * shared.lower_women, shared.lower_births) AS lower_4,
  COALESCE(shared.lower_5 + shared.unplaced_5 * shared.lower_women, shared.lower_births) AS lower_5,
  COALESCE(shared.lower_6 + shared.unplaced_6 * shared.lower_women, shared.lower_births) AS lower_6,
  COALESCE(shared.lower_7 + shared.unplaced_7 * shared.lower_women, shared.lower_births) AS lower_7,
  COALESCE(shared.lower_8 + shared.unplaced_8 * shared.lower_women, shared.lower_births) AS lower_8
FROM tfr__triangles__shared AS shared
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}ARRAY[shared.strata_{{ n }}] = ARRAY[stratum_labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  num_nulls(shared.*, stratum_labels.*) = 0
{%- endmacro %}
