-- Whether an amount equals a sum, give or take the rounding of published counts.
CREATE MACRO is_same_total(one_amount, summed) AS
one_amount > 0 AND abs(one_amount - summed) <= rounding_share() * summed;

-- Whether amounts from the lowest to the highest could be estimates of one thing.
CREATE MACRO are_alike(lowest, highest) AS
highest <= alike_factor() * lowest;

-- Whether a cell's rate differs from another by more than chance explains. `per_birth` is the rate of one birth.
CREATE MACRO differs_beyond_chance(own, other, per_birth) AS
is_beyond_chance(own - other, per_birth * (own + other));

-- A weight for a cell. Two sums with these weights are equal only if their terms are equal cell by cell.
CREATE MACRO cell_mark(in_year, at_age) AS
sqrt(2 + in_year % 100) * sqrt(2 + coalesce(at_age, 0));

-- Whether two such sums are equal.
CREATE MACRO is_same_mark(one, other) AS
abs(one - other) <= 1e-10 * other;

-- Whether a number is a whole multiple of another.
CREATE MACRO is_multiple(amount, factor) AS
amount = factor * floor(amount / factor);

-- Of the terms of one cell, whether their sum is a multiple. NULL where that says nothing, as all the terms are.
CREATE MACRO sums_to_multiple(amount, factor) AS
CASE WHEN count(amount) > 3 AND NOT bool_and(is_multiple(amount, factor)) THEN is_multiple(sum(amount), factor) END;

-- Whether a share is a whole percentage.
CREATE MACRO is_whole_percent(share) AS
abs(100 * share - floor(100 * share + 0.5)) < 0.05;

-- One text for a label that means yes, another for no, and else NULL.
CREATE MACRO by_answer(answer, if_yes, if_no) AS
CASE
    WHEN regexp_matches(answer, label_pattern('yes')) THEN if_yes
    WHEN regexp_matches(answer, label_pattern('no')) THEN if_no
END;

-- Whether a place is one under which the strata are judged as labels. The strata themselves count from 1.
CREATE MACRO is_among_strata(place) AS
place <= 0;

-- The dimension that holds the month or quarter of counts.
CREATE MACRO month_dimension() AS
'month of birth';

-- The two ends of a row's dates lie in one month or quarter.
CREATE MACRO is_dated(covers_from, covers_to) AS
days_between(covers_from, covers_to) < 93;

-- Age groups of the women and of the births as one number. Strata with the same share a year's grid of ages.
CREATE MACRO layout_of(women_width, births_width) AS
100 * women_width + births_width;

-- The width of the women's groups in it.
CREATE MACRO women_width_in(layout) AS
layout // 100;

-- The column that a dimension stands for. Those of the strata begin with "by ".
CREATE MACRO column_of(dimension) AS
CASE WHEN substr(dimension, 1, 3) = 'by ' THEN substr(dimension, 4) ELSE dimension END;

-- Whether a set of orders, from order_bit, lacks one. The last column of orders also holds all above it.
CREATE MACRO lacks_order(order_bits, column_order) AS
CASE
    WHEN column_order < most_orders() THEN (order_bits & order_bit(column_order)) = 0
    ELSE column_order = most_orders() AND order_bits < order_bit(column_order)
END;

-- The least that a rate predicts for the age next to it, which may be a group.
CREATE MACRO predicted_beside(rate, width, is_steep) AS
rate * power(CASE WHEN is_steep THEN steep_falloff() ELSE gentle_falloff() END, width);

-- The least that two rates predict for an age between them.
CREATE MACRO predicted_between(younger, older, width) AS
greatest(least(younger, older), greatest(younger, older) * power(steep_falloff(), width));

-- Whether a predicted rate is that of too many births to be absent. The prediction is a floor, so half as many will do.
CREATE MACRO is_expected(predicted, per_birth) AS
2 * predicted >= large_count() * per_birth;

-- By how much a rate lies below both of two others by a factor, or above both by a multiple of that, beyond chance.
CREATE MACRO step_from(own, one, other, per_birth, factor, times_above) AS
CASE
    WHEN one IS NULL OR other IS NULL THEN 0
    WHEN
        own > times_above * factor * greatest(one, other)
        AND differs_beyond_chance(own, greatest(one, other), per_birth)
        THEN own - greatest(one, other)
    WHEN factor * own < least(one, other) AND differs_beyond_chance(own, least(one, other), per_birth)
        THEN least(one, other) - own
    ELSE 0
END;

-- The value for all orders, which is that of order 0, or for one of them.
CREATE MACRO of_order(birth_order, for_all, for_one) AS
CASE WHEN birth_order = 0 THEN for_all ELSE for_one END;

-- About the TFR of a period, from its births and all its women, who are spread over 35 ages.
CREATE MACRO rough_tfr(born, women) AS
35 * parts_a_year() * ratio(born, women);

-- The births of a row of stratum_years whose age or order was spread.
CREATE MACRO spread_births_of(years) AS
years.ageless_all + CASE WHEN years.orders_known THEN years.orderless_aged ELSE 0 END;

-- Whether so many were spread that the figures need a note.
CREATE MACRO are_many_spread(spread, born) AS
coalesce(spread > 2 * material_share() * born, FALSE);

-- Whether many counts are all even, and not round in any other way, as when each row of a registry stands twice.
CREATE MACRO are_all_doubled(counted) AS
count(nullif(counted, 0)) >= full_schedule_ages() AND min(nullif(counted, 0)) < max(counted)
AND bool_and(is_multiple(counted, 2))
AND NOT bool_and(is_multiple(counted, 4)) AND NOT bool_and(is_multiple(counted, 5));

-- Whether a count exceeds another by so many of that one's standard errors, and by a few births more.
CREATE MACRO rises_from(lower_count, own, errors, few) AS
own > lower_count + errors * sqrt(lower_count) + few;

-- Whether so many of all fathers cannot be of this age or older.
CREATE MACRO are_too_old(how_many, among, age) AS
rises_from(among * old_fathers_share(age), how_many, 5, 2);

-- Whether mothers differ in age from others, given the sum of their gaps. The gap of two has a variance of about 72.
CREATE MACRO are_of_other_ages(summed_gaps, how_many, mean_weight) AS
abs(summed_gaps) > orderless_age_gap() * how_many AND is_beyond_chance(summed_gaps, 72 * how_many * mean_weight);

-- Whether findings say that births or women may have been counted twice, so that even their sums are in doubt.
CREATE MACRO may_count_twice(found) AS
coalesce(
    has_finding(found, 'doubtful_total') OR has_finding(found, 'total_rows') OR has_finding(found, 'levels_overlap')
    OR has_finding(found, 'repeated_rows') OR has_finding(found, 'several_versions')
    OR has_finding(found, 'both_repeated') OR has_finding(found, 'equal_parts')
    OR has_finding(found, 'cumulative_months'),
    FALSE
);

-- Further columns, less those whose names match.
CREATE MACRO without_levels(levels, column_names) AS
nullif(regexp_replace(levels, '<>(' || column_names || ')=[^<]*(<[^>][^<]*)*', '', 'g'), '');

-- A pattern for the columns that births are broken down by.
CREATE MACRO split_pattern() AS
regexp_replace(split_columns(), '[^a-z0-9_|]', '[^=]', 'g');
