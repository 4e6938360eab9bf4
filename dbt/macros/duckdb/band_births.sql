{% macro _duckdb_band_births__in_fives(call) -%}
SELECT
  year,
  CASE WHEN BOOL_OR(CAST(births_in_fives AS BOOLEAN)) THEN 5 ELSE 1 END AS width
FROM tfr__year_totals AS year_totals
GROUP BY
  year
{%- endmacro %}
{% macro _duckdb_band_births__aged(call) -%}
SELECT
  years.stratum,
  years.pool,
  years.part,
  years.open_order,
  years.orders_known,
  years.order_share_1,
  years.order_share_2,
  years.order_share_3,
  years.order_share_4,
  years.order_share_5,
  years.order_share_6,
  years.order_share_7,
  years.order_share_8,
  born.age,
  COALESCE(born.age_width, in_fives.width) AS width,
  COALESCE(
    (
      year_totals.counts_orderless * born.births_0
    ) * (
      1 + years.by_own_ages_0
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_0, 0),
    0
  ) AS births_0,
  COALESCE(
    born.births_1 * (
      1 + years.by_own_ages_1
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_1, 0),
    0
  ) AS births_1,
  COALESCE(
    born.births_2 * (
      1 + years.by_own_ages_2
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_2, 0),
    0
  ) AS births_2,
  COALESCE(
    born.births_3 * (
      1 + years.by_own_ages_3
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_3, 0),
    0
  ) AS births_3,
  COALESCE(
    born.births_4 * (
      1 + years.by_own_ages_4
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_4, 0),
    0
  ) AS births_4,
  COALESCE(
    born.births_5 * (
      1 + years.by_own_ages_5
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_5, 0),
    0
  ) AS births_5,
  COALESCE(
    born.births_6 * (
      1 + years.by_own_ages_6
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_6, 0),
    0
  ) AS births_6,
  COALESCE(
    born.births_7 * (
      1 + years.by_own_ages_7
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_7, 0),
    0
  ) AS births_7,
  COALESCE(
    born.births_8 * (
      1 + years.by_own_ages_8
    ) + COALESCE((
      born.births_all - (
        1 - year_totals.counts_orderless
      ) * born.births_0
    ) * years.by_all_ages_8, 0),
    0
  ) AS births_8
FROM tfr__tallies AS born
INNER JOIN tfr__stratum_years AS years
  ON born.stratum = years.stratum AND born.year = years.year AND born.part = years.part
INNER JOIN tfr__year_totals AS year_totals
  ON born.stratum = year_totals.stratum AND born.year = year_totals.year AND born.part = year_totals.part
INNER JOIN tfr__band_births__in_fives AS in_fives
  ON born.year = in_fives.year
WHERE
  born.source = 'births' AND NOT born.age IS NULL
{%- endmacro %}
{% macro _duckdb_band_births__ordered(call) -%}
SELECT
  *,
  births_1 + births_2 + births_3 + births_4 + births_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN births_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN births_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN births_8 ELSE 0 END AS births_known
FROM tfr__band_births__aged AS aged
WHERE
  NOT COALESCE(
    (
      {{ call.sql.min_age }} >= 16 AND age + COALESCE(width, 1) <= {{ call.sql.min_age }}
    )
    OR (
      {{ call.sql.max_age }} <= 43 AND age > {{ call.sql.max_age }}
    ),
    FALSE
  )
{%- endmacro %}
{% macro _duckdb_band_births(call) -%}
SELECT
  stratum,
  pool AS year,
  part,
  CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE age // 5 - 2 END AS band,
  BOOL_AND(
    CAST(CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE age // 5 - 2 END = CASE
      WHEN (
        age + width - 1
      ) < 20
      THEN 1
      WHEN (
        age + width - 1
      ) >= 40
      THEN 6
      ELSE (
        age + width - 1
      ) // 5 - 2
    END AS BOOLEAN)
  ) AS is_within,
  SUM(births_0 + births_known) AS births_all,
  SUM((
    age + CAST(width AS DOUBLE) / 2
  ) * (
    births_0 + births_known
  )) AS sum_of_ages,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_1 + births_0 * COALESCE(births_1 / NULLIF(births_known, 0), order_share_1, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_1 + births_0 * COALESCE(births_1 / NULLIF(births_known, 0), order_share_1, 0)
      END
    )
  END AS births_1,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_2 + births_0 * COALESCE(births_2 / NULLIF(births_known, 0), order_share_2, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_2 + births_0 * COALESCE(births_2 / NULLIF(births_known, 0), order_share_2, 0)
      END
    )
  END AS births_2,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_3 + births_0 * COALESCE(births_3 / NULLIF(births_known, 0), order_share_3, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_3 + births_0 * COALESCE(births_3 / NULLIF(births_known, 0), order_share_3, 0)
      END
    )
  END AS births_3,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_4 + births_0 * COALESCE(births_4 / NULLIF(births_known, 0), order_share_4, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_4 + births_0 * COALESCE(births_4 / NULLIF(births_known, 0), order_share_4, 0)
      END
    )
  END AS births_4,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_5 + births_0 * COALESCE(births_5 / NULLIF(births_known, 0), order_share_5, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_5 + births_0 * COALESCE(births_5 / NULLIF(births_known, 0), order_share_5, 0)
      END
    )
  END AS births_5,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_6 + births_0 * COALESCE(births_6 / NULLIF(births_known, 0), order_share_6, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_6 + births_0 * COALESCE(births_6 / NULLIF(births_known, 0), order_share_6, 0)
      END
    )
  END AS births_6,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_7 + births_0 * COALESCE(births_7 / NULLIF(births_known, 0), order_share_7, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_7 + births_0 * COALESCE(births_7 / NULLIF(births_known, 0), order_share_7, 0)
      END
    )
  END AS births_7,
  CASE
    WHEN COUNT(
      CASE
        WHEN orders_known
        THEN births_8 + births_0 * COALESCE(births_8 / NULLIF(births_known, 0), order_share_8, 0)
      END
    ) = COUNT(*)
    THEN SUM(
      CASE
        WHEN orders_known
        THEN births_8 + births_0 * COALESCE(births_8 / NULLIF(births_known, 0), order_share_8, 0)
      END
    )
  END AS births_8
FROM tfr__band_births__ordered AS ordered
GROUP BY
  stratum,
  pool,
  part,
  CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE age // 5 - 2 END
{%- endmacro %}
