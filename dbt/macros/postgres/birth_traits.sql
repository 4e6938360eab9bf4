{% macro _postgres_birth_traits__given(call) -%}
SELECT
  *,
  CASE WHEN age < 20 THEN 1 WHEN age >= 40 THEN 6 ELSE (CAST(age AS INTEGER) / CAST(5 AS INTEGER)) - 2 END AS band,
  CASE
    WHEN is_registry
    THEN row_count
    ELSE COALESCE(amount * (
      CAST(amount AS DOUBLE PRECISION) / NULLIF(squares, 0)
    ), 0)
  END AS heads
FROM tfr__known_counts AS known_counts
WHERE
  NOT COALESCE(
    (
      {{ call.sql.min_age }} >= 16 AND age + COALESCE(age_width, 1) <= {{ call.sql.min_age }}
    )
    OR (
      {{ call.sql.max_age }} <= 43 AND age > {{ call.sql.max_age }}
    ),
    FALSE
  )
{%- endmacro %}
{% macro _postgres_birth_traits__counted(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  levels,
  age IS NULL AS is_ageless,
  birth_order IS NULL AS is_orderless,
  SUM(amount) AS amount,
  SUM(heads) AS heads,
  SUM(CASE WHEN band = 1 THEN heads END) AS under_20,
  SUM(CASE WHEN band = 2 THEN heads END) AS from_20,
  SUM(CASE WHEN band = 3 THEN heads END) AS from_25,
  SUM(CASE WHEN band = 4 THEN heads END) AS from_30,
  SUM(CASE WHEN band = 5 THEN heads END) AS from_35,
  SUM(CASE WHEN band = 6 THEN heads END) AS from_40,
  SUM(
    CASE
      WHEN CASE
        WHEN 1 = COALESCE({{ call.sql.top_order }}, 5)
        THEN birth_order >= 1
        ELSE 1 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 1
      END
      THEN heads
      ELSE 0
    END
  ) AS heads_1,
  SUM(
    CASE
      WHEN CASE
        WHEN 2 = COALESCE({{ call.sql.top_order }}, 5)
        THEN birth_order >= 2
        ELSE 2 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 2
      END
      THEN heads
      ELSE 0
    END
  ) AS heads_2,
  SUM(
    CASE
      WHEN CASE
        WHEN 3 = COALESCE({{ call.sql.top_order }}, 5)
        THEN birth_order >= 3
        ELSE 3 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 3
      END
      THEN heads
      ELSE 0
    END
  ) AS heads_3,
  SUM(
    CASE
      WHEN CASE
        WHEN 4 = COALESCE({{ call.sql.top_order }}, 5)
        THEN birth_order >= 4
        ELSE 4 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 4
      END
      THEN heads
      ELSE 0
    END
  ) AS heads_4,
  SUM(
    CASE
      WHEN CASE
        WHEN 5 = COALESCE({{ call.sql.top_order }}, 5)
        THEN birth_order >= 5
        ELSE 5 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 5
      END
      THEN heads
      ELSE 0
    END
  ) AS heads_5,
  SUM(
    CASE
      WHEN CASE
        WHEN 6 = COALESCE({{ call.sql.top_order }}, 5)
        THEN birth_order >= 6
        ELSE 6 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 6
      END
      THEN heads
      ELSE 0
    END
  ) AS heads_6,
  SUM(
    CASE
      WHEN CASE
        WHEN 7 = COALESCE({{ call.sql.top_order }}, 5)
        THEN birth_order >= 7
        ELSE 7 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 7
      END
      THEN heads
      ELSE 0
    END
  ) AS heads_7,
  SUM(
    CASE
      WHEN CASE
        WHEN 8 = COALESCE({{ call.sql.top_order }}, 5)
        THEN birth_order >= 8
        ELSE 8 < COALESCE({{ call.sql.top_order }}, 5) AND birth_order = 8
      END
      THEN heads
      ELSE 0
    END
  ) AS heads_8
FROM tfr__birth_traits__given AS given
GROUP BY
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  part,
  levels,
  age IS NULL,
  birth_order IS NULL
{%- endmacro %}
{% macro _postgres_birth_traits__labelled(call) -%}
SELECT
  counted.*,
  stratum_labels.stratum,
  CASE
    WHEN LOWER(TRIM(CAST((
      LOWER(TRIM(SPLIT_PART(SPLIT_PART(counted.levels, '<>child_sex=', 2), '<>', 1)))
    ) AS TEXT))) ~ '^(f|w|k|2([.]0)?|females?|wom[ae]n|[a-z0-9_]+: ?(females?|women)|weiblich|frau(en)?|femmes?|f[eé]minin|mujer(es)?|femenino|femmine|donne|mulher(es)?|feminino|vrouw(en)?|kvinn(a|or|er?)|kvinder?|konur|naiset|naised|sievietes|moterys|kobiety|žen[ay]|žene|ženske|nők?|femei|kadın|женщины|жени|γυναίκες|θήλεις|女[性子]?|여[자성]?)$'
    THEN 'girl'
    WHEN LOWER(TRIM(CAST((
      LOWER(TRIM(SPLIT_PART(SPLIT_PART(counted.levels, '<>child_sex=', 2), '<>', 1)))
    ) AS TEXT))) ~ '^(m|h|1([.]0)?|males?|m[ae]n|[a-z0-9_]+: ?(males?|men)|männlich|männer|mann|hommes?|masculino?|hombres?|varones|maschi|uomini|home(m|ns)|mannen|män|menn|mænd|karlar|miehet|mehed|vīrieši|vyrai|mężczyźni|muži?|muškarci|moški|férfi(ak)?|bărbați|erkek|мужчины|мъже|άνδρες|άρρενες|男[性子]?|남[자성]?)$'
    THEN 'boy'
    ELSE LOWER(TRIM(SPLIT_PART(SPLIT_PART(counted.levels, '<>child_sex=', 2), '<>', 1)))
  END AS child,
  CASE
    WHEN (
      LOWER(TRIM(SPLIT_PART(SPLIT_PART(counted.levels, '<>plurality=', 2), '<>', 1)))
    ) ~ '^(1([.]0*)?|single(ton)?s?)$'
    THEN 1
    WHEN (
      LOWER(TRIM(SPLIT_PART(SPLIT_PART(counted.levels, '<>plurality=', 2), '<>', 1)))
    ) ~ '^(2([.]0*)?|twins?)$'
    THEN 2
    WHEN (
      LOWER(TRIM(SPLIT_PART(SPLIT_PART(counted.levels, '<>plurality=', 2), '<>', 1)))
    ) ~ '^([3-8]([.]0*|[+])?|(triplet|quadruplet|quintuplet).*)$'
    THEN 3
  END AS children
FROM tfr__birth_traits__counted AS counted
FULL JOIN tfr__stratum_labels AS stratum_labels
  ON {% for n in call.strata %}ARRAY[counted.strata_{{ n }}] = ARRAY[stratum_labels.strata_{{ n }}]{{ '' if loop.last else ' AND ' }}{% endfor %}
FULL JOIN tfr__year_totals AS years
  ON stratum_labels.stratum = years.stratum AND counted.year = years.year AND counted.part = years.part
WHERE
  COALESCE(
    NOT COALESCE(
      (
        counted.is_ageless AND years.counts_ageless = 0
      )
      OR (
        counted.is_orderless AND years.counts_orderless = 0
      ),
      FALSE
    ),
    FALSE
  )
  AND num_nulls(counted.*, stratum_labels.stratum) = 0
{%- endmacro %}
{% macro _postgres_birth_traits__with_total(call) -%}
SELECT
  labelled.*,
  CASE WHEN numbers.n = 0 THEN 0 ELSE labelled.stratum END AS counted_in
FROM tfr__birth_traits__labelled AS labelled
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 1
{%- endmacro %}
{% macro _postgres_birth_traits__pooled(call) -%}
SELECT
  born.counted_in AS stratum,
  calendar.pool AS year,
  born.part,
  SUM(born.amount) AS amount,
  SUM(born.heads) AS heads,
  LEAST(
    CASE
      WHEN 1 BETWEEN CASE
        WHEN {{ call.sql.min_age }} < 20
        THEN 1
        WHEN {{ call.sql.min_age }} >= 40
        THEN 6
        ELSE (CAST({{ call.sql.min_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
      END AND CASE
        WHEN {{ call.sql.max_age }} < 20
        THEN 1
        WHEN {{ call.sql.max_age }} >= 40
        THEN 6
        ELSE (CAST({{ call.sql.max_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
      END
      THEN COALESCE(SUM(born.under_20), 0)
    END,
    CASE
      WHEN 2 BETWEEN CASE
        WHEN {{ call.sql.min_age }} < 20
        THEN 1
        WHEN {{ call.sql.min_age }} >= 40
        THEN 6
        ELSE (CAST({{ call.sql.min_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
      END AND CASE
        WHEN {{ call.sql.max_age }} < 20
        THEN 1
        WHEN {{ call.sql.max_age }} >= 40
        THEN 6
        ELSE (CAST({{ call.sql.max_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
      END
      THEN COALESCE(SUM(born.from_20), 0)
    END,
    CASE
      WHEN 3 BETWEEN CASE
        WHEN {{ call.sql.min_age }} < 20
        THEN 1
        WHEN {{ call.sql.min_age }} >= 40
        THEN 6
        ELSE (CAST({{ call.sql.min_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
      END AND CASE
        WHEN {{ call.sql.max_age }} < 20
        THEN 1
        WHEN {{ call.sql.max_age }} >= 40
        THEN 6
        ELSE (CAST({{ call.sql.max_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
      END
      THEN COALESCE(SUM(born.from_25), 0)
    END,
    CASE
      WHEN 4 BETWEEN CASE
        WHEN {{ call.sql.min_age }} < 20
        THEN 1
        WHEN {{ call.sql.min_age }} >= 40
        THEN 6
        ELSE (CAST({{ call.sql.min_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
      END AND CASE
        WHEN {{ call.sql.max_age }} < 20
        THEN 1
        WHEN {{ call.sql.max_age }} >= 40
        THEN 6
        ELSE (CAST({{ call.sql.max_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
      END
      THEN COALESCE(SUM(born.from_30), 0)
    END,
    CASE
      WHEN 5 BETWEEN CASE
        WHEN {{ call.sql.min_age }} < 20
        THEN 1
        WHEN {{ call.sql.min_age }} >= 40
        THEN 6
        ELSE (CAST({{ call.sql.min_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
      END AND CASE
        WHEN {{ call.sql.max_age }} < 20
        THEN 1
        WHEN {{ call.sql.max_age }} >= 40
        THEN 6
        ELSE (CAST({{ call.sql.max_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
      END
      THEN COALESCE(SUM(born.from_35), 0)
    END,
    CASE
      WHEN 6 BETWEEN CASE
        WHEN {{ call.sql.min_age }} < 20
        THEN 1
        WHEN {{ call.sql.min_age }} >= 40
        THEN 6
        ELSE (CAST({{ call.sql.min_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
      END AND CASE
        WHEN {{ call.sql.max_age }} < 20
        THEN 1
        WHEN {{ call.sql.max_age }} >= 40
        THEN 6
        ELSE (CAST({{ call.sql.max_age }} AS INTEGER) / CAST(5 AS INTEGER)) - 2
      END
      THEN COALESCE(SUM(born.from_40), 0)
    END
  ) AS fewest_by_age,
  SUM(born.heads_1) AS heads_1,
  SUM(born.heads_2) AS heads_2,
  SUM(born.heads_3) AS heads_3,
  SUM(born.heads_4) AS heads_4,
  SUM(born.heads_5) AS heads_5,
  SUM(born.heads_6) AS heads_6,
  SUM(born.heads_7) AS heads_7,
  SUM(born.heads_8) AS heads_8,
  SUM(CASE WHEN born.child = 'boy' THEN born.amount ELSE 0 END) AS boys,
  SUM(CASE WHEN born.child = 'girl' THEN born.amount ELSE 0 END) AS girls,
  SUM(CASE WHEN born.children = 2 THEN born.amount ELSE 0 END) AS twins,
  SUM(CASE WHEN born.children > 0 THEN born.amount ELSE 0 END) AS of_known_plurality,
  LEAST(
    SUM(CASE WHEN born.child = 'boy' THEN born.heads ELSE 0 END),
    SUM(CASE WHEN born.child = 'girl' THEN born.heads ELSE 0 END)
  ) AS fewest_by_sex,
  LEAST(
    SUM(CASE WHEN born.children = 2 THEN born.heads ELSE 0 END),
    SUM(CASE WHEN born.children <> 2 THEN born.heads ELSE 0 END)
  ) AS fewest_by_plurality
FROM tfr__birth_traits__with_total AS born
FULL JOIN tfr__calendar AS calendar
  ON born.year = calendar.year AND born.part = calendar.part
WHERE
  num_nulls(born.*, calendar.*) = 0
GROUP BY
  born.counted_in,
  calendar.pool,
  born.part
{%- endmacro %}
{% macro _postgres_birth_traits__whole(call) -%}
SELECT
  COALESCE(BOOL_OR((strpos(levels, '<>child_sex=') > 0)), FALSE) AS has_sex,
  COALESCE(BOOL_OR((strpos(levels, '<>plurality=') > 0)), FALSE) AS has_plurality
FROM tfr__birth_traits__counted AS counted
{%- endmacro %}
{% macro _postgres_birth_traits__reported(call) -%}
SELECT
  years.stratum,
  years.pool AS year,
  years.part,
  MAX(years.open_order) AS open_order,
  BOOL_OR(years.has_orders) AS has_orders,
  COALESCE(SUM(year_totals.exposure), 0) AS women,
  BOOL_AND(
    years.is_whole_pool
    AND NOT years.has_rates
    AND COALESCE(
      (strpos(years.gap, '<<year_without_women>>') > 0)
      OR (strpos(years.gap, '<<stratum_lacks_women>>') > 0)
      OR (strpos(years.gap, '<<stratum_lacks_ages>>') > 0),
      TRUE
    )
  )
  AND NOT COALESCE(BOOL_OR(year_totals.has_missing), FALSE) AS has_all_births,
  NULLIF(
    CONCAT_WS(
      '',
      CASE WHEN BOOL_OR(year_totals.has_missing) THEN '<<missing_value>>' END,
      CASE WHEN BOOL_OR(year_totals.births_all > 0 AND year_totals.aged_all = 0) THEN '<<no_known_age>>' END
    ),
    ''
  ) AS findings
FROM tfr__stratum_years AS years
FULL JOIN tfr__year_totals AS year_totals
  ON years.stratum = year_totals.stratum AND years.year = year_totals.year AND years.part = year_totals.part
WHERE
  num_nulls(years.stratum) = 0
GROUP BY
  years.stratum,
  years.pool,
  years.part
{%- endmacro %}
{% macro _postgres_birth_traits(call) -%}
SELECT
  reported.stratum,
  reported.year,
  reported.part,
  reported.women,
  NOT (
    NOT {{ call.sql.population }} IS NULL
  ) AND MAX(reported.women) OVER () = 0 AS is_births_alone,
  reported.has_all_births,
  pooled.amount AS births_all,
  CASE WHEN whole.has_sex THEN pooled.boys END AS boys,
  CASE WHEN whole.has_sex THEN pooled.girls END AS girls,
  CASE WHEN whole.has_plurality THEN pooled.twins END AS twins,
  CASE WHEN whole.has_plurality THEN pooled.of_known_plurality END AS of_known_plurality,
  COALESCE(pooled.heads, 0) AS heads,
  COALESCE(pooled.fewest_by_age, 0) AS fewest_by_age,
  CASE
    WHEN NOT reported.has_orders
    THEN NULL
    WHEN 1 < reported.open_order
    THEN COALESCE(pooled.heads_1, 0)
    WHEN 1 = reported.open_order
    THEN COALESCE(
      CASE WHEN 1 >= reported.open_order THEN pooled.heads_1 ELSE 0 END + CASE WHEN 2 >= reported.open_order THEN pooled.heads_2 ELSE 0 END + CASE WHEN 3 >= reported.open_order THEN pooled.heads_3 ELSE 0 END + CASE WHEN 4 >= reported.open_order THEN pooled.heads_4 ELSE 0 END + CASE WHEN 5 >= reported.open_order THEN pooled.heads_5 ELSE 0 END + CASE
        WHEN {{ call.sql.top_order }} >= 6
        THEN CASE WHEN 6 >= reported.open_order THEN pooled.heads_6 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 7
        THEN CASE WHEN 7 >= reported.open_order THEN pooled.heads_7 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 8
        THEN CASE WHEN 8 >= reported.open_order THEN pooled.heads_8 ELSE 0 END
        ELSE 0
      END,
      0
    )
  END AS heads_1,
  CASE
    WHEN NOT reported.has_orders
    THEN NULL
    WHEN 2 < reported.open_order
    THEN COALESCE(pooled.heads_2, 0)
    WHEN 2 = reported.open_order
    THEN COALESCE(
      CASE WHEN 1 >= reported.open_order THEN pooled.heads_1 ELSE 0 END + CASE WHEN 2 >= reported.open_order THEN pooled.heads_2 ELSE 0 END + CASE WHEN 3 >= reported.open_order THEN pooled.heads_3 ELSE 0 END + CASE WHEN 4 >= reported.open_order THEN pooled.heads_4 ELSE 0 END + CASE WHEN 5 >= reported.open_order THEN pooled.heads_5 ELSE 0 END + CASE
        WHEN {{ call.sql.top_order }} >= 6
        THEN CASE WHEN 6 >= reported.open_order THEN pooled.heads_6 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 7
        THEN CASE WHEN 7 >= reported.open_order THEN pooled.heads_7 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 8
        THEN CASE WHEN 8 >= reported.open_order THEN pooled.heads_8 ELSE 0 END
        ELSE 0
      END,
      0
    )
  END AS heads_2,
  CASE
    WHEN NOT reported.has_orders
    THEN NULL
    WHEN 3 < reported.open_order
    THEN COALESCE(pooled.heads_3, 0)
    WHEN 3 = reported.open_order
    THEN COALESCE(
      CASE WHEN 1 >= reported.open_order THEN pooled.heads_1 ELSE 0 END + CASE WHEN 2 >= reported.open_order THEN pooled.heads_2 ELSE 0 END + CASE WHEN 3 >= reported.open_order THEN pooled.heads_3 ELSE 0 END + CASE WHEN 4 >= reported.open_order THEN pooled.heads_4 ELSE 0 END + CASE WHEN 5 >= reported.open_order THEN pooled.heads_5 ELSE 0 END + CASE
        WHEN {{ call.sql.top_order }} >= 6
        THEN CASE WHEN 6 >= reported.open_order THEN pooled.heads_6 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 7
        THEN CASE WHEN 7 >= reported.open_order THEN pooled.heads_7 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 8
        THEN CASE WHEN 8 >= reported.open_order THEN pooled.heads_8 ELSE 0 END
        ELSE 0
      END,
      0
    )
  END AS heads_3,
  CASE
    WHEN NOT reported.has_orders
    THEN NULL
    WHEN 4 < reported.open_order
    THEN COALESCE(pooled.heads_4, 0)
    WHEN 4 = reported.open_order
    THEN COALESCE(
      CASE WHEN 1 >= reported.open_order THEN pooled.heads_1 ELSE 0 END + CASE WHEN 2 >= reported.open_order THEN pooled.heads_2 ELSE 0 END + CASE WHEN 3 >= reported.open_order THEN pooled.heads_3 ELSE 0 END + CASE WHEN 4 >= reported.open_order THEN pooled.heads_4 ELSE 0 END + CASE WHEN 5 >= reported.open_order THEN pooled.heads_5 ELSE 0 END + CASE
        WHEN {{ call.sql.top_order }} >= 6
        THEN CASE WHEN 6 >= reported.open_order THEN pooled.heads_6 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 7
        THEN CASE WHEN 7 >= reported.open_order THEN pooled.heads_7 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 8
        THEN CASE WHEN 8 >= reported.open_order THEN pooled.heads_8 ELSE 0 END
        ELSE 0
      END,
      0
    )
  END AS heads_4,
  CASE
    WHEN NOT reported.has_orders
    THEN NULL
    WHEN 5 < reported.open_order
    THEN COALESCE(pooled.heads_5, 0)
    WHEN 5 = reported.open_order
    THEN COALESCE(
      CASE WHEN 1 >= reported.open_order THEN pooled.heads_1 ELSE 0 END + CASE WHEN 2 >= reported.open_order THEN pooled.heads_2 ELSE 0 END + CASE WHEN 3 >= reported.open_order THEN pooled.heads_3 ELSE 0 END + CASE WHEN 4 >= reported.open_order THEN pooled.heads_4 ELSE 0 END + CASE WHEN 5 >= reported.open_order THEN pooled.heads_5 ELSE 0 END + CASE
        WHEN {{ call.sql.top_order }} >= 6
        THEN CASE WHEN 6 >= reported.open_order THEN pooled.heads_6 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 7
        THEN CASE WHEN 7 >= reported.open_order THEN pooled.heads_7 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 8
        THEN CASE WHEN 8 >= reported.open_order THEN pooled.heads_8 ELSE 0 END
        ELSE 0
      END,
      0
    )
  END AS heads_5,
  CASE
    WHEN NOT reported.has_orders
    THEN NULL
    WHEN 6 < reported.open_order
    THEN COALESCE(pooled.heads_6, 0)
    WHEN 6 = reported.open_order
    THEN COALESCE(
      CASE WHEN 1 >= reported.open_order THEN pooled.heads_1 ELSE 0 END + CASE WHEN 2 >= reported.open_order THEN pooled.heads_2 ELSE 0 END + CASE WHEN 3 >= reported.open_order THEN pooled.heads_3 ELSE 0 END + CASE WHEN 4 >= reported.open_order THEN pooled.heads_4 ELSE 0 END + CASE WHEN 5 >= reported.open_order THEN pooled.heads_5 ELSE 0 END + CASE
        WHEN {{ call.sql.top_order }} >= 6
        THEN CASE WHEN 6 >= reported.open_order THEN pooled.heads_6 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 7
        THEN CASE WHEN 7 >= reported.open_order THEN pooled.heads_7 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 8
        THEN CASE WHEN 8 >= reported.open_order THEN pooled.heads_8 ELSE 0 END
        ELSE 0
      END,
      0
    )
  END AS heads_6,
  CASE
    WHEN NOT reported.has_orders
    THEN NULL
    WHEN 7 < reported.open_order
    THEN COALESCE(pooled.heads_7, 0)
    WHEN 7 = reported.open_order
    THEN COALESCE(
      CASE WHEN 1 >= reported.open_order THEN pooled.heads_1 ELSE 0 END + CASE WHEN 2 >= reported.open_order THEN pooled.heads_2 ELSE 0 END + CASE WHEN 3 >= reported.open_order THEN pooled.heads_3 ELSE 0 END + CASE WHEN 4 >= reported.open_order THEN pooled.heads_4 ELSE 0 END + CASE WHEN 5 >= reported.open_order THEN pooled.heads_5 ELSE 0 END + CASE
        WHEN {{ call.sql.top_order }} >= 6
        THEN CASE WHEN 6 >= reported.open_order THEN pooled.heads_6 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 7
        THEN CASE WHEN 7 >= reported.open_order THEN pooled.heads_7 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 8
        THEN CASE WHEN 8 >= reported.open_order THEN pooled.heads_8 ELSE 0 END
        ELSE 0
      END,
      0
    )
  END AS heads_7,
  CASE
    WHEN NOT reported.has_orders
    THEN NULL
    WHEN 8 < reported.open_order
    THEN COALESCE(pooled.heads_8, 0)
    WHEN 8 = reported.open_order
    THEN COALESCE(
      CASE WHEN 1 >= reported.open_order THEN pooled.heads_1 ELSE 0 END + CASE WHEN 2 >= reported.open_order THEN pooled.heads_2 ELSE 0 END + CASE WHEN 3 >= reported.open_order THEN pooled.heads_3 ELSE 0 END + CASE WHEN 4 >= reported.open_order THEN pooled.heads_4 ELSE 0 END + CASE WHEN 5 >= reported.open_order THEN pooled.heads_5 ELSE 0 END + CASE
        WHEN {{ call.sql.top_order }} >= 6
        THEN CASE WHEN 6 >= reported.open_order THEN pooled.heads_6 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 7
        THEN CASE WHEN 7 >= reported.open_order THEN pooled.heads_7 ELSE 0 END
        ELSE 0
      END + CASE
        WHEN {{ call.sql.top_order }} >= 8
        THEN CASE WHEN 8 >= reported.open_order THEN pooled.heads_8 ELSE 0 END
        ELSE 0
      END,
      0
    )
  END AS heads_8,
  CASE WHEN whole.has_sex THEN COALESCE(pooled.fewest_by_sex, 0) END AS fewest_by_sex,
  CASE WHEN whole.has_plurality THEN COALESCE(pooled.fewest_by_plurality, 0) END AS fewest_by_plurality,
  reported.findings
FROM tfr__birth_traits__reported AS reported
CROSS JOIN tfr__birth_traits__whole AS whole
FULL JOIN tfr__birth_traits__pooled AS pooled
  ON reported.stratum = pooled.stratum AND reported.year = pooled.year AND reported.part = pooled.part
WHERE
  num_nulls(reported.stratum) = 0
{%- endmacro %}
