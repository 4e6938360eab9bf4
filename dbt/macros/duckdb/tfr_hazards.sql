{% macro _duckdb_tfr_hazards__shown(call) -%}
SELECT
  {% for n in call.strata %}periods.strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  periods.year,
  periods.year + {{ call.sql.pool_years }} - 1 AS last_year,
  periods.part AS quarter,
  periods.part AS month,
  at_age.age,
  at_age.birth_order,
  CASE WHEN periods.gap IS NULL THEN at_age.rate END AS rate,
  CASE WHEN periods.gap IS NULL THEN at_age.share_below END AS share_below,
  CASE WHEN periods.gap IS NULL THEN at_age.share_at END AS share_at,
  CASE WHEN periods.gap IS NULL THEN at_age.hazard_n END AS hazard_n,
  CASE WHEN periods.gap IS NULL THEN at_age.hazard_r END AS hazard_r,
  CASE WHEN periods.gap IS NULL THEN at_age.intensity END AS intensity,
  CASE WHEN periods.gap IS NULL THEN at_age.survival END AS survival,
  NULLIF(CONCAT_WS('', periods.gap, found.gap, periods.doubts, at_age.findings), '') AS findings
FROM tfr__periods AS periods
INNER JOIN tfr__hazards_by_order AS at_age
  ON at_age.stratum = periods.stratum AND at_age.year = periods.year AND at_age.part = periods.part
LEFT JOIN tfr__cell_findings AS found
  ON found.stratum = at_age.stratum
  AND found.year = at_age.year
  AND found.part = at_age.part
  AND found.age = at_age.age
{%- endmacro %}
{% macro _duckdb_tfr_hazards(call) -%}
SELECT
  {% for n in call.strata %}strata_{{ n }}{{ '' if loop.last else ', ' }}{% endfor %},
  year,
  last_year,
  quarter,
  month,
  age,
  birth_order,
  rate,
  share_below,
  share_at,
  hazard_n,
  hazard_r,
  intensity,
  survival,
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
        CASE WHEN CONTAINS(findings, '<<assumed_history>>') THEN 'parity rests on an assumed stationary history' END,
        CASE WHEN CONTAINS(findings, '<<grouped_hazards>>') THEN 'hazards need single ages' END,
        CASE
          WHEN CONTAINS(findings, '<<old_age_of_unknown_parity>>')
          THEN 'parity is unknown at this age: its hazards are 0'
        END,
        CASE
          WHEN CONTAINS(findings, '<<age_of_unknown_parity>>')
          THEN 'parity is unknown at this age: give a census, or set history to stationary'
        END
      ),
      ''
    )
  END AS note
FROM tfr__tfr_hazards__shown AS shown
{%- endmacro %}
