{% macro _postgres_history_parities__ordered(call) -%}
SELECT
  woman_id,
  birth_month,
  CAST((
    RANK() OVER life
  ) - 1 AS INT) AS children_before,
  CAST(COUNT(*) OVER life AS INT) AS children_so_far,
  LAG(birth_month) OVER life AS previous_month,
  LEAD(birth_month) OVER life AS next_month
FROM tfr__history_births AS history_births
WHERE
  NOT birth_month IS NULL
WINDOW life AS (PARTITION BY woman_id ORDER BY birth_month ASC)
{%- endmacro %}
{% macro _postgres_history_parities(call) -%}
SELECT
  woman_id,
  CASE WHEN is_open = 1 THEN children_so_far ELSE children_before END AS parity,
  CASE WHEN is_open = 1 THEN birth_month ELSE previous_month END AS last_birth,
  CASE WHEN is_open = 0 THEN birth_month END AS birth_month,
  (
    children_so_far - children_before
  ) * (
    1 - is_open
  ) AS children
FROM tfr__history_parities__ordered AS ordered
CROSS JOIN (VALUES
  (0),
  (1)) AS sides(is_open)
WHERE
  CASE WHEN is_open = 1 THEN next_month IS NULL ELSE COALESCE(previous_month, 0) < birth_month END
{%- endmacro %}
