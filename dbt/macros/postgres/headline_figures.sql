{% macro _postgres_headline_figures__mothers(call) -%}
SELECT
  stratum,
  year,
  part,
  SUM(births_all) AS births_all,
  CAST(SUM(sum_of_ages) AS DOUBLE PRECISION) / NULLIF((
    SUM(births_all)
  ), 0) AS mean_age
FROM tfr__band_births AS band_births
GROUP BY
  stratum,
  year,
  part
{%- endmacro %}
{% macro _postgres_headline_figures__joined(call) -%}
SELECT
  own.*,
  born.has_all_births,
  born.findings AS birth_findings,
  CASE WHEN born.has_all_births THEN COALESCE(own.births_all, mothers.births_all, born.births_all, 0) END AS counted,
  CASE WHEN born.has_all_births THEN mothers.mean_age END AS mean_age_of_mothers,
  CASE WHEN own.tfr > 0 THEN ages.sd_age END AS sd_age,
  CASE WHEN own.tfr > 0 THEN ages.median_age END AS median_age,
  ages.women_15_to_44,
  period_people.person_years,
  CASE WHEN NOT own.tfr IS NULL THEN net_fertility.children END AS children,
  CASE
    WHEN NOT {{ call.sql.sex_ratio }} IS NULL OR NOT born.has_all_births
    THEN NULL
    WHEN 2 * (
      born.boys + born.girls
    ) < born.births_all
    THEN '<<mostly_unknown_sex>>'
    WHEN born.girls = 0
    THEN '<<no_girls>>'
  END AS sex_gap,
  CASE WHEN born.has_all_births THEN CAST(born.boys AS DOUBLE PRECISION) / NULLIF(born.girls, 0) END AS boys_a_girl,
  CASE
    WHEN born.has_all_births AND 2 * born.of_known_plurality < born.births_all
    THEN '<<mostly_unknown_plurality>>'
  END AS plurality_gap,
  CASE
    WHEN born.has_all_births
    THEN 1000 * (
      CAST(born.twins AS DOUBLE PRECISION) / NULLIF(born.of_known_plurality, 0)
    )
  END AS twin_rate
FROM tfr__bounded_tfr AS own
FULL JOIN tfr__birth_traits AS born
  ON own.stratum = born.stratum AND own.year = born.year AND own.part = born.part
FULL JOIN tfr__age_schedules AS ages
  ON own.stratum = ages.stratum AND own.year = ages.year AND own.part = ages.part
FULL JOIN tfr__headline_figures__mothers AS mothers
  ON own.stratum = mothers.stratum AND own.year = mothers.year AND own.part = mothers.part
FULL JOIN tfr__period_people AS period_people
  ON own.stratum = period_people.stratum AND own.year = period_people.year
FULL JOIN tfr__net_fertility AS net_fertility
  ON own.stratum = net_fertility.stratum AND own.year = net_fertility.year
WHERE
  num_nulls(own.stratum, born.stratum, ages.stratum) = 0
{%- endmacro %}
{% macro _postgres_headline_figures__sexed(call) -%}
SELECT
  *,
  COALESCE(CAST({{ call.sql.sex_ratio }} AS DOUBLE PRECISION), CASE WHEN sex_gap IS NULL THEN boys_a_girl END) AS s
FROM tfr__headline_figures__joined AS joined
{%- endmacro %}
{% macro _postgres_headline_figures(call) -%}
SELECT
  stratum,
  year,
  part,
  counted AS births_all,
  tfr,
  tfr_lower,
  tfr_upper,
  CASE
    WHEN NOT tfr IS NULL
    THEN 1000 * CASE WHEN women_15_to_44 > 0 THEN CAST(counted AS DOUBLE PRECISION) / NULLIF(women_15_to_44, 0) END
  END AS gfr,
  CASE
    WHEN person_years >= COALESCE(women_15_to_44, 0)
    THEN 1000 * CASE WHEN person_years > 0 THEN CAST(counted AS DOUBLE PRECISION) / NULLIF(person_years, 0) END
  END AS cbr,
  CAST(tfr AS DOUBLE PRECISION) / NULLIF((
    1 + s
  ), 0) AS grr,
  CAST(children AS DOUBLE PRECISION) / NULLIF((
    1 + s
  ), 0) AS nrr,
  s AS boys_a_girl,
  CASE WHEN plurality_gap IS NULL THEN twin_rate END AS twin_rate,
  mean_age,
  mean_age_first,
  mean_age_of_mothers,
  median_age,
  sd_age,
  NULLIF(
    CONCAT_WS(
      '',
      findings,
      birth_findings,
      sex_gap,
      plurality_gap,
      CASE WHEN NOT tfr + counted IS NULL AND women_15_to_44 IS NULL THEN '<<no_break_at_15_and_45>>' END,
      CASE WHEN NOT {{ call.sql.people }} IS NULL AND has_all_births AND person_years IS NULL THEN '<<no_people>>' END,
      CASE WHEN person_years < women_15_to_44 THEN '<<too_few_people>>' END,
      CASE
        WHEN NOT {{ call.sql.survivors }} IS NULL AND NOT tfr IS NULL AND children IS NULL
        THEN '<<no_survivors>>'
      END
    ),
    ''
  ) AS findings
FROM tfr__headline_figures__sexed AS sexed
{%- endmacro %}
