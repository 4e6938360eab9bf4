-- A figure as it may be published: NULL if it is hidden, and under disclosure control rounded to so many decimals.
CREATE MACRO shown(figure, decimals, is_hidden) AS
CASE
    WHEN $min_count IS NULL THEN figure
    WHEN NOT is_hidden THEN floor(figure * power(10, decimals) + 0.5) / power(10, decimals)
END;

-- A count without the trace that spreading leaves on a whole number.
CREATE MACRO tidy_count(counted) AS
CASE WHEN abs(counted - floor(counted + 0.5)) < 1e-12 * counted THEN floor(counted + 0.5) ELSE counted END;

-- A row whose births are hidden has that one note, as any other might tell of them.
CREATE MACRO unless_hidden(found, is_hidden) AS
CASE WHEN is_hidden THEN finding('hidden') ELSE found END;

-- A period's findings, less those on women if the call gave none.
CREATE MACRO for_births(found, is_births_alone) AS
CASE
    WHEN is_births_alone THEN without(without(found, finding('year_without_women')), finding('missing_ages')) ELSE found
END;

-- Whether a stratum's rows are those of all strata together.
CREATE MACRO is_all_strata(own_number) AS
own_number = total_stratum() OR NOT has_strata();

-- The findings, less those that only say which orders the births have.
CREATE MACRO without_orders(found) AS
without(without(found, finding('no_order')), one_of(found, finding('low_open_order')));

-- A protected measure. More digits of the standard error would tell how the births lie within an age group, so it is
-- taken from its 95% margin at two decimals.
CREATE MACRO shown_measure(measure_name, figure, is_hidden) AS
CASE measure_name
    WHEN 'mean_age' THEN shown(figure, 1, is_hidden)
    WHEN 'tfr_se'
        THEN shown(coalesce(nullif(shown(deviate_95() * figure, 2, FALSE), 0) / deviate_95(), figure), 4, is_hidden)
    ELSE shown(figure, 2, is_hidden)
END;

-- Whether a period hides a measure, by what the measure needs.
CREATE MACRO hides_measure(period_row, measure_name, needs) AS
CASE
    WHEN contains(needs, 'tempo') THEN period_row.hides_tempo
    WHEN contains(needs, 'orders') THEN period_row.hides_parity
    WHEN measure_name IN ('tfr', 'tfr_se') THEN period_row.hides_row
    ELSE period_row.hides_mean_ages
END;
