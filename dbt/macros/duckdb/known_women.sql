{% macro _duckdb_known_women(call) -%}
SELECT
  given.source,
  {% for n in call.strata %}given.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN given.year BETWEEN 0 AND 2500 THEN given.year END AS year,
  given.levels,
  given.age,
  given.age_width,
  given.parity,
  COALESCE(left_out.sex, given.sex) AS sex,
  given.is_women AND left_out.left_out IS NULL AS is_women,
  given.women,
  COALESCE(
    given.problem,
    CASE
      WHEN given.parity < 0
      THEN '<<negative_parity>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
              THEN concat_ws(', ', {% for n in call.strata %}CAST(given.strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(given.year AS TEXT),
            'age ' || CAST(given.age AS TEXT),
            (
              'in the ' || given.source
            )
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN given.women < 0 AND CASE WHEN given.parity <= 30 THEN given.parity END IS NULL
      THEN '<<negative_women>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
              THEN concat_ws(', ', {% for n in call.strata %}CAST(given.strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(given.year AS TEXT),
            'age ' || CAST(given.age AS TEXT),
            (
              'in the ' || given.source
            )
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN given.women > 1e300
      THEN '<<infinite_women>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
              THEN concat_ws(', ', {% for n in call.strata %}CAST(given.strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(given.year AS TEXT),
            'age ' || CAST(given.age AS TEXT),
            (
              'in the ' || given.source
            )
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN given.age_width < 1
      THEN '<<narrow_ages>>'
      ELSE left_out.problem
    END
  ) AS problem
FROM tfr__women_counts AS given
LEFT JOIN tfr__left_out_levels AS left_out
  ON given.levels = left_out.levels
  AND given.source = left_out.source
  AND given.year = left_out.year
  AND {% for n in call.strata %}given.strata_{{ n }} IS NOT DISTINCT FROM left_out.strata_{{ n }}{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  left_out.left_out IS NULL OR left_out.left_out = '<<men_left_out>>'
{%- endmacro %}
