{% macro _postgres_known_counts__left_out(call) -%}
SELECT
  *
FROM tfr__left_out_levels AS left_out_levels
WHERE
  source = 'births'
{%- endmacro %}
{% macro _postgres_known_counts(call) -%}
SELECT
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN counts.part BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
    THEN CASE WHEN counts.year BETWEEN 0 AND 2500 THEN counts.year END
  END AS year,
  CASE
    WHEN counts.part BETWEEN 1 AND CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
    THEN counts.part
    ELSE 1
  END AS part,
  CASE WHEN counts.age + COALESCE(counts.age_width, 1) > 8 AND counts.age BETWEEN 0 AND 69 THEN counts.age END AS age,
  counts.age_width,
  CASE WHEN counts.birth_order <= 30 THEN counts.birth_order END AS birth_order,
  counts.is_registry,
  counts.has_rates,
  counts.has_exposure,
  counts.from_survey,
  counts.amount,
  counts.squares,
  counts.exposure,
  counts.covers_from,
  counts.covers_to,
  counts.months,
  counts.levels,
  NOT counts.levels IS NULL AS has_levels,
  counts.row_count,
  counts.year AS given_year,
  counts.age AS given_age,
  counts.birth_order AS given_order,
  COALESCE(
    counts.problem,
    CASE
      WHEN counts.least_amount < 0
      THEN '<<negative_births>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
              THEN concat_ws(', ', {% for n in call.strata %}CAST(counts.strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(counts.year AS TEXT),
            'age ' || CAST(counts.age AS TEXT),
            (
              'birth order ' || CAST(counts.birth_order AS TEXT)
            )
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN counts.amount > CAST(1e300 AS DOUBLE PRECISION)
      THEN '<<infinite_births>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
              THEN concat_ws(', ', {% for n in call.strata %}CAST(counts.strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(counts.year AS TEXT),
            'age ' || CAST(counts.age AS TEXT),
            (
              'birth order ' || CAST(counts.birth_order AS TEXT)
            )
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN counts.has_rates AND counts.amount > 1
      THEN '<<rates_per_thousand>>'
      WHEN counts.birth_order < 1
      THEN '<<order_is_parity>>'
      WHEN counts.age_width < 1
      THEN '<<narrow_ages>>'
      ELSE left_out.problem
    END
  ) AS problem
FROM tfr__counts AS counts
FULL JOIN tfr__known_counts__left_out AS left_out
  ON counts.levels = left_out.levels
  AND counts.year = left_out.year
  AND {% for n in call.strata %}ARRAY[counts.strata_{{ n }}] = ARRAY[left_out.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(left_out.left_out IS NULL, FALSE) AND num_nulls(counts.*) = 0
{%- endmacro %}
{% macro _postgres_known_counts_v2(call) -%}
SELECT
  {% for n in call.strata %}counts.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN counts.part BETWEEN 1 AND 1 THEN CASE WHEN counts.year BETWEEN 0 AND 2500 THEN counts.year END END AS year,
  CASE WHEN counts.part BETWEEN 1 AND 1 THEN counts.part ELSE 1 END AS part,
  CASE WHEN counts.age + COALESCE(counts.age_width, 1) > 8 AND counts.age BETWEEN 0 AND 69 THEN counts.age END AS age,
  counts.age_width,
  CASE WHEN counts.birth_order <= 30 THEN counts.birth_order END AS birth_order,
  counts.is_registry,
  counts.has_rates,
  counts.has_exposure,
  counts.from_survey,
  counts.amount,
  counts.squares,
  counts.exposure,
  counts.covers_from,
  counts.covers_to,
  counts.months,
  counts.levels,
  NOT counts.levels IS NULL AS has_levels,
  counts.row_count,
  counts.year AS given_year,
  counts.age AS given_age,
  counts.birth_order AS given_order,
  COALESCE(
    counts.problem,
    CASE
      WHEN counts.least_amount < 0
      THEN '<<negative_births>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
              THEN concat_ws(', ', {% for n in call.strata %}CAST(counts.strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(counts.year AS TEXT),
            'age ' || CAST(counts.age AS TEXT),
            (
              'birth order ' || CAST(counts.birth_order AS TEXT)
            )
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN counts.amount > CAST(1e300 AS DOUBLE PRECISION)
      THEN '<<infinite_births>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
              THEN concat_ws(', ', {% for n in call.strata %}CAST(counts.strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(counts.year AS TEXT),
            'age ' || CAST(counts.age AS TEXT),
            (
              'birth order ' || CAST(counts.birth_order AS TEXT)
            )
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN counts.has_rates AND counts.amount > 1
      THEN '<<rates_per_thousand>>'
      WHEN counts.birth_order < 1
      THEN '<<order_is_parity>>'
      WHEN counts.age_width < 1
      THEN '<<narrow_ages>>'
      ELSE left_out.problem
    END
  ) AS problem
FROM tfr__counts AS counts
FULL JOIN tfr__known_counts__left_out AS left_out
  ON counts.levels = left_out.levels
  AND counts.year = left_out.year
  AND {% for n in call.strata %}ARRAY[counts.strata_{{ n }}] = ARRAY[left_out.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
WHERE
  COALESCE(left_out.left_out IS NULL, FALSE) AND num_nulls(counts.*) = 0
{%- endmacro %}
