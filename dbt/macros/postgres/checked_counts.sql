{% macro _postgres_checked_counts(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN FALSE
    THEN NULLIF(
      CONCAT_WS('', ((regexp_match(levels, '(<>child_sex=[^<]*)'))[1]), ((regexp_match(levels, '(<>plurality=[^<]*)'))[1])),
      ''
    )
  END AS levels,
  year,
  part,
  age,
  age_width,
  birth_order,
  TRUE AS is_registry,
  FALSE AS has_rates,
  FALSE AS has_exposure,
  BOOL_OR(from_survey) AS from_survey,
  CASE WHEN COUNT(amount) = COUNT(*) THEN SUM(amount) END AS amount,
  MIN(amount) AS least_amount,
  SUM(amount * amount) AS squares,
  CAST(NULL AS DOUBLE PRECISION) AS exposure,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  BIT_OR(
    COALESCE(
      CASE
        WHEN covers_from <= covers_to
        AND CAST(EXTRACT(YEAR FROM covers_from) AS INT) = CAST(EXTRACT(YEAR FROM covers_to) AS INT)
        THEN (
          1 << CAST(CAST(EXTRACT(MONTH FROM covers_to) AS INT) AS INT)
        ) - (
          1 << (
            CAST(CAST(EXTRACT(MONTH FROM covers_from) AS INT) AS INT) - 1
          )
        )
      END,
      4096
    )
  ) AS months,
  COUNT(*) AS row_count,
  problem
FROM tfr__birth_rows AS birth_rows
WHERE
  NOT has_counts AND NOT has_rates
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN FALSE
    THEN NULLIF(
      CONCAT_WS('', ((regexp_match(levels, '(<>child_sex=[^<]*)'))[1]), ((regexp_match(levels, '(<>plurality=[^<]*)'))[1])),
      ''
    )
  END,
  year,
  part,
  age,
  age_width,
  birth_order,
  problem
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN has_counts THEN levels END AS levels,
  year,
  part,
  age,
  age_width,
  birth_order,
  FALSE AS is_registry,
  has_rates,
  has_exposure AND NOT has_rates AS has_exposure,
  from_survey,
  amount,
  amount AS least_amount,
  COALESCE(squared_weights, amount) AS squares,
  exposure,
  covers_from,
  covers_to,
  COALESCE(
    CASE
      WHEN covers_from <= covers_to
      AND CAST(EXTRACT(YEAR FROM covers_from) AS INT) = CAST(EXTRACT(YEAR FROM covers_to) AS INT)
      THEN (
        1 << CAST(CAST(EXTRACT(MONTH FROM covers_to) AS INT) AS INT)
      ) - (
        1 << (
          CAST(CAST(EXTRACT(MONTH FROM covers_from) AS INT) AS INT) - 1
        )
      )
    END,
    4096
  ) AS months,
  1 AS row_count,
  problem
FROM tfr__birth_rows AS birth_rows
WHERE
  has_counts OR has_rates
{%- endmacro %}
{% macro _postgres_checked_counts_v2(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN FALSE
    THEN NULLIF(
      CONCAT_WS('', ((regexp_match(levels, '(<>child_sex=[^<]*)'))[1]), ((regexp_match(levels, '(<>plurality=[^<]*)'))[1])),
      ''
    )
  END AS levels,
  year,
  part,
  age,
  age_width,
  birth_order,
  TRUE AS is_registry,
  FALSE AS has_rates,
  FALSE AS has_exposure,
  BOOL_OR(from_survey) AS from_survey,
  CASE WHEN COUNT(amount) = COUNT(*) THEN SUM(amount) END AS amount,
  MIN(amount) AS least_amount,
  SUM(amount * amount) AS squares,
  CAST(NULL AS DOUBLE PRECISION) AS exposure,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  BIT_OR(
    COALESCE(
      CASE
        WHEN covers_from <= covers_to
        AND CAST(EXTRACT(YEAR FROM covers_from) AS INT) = CAST(EXTRACT(YEAR FROM covers_to) AS INT)
        THEN (
          1 << CAST(CAST(EXTRACT(MONTH FROM covers_to) AS INT) AS INT)
        ) - (
          1 << (
            CAST(CAST(EXTRACT(MONTH FROM covers_from) AS INT) AS INT) - 1
          )
        )
      END,
      4096
    )
  ) AS months,
  COUNT(*) AS row_count,
  problem
FROM tfr__birth_rows AS birth_rows
WHERE
  NOT has_counts AND NOT has_rates
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE
    WHEN FALSE
    THEN NULLIF(
      CONCAT_WS('', ((regexp_match(levels, '(<>child_sex=[^<]*)'))[1]), ((regexp_match(levels, '(<>plurality=[^<]*)'))[1])),
      ''
    )
  END,
  year,
  part,
  age,
  age_width,
  birth_order,
  problem
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN has_counts THEN levels END AS levels,
  year,
  part,
  age,
  age_width,
  birth_order,
  FALSE AS is_registry,
  has_rates,
  has_exposure AND NOT has_rates AND NOT (
    NOT {{ call.sql.population }} IS NULL
  ) AS has_exposure,
  from_survey,
  amount,
  amount AS least_amount,
  COALESCE(squared_weights, amount) AS squares,
  exposure,
  covers_from,
  covers_to,
  COALESCE(
    CASE
      WHEN covers_from <= covers_to
      AND CAST(EXTRACT(YEAR FROM covers_from) AS INT) = CAST(EXTRACT(YEAR FROM covers_to) AS INT)
      THEN (
        1 << CAST(CAST(EXTRACT(MONTH FROM covers_to) AS INT) AS INT)
      ) - (
        1 << (
          CAST(CAST(EXTRACT(MONTH FROM covers_from) AS INT) AS INT) - 1
        )
      )
    END,
    4096
  ) AS months,
  1 AS row_count,
  problem
FROM tfr__birth_rows AS birth_rows
WHERE
  has_counts OR has_rates
{%- endmacro %}
{% macro _postgres_checked_counts_v3(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  NULLIF(
    CONCAT_WS('', ((regexp_match(levels, '(<>child_sex=[^<]*)'))[1]), ((regexp_match(levels, '(<>plurality=[^<]*)'))[1])),
    ''
  ) AS levels,
  year,
  part,
  age,
  age_width,
  birth_order,
  TRUE AS is_registry,
  FALSE AS has_rates,
  FALSE AS has_exposure,
  BOOL_OR(from_survey) AS from_survey,
  CASE WHEN COUNT(amount) = COUNT(*) THEN SUM(amount) END AS amount,
  MIN(amount) AS least_amount,
  SUM(amount * amount) AS squares,
  CAST(NULL AS DOUBLE PRECISION) AS exposure,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  BIT_OR(
    COALESCE(
      CASE
        WHEN covers_from <= covers_to
        AND CAST(EXTRACT(YEAR FROM covers_from) AS INT) = CAST(EXTRACT(YEAR FROM covers_to) AS INT)
        THEN (
          1 << CAST(CAST(EXTRACT(MONTH FROM covers_to) AS INT) AS INT)
        ) - (
          1 << (
            CAST(CAST(EXTRACT(MONTH FROM covers_from) AS INT) AS INT) - 1
          )
        )
      END,
      4096
    )
  ) AS months,
  COUNT(*) AS row_count,
  problem
FROM tfr__birth_rows AS birth_rows
WHERE
  NOT has_counts AND NOT has_rates
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  NULLIF(
    CONCAT_WS('', ((regexp_match(levels, '(<>child_sex=[^<]*)'))[1]), ((regexp_match(levels, '(<>plurality=[^<]*)'))[1])),
    ''
  ),
  year,
  part,
  age,
  age_width,
  birth_order,
  problem
UNION ALL
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  CASE WHEN has_counts THEN levels END AS levels,
  year,
  part,
  age,
  age_width,
  birth_order,
  FALSE AS is_registry,
  has_rates,
  has_exposure AND NOT has_rates AND NOT (
    NOT {{ call.sql.population }} IS NULL
  ) AS has_exposure,
  from_survey,
  amount,
  amount AS least_amount,
  COALESCE(squared_weights, amount) AS squares,
  exposure,
  covers_from,
  covers_to,
  COALESCE(
    CASE
      WHEN covers_from <= covers_to
      AND CAST(EXTRACT(YEAR FROM covers_from) AS INT) = CAST(EXTRACT(YEAR FROM covers_to) AS INT)
      THEN (
        1 << CAST(CAST(EXTRACT(MONTH FROM covers_to) AS INT) AS INT)
      ) - (
        1 << (
          CAST(CAST(EXTRACT(MONTH FROM covers_from) AS INT) AS INT) - 1
        )
      )
    END,
    4096
  ) AS months,
  1 AS row_count,
  problem
FROM tfr__birth_rows AS birth_rows
WHERE
  has_counts OR has_rates
{%- endmacro %}
