-- What each finding means. `when_small` is its severity where it touches at most 1% of any year's births.
-- @engine duckdb
SELECT texts.*
FROM (
    VALUES
    (
        'unknown_year', 'warning', NULL, 'births',
        'Births with no possible date or year are left out, so the figures are too low.',
        'Fill in their dates, or accept the loss.'
    ),
    (
        'unknown_age', 'warning', 'info', 'births',
        'Births of unknown age are spread over the known ages.',
        'Nothing is lost. If there are many, find the ages: they may not be typical.'
    ),
    (
        'age_code', 'warning', NULL, 'births',
        'This age is probably a code for unknown. Its births are spread over the known ages.',
        'Set it to NULL to confirm that.'
    ),
    (
        'impossible_age', 'warning', NULL, 'births',
        'A mother''s age is under 8 or over 69. These births are spread over the known ages.',
        'Check the ages or dates, such as a two-digit year in the wrong century.'
    ),
    (
        'unknown_order', 'warning', 'info', 'births',
        'Births of unknown order are spread over the known orders, unless they are most of a year''s.',
        'Nothing is lost. If there are many, find the orders: they may not be typical.'
    ),
    (
        'order_code', 'warning', NULL, 'births',
        'This order is probably a code for unknown. Its births are spread over the known orders.',
        'Set it to NULL to confirm that.'
    ),
    (
        'order_spike', 'warning', NULL, 'births',
        'Order 9 looks like a code for unknown, but its births count as ninth births.',
        'If it is a code, take birth_order from nullif(birth_order, 9). If it means 9 or more, all is well.'
    ),
    (
        'impossible_order', 'warning', NULL, 'births',
        'A birth order is over 30. These births are spread over the known orders.',
        'Check that the column holds the mother''s live births, counted from 1.'
    ),
    (
        'missing_value', 'warning', NULL, 'cells',
        'A number is missing or suppressed, so what rests on it has no figures.',
        'Fill it in, with 0 if there were none, or use coarser strata.'
    ),
    (
        'repeated_keys', 'warning', NULL, 'rows',
        'Rows repeat a year, age and order or parity, and are summed.',
        'Remove any copies or superseded rows. If a column tells them apart, all is well.'
    ),
    (
        'total_rows', 'error', NULL, 'rows',
        'Of the rows for each year and age, one equals the sum of the rest, so all are counted twice.',
        'Remove the total rows, or name the column that tells them apart in by.'
    ),
    (
        'summed_rows', 'info', NULL, 'rows',
        'Several rows share each year and age, and are summed.',
        'For separate figures, name the column that tells them apart in by.'
    ),
    (
        'total_of_ages', 'error', NULL, 'births',
        'The births of unknown age equal all the rest, so they are probably totals and counted twice.',
        'Remove the total rows.'
    ),
    (
        'total_of_orders', 'error', NULL, 'births',
        'The births of unknown order equal all the rest, so they are probably totals and counted twice.',
        'Remove the total rows.'
    ),
    (
        'total_stratum', 'info', NULL, 'births',
        'This stratum equals the sum of the others, so it is probably their total.',
        'Remove it before you run without by.'
    ),
    (
        'missing_years', 'warning', NULL, 'years',
        'The births skip these years, which breaks the tempo adjustment and the cohorts.',
        'Add the years, or give a census from after them. Look for a stray date if they are many.'
    ),
    (
        'partial_period', 'warning', NULL, 'births',
        'The registry covers only part of this period, so it has no figures.',
        'Wait for the rest, or set period to month.'
    ),
    (
        'year_without_women', 'warning', NULL, 'births',
        'These years have births but no women, so they have no figures.',
        'Add the years to the population, or leave them out of the births.'
    ),
    (
        'year_without_births', 'warning', NULL, 'years',
        'This stratum has no births in years that others have, so those years have no figures.',
        'Add its births, with counts of 0 if there were none.'
    ),
    (
        'stratum_without_women', 'error', 'warning', 'births',
        'This stratum has births but is not in the population, so the others may be too low.',
        'Spell the strata alike in both tables, or assign these births to a stratum with women.'
    ),
    (
        'stratum_without_births', 'warning', NULL, 'years',
        'This stratum has women but is not in the births, so it has no figures.',
        'Spell the strata alike in both tables, or leave it out of the population.'
    ),
    (
        'births_without_women', 'error', NULL, 'births',
        'There are births at an age with no women, so the year has no figures.',
        'Add the women, or use coarser strata or age groups.'
    ),
    (
        'missing_ages', 'warning', NULL, 'cells',
        'Ages from 15 to 44 are lacking, so these years have no figures.',
        'Add the ages, or narrow min_age and max_age.'
    ),
    (
        'empty_ages', 'warning', NULL, 'cells',
        'These ages have neither women nor births. They count as a rate of 0, so the TFR may be too low.',
        'Add them, or use coarser strata or age groups.'
    ),
    (
        'ages_without_births', 'warning', NULL, 'cells',
        'These ages have no births, although younger and older ones have many. They count as a rate of 0.',
        'Add the rows that are lacking.'
    ),
    (
        'births_folded', 'warning', 'info', 'births',
        'Births outside the ages in use count at the first or last of them.',
        'If there are many, add those ages to the population, or widen min_age and max_age.'
    ),
    (
        'births_dropped', 'info', NULL, 'births',
        'Births outside the narrowed ages are left out.',
        'To count them, widen min_age and max_age, with women at those ages.'
    ),
    (
        'births_jump', 'warning', NULL, 'births',
        'The births leap or drop by over a quarter in one year.',
        'Look for lost or repeated rows and changed boundaries. If it is real, distrust the tempo adjustment there.'
    ),
    (
        'women_jump', 'warning', NULL, 'women',
        'The women leap or drop by over a tenth in one year.',
        'Look for lost or repeated rows, changed units or boundaries, and a revision after a census.'
    ),
    (
        'cohort_jump', 'warning', NULL, 'women',
        'The women of one birth year double or halve in one year.',
        'Check the number of women at these ages and a year earlier.'
    ),
    (
        'too_many_first_births', 'warning', NULL, 'cohorts',
        'A cohort has more first births than women, so the parity-based indices are wrong.',
        'Check that birth_order is the mother''s, not that within a marriage. With much migration, give a census.'
    ),
    (
        'implausible_tfr', 'warning', NULL, 'periods',
        'The TFR is under 0.1 or over 12.',
        'Check the columns and their units, such as women in thousands or a sample without its weight.'
    )
) AS texts (finding, severity, when_small, affected_unit, message, remedy)
