-- Whether births at an age count. Beyond an end of 16 to 43 they are dropped, as in age_groups.
CREATE MACRO is_age_in_use(at_age, width) AS
NOT coalesce(
    ($min_age >= 16 AND at_age + coalesce(width, 1) <= $min_age) OR ($max_age <= 43 AND at_age > $max_age), FALSE
);

-- The children of a delivery, from a number or a word. 9 and above are codes for unknown.
CREATE MACRO plurality_of(label) AS
CASE
    WHEN regexp_matches(label, '^(1([.]0*)?|single(ton)?s?)$') THEN 1
    WHEN regexp_matches(label, '^(2([.]0*)?|twins?)$') THEN 2
    WHEN regexp_matches(label, '^([3-8]([.]0*|[+])?|(triplet|quadruplet|quintuplet).*)$') THEN 3
END;

-- An order's births at one age, with their part of those of unknown order: as at that age, or else as in the year.
CREATE MACRO with_orderless(own, orderless, of_known_order, share_in_year) AS
own + orderless * coalesce(ratio(own, of_known_order), share_in_year, 0);

-- Whether the chosen rows have some figure, and none is bad.
CREATE MACRO is_sound(chosen, is_bad, figure_count) AS
coalesce(bool_or(chosen AND figure_count > 0) AND NOT bool_or(chosen AND coalesce(is_bad, FALSE)), FALSE);

-- Each column of a row, with NULL for the `by` columns after the first so many.
CREATE MACRO within_tier(kept) AS
CASE WHEN coalesce(list_position(strata_names(), lower(alias(COLUMNS(*)))), 0) <= kept THEN COLUMNS(*) END;

-- Its `by` columns as one value.
CREATE MACRO strata_of_row() AS
struct_pack(UNPACK(COLUMNS(lambda tfr__column: tfr__column NOT IN ('tfr__stratum', 'tfr__tier'))));

-- The name of one of the release's age groups.
CREATE MACRO band_label(band_number) AS
CASE band_number
    WHEN 1 THEN 'under 20'
    WHEN 6 THEN '40+'
    ELSE CAST(10 + 5 * band_number AS VARCHAR) || '-' || CAST(14 + 5 * band_number AS VARCHAR)
END;
