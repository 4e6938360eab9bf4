{% macro _duckdb_births_by_age__marked(call) -%}
SELECT
  *,
  CASE WHEN COALESCE(birth_order, 1) = 1 AND NOT has_levels AND NOT has_rates THEN amount END AS first_amount
FROM tfr__known_counts AS known_counts
{%- endmacro %}
{% macro _duckdb_births_by_age(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  is_registry,
  has_rates,
  has_exposure,
  BOOL_OR(CAST(from_survey AS BOOLEAN)) AS from_survey,
  COALESCE(SUM(CASE WHEN birth_order IS NULL THEN amount END), 0) AS births_0,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 1 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 1
          ELSE 1 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 1
        END
        THEN amount
      END
    ),
    0
  ) AS births_1,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 2 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 2
          ELSE 2 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 2
        END
        THEN amount
      END
    ),
    0
  ) AS births_2,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 3 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 3
          ELSE 3 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 3
        END
        THEN amount
      END
    ),
    0
  ) AS births_3,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 4 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 4
          ELSE 4 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 4
        END
        THEN amount
      END
    ),
    0
  ) AS births_4,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 5 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 5
          ELSE 5 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 5
        END
        THEN amount
      END
    ),
    0
  ) AS births_5,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 6 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 6
          ELSE 6 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 6
        END
        THEN amount
      END
    ),
    0
  ) AS births_6,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 7 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 7
          ELSE 7 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 7
        END
        THEN amount
      END
    ),
    0
  ) AS births_7,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 8 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 8
          ELSE 8 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 8
        END
        THEN amount
      END
    ),
    0
  ) AS births_8,
  COALESCE(SUM(squares), 0) AS squares_all,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 1 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 1
          ELSE 1 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 1
        END
        THEN squares
      END
    ),
    0
  ) AS squares_1,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 2 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 2
          ELSE 2 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 2
        END
        THEN squares
      END
    ),
    0
  ) AS squares_2,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 3 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 3
          ELSE 3 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 3
        END
        THEN squares
      END
    ),
    0
  ) AS squares_3,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 4 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 4
          ELSE 4 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 4
        END
        THEN squares
      END
    ),
    0
  ) AS squares_4,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 5 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 5
          ELSE 5 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 5
        END
        THEN squares
      END
    ),
    0
  ) AS squares_5,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 6 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 6
          ELSE 6 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 6
        END
        THEN squares
      END
    ),
    0
  ) AS squares_6,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 7 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 7
          ELSE 7 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 7
        END
        THEN squares
      END
    ),
    0
  ) AS squares_7,
  COALESCE(
    SUM(
      CASE
        WHEN CASE
          WHEN 8 = COALESCE({{ call.sql.top_order }}, 5)
          THEN birth_order >= 8
          ELSE 8 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 8
        END
        THEN squares
      END
    ),
    0
  ) AS squares_8,
  MAX(exposure) AS exposure,
  BOOL_OR(CAST(amount IS NULL AS BOOLEAN)) OR (
    has_exposure AND NOT age IS NULL AND MAX(exposure) IS NULL
  ) AS is_missing,
  MAX(birth_order) AS highest_order,
  BIT_OR(months) AS months,
  SUM(CASE WHEN months = 4096 THEN amount END) AS monthless,
  BIT_OR((
    CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
  )) AS orders,
  CASE WHEN MAX(first_amount) >= 3 THEN COUNT(first_amount) ELSE 1 END AS first_rows,
  MIN(first_amount) = MAX(first_amount) AS are_firsts_equal,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  COALESCE(
    MAX(problem),
    CASE
      WHEN NOT (
        has_rates OR has_exposure
      ) OR year IS NULL OR age IS NULL
      THEN NULL
      WHEN SUM((
        CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
      )) <> BIT_OR((
        CAST(1 AS BIGINT) << CASE WHEN birth_order > 0 THEN birth_order ELSE 0 END
      ))
      THEN '<<repeated_rates>>'
      WHEN NOT has_exposure
      THEN NULL
      WHEN MIN(exposure) < 0
      THEN '<<negative_exposure>>' || CAST(COALESCE(
        ', as at ' || NULLIF(
          CONCAT_WS(
            ', ',
            CASE
              WHEN {{ call.sql.has_strata }}
              THEN concat_ws(', ', {% for n in call.strata %}CAST(strata_{{ n }} AS TEXT){{ '' if loop.last else ', ' }}{% endfor %})
            END,
            'year ' || CAST(year AS TEXT),
            'age ' || CAST(age AS TEXT),
            NULL
          ),
          ''
        ),
        ''
      ) AS TEXT)
      WHEN MAX(exposure) - MIN(exposure) > 1e-9 * MAX(exposure)
      THEN '<<exposure_differs>>'
    END
  ) AS problem
FROM tfr__births_by_age__marked AS marked
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  age,
  age_width,
  is_registry,
  has_rates,
  has_exposure
{%- endmacro %}
