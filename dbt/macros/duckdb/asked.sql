{# f0ee852b93352e03 #}
{% macro _duckdb_patfr_mean_age_unasked(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  CAST(NULL AS DOUBLE) AS patfr_mean_age,
  CAST(NULL AS DOUBLE) AS patfr_mean_age_all,
  findings
FROM tfr__order_figures AS order_figures
WHERE
  FALSE
{%- endmacro %}
{# 1ae1b58d2e359ad7 #}
{% macro _duckdb_patfr_mean_age_asked__applied(call) -%}
SELECT
  *
FROM tfr__table_mean_ages AS table_mean_ages
{%- endmacro %}
{# f8cca94be3ab9319 #}
{% macro _duckdb_tfr_kp_unasked(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  CAST(NULL AS DOUBLE) AS tfr_kp,
  findings
FROM tfr__order_figures AS order_figures
WHERE
  FALSE
{%- endmacro %}
{# 18c6aa1ac0c9dcca #}
{% macro _duckdb_tfr_kp_asked__applied(call) -%}
SELECT
  *
FROM tfr__variance_adjusted AS variance_adjusted
{%- endmacro %}
{# 6162a2b9ce65aad7 #}
{% macro _duckdb_order_figures_asked__added(call) -%}
SELECT
  usual.*,
  patfr_mean_age_asked.patfr_mean_age,
  patfr_mean_age_asked.patfr_mean_age_all,
  tfr_kp_asked.tfr_kp,
  NULLIF(CONCAT_WS('', usual.findings, patfr_mean_age_asked.findings, tfr_kp_asked.findings), '') AS all_findings
FROM tfr__order_figures AS usual
LEFT JOIN tfr__patfr_mean_age_asked AS patfr_mean_age_asked
  ON usual.stratum = patfr_mean_age_asked.stratum
  AND usual.year = patfr_mean_age_asked.year
  AND usual.part = patfr_mean_age_asked.part
  AND usual.birth_order = patfr_mean_age_asked.birth_order
LEFT JOIN tfr__tfr_kp_asked AS tfr_kp_asked
  ON usual.stratum = tfr_kp_asked.stratum
  AND usual.year = tfr_kp_asked.year
  AND usual.part = tfr_kp_asked.part
  AND usual.birth_order = tfr_kp_asked.birth_order
{%- endmacro %}
{# 1de824c2e82f24ed #}
{% macro _duckdb_order_figures_asked(call) -%}
SELECT
  stratum,
  year,
  part,
  birth_order,
  order_births,
  tfr,
  tfr_se,
  mean_age,
  sd_age,
  mean_age_change,
  tfr_adj,
  patfr,
  tfr_suv_n,
  tfr_suv_r,
  tfr_suv_n_adj,
  spurious_bias,
  genuine_bias,
  parity_effect,
  patfr_mean_age,
  tfr_kp,
  one_birth,
  births_all,
  tfr_all,
  tfr_se_all,
  mean_age_all,
  patfr_mean_age_all,
  all_findings AS findings
FROM tfr__order_figures_asked__added AS added
{%- endmacro %}
{# 68d01a636dc46b95 #}
{% macro _duckdb_figures_asked__summed(call) -%}
SELECT
  stratum,
  year,
  part,
  MAX(one_birth) AS one_birth,
  MAX(births_all) AS births_all,
  MAX(tfr_all) AS tfr,
  MAX(tfr_se_all) AS tfr_se,
  MAX(mean_age_all) AS mean_age,
  MAX(patfr_mean_age_all) AS patfr_mean_age,
  CASE WHEN COUNT(tfr_adj) = COUNT(*) THEN SUM(tfr_adj) END AS tfr_adj,
  CASE WHEN COUNT(patfr) = COUNT(*) THEN SUM(patfr) END AS patfr,
  CASE WHEN COUNT(tfr_suv_n) = COUNT(*) THEN SUM(tfr_suv_n) END AS tfr_suv_n,
  CASE WHEN COUNT(tfr_suv_r) = COUNT(*) THEN SUM(tfr_suv_r) END AS tfr_suv_r,
  CASE WHEN COUNT(tfr_suv_n_adj) = COUNT(*) THEN SUM(tfr_suv_n_adj) END AS tfr_suv_n_adj,
  CASE WHEN COUNT(spurious_bias) = COUNT(*) THEN SUM(spurious_bias) END AS spurious_bias,
  CASE WHEN COUNT(genuine_bias) = COUNT(*) THEN SUM(genuine_bias) END AS genuine_bias,
  CASE WHEN COUNT(parity_effect) = COUNT(*) THEN SUM(parity_effect) END AS parity_effect,
  CASE WHEN COUNT(tfr_kp) = COUNT(*) THEN SUM(tfr_kp) END AS tfr_kp,
  LISTAGG(findings, '') AS findings
FROM tfr__order_figures_asked AS order_figures
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{# fd4e82d16e490f9e #}
{% macro _duckdb_figures_asked(call) -%}
SELECT
  stratum,
  year,
  part,
  one_birth,
  births_all,
  tfr,
  tfr_se,
  mean_age,
  tfr_adj,
  patfr,
  tfr_suv_n,
  tfr_suv_r,
  tfr_suv_n_adj,
  spurious_bias,
  genuine_bias,
  parity_effect,
  patfr_mean_age,
  tfr_kp,
  findings
FROM tfr__figures_asked__summed AS summed
{%- endmacro %}
{# b519279609e12a85 #}
{% macro _duckdb_released_figures_asked__applied(call) -%}
SELECT
  figures.stratum,
  figures.year,
  figures.part,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.births_all
    WHEN NOT periods.hides_row
    THEN FLOOR(figures.births_all * POWER(10, 0) + 0.5) / POWER(10, 0)
  END AS births_all,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.tfr
    WHEN NOT CASE
      WHEN CONTAINS('', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_row
    END
    THEN FLOOR(figures.tfr * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN COALESCE(
      NULLIF(
        CASE
          WHEN {{ call.sql.min_count }} IS NULL
          THEN 1.959964 * figures.tfr_se
          ELSE FLOOR((
            1.959964 * figures.tfr_se
          ) * POWER(10, 2) + 0.5) / POWER(10, 2)
        END,
        0
      ) / 1.959964,
      figures.tfr_se
    )
    WHEN NOT CASE
      WHEN CONTAINS('', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_row
    END
    THEN FLOOR(
      COALESCE(
        NULLIF(
          CASE
            WHEN {{ call.sql.min_count }} IS NULL
            THEN 1.959964 * figures.tfr_se
            ELSE FLOOR((
              1.959964 * figures.tfr_se
            ) * POWER(10, 2) + 0.5) / POWER(10, 2)
          END,
          0
        ) / 1.959964,
        figures.tfr_se
      ) * POWER(10, 4) + 0.5
    ) / POWER(10, 4)
  END AS tfr_se,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.mean_age
    WHEN NOT CASE
      WHEN CONTAINS('', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.mean_age * POWER(10, 1) + 0.5) / POWER(10, 1)
  END AS mean_age,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.tfr_adj
    WHEN NOT CASE
      WHEN CONTAINS('orders tempo', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders tempo', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.tfr_adj * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_adj,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.patfr
    WHEN NOT CASE
      WHEN CONTAINS('orders parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.patfr * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS patfr,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.tfr_suv_n
    WHEN NOT CASE
      WHEN CONTAINS('orders parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.tfr_suv_n * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_suv_n,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.tfr_suv_r
    WHEN NOT CASE
      WHEN CONTAINS('orders parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.tfr_suv_r * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_suv_r,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.tfr_suv_n_adj
    WHEN NOT CASE
      WHEN CONTAINS('orders tempo parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders tempo parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.tfr_suv_n_adj * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_suv_n_adj,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.spurious_bias
    WHEN NOT CASE
      WHEN CONTAINS('orders parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.spurious_bias * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS spurious_bias,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.genuine_bias
    WHEN NOT CASE
      WHEN CONTAINS('orders tempo parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders tempo parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.genuine_bias * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS genuine_bias,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.parity_effect
    WHEN NOT CASE
      WHEN CONTAINS('orders parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.parity_effect * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS parity_effect,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.patfr_mean_age
    WHEN NOT CASE
      WHEN CONTAINS('orders parity', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders parity', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.patfr_mean_age * POWER(10, 1) + 0.5) / POWER(10, 1)
  END AS patfr_mean_age,
  CASE
    WHEN {{ call.sql.min_count }} IS NULL
    THEN figures.tfr_kp
    WHEN NOT CASE
      WHEN CONTAINS('orders tempo variance', 'tempo')
      THEN periods.hides_tempo
      WHEN CONTAINS('orders tempo variance', 'orders')
      THEN periods.hides_parity
      ELSE periods.hides_mean_ages
    END
    THEN FLOOR(figures.tfr_kp * POWER(10, 2) + 0.5) / POWER(10, 2)
  END AS tfr_kp,
  CASE
    WHEN NOT periods.hides_row
    THEN NULLIF(
      CONCAT_WS(
        '',
        figures.findings,
        CASE WHEN periods.hides_mean_ages THEN '<<hidden_mean_ages>>' END,
        CASE WHEN periods.hides_parity THEN '<<hidden_parity>>' WHEN periods.hides_tempo THEN '<<hidden_tempo>>' END
      ),
      ''
    )
  END AS findings
FROM tfr__figures_asked AS figures
INNER JOIN tfr__released_periods AS periods
  ON figures.stratum = periods.stratum AND figures.year = periods.year AND figures.part = periods.part
{%- endmacro %}
{# c9c97104c23e0ede #}
{% macro _duckdb_tfr_indices_asked__joined(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  periods.stratum = 0 OR NOT (
    (
      {{ call.sql.strata_count }}
    ) > 0
  ) AS is_total,
  CAST(CASE WHEN periods.stratum <= 0 THEN ABS(periods.stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT) AS tier,
  CASE WHEN periods.has_counts THEN COALESCE(figures.births_all, periods.births_given) END AS born,
  figures.tfr AS tfr,
  figures.tfr_se AS tfr_se,
  figures.mean_age AS mean_age,
  figures.tfr_adj AS tfr_adj,
  figures.patfr AS patfr,
  figures.tfr_suv_n AS tfr_suv_n,
  figures.tfr_suv_r AS tfr_suv_r,
  figures.tfr_suv_n_adj AS tfr_suv_n_adj,
  figures.spurious_bias AS spurious_bias,
  figures.genuine_bias AS genuine_bias,
  figures.parity_effect AS parity_effect,
  figures.patfr_mean_age AS patfr_mean_age,
  figures.tfr_kp AS tfr_kp,
  NULLIF(CONCAT_WS('', periods.findings, figures.findings), '') AS findings
FROM tfr__released_periods AS periods
INNER JOIN tfr__released_figures_asked AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
{%- endmacro %}
{# eff62247a468c273 #}
{% macro _duckdb_tfr_indices_asked__applied(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  last_year,
  quarter,
  month,
  is_total,
  tier,
  CASE WHEN ABS(born - FLOOR(born + 0.5)) < 1e-12 * born THEN FLOOR(born + 0.5) ELSE born END AS births,
  tfr,
  tfr_se,
  mean_age,
  tfr_adj,
  patfr,
  tfr_suv_n,
  tfr_suv_r,
  tfr_suv_n_adj,
  spurious_bias,
  genuine_bias,
  parity_effect,
  patfr_mean_age,
  tfr_kp,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(findings, '<<partial_period>>')
          THEN 'the births cover only part of the ' || {{ call.sql.period }}
          WHEN CONTAINS(findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(findings, '<<many_undated>>')
          THEN 'over 1% of births have no ' || {{ call.sql.period }} || ': date them, or accept unknown_year'
          WHEN CONTAINS(findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE WHEN CONTAINS(findings, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE WHEN CONTAINS(findings, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(findings, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(findings, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_many_first_births>>')
          THEN 'a cohort has more first births than women: check birth_order, give a census, or accept too_many_first_births'
        END,
        CASE WHEN CONTAINS(findings, '<<no_neighbour>>') THEN 'no tempo adjustment without the neighbouring years' END,
        CASE
          WHEN CONTAINS(findings, '<<noisy_tempo>>')
          THEN 'tempo is too noisy to adjust: try a longer tempo_span, or pool_years'
          WHEN CONTAINS(findings, '<<order_unadjusted>>')
          THEN 'a birth order with few births is left unadjusted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<tempo_shock>>')
          THEN 'mean age moved over half a year a year: the tempo adjustment does not hold'
        END,
        CASE
          WHEN CONTAINS(findings, '<<noted_neighbour>>')
          THEN 'the tempo adjustment uses a year whose data has a note'
        END,
        CASE WHEN CONTAINS(findings, '<<grouped_ages>>') THEN 'parity-based indices need single ages' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_parity>>')
          THEN 'parity is unknown without 30 years of births: give a census, or set history to stationary'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_few_for_parity>>')
          THEN 'under 100 births is too few for parity-based indices: try pool_years'
        END,
        CASE
          WHEN CONTAINS(findings, '<<nobody_becomes_a_mother>>')
          THEN 'no first births among childless women, so no parity-based indices'
        END,
        CASE
          WHEN CONTAINS(findings, '<<few_for_parity>>')
          THEN 'under 1,000 births: parity-based indices are uncertain'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_parity_from_45>>')
          THEN 'parity is unknown at some ages from 45 to 49: their hazards are 0'
        END,
        CASE
          WHEN CONTAINS(findings, '<<assumed_history>>')
          THEN 'parity assumes that the first year''s rates also held before it'
        END,
        CASE
          WHEN CONTAINS(findings, '<<cohorts_drifted>>')
          THEN 'cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices'
        END,
        CASE
          WHEN CONTAINS(findings, '<<noted_past>>')
          THEN 'the women''s parity rests on a year whose data has a note'
        END,
        CASE
          WHEN CONTAINS(findings, '<<variance_needs_single_ages>>')
          THEN 'tfr_kp needs births and women by single age'
        END,
        CASE
          WHEN CONTAINS(findings, '<<variance_needs_neighbours>>')
          THEN 'tfr_kp needs figures by birth order for this year and two on each side'
        END,
        CASE
          WHEN CONTAINS(findings, '<<variance_needs_unhidden>>')
          THEN 'tfr_kp needs figures by birth order for this year and two on each side, none of them hidden'
        END,
        CASE
          WHEN CONTAINS(findings, '<<variance_unsettled>>')
          THEN 'no tfr_kp, as the ages at birth of a large order change too erratically: try pool_years'
          WHEN CONTAINS(findings, '<<variance_order_unadjusted>>')
          THEN 'in tfr_kp, a small order is left unadjusted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<variance_provisional>>')
          THEN 'tfr_kp is provisional, as it is the last of its series: further years would move it'
        END,
        CASE WHEN CONTAINS(findings, '<<hidden>>') THEN 'hidden' END,
        CASE WHEN CONTAINS(findings, '<<hidden_mean_ages>>') THEN 'hidden: mean ages' END,
        CASE WHEN CONTAINS(findings, '<<hidden_parity>>') THEN 'hidden: tempo and parity indices' END,
        CASE WHEN CONTAINS(findings, '<<hidden_tempo>>') THEN 'hidden: tempo indices' END,
        CASE WHEN CONTAINS(findings, '<<filled_cells>>') THEN 'expected births stand in for hidden age groups' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_stratum_spread>>')
          THEN 'over 1% of births were spread from the unknown area or group'
        END,
        CASE
          WHEN CONTAINS(findings, '<<split_ages>>')
          THEN 'parity-based indices rest on age groups split into single ages'
        END,
        CASE
          WHEN CONTAINS(findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_indices_asked__joined AS joined
{%- endmacro %}
{# 38c80cb49e31dbf9 #}
{% macro _duckdb_tfr_indices_by_order_asked__shown(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  periods.stratum = 0 OR NOT (
    (
      {{ call.sql.strata_count }}
    ) > 0
  ) AS is_total,
  CAST(CASE WHEN periods.stratum <= 0 THEN ABS(periods.stratum) // 1000000 ELSE {{ call.sql.strata_count }} END AS INT) AS tier,
  figures.birth_order,
  CASE WHEN periods.has_counts THEN figures.order_births END AS born,
  figures.tfr AS tfr,
  figures.tfr_se AS tfr_se,
  figures.mean_age AS mean_age,
  figures.sd_age AS sd_age,
  figures.mean_age_change AS mean_age_change,
  figures.tfr_adj AS tfr_adj,
  figures.patfr AS patfr,
  figures.tfr_suv_n AS tfr_suv_n,
  figures.tfr_suv_r AS tfr_suv_r,
  figures.tfr_suv_n_adj AS tfr_suv_n_adj,
  figures.spurious_bias AS spurious_bias,
  figures.genuine_bias AS genuine_bias,
  figures.parity_effect AS parity_effect,
  figures.patfr_mean_age AS patfr_mean_age,
  figures.tfr_kp AS tfr_kp,
  NULLIF(
    CONCAT_WS(
      '',
      periods.findings,
      figures.findings,
      CASE
        WHEN ABS(figures.mean_age_change) > 0.5 AND ABS(figures.mean_age_change) * 1 > 0.05
        THEN '<<tempo_shock>>'
      END,
      CASE WHEN figures.tfr = 0 AND figures.tfr_all > 0 THEN '<<no_births_of_order>>' END
    ),
    ''
  ) AS findings
FROM tfr__noted_periods AS periods
INNER JOIN tfr__order_figures_asked AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
{%- endmacro %}
{# 16945b50ccaa07d0 #}
{% macro _duckdb_tfr_indices_by_order_asked__applied(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  last_year,
  quarter,
  month,
  is_total,
  tier,
  birth_order,
  CASE WHEN ABS(born - FLOOR(born + 0.5)) < 1e-12 * born THEN FLOOR(born + 0.5) ELSE born END AS births,
  tfr,
  tfr_se,
  mean_age,
  sd_age,
  mean_age_change,
  tfr_adj,
  patfr,
  tfr_suv_n,
  tfr_suv_r,
  tfr_suv_n_adj,
  spurious_bias,
  genuine_bias,
  parity_effect,
  patfr_mean_age,
  tfr_kp,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(findings, '<<stratum_lacks_year>>')
          THEN 'no total, as an area or group lacks this period'
          WHEN CONTAINS(findings, '<<stratum_lacks_women>>')
          THEN 'no total, as an area or group has births but no women: add them, or set an unknown area to NULL'
          WHEN CONTAINS(findings, '<<stratum_lacks_ages>>')
          THEN 'no total, as an area or group lacks its women at some ages'
          WHEN CONTAINS(findings, '<<stratum_has_no_figures>>')
          THEN 'no total, as an area or group has no figures: see its note'
          WHEN CONTAINS(findings, '<<partial_period>>')
          THEN 'the births cover only part of the ' || {{ call.sql.period }}
          WHEN CONTAINS(findings, '<<year_without_women>>')
          THEN 'no women in the population for this year'
          WHEN CONTAINS(findings, '<<year_without_births>>')
          THEN 'births missing for this area or group'
          WHEN CONTAINS(findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(findings, '<<incomplete_pool>>')
          THEN 'some of the pooled years are missing'
          WHEN CONTAINS(findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ between the pooled years'
          WHEN CONTAINS(findings, '<<no_exposure>>')
          THEN 'no women observed at some ages: narrow the ages'
          WHEN CONTAINS(findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
          WHEN CONTAINS(findings, '<<doubtful_total>>')
          THEN '''' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 2) || ''' in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<doubtful_total>>', 2), '<<', 1), '<>', 1) || ' may be a total of other rows: keep either it or its parts, or accept total_rows'
          WHEN CONTAINS(findings, '<<total_rows>>')
          THEN 'one row of each age in the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<total_rows>>', 2), '<<', 1), '<>', 1) || ' is the sum of the others: remove the totals, or accept total_rows'
          WHEN CONTAINS(findings, '<<levels_overlap>>')
          THEN 'some values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_overlap>>', 2), '<<', 1), '<>', 1) || ' include others, as provinces do districts: keep one kind, or accept levels_overlap'
          WHEN CONTAINS(findings, '<<repeated_rows>>')
          THEN 'rows of the ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<repeated_rows>>', 2), '<<', 1), '<>', 1) || ' are counted twice: remove the copies, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<several_versions>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<several_versions>>', 2), '<<', 1), '<>', 1) || ' holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows'
          WHEN CONTAINS(findings, '<<both_repeated>>')
          THEN SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<both_repeated>>', 2), '<<', 1), '<>', 1) || ' holds several estimates in both tables: keep one, or accept both_repeated'
          WHEN CONTAINS(findings, '<<equal_parts>>')
          THEN 'values of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<equal_parts>>', 2), '<<', 1), '<>', 1) || ' have nearly the same numbers, and may be the same people: keep one, or accept equal_parts'
          WHEN CONTAINS(findings, '<<uneven_dates>>')
          THEN 'the women differ too much between the dates in ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<uneven_dates>>', 2), '<<', 1), '<>', 1) || ' for a mean: keep one, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<dates_are_parts>>')
          THEN 'the women by ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<dates_are_parts>>', 2), '<<', 1), '<>', 1) || ' may be counts or woman-years: give their mean, or accept women_at_dates to add them'
          WHEN CONTAINS(findings, '<<sexless_women>>')
          THEN 'over 5% of the population may be women whose sex is not given: label them, or accept sexless_women'
          WHEN CONTAINS(findings, '<<some_sexless_women>>')
          THEN 'over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women'
          WHEN CONTAINS(findings, '<<births_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<births_lack_level>>', 2), '<<', 1), '<>', 1) || ' has women but lacks births: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<women_lack_level>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<women_lack_level>>', 2), '<<', 1), '<>', 1) || ' has births but lacks women: add them, or accept levels_differ'
          WHEN CONTAINS(findings, '<<levels_change>>')
          THEN 'a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<levels_change>>', 2), '<<', 1), '<>', 1) || ' is in some years only: give every year the same, or accept levels_change'
          WHEN CONTAINS(findings, '<<unfinished_period>>')
          THEN 'not yet fully registered: wait for the late births, or set late to estimate'
          WHEN CONTAINS(findings, '<<no_estimate>>')
          THEN 'not yet fully registered, and too few births or too short a history to estimate the rest'
          WHEN CONTAINS(findings, '<<missing_months>>')
          THEN 'no births in some months: add them, or accept missing_months'
          WHEN CONTAINS(findings, '<<stops_short>>')
          THEN 'no births in the period''s first or last week: wait for them, or accept stops_short'
          WHEN CONTAINS(findings, '<<many_undated>>')
          THEN 'over 1% of births have no ' || {{ call.sql.period }} || ': date them, or accept unknown_year'
          WHEN CONTAINS(findings, '<<ages_cut_short>>')
          THEN 'births to younger or older mothers are missing: add them, or accept ages_cut_short'
          WHEN CONTAINS(findings, '<<ages_end_abruptly>>')
          THEN 'the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly'
          WHEN CONTAINS(findings, '<<ages_without_births>>')
          THEN 'the births skip some ages: add them, or accept ages_without_births'
          WHEN CONTAINS(findings, '<<rates_lack_ages>>')
          THEN 'the rates lack some ages from 15 to 44: add them, or accept empty_ages'
          WHEN CONTAINS(findings, '<<no_first_births>>')
          THEN 'birth orders start above 1: add first births, number from 1, or accept no_first_births'
          WHEN CONTAINS(findings, '<<missing_order>>')
          THEN 'a birth order is missing: add it, or accept missing_order'
          WHEN CONTAINS(findings, '<<only_mothers>>')
          THEN 'the population has no childless women: add them, number from 0, or accept only_mothers'
          WHEN CONTAINS(findings, '<<cumulative_months>>')
          THEN 'the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months'
          WHEN CONTAINS(findings, '<<thin_months>>')
          THEN 'a month has far fewer births than the others: complete it, or accept thin_months'
          WHEN CONTAINS(findings, '<<impossible_tfr>>')
          THEN 'the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr'
          WHEN CONTAINS(findings, '<<rates_step>>')
          THEN 'a rate is far from those of the ages or years around it: check its births and women, or accept rates_step'
          WHEN CONTAINS(findings, '<<label_step>>')
          THEN 'the numbers of a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<label_step>>', 2), '<<', 1), '<>', 1) || ' are far from both neighbouring years: check them, or accept rates_step'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlabelled_total>>')
          THEN 'one value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unlabelled_total>>', 2), '<<', 1), '<>', 1) || ' equals the rest and was taken for their total'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unplaced_level>>')
          THEN 'some births have a value of ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<unplaced_level>>', 2), '<<', 1), '<>', 1) || ' that no women have, and are counted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<women_at_dates>>')
          THEN 'women are counted at several dates a year: their mean is used'
        END,
        CASE WHEN CONTAINS(findings, '<<nearly_finished>>') THEN 'up to 2% of the births are still to be registered' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_delays>>')
          THEN 'too short a history to tell how many births are still to be registered'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unlike_unknown_orders>>')
          THEN 'mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders'
        END,
        CASE
          WHEN CONTAINS(findings, '<<orders_differ>>')
          THEN 'the birth orders end lower than in a neighbouring year'
        END,
        CASE
          WHEN CONTAINS(findings, '<<ageless_women>>')
          THEN 'over 1% of the women have unknown age and were spread'
        END,
        CASE WHEN CONTAINS(findings, '<<no_childless>>') THEN 'women by parity are not used, as none is childless' END,
        CASE
          WHEN CONTAINS(findings, '<<parities_differ>>')
          THEN 'women by parity are not used, as they end at a lower parity than in other years: lower top_order'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_ages>>')
          THEN 'births with no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_orders>>')
          THEN 'births with no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births are in areas or groups with no women'
        END,
        CASE WHEN CONTAINS(findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(findings, '<<coded_order>>')
          THEN 'birth order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<coded_order>>', 2), '<<', 1), '<>', 1) || ' may be a code for unknown: set it to NULL, or accept order_spike'
        END,
        CASE
          WHEN CONTAINS(findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the highest given, and is taken to include all higher ones'
        END,
        CASE WHEN CONTAINS(findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(findings, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(findings, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE WHEN CONTAINS(findings, '<<no_births_of_order>>') THEN 'no births of this order' END,
        CASE
          WHEN CONTAINS(findings, '<<too_many_first_births>>')
          THEN 'a cohort has more first births than women: check birth_order, give a census, or accept too_many_first_births'
        END,
        CASE WHEN CONTAINS(findings, '<<no_neighbour>>') THEN 'no tempo adjustment without the neighbouring years' END,
        CASE
          WHEN CONTAINS(findings, '<<noisy_tempo>>')
          THEN 'tempo is too noisy to adjust: try a longer tempo_span, or pool_years'
          WHEN CONTAINS(findings, '<<order_unadjusted>>')
          THEN 'a birth order with few births is left unadjusted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<tempo_shock>>')
          THEN 'mean age moved over half a year a year: the tempo adjustment does not hold'
        END,
        CASE
          WHEN CONTAINS(findings, '<<noted_neighbour>>')
          THEN 'the tempo adjustment uses a year whose data has a note'
        END,
        CASE WHEN CONTAINS(findings, '<<grouped_ages>>') THEN 'parity-based indices need single ages' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_parity>>')
          THEN 'parity is unknown without 30 years of births: give a census, or set history to stationary'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_few_for_parity>>')
          THEN 'under 100 births is too few for parity-based indices: try pool_years'
        END,
        CASE
          WHEN CONTAINS(findings, '<<nobody_becomes_a_mother>>')
          THEN 'no first births among childless women, so no parity-based indices'
        END,
        CASE
          WHEN CONTAINS(findings, '<<few_for_parity>>')
          THEN 'under 1,000 births: parity-based indices are uncertain'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_parity_from_45>>')
          THEN 'parity is unknown at some ages from 45 to 49: their hazards are 0'
        END,
        CASE
          WHEN CONTAINS(findings, '<<assumed_history>>')
          THEN 'parity assumes that the first year''s rates also held before it'
        END,
        CASE
          WHEN CONTAINS(findings, '<<cohorts_drifted>>')
          THEN 'cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices'
        END,
        CASE
          WHEN CONTAINS(findings, '<<noted_past>>')
          THEN 'the women''s parity rests on a year whose data has a note'
        END,
        CASE
          WHEN CONTAINS(findings, '<<variance_needs_single_ages>>')
          THEN 'tfr_kp needs births and women by single age'
        END,
        CASE
          WHEN CONTAINS(findings, '<<variance_needs_neighbours>>')
          THEN 'tfr_kp needs figures by birth order for this year and two on each side'
        END,
        CASE
          WHEN CONTAINS(findings, '<<variance_needs_unhidden>>')
          THEN 'tfr_kp needs figures by birth order for this year and two on each side, none of them hidden'
        END,
        CASE
          WHEN CONTAINS(findings, '<<variance_unsettled>>')
          THEN 'no tfr_kp, as the ages at birth of a large order change too erratically: try pool_years'
          WHEN CONTAINS(findings, '<<variance_order_unadjusted>>')
          THEN 'in tfr_kp, a small order is left unadjusted'
        END,
        CASE
          WHEN CONTAINS(findings, '<<variance_provisional>>')
          THEN 'tfr_kp is provisional, as it is the last of its series: further years would move it'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_stratum_spread>>')
          THEN 'over 1% of births were spread from the unknown area or group'
        END,
        CASE
          WHEN CONTAINS(findings, '<<split_ages>>')
          THEN 'parity-based indices rest on age groups split into single ages'
        END,
        CASE
          WHEN CONTAINS(findings, '<<estimated_births>>')
          THEN 'provisional: births that are still to be registered are estimated'
        END,
        CASE
          WHEN CONTAINS(findings, '<<as_registered>>')
          THEN 'provisional: as registered so far, and over 2% of the births are still to come'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_indices_by_order_asked__shown AS shown
{%- endmacro %}
{# e7677fa06228c649 #}
{% macro _duckdb_period_findings_asked(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.stratum,
  periods.year,
  periods.part,
  NOT figures.tfr IS NULL AS has_tfr,
  NOT figures.tfr_adj IS NULL AS has_tempo,
  NOT figures.patfr IS NULL AS has_parity,
  periods.orders_known,
  NULLIF(CONCAT_WS('', periods.findings, figures.findings), '') AS findings
FROM tfr__periods AS periods
INNER JOIN tfr__figures_asked AS figures
  ON periods.stratum = figures.stratum AND periods.year = figures.year AND periods.part = figures.part
{%- endmacro %}
{# 561ee9b86e39911e #}
{% macro _duckdb_tfr_notes_asked__noted(call) -%}
SELECT
  {% for n in call.strata %}found.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  found.year,
  found.part,
  rules.position,
  rules.finding,
  rules.touches,
  REPLACE(
    REPLACE(
      REPLACE(
        rules.note,
        '<0>',
        SPLIT_PART(
          SUBSTRING(
            (
              rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1)
            ),
            STRPOS((
              rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1)
            ), '>>') + 2
          ),
          '<>',
          1
        )
      ),
      '<1>',
      SPLIT_PART(
        SUBSTRING(
          (
            rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1)
          ),
          STRPOS((
            rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1)
          ), '>>') + 2
        ),
        '<>',
        2
      )
    ),
    '<2>',
    SPLIT_PART(
      SUBSTRING(
        (
          rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1)
        ),
        STRPOS((
          rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1)
        ), '>>') + 2
      ),
      '<>',
      3
    )
  ) AS message,
  ROW_NUMBER() OVER (PARTITION BY found.stratum, found.year, found.part, rules.rule_group ORDER BY rules.position ASC) AS place_in_group
FROM tfr__period_findings_asked AS found
CROSS JOIN (
  SELECT
    position,
    refuses,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 1), '') AS code,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 2), '') AS finding,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 3), '') AS severity,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 4), '') AS when_small,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 5), '') AS unit,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 6), '') AS touches,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 7), '') AS rule_group,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 8), '') AS note,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 9), '') AS message,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 10), '') AS remedy,
    NULLIF(SPLIT_PART(REPLACE(fields, '<period>', COALESCE({{ call.sql.period }}, '')), '|', 11), '') AS detail
  FROM (VALUES
    (
      0,
      FALSE,
      '<<stratum_lacks_year>>|stratum_lacks_year|||rows|all|null|no total, as an area or group lacks this period|||'
    ),
    (
      1,
      FALSE,
      '<<stratum_lacks_women>>|stratum_lacks_women|||rows|all|null|no total, as an area or group has births but no women: add them, or set an unknown area to NULL|||'
    ),
    (
      2,
      FALSE,
      '<<stratum_lacks_ages>>|stratum_lacks_ages|||rows|all|null|no total, as an area or group lacks its women at some ages|||'
    ),
    (
      3,
      FALSE,
      '<<stratum_has_no_figures>>|stratum_has_no_figures|||rows|all|null|no total, as an area or group has no figures: see its note|||'
    ),
    (
      4,
      FALSE,
      '<<partial_period>>|partial_period|warning||births|all|null|the births cover only part of the <period>|The registry covers only part of this period, so it has no figures.|Wait for the rest, or set period to month.|'
    ),
    (
      5,
      FALSE,
      '<<year_without_women>>|year_without_women|warning||births|all|null|no women in the population for this year|These years have births but no women, so they have no figures.|Add the years to the population, or leave them out of the births. Counts on 1 January need the next year''s too.|'
    ),
    (
      6,
      FALSE,
      '<<year_without_births>>|year_without_births|warning||years|all|null|births missing for this area or group|This area or group has no births in years that others have, so those years have no figures.|Add its births, with counts of 0 if there were none.|'
    ),
    (
      7,
      FALSE,
      '<<no_known_age>>|no_known_age|warning||periods|all|null|no birth has a known age|No birth of these periods has a known age, so they have no figures.|Find the ages, or use larger areas or groups.|'
    ),
    (
      8,
      FALSE,
      '<<incomplete_pool>>|incomplete_pool|warning||periods|all|null|some of the pooled years are missing|Some of the years to be pooled are missing, so these periods have no figures.|Add the years, or choose where the periods begin with pool_from.|'
    ),
    (
      9,
      FALSE,
      '<<missing_value>>|missing_value|warning||rows|all|null|missing value in the births or the population|A number is missing or suppressed, so what rests on it has no figures.|Fill it in, with 0 if there were none, or use larger areas or groups.|'
    ),
    (
      10,
      FALSE,
      '<<births_without_women>>|births_without_women|error||births|all|null|births at an age with no women|There are births at an age with no women, so the year has no figures.|Add the women, or use larger areas or wider age groups.|'
    ),
    (
      11,
      FALSE,
      '<<groups_differ_in_pool>>|groups_differ_in_pool|warning||periods|all|null|age groups differ between the pooled years|The years to be pooled have different age groups, so these periods have no figures.|Group the ages alike in all years, or choose where the periods begin with pool_from.|'
    ),
    (
      12,
      FALSE,
      '<<no_exposure>>|no_exposure|warning||periods|all|null|no women observed at some ages: narrow the ages|In these periods the survey has nobody at some ages, so they have no figures.|Narrow min_age and max_age.|'
    ),
    (
      13,
      FALSE,
      '<<missing_ages>>|missing_ages|warning||rows|all|null|no women at some ages from 15 to 44|The population lacks some ages from 15 to 44, so these years have no figures.|Add the ages, or narrow min_age and max_age.|'
    ),
    (
      14,
      FALSE,
      '<<doubtful_total>>|total_rows|error||periods|all|null|''<1>'' in <0> may be a total of other rows: keep either it or its parts, or accept total_rows|One value of the column <0> may be a total of others, but the numbers do not settle it.|Keep either the total or rows that do not overlap. If it is no total, accept total_rows.|''<1>'''
    ),
    (
      15,
      FALSE,
      '<<total_rows>>|total_rows|error||periods|all|null|one row of each age in the <0> is the sum of the others: remove the totals, or accept total_rows|Of the rows for each year and age in the <0>, one equals the sum of the rest.|Remove the total rows, or add the column that tells them apart. If they are different people, accept total_rows.|'
    ),
    (
      16,
      FALSE,
      '<<levels_overlap>>|levels_overlap|error||periods|all|null|some values of <0> include others, as provinces do districts: keep one kind, or accept levels_overlap|Some values of the column <0> add up to others, as when provinces are listed beside their districts.|Keep one kind, such as the districts. If they do not overlap, accept levels_overlap.|'
    ),
    (
      17,
      FALSE,
      '<<repeated_rows>>|repeated_rows|error||periods|all|null|rows of the <0> are counted twice: remove the copies, or accept repeated_rows|Rows of the <0> repeat with the same numbers, and no column tells them apart.|Remove the copies, or add the column that tells them apart. If they are different people, accept repeated_rows.|'
    ),
    (
      18,
      FALSE,
      '<<several_versions>>|repeated_rows|error||periods|all|null|<0> holds several estimates or measures, so people are counted twice: keep one, or accept repeated_rows|The values of the column <0> are estimates or measures of the same people.|Keep one, or name <0> in the option by. If they are different people, accept repeated_rows.|'
    ),
    (
      19,
      FALSE,
      '<<both_repeated>>|both_repeated|error||periods|all|null|<0> holds several estimates in both tables: keep one, or accept both_repeated|Both tables have several estimates in the column <0>.|Keep one, or name <0> in the option by. If they are different people, accept both_repeated.|'
    ),
    (
      20,
      FALSE,
      '<<equal_parts>>|equal_parts|warning||periods|all|null|values of <0> have nearly the same numbers, and may be the same people: keep one, or accept equal_parts|Values of the column <0> have nearly the same numbers at every age, and only one table has that column.|If they are copies or estimates, keep one. If they are different people, accept equal_parts.|'
    ),
    (
      21,
      FALSE,
      '<<uneven_dates>>|uneven_dates|warning||periods|all|null|the women differ too much between the dates in <0> for a mean: keep one, or accept women_at_dates to add them|The population has several values of <0> in a year, which differ too much to average.|Keep one date, or their mean. If they are meant to be added, accept women_at_dates.|'
    ),
    (
      22,
      FALSE,
      '<<dates_are_parts>>|dates_are_parts|warning||periods|all|null|the women by <0> may be counts or woman-years: give their mean, or accept women_at_dates to add them|The women are given for each <0>, and both their mean and their sum give a possible TFR.|If they are counts, give their mean. If they are meant to be added, name the column woman_years, or accept women_at_dates.|'
    ),
    (
      23,
      FALSE,
      '<<sexless_women>>|sexless_women|warning||periods|all|null|over 5% of the population may be women whose sex is not given: label them, or accept sexless_women|Many people are labelled neither as women nor as men.|Label the women F. If the others are no women, accept sexless_women.|'
    ),
    (
      24,
      FALSE,
      '<<some_sexless_women>>|some_sexless_women|warning||periods|all|null|over 1% of the population may be women whose sex is not given: label them, or accept some_sexless_women|Some people are labelled neither as women nor as men.|Label the women F. If the others are no women, accept some_sexless_women.|'
    ),
    (
      25,
      FALSE,
      '<<births_lack_level>>|levels_differ|error||periods|all|null|a value of <0> has women but lacks births: add them, or accept levels_differ|A value of the column <0> has women, but its births are lacking at some or all ages.|Add its births, or leave out its women. If it had none, accept levels_differ.|''<1>'''
    ),
    (
      26,
      FALSE,
      '<<women_lack_level>>|levels_differ|error||periods|all|null|a value of <0> has births but lacks women: add them, or accept levels_differ|A value of the column <0> has births, but its women are lacking at some or all ages.|Add its women, or leave out its births. If it stands for unknown, set it to NULL, or accept levels_differ.|''<1>'''
    ),
    (
      27,
      FALSE,
      '<<levels_change>>|levels_change|warning||periods|all|null|a value of <0> is in some years only: give every year the same, or accept levels_change|A value of the column <0> is lacking in some years or at some ages, or is a second estimate in others.|Give every year the same values. If the other table changes alike, accept levels_change.|'
    ),
    (
      28,
      FALSE,
      '<<unfinished_period>>|unfinished_period|warning||periods|all|null|not yet fully registered: wait for the late births, or set late to estimate|By the delays of earlier months, over 2% of this period''s births are still to be registered.|Wait for them, or use tfrsql''s provisional. To include an estimate, set late to estimate. To go without, set late to as_registered.|'
    ),
    (
      29,
      FALSE,
      '<<no_estimate>>|no_estimate|warning||periods|all|null|not yet fully registered, and too few births or too short a history to estimate the rest|Over 2% of this period''s births are still to be registered, and their number cannot be estimated.|Give three years of births or more, with their dates of registration, or wait for more of this period''s.|'
    ),
    (
      30,
      FALSE,
      '<<missing_months>>|missing_months|warning||periods|all|null|no births in some months: add them, or accept missing_months|Some months have no births, which chance cannot explain.|Add the months. If the dates are only rough, accept missing_months.|'
    ),
    (
      31,
      FALSE,
      '<<stops_short>>|stops_short|warning||periods|all|null|no births in the period''s first or last week: wait for them, or accept stops_short|The registry has no births in the first or last week of this period.|Wait for the rest, or set period to month. If the dates are only rough, accept stops_short.|'
    ),
    (
      32,
      FALSE,
      '<<many_undated>>|unknown_year|warning||periods|all|null|over 1% of births have no <period>: date them, or accept unknown_year|Many births have no possible date, so any period may lack some.|Fill in their dates. To leave them out, accept unknown_year.|'
    ),
    (
      33,
      FALSE,
      '<<ages_cut_short>>|ages_cut_short|warning||periods|all|null|births to younger or older mothers are missing: add them, or accept ages_cut_short|No mother is over 39, or none is under 20, although the nearest age has many births and the population goes further.|Add the other ages, write a last age that includes all higher ones as in 35+, or narrow min_age and max_age. If there were none, accept ages_cut_short.|'
    ),
    (
      34,
      FALSE,
      '<<ages_end_abruptly>>|ages_end_abruptly|warning||periods|all|null|the youngest or oldest age has many births: add the ages beyond, or accept ages_end_abruptly|The youngest or the oldest age of the births has many of them, so others may be lacking.|Add the other ages. If it includes them, accept ages_end_abruptly.|'
    ),
    (
      35,
      FALSE,
      '<<ages_without_births>>|ages_without_births|warning||rows|all|null|the births skip some ages: add them, or accept ages_without_births|These ages have no births, although younger and older ones have many.|Add the rows that are lacking, with 0 if there were none, or accept ages_without_births.|'
    ),
    (
      36,
      FALSE,
      '<<rates_lack_ages>>|empty_ages|||rows|all|null|the rates lack some ages from 15 to 44: add them, or accept empty_ages|||'
    ),
    (
      37,
      FALSE,
      '<<no_first_births>>|no_first_births|warning||periods|all|null|birth orders start above 1: add first births, number from 1, or accept no_first_births|No birth has order 1, so first births are lacking or the orders are misnumbered.|Add the first births, number the orders from 1, or accept no_first_births.|'
    ),
    (
      38,
      FALSE,
      '<<missing_order>>|missing_order|warning||periods|all|null|a birth order is missing: add it, or accept missing_order|A birth order has no rows at some or all ages, although the orders, ages or years around it have many births.|Add its births, with 0 if there were none, or accept missing_order.|'
    ),
    (
      39,
      FALSE,
      '<<only_mothers>>|only_mothers|warning||periods|all|null|the population has no childless women: add them, number from 0, or accept only_mothers|No woman in the population has parity 0, so the childless are lacking or the parities are misnumbered.|Add the childless, number the parities from 0, or accept only_mothers.|'
    ),
    (
      40,
      FALSE,
      '<<cumulative_months>>|cumulative_months|error||periods|all|null|the births only rise through the year, as running totals do: give each month''s own, or accept cumulative_months|Each month or quarter has more births than the one before, as when counts are the year''s so far.|Give each month''s own births. If they are, accept cumulative_months.|'
    ),
    (
      41,
      FALSE,
      '<<thin_months>>|thin_months|warning||periods|all|null|a month has far fewer births than the others: complete it, or accept thin_months|A month or quarter has far fewer births than the others.|Add its births. If they are all there, accept thin_months.|'
    ),
    (
      42,
      FALSE,
      '<<impossible_tfr>>|implausible_tfr|warning||periods|all|null|the TFR would be under 0.1 or over 12: check the columns and their units, or accept implausible_tfr|The TFR would be under 0.1 or over 12, beyond chance.|Check the columns and their units, such as women in thousands or a sample without its weight. If it is right, accept implausible_tfr.|'
    ),
    (
      43,
      FALSE,
      '<<rates_step>>|rates_step|warning||periods|all|null|a rate is far from those of the ages or years around it: check its births and women, or accept rates_step|A rate is far from those of both neighbouring years or ages, beyond chance.|Look for a lost digit, a code such as 9999, or lost or repeated rows. If it is real, accept rates_step.|'
    ),
    (
      44,
      FALSE,
      '<<label_step>>|rates_step|warning||periods|all|null|the numbers of a value of <0> are far from both neighbouring years: check them, or accept rates_step|The births or women of one value of the column <0> are far from those of both neighbouring years, and move the sum.|Name <0> in the option by to find it, and look for a lost digit or another unit. If it is real, accept rates_step.|'
    ),
    (
      45,
      FALSE,
      '<<unlabelled_total>>|unlabelled_total|warning||periods|all|unlabelled_total|one value of <0> equals the rest and was taken for their total|One value of the column <0> equals the sum of the others in every year and at every age, so it is not added to them.|Remove the total. If it is a part that makes up half, accept unlabelled_total.|'
    ),
    (
      46,
      FALSE,
      '<<unplaced_level>>|levels_differ|warning||periods|all|unplaced_level|some births have a value of <0> that no women have, and are counted|A few births have a value of the column <0> that the women never have. It is taken to mean unknown.|If they are not of these women, leave them out. If all is well, accept levels_differ.|''<1>'''
    ),
    (
      47,
      FALSE,
      '<<women_at_dates>>|women_at_dates|info||periods|all|women_at_dates|women are counted at several dates a year: their mean is used|The women are counted at several dates in a year, and their mean is used.|If the rows are woman-years in parts of the year, accept women_at_dates, and they are added.|'
    ),
    (
      48,
      FALSE,
      '<<nearly_finished>>|nearly_finished|info||periods|all|nearly_finished|up to 2% of the births are still to be registered|By the delays of earlier months, from 0.5% to 2% of this period''s births are still to be registered.||'
    ),
    (
      49,
      FALSE,
      '<<unknown_delays>>|unknown_delays|info||periods|all|unknown_delays|too short a history to tell how many births are still to be registered|The registry has too few earlier months to tell how many births are still to be registered.|Give two years of births or more.|'
    ),
    (
      50,
      FALSE,
      '<<unlike_unknown_orders>>|unlike_unknown_orders|warning||periods|orders|unlike_unknown_orders|mothers of unknown birth order differ in age from the rest: fill their orders in, or accept unlike_unknown_orders|Over 5% of the births have no order, and their mothers differ in age from the rest, so there are no figures by order.|A blank often stands for a first birth: if so, fill it in. To spread them over the known orders, accept unlike_unknown_orders.|'
    ),
    (
      51,
      FALSE,
      '<<orders_differ>>|orders_differ|warning||periods|orders|orders_differ|the birth orders end lower than in a neighbouring year|The birth orders end lower than in a neighbouring year, so the last order means something else here.|Lower top_order to what all years have, or accept orders_differ.|'
    ),
    (
      52,
      FALSE,
      '<<ageless_women>>|ageless_women|warning||periods|all|ageless_women|over 1% of the women have unknown age and were spread|Women of unknown age are spread over the known ages.|If they are of other ages, remove them, or accept ageless_women.|'
    ),
    (
      53,
      FALSE,
      '<<no_childless>>|no_childless|warning||periods|parity|no_childless|women by parity are not used, as none is childless|No woman has parity 0, so this year''s women by parity are not used.|Add the childless, number the parities from 0, or accept no_childless.|'
    ),
    (
      54,
      FALSE,
      '<<parities_differ>>|parities_differ|warning||periods|parity|parities_differ|women by parity are not used, as they end at a lower parity than in other years: lower top_order|This year''s women end at a lower parity than those of other years, so their parities are not used.|Set top_order to that parity plus 1, or accept parities_differ.|'
    ),
    (
      55,
      FALSE,
      '<<total_of_ages>>|total_of_ages|warning||births|all|total_of_ages|births with no age equal all the rest and were left out as totals|The births of unknown age equal all the rest, so they are taken for totals and left out.|Remove the total rows. If they are births, accept total_of_ages.|'
    ),
    (
      56,
      FALSE,
      '<<total_of_orders>>|total_of_orders|warning||births|all|total_of_orders|births with no order equal all the rest and were left out as totals|The births of unknown order equal all the rest, so they are taken for totals and left out.|Remove the total rows. If they are births, accept total_of_orders.|'
    ),
    (
      57,
      FALSE,
      '<<many_unknowns>>|many_unknowns|||rows|all|many_unknowns|over 1% of births have unknown age or order and were spread|||'
    ),
    (
      58,
      FALSE,
      '<<unknown_year>>|unknown_year|warning||births|all|unknown_year|births with no <period> were left out|Births with no possible date or year are left out, so the figures are too low.|Fill in their dates if you can.|'
    ),
    (
      59,
      FALSE,
      '<<births_in_strata_without_women>>|births_in_strata_without_women|||rows|all|births_in_strata_without_women|over 1% of births are in areas or groups with no women|||'
    ),
    (60, FALSE, '<<no_order>>|no_order|||rows|orders|no_order|no birth order|||'),
    (
      61,
      FALSE,
      '<<mostly_unknown_order>>|mostly_unknown_order|||rows|orders|mostly_unknown_order|most births have unknown birth order|||'
    ),
    (
      62,
      FALSE,
      '<<coded_order>>|order_spike|||rows|orders|coded_order|birth order <0> may be a code for unknown: set it to NULL, or accept order_spike|||'
    ),
    (
      63,
      FALSE,
      '<<low_open_order>>|low_open_order|||rows|orders|low_open_order|order <0> is the highest given, and is taken to include all higher ones|||'
    ),
    (
      64,
      FALSE,
      '<<empty_ages>>|empty_ages|warning||rows|all|empty_ages|ages with no women count as a rate of 0|These ages have neither women nor births. They count as a rate of 0, so the TFR may be too low.|Add them, or use larger areas or wider age groups.|'
    ),
    (65, FALSE, '<<no_births>>|no_births|||rows|all|no_births|no births|||'),
    (
      66,
      FALSE,
      '<<implausible_tfr>>|implausible_tfr|warning||periods|all|implausible_tfr|TFR under 0.1 or over 12: check the columns and their units|The TFR is under 0.1 or over 12.|Check the columns and their units, such as women in thousands or a sample without its weight.|'
    ),
    (
      67,
      FALSE,
      '<<too_many_first_births>>|too_many_first_births|warning||cohorts|parity|too_many_first_births|a cohort has more first births than women: check birth_order, give a census, or accept too_many_first_births|A cohort has more first births than women, so the years that it then lives through have no parity-based indices.|Check that birth_order is the mother''s, not that within a marriage. With much migration, give a census.|'
    ),
    (
      68,
      FALSE,
      '<<no_neighbour>>|no_neighbour|||rows|tempo|no_neighbour|no tempo adjustment without the neighbouring years|||'
    ),
    (
      69,
      FALSE,
      '<<noisy_tempo>>|noisy_tempo|||rows|tempo|tempo|tempo is too noisy to adjust: try a longer tempo_span, or pool_years|||'
    ),
    (
      70,
      FALSE,
      '<<order_unadjusted>>|order_unadjusted|||rows|tempo|tempo|a birth order with few births is left unadjusted|||'
    ),
    (
      71,
      FALSE,
      '<<tempo_shock>>|tempo_shock|||rows|tempo|tempo_shock|mean age moved over half a year a year: the tempo adjustment does not hold|||'
    ),
    (
      72,
      FALSE,
      '<<noted_neighbour>>|noted_neighbour|||rows|tempo|noted_neighbour|the tempo adjustment uses a year whose data has a note|||'
    ),
    (73, FALSE, '<<grouped_ages>>|grouped_ages|||rows|parity|grouped_ages|parity-based indices need single ages|||'),
    (
      74,
      FALSE,
      '<<unknown_parity>>|unknown_parity|||rows|parity|unknown_parity|parity is unknown without 30 years of births: give a census, or set history to stationary|||'
    ),
    (
      75,
      FALSE,
      '<<too_few_for_parity>>|too_few_for_parity|||rows|parity|too_few_for_parity|under 100 births is too few for parity-based indices: try pool_years|||'
    ),
    (
      76,
      FALSE,
      '<<nobody_becomes_a_mother>>|nobody_becomes_a_mother|||rows|parity|nobody_becomes_a_mother|no first births among childless women, so no parity-based indices|||'
    ),
    (
      77,
      FALSE,
      '<<few_for_parity>>|few_for_parity|||rows|parity|few_for_parity|under 1,000 births: parity-based indices are uncertain|||'
    ),
    (
      78,
      FALSE,
      '<<unknown_parity_from_45>>|unknown_parity_from_45|||rows|parity|unknown_parity_from_45|parity is unknown at some ages from 45 to 49: their hazards are 0|||'
    ),
    (
      79,
      FALSE,
      '<<assumed_history>>|assumed_history|||rows|parity|assumed_history|parity assumes that the first year''s rates also held before it|||'
    ),
    (
      80,
      FALSE,
      '<<cohorts_drifted>>|cohorts_drifted|||rows|parity|cohorts_drifted|cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices|||'
    ),
    (
      81,
      FALSE,
      '<<noted_past>>|noted_past|||rows|parity|noted_past|the women''s parity rests on a year whose data has a note|||'
    ),
    (
      82,
      FALSE,
      '<<variance_needs_single_ages>>|variance_needs_single_ages|||rows|variance|variance_needs_single_ages|tfr_kp needs births and women by single age|||'
    ),
    (
      83,
      FALSE,
      '<<variance_needs_neighbours>>|variance_needs_neighbours|||rows|variance|variance_needs_neighbours|tfr_kp needs figures by birth order for this year and two on each side|||'
    ),
    (
      84,
      FALSE,
      '<<variance_needs_unhidden>>|variance_needs_unhidden|||rows|variance|variance_needs_unhidden|tfr_kp needs figures by birth order for this year and two on each side, none of them hidden|||'
    ),
    (
      85,
      FALSE,
      '<<variance_unsettled>>|variance_unsettled|||rows|variance|variance|no tfr_kp, as the ages at birth of a large order change too erratically: try pool_years|||'
    ),
    (
      86,
      FALSE,
      '<<variance_order_unadjusted>>|variance_order_unadjusted|||rows|variance|variance|in tfr_kp, a small order is left unadjusted|||'
    ),
    (
      87,
      FALSE,
      '<<variance_provisional>>|variance_provisional|||rows|variance|variance_provisional|tfr_kp is provisional, as it is the last of its series: further years would move it|||'
    ),
    (
      88,
      FALSE,
      '<<split_ages>>|split_ages|||rows|parity|split_ages|parity-based indices rest on age groups split into single ages|||'
    ),
    (
      89,
      FALSE,
      '<<estimated_births>>|estimated_births|||rows|all|estimated_births|provisional: births that are still to be registered are estimated|||'
    ),
    (
      90,
      FALSE,
      '<<as_registered>>|as_registered|||rows|all|as_registered|provisional: as registered so far, and over 2% of the births are still to come|||'
    )) AS listed(position, refuses, fields)
) AS rules
WHERE
  CONTAINS(found.findings, rules.code)
{%- endmacro %}
{# 94e8eacd6046c525 #}
{% macro _duckdb_tfr_notes_asked__applied(call) -%}
SELECT
  {% for n in call.strata %}noted.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  noted.year,
  noted.year + {{ call.sql.pool_years }} - 1 AS last_year,
  noted.part AS quarter,
  noted.part AS month,
  measures.measure,
  noted.finding,
  noted.message,
  measures.position AS tfr__measure,
  noted.position AS tfr__rule
FROM tfr__tfr_notes_asked__noted AS noted
CROSS JOIN (
  SELECT
    *
  FROM (VALUES
    (0, 'tfr', 'amount', TRUE, 'all'),
    (1, 'tfr_se', 'error', TRUE, 'all'),
    (2, 'mean_age', 'amount', TRUE, 'all'),
    (3, 'sd_age', 'amount', FALSE, 'all orders'),
    (4, 'mean_age_change', 'difference', FALSE, 'all orders tempo'),
    (5, 'tfr_adj', 'amount', TRUE, 'all orders tempo'),
    (6, 'patfr', 'share', TRUE, 'all orders parity'),
    (7, 'tfr_suv_n', 'share', TRUE, 'all orders parity'),
    (8, 'tfr_suv_r', 'share', TRUE, 'all orders parity'),
    (9, 'tfr_suv_n_adj', 'share', TRUE, 'all orders tempo parity'),
    (10, 'spurious_bias', 'difference', TRUE, 'all orders parity'),
    (11, 'genuine_bias', 'difference', TRUE, 'all orders tempo parity'),
    (12, 'parity_effect', 'difference', TRUE, 'all orders parity'),
    (13, 'patfr_mean_age', 'amount', TRUE, 'all orders parity'),
    (14, 'tfr_kp', 'amount', TRUE, 'all orders tempo variance')) AS listed(position, measure, kind, has_total, needs)
  WHERE
    (
      measure <> 'patfr_mean_age' OR {{ call.sql.table_mean_age }}
    )
    AND (
      measure <> 'tfr_kp' OR {{ call.sql.variance_effects }}
    )
) AS measures
WHERE
  noted.place_in_group = 1 AND measures.has_total AND CONTAINS(measures.needs, noted.touches)
{%- endmacro %}
