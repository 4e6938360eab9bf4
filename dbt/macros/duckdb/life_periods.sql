{% macro _duckdb_life_periods__found(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.stratum,
  periods.year,
  periods.part,
  NULLIF(CONCAT_WS('', periods.findings, life.findings), '') AS findings
FROM tfr__periods AS periods
INNER JOIN tfr__life_findings AS life
  ON life.stratum = periods.stratum AND life.year = periods.year AND life.part = periods.part
{%- endmacro %}
{% macro _duckdb_life_periods(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  stratum,
  year,
  part,
  CASE
    WHEN NOT findings IS NULL
    THEN NULLIF(
      CONCAT_WS(
        '; ',
        CASE
          WHEN CONTAINS(findings, '<<partial_period>>')
          THEN 'partial ' || {{ call.sql.period }}
          WHEN CONTAINS(findings, '<<year_without_women>>')
          THEN 'no women in the population'
          WHEN CONTAINS(findings, '<<year_without_births>>')
          THEN 'births missing for this stratum'
          WHEN CONTAINS(findings, '<<no_known_age>>')
          THEN 'no birth has a known age'
          WHEN CONTAINS(findings, '<<incomplete_pool>>')
          THEN 'pool lacks some of its years'
          WHEN CONTAINS(findings, '<<missing_value>>')
          THEN 'missing value in the births or the population'
          WHEN CONTAINS(findings, '<<births_without_women>>')
          THEN 'births at an age with no women'
          WHEN CONTAINS(findings, '<<groups_differ_in_pool>>')
          THEN 'age groups differ within the pool'
          WHEN CONTAINS(findings, '<<no_exposure>>')
          THEN 'no exposure at some ages: narrow the ages'
          WHEN CONTAINS(findings, '<<missing_ages>>')
          THEN 'no women at some ages from 15 to 44'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_ages>>')
          THEN 'births of no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<total_of_orders>>')
          THEN 'births of no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN CONTAINS(findings, '<<many_unknowns>>')
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE WHEN CONTAINS(findings, '<<stops_short>>') THEN 'may be partial: no births in its first or last week' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_year>>')
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN CONTAINS(findings, '<<births_in_strata_without_women>>')
          THEN 'over 1% of births lie in strata with no women'
        END,
        CASE WHEN CONTAINS(findings, '<<no_order>>') THEN 'no birth order' END,
        CASE WHEN CONTAINS(findings, '<<mostly_unknown_order>>') THEN 'most births have unknown birth order' END,
        CASE
          WHEN CONTAINS(findings, '<<low_open_order>>')
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the open order: the data ends there'
        END,
        CASE WHEN CONTAINS(findings, '<<empty_ages>>') THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN CONTAINS(findings, '<<no_births>>') THEN 'no births' END,
        CASE
          WHEN CONTAINS(findings, '<<implausible_tfr>>')
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE WHEN CONTAINS(findings, '<<grouped_ages>>') THEN 'parity-based indices need single ages' END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_parity>>')
          THEN 'parity is unknown without 30 years of births: give a census, or set history to stationary'
        END,
        CASE
          WHEN CONTAINS(findings, '<<too_few_for_parity>>')
          THEN 'under 100 births is too few for parity-based indices: try pooled years (pool_years)'
        END,
        CASE
          WHEN CONTAINS(findings, '<<few_for_parity>>')
          THEN 'under 1,000 births: parity-based indices are uncertain'
        END,
        CASE
          WHEN CONTAINS(findings, '<<unknown_parity_from_45>>')
          THEN 'parity is unknown at some ages from 45 to 49: their hazards are 0'
        END,
        CASE WHEN CONTAINS(findings, '<<assumed_history>>') THEN 'parity rests on an assumed stationary history' END,
        CASE
          WHEN CONTAINS(findings, '<<cohorts_drifted>>')
          THEN 'cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices'
        END
      ),
      ''
    )
  END AS note
FROM tfr__life_periods__found AS found
{%- endmacro %}
