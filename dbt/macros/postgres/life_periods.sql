{% macro _postgres_life_periods__found(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.stratum,
  periods.year,
  periods.part,
  NULLIF(CONCAT_WS('', periods.findings, life.findings), '') AS findings
FROM tfr__periods AS periods
FULL JOIN tfr__life_findings AS life
  ON life.stratum = periods.stratum AND life.year = periods.year AND life.part = periods.part
WHERE
  num_nulls(periods.stratum, life.stratum) = 0
{%- endmacro %}
{% macro _postgres_life_periods(call) -%}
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
          WHEN (strpos(findings, '<<partial_period>>') > 0)
          THEN 'partial ' || {{ call.sql.period }}
          WHEN (strpos(findings, '<<year_without_women>>') > 0)
          THEN 'no women in the population'
          WHEN (strpos(findings, '<<year_without_births>>') > 0)
          THEN 'births missing for this stratum'
          WHEN (strpos(findings, '<<no_known_age>>') > 0)
          THEN 'no birth has a known age'
          WHEN (strpos(findings, '<<incomplete_pool>>') > 0)
          THEN 'pool lacks some of its years'
          WHEN (strpos(findings, '<<missing_value>>') > 0)
          THEN 'missing value in the births or the population'
          WHEN (strpos(findings, '<<births_without_women>>') > 0)
          THEN 'births at an age with no women'
          WHEN (strpos(findings, '<<groups_differ_in_pool>>') > 0)
          THEN 'age groups differ within the pool'
          WHEN (strpos(findings, '<<no_exposure>>') > 0)
          THEN 'no exposure at some ages: narrow the ages'
          WHEN (strpos(findings, '<<missing_ages>>') > 0)
          THEN 'no women at some ages from 15 to 44'
        END,
        CASE
          WHEN (strpos(findings, '<<total_of_ages>>') > 0)
          THEN 'births of no age equal all the rest and were left out as totals'
        END,
        CASE
          WHEN (strpos(findings, '<<total_of_orders>>') > 0)
          THEN 'births of no order equal all the rest and were left out as totals'
        END,
        CASE
          WHEN (strpos(findings, '<<many_unknowns>>') > 0)
          THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
          WHEN (strpos(findings, '<<stops_short>>') > 0)
          THEN 'may be partial: no births in its first or last week'
        END,
        CASE
          WHEN (strpos(findings, '<<unknown_year>>') > 0)
          THEN 'births with no ' || {{ call.sql.period }} || ' were left out'
        END,
        CASE
          WHEN (strpos(findings, '<<births_in_strata_without_women>>') > 0)
          THEN 'over 1% of births lie in strata with no women'
        END,
        CASE WHEN (strpos(findings, '<<no_order>>') > 0) THEN 'no birth order' END,
        CASE WHEN (strpos(findings, '<<mostly_unknown_order>>') > 0) THEN 'most births have unknown birth order' END,
        CASE
          WHEN (strpos(findings, '<<low_open_order>>') > 0)
          THEN 'order ' || SPLIT_PART(SPLIT_PART(SPLIT_PART(findings, '<<low_open_order>>', 2), '<<', 1), '<>', 1) || ' is the open order: the data ends there'
        END,
        CASE WHEN (strpos(findings, '<<empty_ages>>') > 0) THEN 'ages with no women count as a rate of 0' END,
        CASE WHEN (strpos(findings, '<<no_births>>') > 0) THEN 'no births' END,
        CASE
          WHEN (strpos(findings, '<<implausible_tfr>>') > 0)
          THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END,
        CASE WHEN (strpos(findings, '<<grouped_ages>>') > 0) THEN 'parity-based indices need single ages' END,
        CASE
          WHEN (strpos(findings, '<<unknown_parity>>') > 0)
          THEN 'parity is unknown without 30 years of births: give a census, or set history to stationary'
        END,
        CASE
          WHEN (strpos(findings, '<<too_few_for_parity>>') > 0)
          THEN 'under 100 births is too few for parity-based indices: try pooled years (pool_years)'
        END,
        CASE
          WHEN (strpos(findings, '<<few_for_parity>>') > 0)
          THEN 'under 1,000 births: parity-based indices are uncertain'
        END,
        CASE
          WHEN (strpos(findings, '<<unknown_parity_from_45>>') > 0)
          THEN 'parity is unknown at some ages from 45 to 49: their hazards are 0'
        END,
        CASE WHEN (strpos(findings, '<<assumed_history>>') > 0) THEN 'parity rests on an assumed stationary history' END,
        CASE
          WHEN (strpos(findings, '<<cohorts_drifted>>') > 0)
          THEN 'cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices'
        END
      ),
      ''
    )
  END AS note
FROM tfr__life_periods__found AS found
{%- endmacro %}
