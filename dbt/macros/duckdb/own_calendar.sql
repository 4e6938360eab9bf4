{% macro _duckdb_own_calendar__summed(call) -%}
SELECT
  year,
  part,
  year * 12 + part AS position,
  (
    (
      367 * (
        (
          (
            part + 1
          ) - 1
        ) * 12 + 1
      ) - 362
    ) // 12 - CASE
      WHEN (
        (
          (
            part + 1
          ) - 1
        ) * 12 + 1
      ) > 2
      THEN 2 - CASE WHEN year % 4 = 0 AND (
        year % 100 <> 0 OR year % 400 = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) - (
    (
      367 * (
        (
          part - 1
        ) * 12 + 1
      ) - 362
    ) // 12 - CASE
      WHEN (
        (
          part - 1
        ) * 12 + 1
      ) > 2
      THEN 2 - CASE WHEN year % 4 = 0 AND (
        year % 100 <> 0 OR year % 400 = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) AS days,
  COALESCE((
    SUM(births_all)
  ) * (
    (
      SUM(births_all)
    ) / NULLIF((
      SUM(births_all * mean_weight)
    ), 0)
  ), 0) * 1 > 999.5 AS is_large,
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
  BOOL_OR(CAST(has_births AS BOOLEAN))
{%- endmacro %}
{% macro _duckdb_own_calendar__placed(call) -%}
SELECT
  *,
  position <= MIN(CASE WHEN is_large THEN position END) OVER ()
  OR position >= MAX(CASE WHEN is_large THEN position END) OVER () AS is_at_an_end,
  year - (
    (
      year - COALESCE({{ call.sql.pool_from }}, MIN(year) OVER ())
    ) % GREATEST({{ call.sql.pool_years }}, 1) + GREATEST({{ call.sql.pool_years }}, 1)
  ) % GREATEST({{ call.sql.pool_years }}, 1) AS pool,
  EXTRACT(DAY FROM covers_from) AS first_day,
  EXTRACT(DAY FROM covers_to) AS last_day,
  LEAD(year) OVER in_time IS NULL
  AND LAG(surveyed) OVER in_time - surveyed > GREATEST(0.1 * LAG(surveyed) OVER in_time, 4 * SQRT(LAG(surveyed_squares) OVER in_time)) AS ends_in_interviews
FROM tfr__own_calendar__summed AS summed
WINDOW in_time AS (ORDER BY position ASC)
{%- endmacro %}
{% macro _duckdb_own_calendar(call) -%}
SELECT
  year,
  part,
  pool,
  COUNT(*) OVER (PARTITION BY pool, part) >= {{ call.sql.pool_years }} AS is_whole_pool,
  CAST(days AS DOUBLE) / (
    365 + CASE WHEN year % 4 = 0 AND (
      year % 100 <> 0 OR year % 400 = 0
    ) THEN 1 ELSE 0 END
  ) AS duration,
  COALESCE(
    is_at_an_end
    AND (
      EXTRACT(MONTH FROM covers_from) > (
        (
          part - 1
        ) * 12 + 1
      )
      OR EXTRACT(MONTH FROM covers_to) < (
        (
          (
            part + 1
          ) - 1
        ) * 12 + 1
      ) - 1
    )
    OR (
      ends_in_interviews AND NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'partial_period'), FALSE)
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
  births_without_women > 0.01 * births_all AND births_without_women < births_all AS has_births_without_women
FROM tfr__own_calendar__placed AS placed
{%- endmacro %}
{% macro _duckdb_own_calendar__summed_v2(call) -%}
SELECT
  year,
  part,
  year * 12 + part AS position,
  (
    (
      367 * (
        (
          (
            part + 1
          ) - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      ) - 362
    ) // 12 - CASE
      WHEN (
        (
          (
            part + 1
          ) - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      ) > 2
      THEN 2 - CASE WHEN year % 4 = 0 AND (
        year % 100 <> 0 OR year % 400 = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) - (
    (
      367 * (
        (
          part - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      ) - 362
    ) // 12 - CASE
      WHEN (
        (
          part - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      ) > 2
      THEN 2 - CASE WHEN year % 4 = 0 AND (
        year % 100 <> 0 OR year % 400 = 0
      ) THEN 1 ELSE 0 END
      ELSE 0
    END
  ) AS days,
  COALESCE((
    SUM(births_all)
  ) * (
    (
      SUM(births_all)
    ) / NULLIF((
      SUM(births_all * mean_weight)
    ), 0)
  ), 0) * CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END > 999.5 AS is_large,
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
  BOOL_OR(CAST(has_births AS BOOLEAN))
{%- endmacro %}
{% macro _duckdb_own_calendar_v2(call) -%}
SELECT
  year,
  part,
  pool,
  COUNT(*) OVER (PARTITION BY pool, part) >= {{ call.sql.pool_years }} AS is_whole_pool,
  CAST(days AS DOUBLE) / (
    365 + CASE WHEN year % 4 = 0 AND (
      year % 100 <> 0 OR year % 400 = 0
    ) THEN 1 ELSE 0 END
  ) AS duration,
  COALESCE(
    is_at_an_end
    AND (
      EXTRACT(MONTH FROM covers_from) > (
        (
          part - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      )
      OR EXTRACT(MONTH FROM covers_to) < (
        (
          (
            part + 1
          ) - 1
        ) * (
          12 // CASE {{ call.sql.period }} WHEN 'month' THEN 12 WHEN 'quarter' THEN 4 ELSE 1 END
        ) + 1
      ) - 1
      OR (
        {{ call.sql.period }} <> 'year' AND (
          first_day > 3 OR last_day < LEAST(28, days - 2)
        )
      )
    )
    OR (
      ends_in_interviews AND NOT COALESCE(CONTAINS(CAST({{ call.sql.accept }} AS TEXT), 'partial_period'), FALSE)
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
  births_without_women > 0.01 * births_all AND births_without_women < births_all AS has_births_without_women
FROM tfr__own_calendar__placed AS placed
{%- endmacro %}
