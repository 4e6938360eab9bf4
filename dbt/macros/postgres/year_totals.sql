{% macro _postgres_year_totals__marked(call) -%}
SELECT
  *,
  CASE WHEN source = 'births' THEN age END AS birth_age,
  CASE
    WHEN source = 'births' AND age BETWEEN 8 AND 68 AND births_all * births_all >= 30 * squares_all AND births_all > 0
    THEN age
  END AS large_age
FROM tfr__tallies AS tallies
{%- endmacro %}
{% macro _postgres_year_totals__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  BOOL_OR(source = 'births') AS has_births,
  BOOL_OR(is_women) AS has_women,
  BOOL_OR(source = 'census') AS has_census,
  BOOL_OR(source = 'census' AND NOT age IS NULL) AS has_census_women,
  BOOL_OR(is_registry) AS is_registry,
  BOOL_OR(has_rates) AS has_rates,
  BOOL_OR(has_exposure) AS has_exposure,
  BOOL_OR(from_survey) AS from_survey,
  SUM(births_all) AS births_all,
  SUM(squares_all) AS squares_all,
  SUM(CASE WHEN NOT age IS NULL THEN births_0 ELSE 0 END) AS aged_0,
  SUM(CASE WHEN NOT age IS NULL THEN births_1 ELSE 0 END) AS aged_1,
  SUM(CASE WHEN NOT age IS NULL THEN births_2 ELSE 0 END) AS aged_2,
  SUM(CASE WHEN NOT age IS NULL THEN births_3 ELSE 0 END) AS aged_3,
  SUM(CASE WHEN NOT age IS NULL THEN births_4 ELSE 0 END) AS aged_4,
  SUM(CASE WHEN NOT age IS NULL THEN births_5 ELSE 0 END) AS aged_5,
  SUM(CASE WHEN NOT age IS NULL THEN births_6 ELSE 0 END) AS aged_6,
  SUM(CASE WHEN NOT age IS NULL THEN births_7 ELSE 0 END) AS aged_7,
  SUM(CASE WHEN NOT age IS NULL THEN births_8 ELSE 0 END) AS aged_8,
  SUM(CASE WHEN age IS NULL THEN births_0 ELSE 0 END) AS ageless_0,
  SUM(CASE WHEN age IS NULL THEN births_1 ELSE 0 END) AS ageless_1,
  SUM(CASE WHEN age IS NULL THEN births_2 ELSE 0 END) AS ageless_2,
  SUM(CASE WHEN age IS NULL THEN births_3 ELSE 0 END) AS ageless_3,
  SUM(CASE WHEN age IS NULL THEN births_4 ELSE 0 END) AS ageless_4,
  SUM(CASE WHEN age IS NULL THEN births_5 ELSE 0 END) AS ageless_5,
  SUM(CASE WHEN age IS NULL THEN births_6 ELSE 0 END) AS ageless_6,
  SUM(CASE WHEN age IS NULL THEN births_7 ELSE 0 END) AS ageless_7,
  SUM(CASE WHEN age IS NULL THEN births_8 ELSE 0 END) AS ageless_8,
  COALESCE(
    SUM(CASE WHEN is_women AND age > {{ call.sql.min_age }} - 5 AND age <= {{ call.sql.max_age }} THEN exposure END),
    0
  ) AS exposure,
  BOOL_OR(source = 'births' AND is_missing) AS has_missing,
  BOOL_OR(source = 'births' AND is_missing AND age IS NULL) AS has_ageless_missing,
  MIN(covers_from) AS covers_from,
  MAX(covers_to) AS covers_to,
  MAX(CASE WHEN source = 'births' THEN highest END) AS highest_order,
  MAX(CASE WHEN source = 'population' THEN highest END) AS highest_parity,
  MAX(CASE WHEN source = 'census' THEN highest END) AS highest_census_parity,
  SUM(looks_like_total) AS looks_like_total,
  CASE
    WHEN BOOL_OR(is_women AND age >= 8 AND MOD(age, 5) <> 0)
    THEN 0
    ELSE COUNT(CASE WHEN is_women AND age >= 8 THEN 1 END)
  END >= 5 AS women_in_fives,
  CASE
    WHEN BOOL_OR((
      source = 'births' AND age_width IS NULL
    ) AND age >= 8 AND MOD(age, 5) <> 0)
    THEN 0
    ELSE COUNT(CASE WHEN (
      source = 'births' AND age_width IS NULL
    ) AND age >= 8 THEN 1 END)
  END AS birth_ages_in_fives,
  CASE
    WHEN BOOL_OR((
      source = 'census' AND age_width IS NULL
    ) AND age >= 8 AND MOD(age, 5) <> 0)
    THEN 0
    ELSE COUNT(CASE WHEN (
      source = 'census' AND age_width IS NULL
    ) AND age >= 8 THEN 1 END)
  END >= 4
  OR BOOL_OR(source = 'census' AND age BETWEEN 15 AND 44 AND age_width > 1) AS has_grouped_census,
  MAX(CASE WHEN is_women AND age BETWEEN 15 AND 44 THEN age_width END) AS women_width,
  MAX(CASE WHEN source = 'births' AND age BETWEEN 15 AND 44 THEN age_width END) AS births_width,
  BIT_OR(months) AS months,
  BIT_OR(orders) AS orders,
  BIT_OR(
    CASE
      WHEN NOT birth_age IS NULL
      THEN (
        CAST(1 AS BIGINT) << LEAST(birth_age + GREATEST(COALESCE(age_width, 1), 1) - 8, 61)
      ) - (
        CAST(1 AS BIGINT) << GREATEST(birth_age - 8, 0)
      )
    END
  ) AS ages,
  COUNT(birth_age) AS birth_ages,
  MIN(birth_age) AS youngest,
  MAX(birth_age) AS oldest,
  MIN(birth_age * CAST(1e10 AS DOUBLE PRECISION) + births_all) - CAST(1e10 AS DOUBLE PRECISION) * MIN(birth_age) AS at_youngest,
  MAX(birth_age * CAST(1e10 AS DOUBLE PRECISION) + births_all) - CAST(1e10 AS DOUBLE PRECISION) * MAX(birth_age) AS at_oldest,
  MIN(large_age) AS youngest_large,
  MAX(large_age) AS oldest_large,
  MIN(CASE WHEN is_women THEN age END) AS youngest_woman,
  MAX(CASE WHEN is_women THEN age END) AS oldest_woman,
  CASE
    WHEN (
      SUM(CASE WHEN times_given > 1 THEN births_all END)
    ) >= 20
    AND (
      SUM(CASE WHEN times_given > 1 THEN births_all END)
    ) >= CAST(0.9 AS DOUBLE PRECISION) * (
      SUM(CASE WHEN times_given <> 1 THEN births_all END)
    )
    THEN CAST(SUM(CASE WHEN times_given > 1 THEN births_all - CAST(births_all AS DOUBLE PRECISION) / NULLIF(times_given, 0) END) AS DOUBLE PRECISION) / NULLIF((
      SUM(births_all)
    ), 0)
  END AS copied_share,
  MAX(CASE WHEN source = 'births' THEN problem END) AS births_problem,
  MAX(problem) AS problem
FROM tfr__year_totals__marked AS marked
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{% macro _postgres_year_totals__ordered(call) -%}
SELECT
  *,
  aged_1 + aged_2 + aged_3 + aged_4 + aged_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN aged_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN aged_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN aged_8 ELSE 0 END AS aged_known,
  ageless_1 + ageless_2 + ageless_3 + ageless_4 + ageless_5 + CASE WHEN {{ call.sql.top_order }} >= 6 THEN ageless_6 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 7 THEN ageless_7 ELSE 0 END + CASE WHEN {{ call.sql.top_order }} >= 8 THEN ageless_8 ELSE 0 END AS ageless_known,
  NOT is_registry AND (
    has_rates OR births_all >= 200
  ) AS may_have_totals
FROM tfr__year_totals__summed AS summed
{%- endmacro %}
{% macro _postgres_year_totals__without_order_totals(call) -%}
SELECT
  *,
  CASE
    WHEN may_have_totals
    AND (
      aged_0 > 0 AND ABS(aged_0 - aged_known) <= CAST(0.001 AS DOUBLE PRECISION) * aged_known
    )
    AND NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'total_of_orders') > 0), FALSE)
    THEN 0
    ELSE 1
  END AS counts_orderless
FROM tfr__year_totals__ordered AS ordered
{%- endmacro %}
{% macro _postgres_year_totals__without_age_totals(call) -%}
SELECT
  *,
  aged_known + counts_orderless * aged_0 AS aged_all,
  CASE
    WHEN may_have_totals
    AND NOT COALESCE((strpos(CAST({{ call.sql.accept }} AS TEXT), 'total_of_ages') > 0), FALSE)
    AND (
      (
        ageless_0 > 0
        AND ABS(ageless_0 - (
          aged_known + counts_orderless * aged_0
        )) <= CAST(0.001 AS DOUBLE PRECISION) * (
          aged_known + counts_orderless * aged_0
        )
      )
      OR (
        (
          ageless_known + counts_orderless * ageless_0
        ) > 0
        AND ABS((
          ageless_known + counts_orderless * ageless_0
        ) - (
          aged_known + counts_orderless * aged_0
        )) <= CAST(0.001 AS DOUBLE PRECISION) * (
          aged_known + counts_orderless * aged_0
        )
      )
    )
    THEN 0
    ELSE 1
  END AS counts_ageless
FROM tfr__year_totals__without_order_totals AS without_order_totals
{%- endmacro %}
{% macro _postgres_year_totals(call) -%}
SELECT
  stratum,
  year,
  part,
  has_births,
  BOOL_OR(has_births) OVER (PARTITION BY year, part) AS year_has_births,
  has_women,
  has_census,
  has_census_women,
  is_registry,
  has_rates,
  has_exposure,
  from_survey,
  counts_orderless,
  counts_ageless,
  aged_all + counts_ageless * (
    ageless_known + counts_orderless * ageless_0
  ) AS births_all,
  COALESCE(CAST(squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0), 1) AS mean_weight,
  aged_all,
  counts_orderless * aged_0 AS aged_0,
  aged_1,
  aged_2,
  aged_3,
  aged_4,
  aged_5,
  aged_6,
  aged_7,
  aged_8,
  counts_ageless * counts_orderless * ageless_0 AS ageless_0,
  counts_ageless * ageless_1 AS ageless_1,
  counts_ageless * ageless_2 AS ageless_2,
  counts_ageless * ageless_3 AS ageless_3,
  counts_ageless * ageless_4 AS ageless_4,
  counts_ageless * ageless_5 AS ageless_5,
  counts_ageless * ageless_6 AS ageless_6,
  counts_ageless * ageless_7 AS ageless_7,
  counts_ageless * ageless_8 AS ageless_8,
  exposure,
  has_missing,
  has_ageless_missing,
  covers_from,
  covers_to,
  highest_order,
  highest_parity,
  highest_census_parity,
  looks_like_total,
  women_in_fives,
  birth_ages_in_fives >= 7 OR (
    birth_ages_in_fives >= 4 AND births_all >= 20
  ) AS births_in_fives,
  has_grouped_census,
  100 * COALESCE(women_width, CASE WHEN women_in_fives THEN 5 ELSE 1 END) + COALESCE(births_width, 1) AS layout,
  births_width,
  months,
  orders,
  CASE
    WHEN 1 < COALESCE({{ call.sql.top_order }}, 5)
    AND aged_1 >= CASE
      WHEN has_rates
      THEN CAST(0.02 AS DOUBLE PRECISION)
      ELSE CAST(30 * squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0)
    END
    THEN 1 << 1
    ELSE 0
  END + CASE
    WHEN 2 < COALESCE({{ call.sql.top_order }}, 5)
    AND aged_2 >= CASE
      WHEN has_rates
      THEN CAST(0.02 AS DOUBLE PRECISION)
      ELSE CAST(30 * squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0)
    END
    THEN 1 << 2
    ELSE 0
  END + CASE
    WHEN 3 < COALESCE({{ call.sql.top_order }}, 5)
    AND aged_3 >= CASE
      WHEN has_rates
      THEN CAST(0.02 AS DOUBLE PRECISION)
      ELSE CAST(30 * squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0)
    END
    THEN 1 << 3
    ELSE 0
  END + CASE
    WHEN 4 < COALESCE({{ call.sql.top_order }}, 5)
    AND aged_4 >= CASE
      WHEN has_rates
      THEN CAST(0.02 AS DOUBLE PRECISION)
      ELSE CAST(30 * squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0)
    END
    THEN 1 << 4
    ELSE 0
  END + CASE
    WHEN 5 < COALESCE({{ call.sql.top_order }}, 5)
    AND aged_5 >= CASE
      WHEN has_rates
      THEN CAST(0.02 AS DOUBLE PRECISION)
      ELSE CAST(30 * squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0)
    END
    THEN 1 << 5
    ELSE 0
  END + CASE
    WHEN {{ call.sql.top_order }} >= 6
    THEN CASE
      WHEN 6 < COALESCE({{ call.sql.top_order }}, 5)
      AND aged_6 >= CASE
        WHEN has_rates
        THEN CAST(0.02 AS DOUBLE PRECISION)
        ELSE CAST(30 * squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0)
      END
      THEN 1 << 6
      ELSE 0
    END
    ELSE 0
  END + CASE
    WHEN {{ call.sql.top_order }} >= 7
    THEN CASE
      WHEN 7 < COALESCE({{ call.sql.top_order }}, 5)
      AND aged_7 >= CASE
        WHEN has_rates
        THEN CAST(0.02 AS DOUBLE PRECISION)
        ELSE CAST(30 * squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0)
      END
      THEN 1 << 7
      ELSE 0
    END
    ELSE 0
  END + CASE
    WHEN {{ call.sql.top_order }} >= 8
    THEN CASE
      WHEN 8 < COALESCE({{ call.sql.top_order }}, 5)
      AND aged_8 >= CASE
        WHEN has_rates
        THEN CAST(0.02 AS DOUBLE PRECISION)
        ELSE CAST(30 * squares_all AS DOUBLE PRECISION) / NULLIF(births_all, 0)
      END
      THEN 1 << 8
      ELSE 0
    END
    ELSE 0
  END AS large_orders,
  ages,
  birth_ages,
  youngest,
  oldest,
  at_youngest,
  at_oldest,
  youngest_large,
  oldest_large,
  CASE WHEN youngest_woman <= 15 THEN youngest_woman END AS first_women_age,
  CASE
    WHEN oldest_woman + COALESCE(women_width, CASE WHEN women_in_fives THEN 5 ELSE 1 END) > 44
    THEN oldest_woman
  END AS last_women_age,
  copied_share,
  births_problem,
  problem
FROM tfr__year_totals__without_age_totals AS without_age_totals
{%- endmacro %}
{% macro _postgres_year_totals__marked_v2(call) -%}
SELECT
  *,
  CASE WHEN source = 'births' THEN age END AS birth_age,
  CASE
    WHEN source = 'births' AND age BETWEEN 8 AND 68 AND births_all * births_all >= 30 * squares_all AND births_all > 0
    THEN age
  END AS large_age
FROM tfr__own_tallies AS tallies
{%- endmacro %}
