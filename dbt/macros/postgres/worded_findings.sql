{% macro _postgres_worded_findings__rules(call) -%}
SELECT
  *
FROM (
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
      TRUE,
      '<<out_of_range>>|out_of_range|error||rows|all|out_of_range||<0> must be a whole number from <1> to <2>.||'
    ),
    (
      1,
      TRUE,
      '<<bad_ages>>|bad_ages|error||rows|all|bad_ages||<0> and <1> must be whole numbers from 8 to 69, the lower one first.||'
    ),
    (
      2,
      TRUE,
      '<<bad_tempo>>|bad_tempo|error||rows|all|bad_tempo||tempo must be ''centered'', ''trailing'' or ''previous''.||'
    ),
    (
      3,
      TRUE,
      '<<bad_history>>|bad_history|error||rows|all|bad_history||history must be ''observed'' or ''stationary''.||'
    ),
    (
      4,
      TRUE,
      '<<bad_period>>|bad_period|error||rows|all|bad_period||period must be ''year'', ''quarter'' or ''month''.|To pool years, use pool_years.|'
    ),
    (5, TRUE, '<<bad_pool_from>>|bad_pool_from|error||rows|all|bad_pool_from||pool_from must be a calendar year.||'),
    (
      6,
      TRUE,
      '<<pooled_parts>>|pooled_parts|error||rows|all|pooled_parts||only whole years can be pooled.|Leave out period or pool_years.|'
    ),
    (
      7,
      TRUE,
      '<<by_names_estimate>>|by_names_estimate|error||rows|all|by_names_estimate||by names measure or estimate, which are columns of the result.|Rename it, or leave it out of by.|'
    ),
    (
      8,
      TRUE,
      '<<too_many_draws>>|too_many_draws|error||rows|all|too_many_draws||strata times periods times draws is over 10 million.|Take the strata in batches, or lower draws.|'
    ),
    (
      9,
      TRUE,
      '<<too_many_strata>>|invalid_strata|error||rows|all|too_many_strata||by makes <0> strata, so it probably names an id.|The limits are 100,000 strata and 10 million strata times periods.|'
    ),
    (
      10,
      TRUE,
      '<<women_lack_stratum>>|missing_column|error||rows|all|women_lack_stratum||the <0> has no column ''<1>''.|Each stratum needs its own women as a denominator: add the column, or leave it out of by.|'
    ),
    (
      11,
      TRUE,
      '<<births_lack_year>>|missing_column|error||rows|all|births_lack_year||the births have no column year or birth_date.|Rename the column that holds it.|'
    ),
    (
      12,
      TRUE,
      '<<births_lack_age>>|missing_column|error||rows|all|births_lack_age||the births have no column age, nor birth_date with mother_birth_date.|Rename those that hold it.|'
    ),
    (
      13,
      TRUE,
      '<<lacks_column>>|missing_column|error||rows|all|lacks_column||the <0> has no column <1>.|Rename the column that holds it.|'
    ),
    (
      14,
      TRUE,
      '<<lacks_women>>|missing_column|error||rows|all|lacks_women||the <0> has no column <1>.|Rename the column that holds the number of women.|'
    ),
    (
      15,
      TRUE,
      '<<shape_lacks_column>>|missing_column|error||rows|all|shape_lacks_column||the births have no column <0>.|Compile it with --column <0>=COLUMN, or with the shape registry if each row is one birth.|'
    ),
    (
      16,
      TRUE,
      '<<other_shape>>|invalid_input|error||rows|all|other_shape||the table has a column <0>, so it holds <1>.|Compile it with the shape <1>.|'
    ),
    (
      17,
      TRUE,
      '<<doubtful_count>>|missing_column|error||rows|all|doubtful_count||the births have no column births, and it is not clear whether another, such as n or value, counts them.|Rename the column that does to births. If each row is one birth, add a column weight that is 1.|'
    ),
    (
      18,
      TRUE,
      '<<no_population>>|no_population|error||rows|all|no_population||the births have no column exposure or rate, so they need a population as the second table.|Give the women by year and age.|'
    ),
    (
      19,
      TRUE,
      '<<unreadable_value>>|unreadable_value|error||rows|all|unreadable_value||cannot read a value in <0>.|Remove any total rows, and turn labels into numbers or NULL.|''<1>'''
    ),
    (
      20,
      TRUE,
      '<<unreadable_date>>|unreadable_value|error||rows|all|unreadable_date||cannot read a value in <0>.|Write dates as 2020-01-31, or convert them with <2>.|''<1>'''
    ),
    (
      21,
      TRUE,
      '<<negative_births>>|invalid_value|error||rows|all|negative_births||negative births, rates or weights.|Correct them, or set them to NULL if they are missing.|'
    ),
    (
      22,
      TRUE,
      '<<infinite_births>>|invalid_value|error||rows|all|infinite_births||infinite births, rates or weights.|Set them to NULL if they are missing.|'
    ),
    (
      23,
      TRUE,
      '<<negative_exposure>>|invalid_value|error||rows|all|negative_exposure||negative exposure.|Correct it, or set it to NULL if it is missing.|'
    ),
    (
      24,
      TRUE,
      '<<negative_women>>|invalid_value|error||rows|all|negative_women||negative exposure or women.|Correct it, or set it to NULL if it is missing.|'
    ),
    (
      25,
      TRUE,
      '<<negative_sum_of_women>>|invalid_value|error||rows|all|negative_sum_of_women||negative exposure or women over all parities of one age.|Correct it, or set it to NULL.|'
    ),
    (
      26,
      TRUE,
      '<<infinite_women>>|invalid_value|error||rows|all|infinite_women||infinite exposure or women.|Set it to NULL if it is missing.|'
    ),
    (
      27,
      TRUE,
      '<<negative_parity>>|invalid_value|error||rows|all|negative_parity||negative parity.|Set unknown parities to NULL.|'
    ),
    (
      28,
      TRUE,
      '<<rates_per_thousand>>|rates_per_thousand|error||rows|all|rates_per_thousand||a rate is above 1, so the rates are probably per 1,000.|Divide them, or give --rates-per 1000.|'
    ),
    (
      29,
      TRUE,
      '<<order_is_parity>>|order_is_parity|error||rows|all|order_is_parity||birth_order is 0 or less, so it is probably parity, the births before this one.|Add 1 to it.|'
    ),
    (
      30,
      TRUE,
      '<<repeated_rates>>|repeated_keys|error||rows|all|repeated_rates||rates, or births with exposure, repeat a year, age and order, and cannot be summed.|Name the column that tells them apart in by, or give births and population as two tables.|'
    ),
    (
      31,
      TRUE,
      '<<exposure_differs>>|invalid_input|error||rows|all|exposure_differs||exposure differs between the orders of one age, but must be all women of that age.|Name any strata in by, or give births and population, by parity if you like, as two tables.|'
    ),
    (
      32,
      TRUE,
      '<<total_of_parities>>|total_rows|error||rows|all|total_of_parities||the women of NULL parity equal the sum of the rest, so they are totals.|Remove those rows.|'
    ),
    (
      33,
      TRUE,
      '<<parts_exceed_total>>|total_rows|error||rows|all|parts_exceed_total||in the <0>, the total rows hold less than the other rows, so some of those overlap.|Keep either the totals or rows that do not overlap. If they are no totals, accept totals_left_out.|'
    ),
    (
      34,
      TRUE,
      '<<narrow_ages>>|age_groups|error||rows|all|narrow_ages||age_width is under 1.|Give the years of age in each group, such as 1 or 5.|'
    ),
    (
      35,
      TRUE,
      '<<ages_overlap>>|age_groups|error||rows|all|ages_overlap||age groups overlap.|Keep either the groups or the single ages, and check age_width.|'
    ),
    (
      36,
      TRUE,
      '<<ages_do_not_nest>>|age_groups|error||rows|all|ages_do_not_nest||the age groups of the births and the population do not nest.|Group them alike, and give both an age_width.|'
    ),
    (
      37,
      TRUE,
      '<<births_in_fives>>|age_groups|error||rows|all|births_in_fives||the births lie only at multiples of 5, but the women have single ages.|Give the births an age_width: 5 for groups, 1 for single ages.|'
    ),
    (
      38,
      TRUE,
      '<<no_known_year>>|invalid_input|error||rows|all|no_known_year||there are no births with a known year.|Check the table and any filter on it.|'
    ),
    (
      39,
      TRUE,
      '<<no_known_part>>|invalid_input|error||rows|all|no_known_part||no birth has a known <period>.|Give the births a birth_date or a month.|'
    ),
    (
      40,
      TRUE,
      '<<rates_with_population>>|invalid_input|error||rows|all|rates_with_population||rates need no population.|Leave it out, or pass women by parity as the census.|'
    ),
    (
      41,
      TRUE,
      '<<no_women>>|invalid_input|error||rows|all|no_women||the <0> has no women aged under 70.|If it has sex, women are F, female, women or 2.|'
    ),
    (
      42,
      TRUE,
      '<<grouped_census>>|invalid_input|error||rows|all|grouped_census||the census has age groups.|Parity can only be followed by single age.|'
    ),
    (
      43,
      TRUE,
      '<<census_of_other_years>>|invalid_input|error||rows|all|census_of_other_years||the census shares no year and stratum with the births.|Give it a year that the births have.|'
    ),
    (
      44,
      TRUE,
      '<<top_order_above_parity>>|invalid_input|error||rows|all|top_order_above_parity||top_order is above the highest parity plus 1, so nobody is known to be at risk of it.|Set it to <0> or less.|'
    ),
    (
      45,
      TRUE,
      '<<intervals_of_rates>>|intervals_of_rates|error||rows|all|intervals_of_rates||intervals need counts of births, and the table holds rates.|Give births and a population.|'
    ),
    (
      46,
      TRUE,
      '<<intervals_of_survey>>|intervals_of_survey|error||rows|all|intervals_of_survey||these cells come from a survey, whose errors depend on its design.|tfr_survey gives them.|'
    ),
    (
      47,
      FALSE,
      '<<partial_period>>|partial_period|warning||births|all|gap|partial <period>|The registry covers only part of this period, so it has no figures.|Wait for the rest, or set period to month.|'
    ),
    (
      48,
      FALSE,
      '<<year_without_women>>|year_without_women|warning||births|all|gap|no women in the population|These years have births but no women, so they have no figures.|Add the years to the population, or leave them out of the births.|'
    ),
    (
      49,
      FALSE,
      '<<year_without_births>>|year_without_births|warning||years|all|gap|births missing for this stratum|This stratum has no births in years that others have, so those years have no figures.|Add its births, with counts of 0 if there were none.|'
    ),
    (
      50,
      FALSE,
      '<<no_known_age>>|no_known_age|warning||periods|all|gap|no birth has a known age|No birth of these periods has a known age, so they have no figures.|Find the ages, or pool the strata.|'
    ),
    (
      51,
      FALSE,
      '<<incomplete_pool>>|incomplete_pool|warning||periods|all|gap|pool lacks some of its years|These pools lack some of their years, so they have no figures.|Add the years, or move the pools with pool_from.|'
    ),
    (
      52,
      FALSE,
      '<<missing_value>>|missing_value|warning||cells|all|gap|missing value in the births or the population|A number is missing or suppressed, so what rests on it has no figures.|Fill it in, with 0 if there were none, or use coarser strata.|'
    ),
    (
      53,
      FALSE,
      '<<births_without_women>>|births_without_women|error||births|all|gap|births at an age with no women|There are births at an age with no women, so the year has no figures.|Add the women, or use coarser strata or age groups.|'
    ),
    (
      54,
      FALSE,
      '<<groups_differ_in_pool>>|groups_differ_in_pool|warning||periods|all|gap|age groups differ within the pool|The years of these pools have different age groups, so they have no figures.|Group the ages alike in all years, or move the pools with pool_from.|'
    ),
    (
      55,
      FALSE,
      '<<no_exposure>>|no_exposure|warning||periods|all|gap|no exposure at some ages: narrow the ages|In these periods the survey has nobody at some ages, so they have no figures.|Narrow min_age and max_age.|'
    ),
    (
      56,
      FALSE,
      '<<missing_ages>>|missing_ages|warning||cells|all|gap|no women at some ages from 15 to 44|Ages from 15 to 44 are lacking, so these years have no figures.|Add the ages, or narrow min_age and max_age.|'
    ),
    (
      57,
      FALSE,
      '<<births_lack_level>>|levels_differ|error||periods|all|gap|the births lack a level of <0> that the women have|The women have a level of <0> whose births are lacking, in whole or at some ages.|Add its births, or leave out its women. If it had none, accept levels_differ.|''<1>'''
    ),
    (
      58,
      FALSE,
      '<<women_lack_level>>|levels_differ|error||periods|all|gap|the women lack a level of <0> that the births have|The births have a level of <0> whose women are lacking, in whole or at some ages.|Add its women, or leave out its births. If it stands for unknown, set it to NULL, or accept levels_differ.|''<1>'''
    ),
    (
      59,
      FALSE,
      '<<repeated_rows>>|repeated_rows|error||periods|all|gap|the births or the women are counted twice: remove copies, and keep one source or variant|One table has copies of its rows, a total among its months, or several sources or variants, so these periods have no figures.|Keep one, or name the column that tells them apart in by. If they are parts, accept repeated_rows.|'
    ),
    (
      60,
      FALSE,
      '<<missing_months>>|missing_months|warning||periods|all|gap|no births in some months|Some months have no births, which chance cannot explain, so these periods have no figures.|Add the months. If the dates are only rough, accept missing_months.|'
    ),
    (
      61,
      FALSE,
      '<<ages_cut_short>>|ages_cut_short|warning||periods|all|gap|the births stop short of the women''s ages|The births end, or begin, at an age that still has many, so these periods have no figures.|Add the other ages, or narrow min_age and max_age. If there were none, accept ages_cut_short.|'
    ),
    (
      62,
      FALSE,
      '<<ages_without_births>>|ages_without_births|warning||cells|all|gap|the births skip some ages|These ages have no births, although younger and older ones have many.|Add the rows that are lacking, with 0 if there were none, or accept ages_without_births.|'
    ),
    (
      63,
      FALSE,
      '<<missing_order>>|missing_order|warning||periods|all|gap|the births lack an order that the years around have|A birth order is lacking, although the years before and after have many such births, so these periods have no figures.|Add its births, or accept missing_order.|'
    ),
    (
      64,
      FALSE,
      '<<sexless_women>>|sexless_women|warning||periods|all|gap|over 5% of the population may be women whose sex is not given|Many people are labelled neither as women nor as men, so these periods have no figures.|Label the women F. If the others are no women, accept sexless_women.|'
    ),
    (
      65,
      FALSE,
      '<<levels_differ_slightly>>|levels_differ|warning||periods|all|levels_differ_slightly|births and women differ in a small level of <0>|Only one of the tables has some small level of <0>, in whole or at some ages.|Add it to the other table, or leave it out. If all is well, accept levels_differ.|''<1>'''
    ),
    (
      66,
      FALSE,
      '<<unlabelled_total>>|unlabelled_total|warning||periods|all|unlabelled_total|one level of <0> equals the rest and was taken for their total|One level of <0> equals the sum of the others in every cell, so it is not added to them.|Remove the total. If it is a part that makes up half, accept unlabelled_total.|'
    ),
    (
      67,
      FALSE,
      '<<women_at_dates>>|women_at_dates|info||periods|all|women_at_dates|women are counted at several dates a year: their mean is used|The women are counted at several dates in a year, and their mean is used.|If the rows are woman-years in parts of the year, accept women_at_dates, and they are added.|'
    ),
    (
      68,
      FALSE,
      '<<dates_are_parts>>|dates_are_parts|warning||periods|all|dates_are_parts|women at several dates a year were added, as their mean would be too few|The population has several dates in a year. Their mean would give a TFR over 6, so they are added.|If they are counts of the same women, average them. If they are parts, accept women_at_dates.|'
    ),
    (
      69,
      FALSE,
      '<<uneven_dates>>|uneven_dates|warning||periods|all|uneven_dates|women at several values of <0> were added: they may be the same women|The population has several values of <0> in a year. They differ too much to average, and are added.|Keep one date, or their mean. If they are parts, accept uneven_dates.|'
    ),
    (
      70,
      FALSE,
      '<<equal_parts>>|equal_parts|warning||periods|all|equal_parts|the women are the same in each level of <0>, and were added: they may be copies|Each level of <0> has the very same numbers of women, and they are added.|If they are copies, keep one. If they are parts, accept equal_parts.|'
    ),
    (
      71,
      FALSE,
      '<<levels_overlap>>|levels_overlap|warning||periods|all|levels_overlap|the levels of <0> seem to overlap, as provinces and their districts do, and were added|Every sum over <0> is a multiple of 2, or of 3, as when provinces are listed beside their districts.|Keep one tier. If the levels do not overlap, accept levels_overlap.|'
    ),
    (
      72,
      FALSE,
      '<<levels_change>>|levels_change|warning||periods|all|levels_change|<0> has more or fewer levels than in other years, and the sum steps with them|A level of <0> comes or goes, and the table''s sum with it. It may be lacking, or a second estimate.|Give every year the same levels. If the other table changes alike, accept levels_change.|'
    ),
    (
      73,
      FALSE,
      '<<both_repeated>>|both_repeated|warning||periods|all|both_repeated|births and women are both repeated: the births and the standard errors may be wrong|Both tables have copies of their rows, or several variants. The rates are their mean, but the births their sum.|Keep one, or name the column that tells them apart in by. If they are parts, accept both_repeated.|'
    ),
    (
      74,
      FALSE,
      '<<thin_months>>|thin_months|warning||periods|all|thin_months|no births in some months, and some births have no month|Some months have no births. Those with no month may belong there.|Add the months. If all is well, accept missing_months.|'
    ),
    (
      75,
      FALSE,
      '<<ages_end_abruptly>>|ages_end_abruptly|warning||periods|all|ages_end_abruptly|the births begin or end at an age that has many: other ages may be lacking|The youngest or the oldest age of the births has many of them, so others may be lacking or folded into it.|Add the other ages, or accept ages_end_abruptly.|'
    ),
    (
      76,
      FALSE,
      '<<orders_differ>>|orders_differ|warning||periods|all|orders_differ|a birth order has no births: they may be lacking|An order has no births, although a higher one or a neighbouring year has many. Its births may be lost, or count under another.|Add them, lower top_order to what all years have, or accept orders_differ.|'
    ),
    (
      77,
      FALSE,
      '<<no_first_births>>|no_first_births|warning||periods|all|no_first_births|birth orders start above 1: first births may be lacking|No birth has order 1, so there are no figures by order, and the TFR is too low if first births are lacking.|Add the first births, number the orders from 1, or accept no_first_births.|'
    ),
    (
      78,
      FALSE,
      '<<ageless_women>>|ageless_women|warning||periods|all|ageless_women|over 1% of the women have unknown age and were spread|Women of unknown age are spread over the known ages.|If they are of other ages, remove them, or accept ageless_women.|'
    ),
    (
      79,
      FALSE,
      '<<some_sexless_women>>|some_sexless_women|warning||periods|all|some_sexless_women|over 1% of the population may be women whose sex is not given|Some people are labelled neither as women nor as men. They are left out, so the rates may be too high.|Label the women F, or accept some_sexless_women.|'
    ),
    (
      80,
      FALSE,
      '<<only_mothers>>|only_mothers|warning||periods|all|only_mothers|the population has no childless women: the rates are too high if they were left out|The population''s parities start above 0.|Add the childless, number the parities from 0, or accept only_mothers.|'
    ),
    (
      81,
      FALSE,
      '<<no_childless>>|no_childless|warning||periods|parity|no_childless|women by parity are not used, as none is childless|No woman has parity 0, so this year''s women by parity are not used.|Add the childless, number the parities from 0, or accept no_childless.|'
    ),
    (
      82,
      FALSE,
      '<<parities_differ>>|parities_differ|warning||periods|parity|parities_differ|women by parity are not used, as they end at a lower parity than in other years: lower top_order|This year''s women end at a lower open parity than others, so they are not used.|Set top_order to that parity plus 1, or accept parities_differ.|'
    ),
    (
      83,
      FALSE,
      '<<weighted_births>>|weighted_births|info||births|all|weighted_births||Each row of the registry counts as its weight in births.|If weight is no sampling weight, leave the column out.|'
    ),
    (
      84,
      TRUE,
      '<<babys_weight>>|babys_weight|error||rows|all|babys_weight||weight looks like the baby''s, but each row would count as that many births.|Leave the column out, or give --column weight=1. If it is a sampling weight, accept babys_weight.|'
    ),
    (
      85,
      FALSE,
      '<<total_of_ages>>|total_of_ages|warning||births|all|total_of_ages|births of no age equal all the rest and were left out as totals|The births of unknown age equal all the rest, so they are taken for totals and left out.|Remove the total rows. If they are births, accept total_of_ages.|'
    ),
    (
      86,
      FALSE,
      '<<total_of_orders>>|total_of_orders|warning||births|all|total_of_orders|births of no order equal all the rest and were left out as totals|The births of unknown order equal all the rest, so they are taken for totals and left out.|Remove the total rows. If they are births, accept total_of_orders.|'
    ),
    (
      87,
      FALSE,
      '<<stops_short>>|stops_short|warning||periods|all|stops_short|may be partial: no births in its first or last week|The registry has no births in the first or last week of this period, so its figures may be too low.|Wait for the rest, or set period to month.|'
    ),
    (
      88,
      FALSE,
      '<<unknown_year>>|unknown_year|warning||births|all|unknown_year|births with no <period> were left out|Births with no possible date or year are left out, so the figures are too low.|Fill in their dates, or accept the loss.|'
    ),
    (
      89,
      FALSE,
      '<<empty_ages>>|empty_ages|warning||cells|all|empty_ages|ages with no women count as a rate of 0|These ages have neither women nor births. They count as a rate of 0, so the TFR may be too low.|Add them, or use coarser strata or age groups.|'
    ),
    (
      90,
      FALSE,
      '<<implausible_tfr>>|implausible_tfr|warning||periods|all|implausible_tfr|TFR under 0.1 or over 12: check the columns and their units|The TFR is under 0.1 or over 12.|Check the columns and their units, such as women in thousands or a sample without its weight.|'
    ),
    (
      91,
      FALSE,
      '<<men_left_out>>|men_left_out|info||years|all|men_left_out||A further column holds the sex, and only its women count.|If it means something else, leave the column out.|'
    ),
    (
      92,
      FALSE,
      '<<totals_left_out>>|totals_left_out|info||years|all|totals_left_out||Total rows are not added to their parts.|If they are no totals, accept totals_left_out.|'
    ),
    (
      93,
      FALSE,
      '<<unknown_age>>|unknown_age|warning|info|births|all|unknown_age||Births of unknown age are spread over the known ages.|Nothing is lost. If there are many, find the ages: they may not be typical.|'
    ),
    (
      94,
      FALSE,
      '<<age_code>>|age_code|warning||births|all|age_code||This age is probably a code for unknown. Its births are spread over the known ages.|Set it to NULL to confirm that.|'
    ),
    (
      95,
      FALSE,
      '<<impossible_age>>|impossible_age|warning||births|all|impossible_age||A mother''s age is under 8 or over 69. These births are spread over the known ages.|Check the ages or dates, such as a two-digit year in the wrong century.|'
    ),
    (
      96,
      FALSE,
      '<<unknown_order>>|unknown_order|warning|info|births|all|unknown_order||Births of unknown order are spread over the known orders, unless they are most of a year''s.|Nothing is lost. If there are many, find the orders: they may not be typical.|'
    ),
    (
      97,
      FALSE,
      '<<order_code>>|order_code|warning||births|all|order_code||This order is probably a code for unknown. Its births are spread over the known orders.|Set it to NULL to confirm that.|'
    ),
    (
      98,
      FALSE,
      '<<order_spike>>|order_spike|warning||births|all|order_spike||Order 9 looks like a code for unknown, but its births count as ninth births.|If it is a code, take birth_order from nullif(birth_order, 9). If it means 9 or more, all is well.|'
    ),
    (
      99,
      FALSE,
      '<<impossible_order>>|impossible_order|warning||births|all|impossible_order||A birth order is over 30. These births are spread over the known orders.|Check that the column holds the mother''s live births, counted from 1.|'
    ),
    (
      100,
      FALSE,
      '<<repeated_keys>>|repeated_keys|warning||rows|all|repeated_keys||Rows repeat a year, age and order or parity, and are summed.|Remove any copies or superseded rows. If a column tells them apart, all is well.|'
    ),
    (
      101,
      FALSE,
      '<<total_rows>>|total_rows|error||rows|all|total_rows||Of the rows for each year and age, one equals the sum of the rest, so all are counted twice.|Remove the total rows, or name the column that tells them apart in by.|'
    ),
    (
      102,
      FALSE,
      '<<summed_rows>>|summed_rows|info||rows|all|summed_rows||Several rows share each year and age, and are summed.|For separate figures, name the column that tells them apart in by.|'
    ),
    (
      103,
      FALSE,
      '<<total_stratum>>|total_stratum|info||births|all|total_stratum||This stratum equals the sum of the others, so it is probably their total.|Remove it before you run without by.|'
    ),
    (
      104,
      FALSE,
      '<<missing_years>>|missing_years|warning||years|all|missing_years||The births skip these years, which breaks the tempo adjustment and the cohorts.|Add the years, or give a census from after them. Look for a stray date if they are many.|'
    ),
    (
      105,
      FALSE,
      '<<stratum_without_women>>|stratum_without_women|error|warning|births|all|stratum_without_women||This stratum has births but is not in the population, so the others may be too low.|Spell the strata alike in both tables, or assign these births to a stratum with women.|'
    ),
    (
      106,
      FALSE,
      '<<stratum_without_births>>|stratum_without_births|warning||years|all|stratum_without_births||This stratum has women but is not in the births, so it has no figures.|Spell the strata alike in both tables, or leave it out of the population.|'
    ),
    (
      107,
      FALSE,
      '<<births_folded>>|births_folded|warning|info|births|all|births_folded||Births outside the ages in use count at the first or last of them.|If there are many, add those ages to the population, or widen min_age and max_age.|'
    ),
    (
      108,
      FALSE,
      '<<births_dropped>>|births_dropped|info||births|all|births_dropped||Births outside the narrowed ages are left out.|To count them, widen min_age and max_age, with women at those ages.|'
    ),
    (
      109,
      FALSE,
      '<<births_jump>>|births_jump|warning||births|all|births_jump||The births leap or drop by over a quarter in one year.|Look for lost or repeated rows and changed boundaries. If it is real, distrust the tempo adjustment there.|'
    ),
    (
      110,
      FALSE,
      '<<women_jump>>|women_jump|warning||women|all|women_jump||The women leap or drop by over a tenth in one year.|Look for lost or repeated rows, changed units or boundaries, and a revision after a census.|'
    ),
    (
      111,
      FALSE,
      '<<cohort_jump>>|cohort_jump|warning||women|all|cohort_jump||The women of one birth year double or halve in one year.|Check the number of women at these ages and a year earlier.|'
    ),
    (
      112,
      FALSE,
      '<<too_many_first_births>>|too_many_first_births|warning||cohorts|all|too_many_first_births||A cohort has more first births than women, so the parity-based indices are wrong.|Check that birth_order is the mother''s, not that within a marriage. With much migration, give a census.|'
    ),
    (113, FALSE, '<<supports_tfr>>|supports_tfr|info||periods|all|supports_tfr||the TFR and the mean age <0>.|<1>|'),
    (
      114,
      FALSE,
      '<<supports_tempo>>|supports_tempo|info||periods|all|supports_tempo||the tempo-adjusted TFR <0>.|<1>|'
    ),
    (
      115,
      FALSE,
      '<<supports_parity>>|supports_parity|info||periods|all|supports_parity||PATFR and the survival indices <0>.|<1>|'
    ),
    (
      116,
      TRUE,
      '<<totals_lack_column>>|totals_lack_column|error||rows|all|totals_lack_column||<0> has no column <1>.|Rename the column that holds it.|'
    ),
    (
      117,
      TRUE,
      '<<totals_lack_births>>|totals_lack_births|error||rows|all|totals_lack_births||<0> has no column births.|It must hold counts, not rates.|'
    ),
    (
      118,
      TRUE,
      '<<totals_lack_order>>|totals_lack_order|error||rows|all|totals_lack_order||order_totals has no column birth_order.|Give the births by age group and order second.|'
    ),
    (
      119,
      TRUE,
      '<<totals_lack_stratum>>|totals_lack_stratum|error||rows|all|totals_lack_stratum||<0> has no column ''<1>''.|Each stratum needs its own totals: add it, or leave it out of by.|'
    )) AS listed(position, refuses, fields)
) AS listed
{%- endmacro %}
{% macro _postgres_worded_findings__places(call) -%}
SELECT
  *
FROM tfr__findings AS findings
UNION ALL
SELECT
  found.stratum,
  rules.code || SPLIT_PART(SPLIT_PART(found.findings, rules.code, 2), '<<', 1) AS finding,
  NULL AS source,
  found.year,
  NULL AS age,
  1 AS affected,
  NULL AS share,
  NULL AS detail
FROM tfr__period_findings AS found
CROSS JOIN tfr__worded_findings__rules AS rules
WHERE
  rules.unit = 'periods' AND (strpos(found.findings, rules.code) > 0)
UNION ALL
SELECT
  NULL AS stratum,
  finding,
  NULL AS source,
  year,
  NULL AS age,
  affected,
  NULL AS share,
  NULL AS detail
FROM tfr__check_support AS check_support
{%- endmacro %}
{% macro _postgres_worded_findings__worded(call) -%}
SELECT
  places.stratum,
  rules.finding,
  places.source,
  places.year,
  places.age,
  places.affected,
  places.share,
  COALESCE(
    places.detail,
    REPLACE(
      REPLACE(
        REPLACE(rules.detail, '<0>', SPLIT_PART(SUBSTRING(places.finding FROM POSITION('>>' IN places.finding) + 2), '<>', 1)),
        '<1>',
        SPLIT_PART(SUBSTRING(places.finding FROM POSITION('>>' IN places.finding) + 2), '<>', 2)
      ),
      '<2>',
      SPLIT_PART(SUBSTRING(places.finding FROM POSITION('>>' IN places.finding) + 2), '<>', 3)
    )
  ) AS detail,
  rules.severity,
  rules.when_small,
  rules.unit,
  REPLACE(
    REPLACE(
      REPLACE(rules.message, '<0>', SPLIT_PART(SUBSTRING(places.finding FROM POSITION('>>' IN places.finding) + 2), '<>', 1)),
      '<1>',
      SPLIT_PART(SUBSTRING(places.finding FROM POSITION('>>' IN places.finding) + 2), '<>', 2)
    ),
    '<2>',
    SPLIT_PART(SUBSTRING(places.finding FROM POSITION('>>' IN places.finding) + 2), '<>', 3)
  ) AS message,
  NULLIF(
    (
      REPLACE(
        REPLACE(
          REPLACE(rules.remedy, '<0>', SPLIT_PART(SUBSTRING(places.finding FROM POSITION('>>' IN places.finding) + 2), '<>', 1)),
          '<1>',
          SPLIT_PART(SUBSTRING(places.finding FROM POSITION('>>' IN places.finding) + 2), '<>', 2)
        ),
        '<2>',
        SPLIT_PART(SUBSTRING(places.finding FROM POSITION('>>' IN places.finding) + 2), '<>', 3)
      )
    ),
    ''
  ) AS remedy,
  rules.finding IN ('missing_column', 'invalid_strata') AS stops_check,
  BOOL_OR(rules.finding IN ('missing_column', 'invalid_strata')) OVER () AS is_stopped,
  BOOL_OR(rules.refuses) OVER () AS is_refused
FROM tfr__worded_findings__places AS places
FULL JOIN tfr__worded_findings__rules AS rules
  ON (
    SPLIT_PART(places.finding, '>>', 1) || '>>'
  ) = rules.code
WHERE
  num_nulls(places.*, rules.*) = 0
{%- endmacro %}
{% macro _postgres_worded_findings(call) -%}
SELECT
  CASE WHEN NOT stops_check THEN stratum END AS stratum,
  finding,
  source,
  CASE WHEN NOT stops_check THEN year END AS year,
  CASE WHEN NOT stops_check THEN age END AS age,
  CASE WHEN NOT stops_check THEN affected END AS affected,
  share,
  detail,
  severity,
  when_small,
  unit,
  message,
  remedy
FROM tfr__worded_findings__worded AS worded
WHERE
  stops_check OR NOT (
    is_stopped OR (
      is_refused AND SUBSTRING(finding FROM 1 FOR 9) = 'supports_'
    )
  )
{%- endmacro %}
