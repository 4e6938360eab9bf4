{% macro _postgres_check_support__listed(call) -%}
SELECT
  found.year,
  found.has_tfr,
  found.orders_known,
  found.findings,
  CASE numbers.n WHEN 0 THEN 'all' WHEN 1 THEN 'tempo' ELSE 'parity' END AS needs,
  CASE numbers.n WHEN 0 THEN found.has_tfr WHEN 1 THEN found.has_tempo ELSE found.has_parity END AS has_figure
FROM tfr__period_findings AS found
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n <= 2
{%- endmacro %}
{% macro _postgres_check_support__reasons(call) -%}
SELECT DISTINCT
  listed.needs,
  CASE
    WHEN listed.orders_known
    THEN CASE
      WHEN rules.note ~ '^(by |[a-z]+_)'
      THEN rules.note
      ELSE UPPER(SUBSTRING(rules.note FROM 1 FOR 1)) || SUBSTRING(rules.note FROM 2)
    END
    ELSE 'Most births need a birth_order'
  END AS reason
FROM tfr__check_support__listed AS listed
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
      '<<stratum_lacks_year>>|stratum_lacks_year|||rows|all|gap|no total, as a stratum lacks this period|||'
    ),
    (
      1,
      FALSE,
      '<<stratum_lacks_women>>|stratum_lacks_women|||rows|all|gap|no total, as a stratum has births but no women: add them, or map an unknown stratum to NULL|||'
    ),
    (
      2,
      FALSE,
      '<<stratum_lacks_ages>>|stratum_lacks_ages|||rows|all|gap|no total, as a stratum lacks its women at some ages|||'
    ),
    (
      3,
      FALSE,
      '<<stratum_has_no_figures>>|stratum_has_no_figures|||rows|all|gap|no total, as a stratum has no figures: see its note|||'
    ),
    (
      4,
      FALSE,
      '<<partial_period>>|partial_period|warning||births|all|gap|partial <period>|The registry covers only part of this period, so it has no figures.|Wait for the rest, or set period to month.|'
    ),
    (
      5,
      FALSE,
      '<<year_without_women>>|year_without_women|warning||births|all|gap|no women in the population|These years have births but no women, so they have no figures.|Add the years to the population, or leave them out of the births.|'
    ),
    (
      6,
      FALSE,
      '<<year_without_births>>|year_without_births|warning||years|all|gap|births missing for this stratum|This stratum has no births in years that others have, so those years have no figures.|Add its births, with counts of 0 if there were none.|'
    ),
    (
      7,
      FALSE,
      '<<no_known_age>>|no_known_age|warning||periods|all|gap|no birth has a known age|No birth of these periods has a known age, so they have no figures.|Find the ages, or pool the strata.|'
    ),
    (
      8,
      FALSE,
      '<<incomplete_pool>>|incomplete_pool|warning||periods|all|gap|pool lacks some of its years|These pools lack some of their years, so they have no figures.|Add the years, or move the pools with pool_from.|'
    ),
    (
      9,
      FALSE,
      '<<missing_value>>|missing_value|warning||cells|all|gap|missing value in the births or the population|A number is missing or suppressed, so what rests on it has no figures.|Fill it in, with 0 if there were none, or use coarser strata.|'
    ),
    (
      10,
      FALSE,
      '<<births_without_women>>|births_without_women|error||births|all|gap|births at an age with no women|There are births at an age with no women, so the year has no figures.|Add the women, or use coarser strata or age groups.|'
    ),
    (
      11,
      FALSE,
      '<<groups_differ_in_pool>>|groups_differ_in_pool|warning||periods|all|gap|age groups differ within the pool|The years of these pools have different age groups, so they have no figures.|Group the ages alike in all years, or move the pools with pool_from.|'
    ),
    (
      12,
      FALSE,
      '<<no_exposure>>|no_exposure|warning||periods|all|gap|no exposure at some ages: narrow the ages|In these periods the survey has nobody at some ages, so they have no figures.|Narrow min_age and max_age.|'
    ),
    (
      13,
      FALSE,
      '<<missing_ages>>|missing_ages|warning||cells|all|gap|no women at some ages from 15 to 44|Ages from 15 to 44 are lacking, so these years have no figures.|Add the ages, or narrow min_age and max_age.|'
    ),
    (
      14,
      FALSE,
      '<<births_lack_level>>|levels_differ|error||periods|all|gap|the births lack a level of <0> that the women have|The women have a level of <0> whose births are lacking, in whole or at some ages.|Add its births, or leave out its women. If it had none, accept levels_differ.|''<1>'''
    ),
    (
      15,
      FALSE,
      '<<women_lack_level>>|levels_differ|error||periods|all|gap|the women lack a level of <0> that the births have|The births have a level of <0> whose women are lacking, in whole or at some ages.|Add its women, or leave out its births. If it stands for unknown, set it to NULL, or accept levels_differ.|''<1>'''
    ),
    (
      16,
      FALSE,
      '<<repeated_rows>>|repeated_rows|error||periods|all|gap|the births or the women are counted twice: remove copies, and keep one source or variant|One table has copies of its rows, a total among its months, or several sources or variants, so these periods have no figures.|Keep one, or name the column that tells them apart in by. If they are parts, accept repeated_rows.|'
    ),
    (
      17,
      FALSE,
      '<<missing_months>>|missing_months|warning||periods|all|gap|no births in some months|Some months have no births, which chance cannot explain, so these periods have no figures.|Add the months. If the dates are only rough, accept missing_months.|'
    ),
    (
      18,
      FALSE,
      '<<ages_cut_short>>|ages_cut_short|warning||periods|all|gap|the births stop short of the women''s ages|The births end, or begin, at an age that still has many, so these periods have no figures.|Add the other ages, or narrow min_age and max_age. If there were none, accept ages_cut_short.|'
    ),
    (
      19,
      FALSE,
      '<<ages_without_births>>|ages_without_births|warning||cells|all|gap|the births skip some ages|These ages have no births, although younger and older ones have many.|Add the rows that are lacking, with 0 if there were none, or accept ages_without_births.|'
    ),
    (
      20,
      FALSE,
      '<<missing_order>>|missing_order|warning||periods|all|gap|the births lack an order that the years around have|A birth order is lacking, although the years before and after have many such births, so these periods have no figures.|Add its births, or accept missing_order.|'
    ),
    (
      21,
      FALSE,
      '<<sexless_women>>|sexless_women|warning||periods|all|gap|over 5% of the population may be women whose sex is not given|Many people are labelled neither as women nor as men, so these periods have no figures.|Label the women F. If the others are no women, accept sexless_women.|'
    ),
    (
      22,
      FALSE,
      '<<levels_differ_slightly>>|levels_differ|warning||periods|all|levels_differ_slightly|births and women differ in a small level of <0>|Only one of the tables has some small level of <0>, in whole or at some ages.|Add it to the other table, or leave it out. If all is well, accept levels_differ.|''<1>'''
    ),
    (
      23,
      FALSE,
      '<<unlabelled_total>>|unlabelled_total|warning||periods|all|unlabelled_total|one level of <0> equals the rest and was taken for their total|One level of <0> equals the sum of the others in every cell, so it is not added to them.|Remove the total. If it is a part that makes up half, accept unlabelled_total.|'
    ),
    (
      24,
      FALSE,
      '<<women_at_dates>>|women_at_dates|info||periods|all|women_at_dates|women are counted at several dates a year: their mean is used|The women are counted at several dates in a year, and their mean is used.|If the rows are woman-years in parts of the year, accept women_at_dates, and they are added.|'
    ),
    (
      25,
      FALSE,
      '<<dates_are_parts>>|dates_are_parts|warning||periods|all|dates_are_parts|women at several dates a year were added, as their mean would be too few|The population has several dates in a year. Their mean would give a TFR over 6, so they are added.|If they are counts of the same women, average them. If they are parts, accept women_at_dates.|'
    ),
    (
      26,
      FALSE,
      '<<uneven_dates>>|uneven_dates|warning||periods|all|uneven_dates|women at several values of <0> were added: they may be the same women|The population has several values of <0> in a year. They differ too much to average, and are added.|Keep one date, or their mean. If they are parts, accept uneven_dates.|'
    ),
    (
      27,
      FALSE,
      '<<equal_parts>>|equal_parts|warning||periods|all|equal_parts|the women are the same in each level of <0>, and were added: they may be copies|Each level of <0> has the very same numbers of women, and they are added.|If they are copies, keep one. If they are parts, accept equal_parts.|'
    ),
    (
      28,
      FALSE,
      '<<levels_overlap>>|levels_overlap|warning||periods|all|levels_overlap|the levels of <0> seem to overlap, as provinces and their districts do, and were added|Every sum over <0> is a multiple of 2, or of 3, as when provinces are listed beside their districts.|Keep one tier. If the levels do not overlap, accept levels_overlap.|'
    ),
    (
      29,
      FALSE,
      '<<levels_change>>|levels_change|warning||periods|all|levels_change|<0> has more or fewer levels than in other years, and the sum steps with them|A level of <0> comes or goes, and the table''s sum with it. It may be lacking, or a second estimate.|Give every year the same levels. If the other table changes alike, accept levels_change.|'
    ),
    (
      30,
      FALSE,
      '<<both_repeated>>|both_repeated|warning||periods|all|both_repeated|births and women are both repeated: the births and the standard errors may be wrong|Both tables have copies of their rows, or several variants. The rates are their mean, but the births their sum.|Keep one, or name the column that tells them apart in by. If they are parts, accept both_repeated.|'
    ),
    (
      31,
      FALSE,
      '<<thin_months>>|thin_months|warning||periods|all|thin_months|no births in some months, and some births have no month|Some months have no births. Those with no month may belong there.|Add the months. If all is well, accept missing_months.|'
    ),
    (
      32,
      FALSE,
      '<<ages_end_abruptly>>|ages_end_abruptly|warning||periods|all|ages_end_abruptly|the births begin or end at an age that has many: other ages may be lacking|The youngest or the oldest age of the births has many of them, so others may be lacking or folded into it.|Add the other ages, or accept ages_end_abruptly.|'
    ),
    (
      33,
      FALSE,
      '<<an_age_without_births>>|ages_without_births|||rows|all|an_age_without_births|an age has no births, although those around it have many|||'
    ),
    (
      34,
      FALSE,
      '<<orders_differ>>|orders_differ|warning||periods|all|orders_differ|a birth order has no births: they may be lacking|An order has no births, although a higher one or a neighbouring year has many. Its births may be lost, or count under another.|Add them, lower top_order to what all years have, or accept orders_differ.|'
    ),
    (
      35,
      FALSE,
      '<<no_first_births>>|no_first_births|warning||periods|all|no_first_births|birth orders start above 1: first births may be lacking|No birth has order 1, so there are no figures by order, and the TFR is too low if first births are lacking.|Add the first births, number the orders from 1, or accept no_first_births.|'
    ),
    (
      36,
      FALSE,
      '<<ageless_women>>|ageless_women|warning||periods|all|ageless_women|over 1% of the women have unknown age and were spread|Women of unknown age are spread over the known ages.|If they are of other ages, remove them, or accept ageless_women.|'
    ),
    (
      37,
      FALSE,
      '<<some_sexless_women>>|some_sexless_women|warning||periods|all|some_sexless_women|over 1% of the population may be women whose sex is not given|Some people are labelled neither as women nor as men. They are left out, so the rates may be too high.|Label the women F, or accept some_sexless_women.|'
    ),
    (
      38,
      FALSE,
      '<<only_mothers>>|only_mothers|warning||periods|all|only_mothers|the population has no childless women: the rates are too high if they were left out|The population''s parities start above 0.|Add the childless, number the parities from 0, or accept only_mothers.|'
    ),
    (
      39,
      FALSE,
      '<<no_childless>>|no_childless|warning||periods|parity|no_childless|women by parity are not used, as none is childless|No woman has parity 0, so this year''s women by parity are not used.|Add the childless, number the parities from 0, or accept no_childless.|'
    ),
    (
      40,
      FALSE,
      '<<parities_differ>>|parities_differ|warning||periods|parity|parities_differ|women by parity are not used, as they end at a lower parity than in other years: lower top_order|This year''s women end at a lower open parity than others, so they are not used.|Set top_order to that parity plus 1, or accept parities_differ.|'
    ),
    (
      41,
      FALSE,
      '<<total_of_ages>>|total_of_ages|warning||births|all|total_of_ages|births of no age equal all the rest and were left out as totals|The births of unknown age equal all the rest, so they are taken for totals and left out.|Remove the total rows. If they are births, accept total_of_ages.|'
    ),
    (
      42,
      FALSE,
      '<<total_of_orders>>|total_of_orders|warning||births|all|total_of_orders|births of no order equal all the rest and were left out as totals|The births of unknown order equal all the rest, so they are taken for totals and left out.|Remove the total rows. If they are births, accept total_of_orders.|'
    ),
    (
      43,
      FALSE,
      '<<many_unknowns>>|many_unknowns|||rows|all|many_unknowns|over 1% of births have unknown age or order and were spread|||'
    ),
    (
      44,
      FALSE,
      '<<stops_short>>|stops_short|warning||periods|all|stops_short|may be partial: no births in its first or last week|The registry has no births in the first or last week of this period, so its figures may be too low.|Wait for the rest, or set period to month.|'
    ),
    (
      45,
      FALSE,
      '<<unknown_year>>|unknown_year|warning||births|all|unknown_year|births with no <period> were left out|Births with no possible date or year are left out, so the figures are too low.|Fill in their dates, or accept the loss.|'
    ),
    (
      46,
      FALSE,
      '<<births_in_strata_without_women>>|births_in_strata_without_women|||rows|all|births_in_strata_without_women|over 1% of births lie in strata with no women|||'
    ),
    (47, FALSE, '<<no_order>>|no_order|||rows|orders|no_order|no birth order|||'),
    (
      48,
      FALSE,
      '<<mostly_unknown_order>>|mostly_unknown_order|||rows|orders|mostly_unknown_order|most births have unknown birth order|||'
    ),
    (
      49,
      FALSE,
      '<<low_open_order>>|low_open_order|||rows|orders|low_open_order|order <0> is the open order: the data ends there|||'
    ),
    (
      50,
      FALSE,
      '<<empty_ages>>|empty_ages|warning||cells|all|empty_ages|ages with no women count as a rate of 0|These ages have neither women nor births. They count as a rate of 0, so the TFR may be too low.|Add them, or use coarser strata or age groups.|'
    ),
    (51, FALSE, '<<no_births>>|no_births|||rows|all|no_births|no births|||'),
    (
      52,
      FALSE,
      '<<implausible_tfr>>|implausible_tfr|warning||periods|all|implausible_tfr|TFR under 0.1 or over 12: check the columns and their units|The TFR is under 0.1 or over 12.|Check the columns and their units, such as women in thousands or a sample without its weight.|'
    ),
    (
      53,
      FALSE,
      '<<no_neighbour>>|no_neighbour|||rows|tempo|no_neighbour|no tempo adjustment without the neighbouring years|||'
    ),
    (
      54,
      FALSE,
      '<<noisy_tempo>>|noisy_tempo|||rows|tempo|tempo|tempo is too noisy to adjust: try a longer tempo_span or pooled years (pool_years)|||'
    ),
    (55, FALSE, '<<order_unadjusted>>|order_unadjusted|||rows|tempo|tempo|a small order is left unadjusted|||'),
    (
      56,
      FALSE,
      '<<tempo_shock>>|tempo_shock|||rows|tempo|tempo_shock|mean age moved over half a year a year: the tempo adjustment does not hold|||'
    ),
    (
      57,
      FALSE,
      '<<doubted_neighbour>>|doubted_neighbour|||rows|tempo|doubted_neighbour|the tempo adjustment uses a year whose data has a note|||'
    ),
    (58, FALSE, '<<grouped_ages>>|grouped_ages|||rows|parity|grouped_ages|parity-based indices need single ages|||'),
    (
      59,
      FALSE,
      '<<unknown_parity>>|unknown_parity|||rows|parity|unknown_parity|parity is unknown without 30 years of births: give a census, or set history to stationary|||'
    ),
    (
      60,
      FALSE,
      '<<too_few_for_parity>>|too_few_for_parity|||rows|parity|too_few_for_parity|under 100 births is too few for parity-based indices: try pooled years (pool_years)|||'
    ),
    (
      61,
      FALSE,
      '<<nobody_becomes_a_mother>>|nobody_becomes_a_mother|||rows|parity|nobody_becomes_a_mother|no first births among childless women, so no parity-based indices|||'
    ),
    (
      62,
      FALSE,
      '<<few_for_parity>>|few_for_parity|||rows|parity|few_for_parity|under 1,000 births: parity-based indices are uncertain|||'
    ),
    (
      63,
      FALSE,
      '<<unknown_parity_from_45>>|unknown_parity_from_45|||rows|parity|unknown_parity_from_45|parity is unknown at some ages from 45 to 49: their hazards are 0|||'
    ),
    (
      64,
      FALSE,
      '<<assumed_history>>|assumed_history|||rows|parity|assumed_history|parity rests on an assumed stationary history|||'
    ),
    (
      65,
      FALSE,
      '<<cohorts_drifted>>|cohorts_drifted|||rows|parity|cohorts_drifted|cohort sizes drifted over 20% since parity was known: migration may bias the parity-based indices|||'
    ),
    (
      66,
      FALSE,
      '<<doubted_past>>|doubted_past|||rows|parity|doubted_past|parity is followed through a year whose data has a note|||'
    ),
    (
      67,
      FALSE,
      '<<split_ages>>|split_ages|||rows|parity|split_ages|parity-based indices rest on age groups split into single ages|||'
    )) AS listed(position, refuses, fields)
) AS rules
WHERE
  listed.has_tfr
  AND NOT listed.has_figure
  AND (strpos(listed.findings, rules.code) > 0)
  AND rules.touches = CASE WHEN listed.orders_known THEN listed.needs ELSE 'orders' END
  AND NOT rules.code IN ('<<order_unadjusted>>', '<<tempo_shock>>', '<<doubted_neighbour>>')
{%- endmacro %}
{% macro _postgres_check_support__remedies(call) -%}
SELECT
  needs,
  STRING_AGG(reason || '.', ' '
  ORDER BY
    reason ASC) AS remedy
FROM tfr__check_support__reasons AS reasons
GROUP BY
  needs
{%- endmacro %}
{% macro _postgres_check_support__counted(call) -%}
SELECT
  needs,
  CASE WHEN has_figure THEN year END AS year,
  COUNT(CASE WHEN has_figure THEN 1 END) AS affected,
  CAST(SUM(COUNT(CASE WHEN has_figure THEN 1 END)) OVER (PARTITION BY needs) AS INT) AS reached,
  CAST(SUM(COUNT(*)) OVER (PARTITION BY needs) AS INT) AS wanted
FROM tfr__check_support__listed AS listed
GROUP BY
  needs,
  CASE WHEN has_figure THEN year END
{%- endmacro %}
{% macro _postgres_check_support__worded(call) -%}
SELECT
  counted.*,
  COALESCE(remedies.remedy, '') AS remedy,
  CASE
    WHEN counted.reached = 0
    THEN 'cannot be computed'
    WHEN counted.reached = counted.wanted
    THEN 'can be computed throughout'
    ELSE 'can be computed for ' || (
      CONCAT_WS(
        ',',
        CASE
          WHEN counted.reached >= 1000000
          THEN CAST((CAST(counted.reached AS INTEGER) / CAST(1000000 AS INTEGER)) AS TEXT)
        END,
        CASE
          WHEN counted.reached >= 1000000
          THEN SUBSTRING(CAST(1000 + MOD((CAST(counted.reached AS INTEGER) / CAST(1000 AS INTEGER)), 1000) AS TEXT) FROM 2)
          WHEN counted.reached >= 1000
          THEN CAST((CAST(counted.reached AS INTEGER) / CAST(1000 AS INTEGER)) AS TEXT)
        END,
        CASE
          WHEN counted.reached >= 1000
          THEN SUBSTRING(CAST(1000 + MOD(counted.reached, 1000) AS TEXT) FROM 2)
          ELSE CAST(counted.reached AS TEXT)
        END
      )
    ) || ' of the ' || (
      CONCAT_WS(
        ',',
        CASE
          WHEN counted.wanted >= 1000000
          THEN CAST((CAST(counted.wanted AS INTEGER) / CAST(1000000 AS INTEGER)) AS TEXT)
        END,
        CASE
          WHEN counted.wanted >= 1000000
          THEN SUBSTRING(CAST(1000 + MOD((CAST(counted.wanted AS INTEGER) / CAST(1000 AS INTEGER)), 1000) AS TEXT) FROM 2)
          WHEN counted.wanted >= 1000
          THEN CAST((CAST(counted.wanted AS INTEGER) / CAST(1000 AS INTEGER)) AS TEXT)
        END,
        CASE
          WHEN counted.wanted >= 1000
          THEN SUBSTRING(CAST(1000 + MOD(counted.wanted, 1000) AS TEXT) FROM 2)
          ELSE CAST(counted.wanted AS TEXT)
        END
      )
    ) || ' rows of results'
  END AS extent
FROM tfr__check_support__counted AS counted
FULL JOIN tfr__check_support__remedies AS remedies
  ON counted.needs = remedies.needs
WHERE
  num_nulls(counted.*) = 0
{%- endmacro %}
{% macro _postgres_check_support(call) -%}
SELECT
  CASE needs
    WHEN 'all'
    THEN '<<supports_tfr>>' || CAST(extent AS TEXT) || '<>' || CAST(remedy AS TEXT)
    WHEN 'tempo'
    THEN '<<supports_tempo>>' || CAST(extent AS TEXT) || '<>' || CAST(remedy AS TEXT)
    ELSE '<<supports_parity>>' || CAST(extent AS TEXT) || '<>' || CAST(remedy AS TEXT)
  END AS finding,
  year,
  affected
FROM tfr__check_support__worded AS worded
{%- endmacro %}
