{% macro _postgres_own_calendar__summed(call) -%}
SELECT
  year,
  part,
  year * 12 + part AS position,
  (
    (CAST((367 * (((part + 1) - 1) * 12 + 1) - 362) AS INTEGER) / CAST(12 AS INTEGER)) - CASE
      WHEN (
        (
          (
            part + 1
          ) - 1
        ) * 12 + 1
      ) > 2
      THEN 2 - CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) - (
    (CAST((367 * ((part - 1) * 12 + 1) - 362) AS INTEGER) / CAST(12 AS INTEGER)) - CASE
      WHEN (
        (
          part - 1
        ) * 12 + 1
      ) > 2
      THEN 2 - CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) AS days,
  COALESCE(
    (
      SUM(births_all)
    ) * (
      CAST(SUM(births_all) AS DOUBLE PRECISION) / NULLIF((
        SUM(births_all * mean_weight)
      ), 0)
    ),
    0
  ) * 1 > CAST(999.5 AS DOUBLE PRECISION) AS is_large,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  SUM(births_all) AS births_all,
  SUM(CASE WHEN exposure > 0 THEN 0 ELSE births_all END) AS births_without_women,
  SUM(CASE WHEN from_survey THEN exposure END) AS surveyed,
  SUM(CASE WHEN from_survey THEN exposure * mean_weight END) AS surveyed_squares
FROM tfr__year_totals AS year_totals
WHERE
  NOT year IS NULL AND stratum <> 0
GROUP BY
  year,
  part
HAVING
  BOOL_OR(has_births)
{%- endmacro %}
{% macro _postgres_own_calendar__placed(call) -%}
SELECT
  *,
  position <= MIN(CASE WHEN is_large THEN position END) OVER ()
  OR position >= MAX(CASE WHEN is_large THEN position END) OVER () AS is_at_an_end,
  year - MOD(
    (
      MOD((
        year - COALESCE({{ call.sql.pool_from }}, MIN(year) OVER ())
      ), GREATEST({{ call.sql.pool_years }}, 1)) + GREATEST({{ call.sql.pool_years }}, 1)
    ),
    GREATEST({{ call.sql.pool_years }}, 1)
  ) AS pool,
  CAST(EXTRACT(DAY FROM covers_from) AS INT) AS first_day,
  CAST(EXTRACT(DAY FROM covers_to) AS INT) AS last_day,
  (
    LEAD(year) OVER in_time
  ) IS NULL
  AND (
    LAG(surveyed) OVER in_time
  ) - surveyed > GREATEST(CAST(0.1 AS DOUBLE PRECISION) * (
    LAG(surveyed) OVER in_time
  ), 4 * SQRT(LAG(surveyed_squares) OVER in_time)) AS ends_in_interviews
FROM tfr__own_calendar__summed AS summed
WINDOW in_time AS (ORDER BY position ASC)
{%- endmacro %}
{% macro _postgres_own_calendar(call) -%}
SELECT
  year,
  part,
  pool,
  COUNT(*) OVER (PARTITION BY pool, part) >= {{ call.sql.pool_years }} AS is_whole_pool,
  CAST(days AS DOUBLE PRECISION) / NULLIF(
    (
      365 + CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
    ),
    0
  ) AS duration,
  COALESCE(
    is_at_an_end
    AND (
      CAST(EXTRACT(MONTH FROM covers_from) AS INT) > (
        (
          part - 1
        ) * 12 + 1
      )
      OR CAST(EXTRACT(MONTH FROM covers_to) AS INT) < (
        (
          (
            part + 1
          ) - 1
        ) * 12 + 1
      ) - 1
    )
    OR (
      ends_in_interviews AND NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'partial_period') > 0), FALSE)
    ),
    FALSE
  ) AS is_partial,
  COALESCE(
    is_at_an_end
    AND is_large
    AND (
      first_day > 7 OR last_day < 25
    )
    AND MIN(LEAST(first_day, last_day)) OVER () < MAX(GREATEST(first_day, last_day)) OVER (),
    FALSE
  ) AS stops_short,
  births_without_women > CAST(0.01 AS DOUBLE PRECISION) * births_all AND births_without_women < births_all AS has_births_without_women
FROM tfr__own_calendar__placed AS placed
{%- endmacro %}
{% macro _postgres_own_calendar__summed_v2(call) -%}
SELECT
  year,
  part,
  year * 12 + part AS position,
  (
    (CAST((367 * (((part + 1) - 1) * ((CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))) + 1) - 362) AS INTEGER) / CAST(12 AS INTEGER)) - CASE
      WHEN (
        (
          (
            part + 1
          ) - 1
        ) * (
          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
        ) + 1
      ) > 2
      THEN 2 - CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) - (
    (CAST((367 * ((part - 1) * ((CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))) + 1) - 362) AS INTEGER) / CAST(12 AS INTEGER)) - CASE
      WHEN (
        (
          part - 1
        ) * (
          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
        ) + 1
      ) > 2
      THEN 2 - CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) AS days,
  COALESCE(
    (
      SUM(births_all)
    ) * (
      CAST(SUM(births_all) AS DOUBLE PRECISION) / NULLIF((
        SUM(births_all * mean_weight)
      ), 0)
    ),
    0
  ) * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > CAST(999.5 AS DOUBLE PRECISION) AS is_large,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  SUM(births_all) AS births_all,
  SUM(CASE WHEN exposure > 0 THEN 0 ELSE births_all END) AS births_without_women,
  SUM(CASE WHEN from_survey THEN exposure END) AS surveyed,
  SUM(CASE WHEN from_survey THEN exposure * mean_weight END) AS surveyed_squares
FROM tfr__year_totals AS year_totals
WHERE
  NOT year IS NULL AND stratum <> 0
GROUP BY
  year,
  part
HAVING
  BOOL_OR(has_births)
{%- endmacro %}
{% macro _postgres_own_calendar_v2(call) -%}
SELECT
  year,
  part,
  pool,
  COUNT(*) OVER (PARTITION BY pool, part) >= {{ call.sql.pool_years }} AS is_whole_pool,
  CAST(days AS DOUBLE PRECISION) / NULLIF(
    (
      365 + CASE WHEN MOD(year, 4) = 0 AND (
        MOD(year, 100) <> 0 OR MOD(year, 400) = 0
      ) THEN 1 ELSE 0 END
    ),
    0
  ) AS duration,
  COALESCE(
    is_at_an_end
    AND (
      CAST(EXTRACT(MONTH FROM covers_from) AS INT) > (
        (
          part - 1
        ) * (
          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
        ) + 1
      )
      OR CAST(EXTRACT(MONTH FROM covers_to) AS INT) < (
        (
          (
            part + 1
          ) - 1
        ) * (
          (CAST(12 AS INTEGER) / CAST(CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END AS INTEGER))
        ) + 1
      ) - 1
      OR (
        {{ call.sql.period }} <> 'year' AND (
          first_day > 3 OR last_day < LEAST(28, days - 2)
        )
      )
    )
    OR (
      ends_in_interviews AND NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'partial_period') > 0), FALSE)
    ),
    FALSE
  ) AS is_partial,
  COALESCE(
    is_at_an_end
    AND is_large
    AND (
      first_day > 7 OR last_day < 25
    )
    AND MIN(LEAST(first_day, last_day)) OVER () < MAX(GREATEST(first_day, last_day)) OVER (),
    FALSE
  ) AS stops_short,
  births_without_women > CAST(0.01 AS DOUBLE PRECISION) * births_all AND births_without_women < births_all AS has_births_without_women
FROM tfr__own_calendar__placed AS placed
{%- endmacro %}
