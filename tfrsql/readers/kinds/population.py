"""Populations and censuses, as one row for each year, age and parity."""

from dataclasses import replace

from tfrsql.quoting import quote_name
from tfrsql.readers import totals
from tfrsql.readers.category_totals import without_total_lines
from tfrsql.readers.count_day import question_the_day
from tfrsql.readers.declarations import in_stated_unit, with_declared_totals
from tfrsql.readers.guesses.content import with_ages_of_series, with_keys_by_content
from tfrsql.readers.guesses.names import candidate, taking, with_common_names
from tfrsql.readers.guesses.wide import with_wide_guess
from tfrsql.readers.kinds.common import (
    named_figures,
    refuse_mixed_dimensions,
    unnamed_figures,
    with_age_width,
)
from tfrsql.readers.kinds.sexes import (
    column_of_women,
    refuse_others_title,
    refuse_sum_of_sexes,
    with_sex,
)
from tfrsql.readers.layout.wide import FIGURE
from tfrsql.readers.mapping import require
from tfrsql.readers.messages import option
from tfrsql.readers.names import OTHER_NAMES
from tfrsql.readers.overlaps import without_overlaps, without_true_open_ages
from tfrsql.readers.table import Table
from tfrsql.readers.values.keys import read_keys, with_numbered_keys
from tfrsql.readers.values.markers import has_label
from tfrsql.readers.values.numbers import with_numbers
from tfrsql.readers.values.periods import with_plain_years


def _women_layout(table: Table, amount: str) -> Table:
    if table.holds in ("births", "rate"):
        raise table.error("it says that it holds births or their rates, not women. Give the births first.")
    table = with_common_names(table, ["year", "age", "age_to", "age_width", "parity", "sex"], ["year"])
    # Among women, a year of birth is their cohort.
    years = [{name for name in group if "birth" not in name} for group in OTHER_NAMES["year"]]
    if "year" not in table and (period := candidate(table, "year", years)):
        table = taking(table, {period: "year"})
    table = with_ages_of_series(with_keys_by_content(table))
    if amount not in table.spent:
        table = with_wide_guess(table, "parity")
    if FIGURE not in table:
        if (
            amount not in table
            and not candidate(table, amount, OTHER_NAMES[amount][:2])
            and (women := column_of_women(table))
        ):
            table = taking(table, {women: amount})
        table = with_common_names(table, [amount])
    if (amount not in table or FIGURE in table) and (column := unnamed_figures(table, amount)):
        table = named_figures(table, column, amount)
    return table


def _with_day_of_count(table: Table) -> Table:
    """Where year holds the date of the count. Counts of one year cannot be added."""
    if not table.types["year"].startswith(("DATE", "TIMESTAMP")):
        return table
    ((days, years, days_of_year),) = table.rows(
        "count(DISTINCT year), count(DISTINCT year(year)), "
        "list(DISTINCT strftime(year, '%m-%d')) FILTER (year IS NOT NULL)"
    )
    name = table.origin("year")
    if days > years:
        raise table.error(
            f"{name} has several dates in a year, whose women cannot be added. "
            f"Keep the count at mid-year, month({name}) = 7, with {option('where')}.",
            ["--where", f"month({quote_name(name)}) = 7"],
        )
    return replace(table, counted_on=days_of_year[0]) if len(days_of_year) == 1 else table


def prepare_population(table: Table, amount: str = "exposure") -> Table:
    table = _women_layout(table, amount)
    require(table, "year", "age", amount)
    table = with_declared_totals(table)
    refuse_mixed_dimensions(table)
    if (order := table.find("birth_order")) and "births" in table and "parity" not in table:
        raise table.error(
            f"it has {order}, so its women repeat for each order. Give it alone, as the births."
        )
    refuse_sum_of_sexes(table, amount)
    table = with_sex(in_stated_unit(with_numbers(with_age_width(table), [amount]), amount))
    refuse_others_title(table, amount)
    table = _with_day_of_count(with_plain_years(table, amount))
    if amount == "exposure" and not table.reading.read.january_first:
        question_the_day(table)
    if table.is_text("age"):
        table = table.where(f"NOT coalesce({has_label('age', 'oldest_ages')}, FALSE)")
    table, labels = read_keys(table, [key for key in ("year", "age", "parity") if key in table])
    table = without_total_lines(totals.without_totals(table, "year", labels))
    table = without_overlaps(totals.without_totals(table, "age", labels), "parity", labels, amount)
    table = totals.with_remainders(table, "parity", labels, amount)
    table = without_overlaps(table, "age", labels, amount)
    if table.reading.role != "men":
        table = without_true_open_ages(table, labels, amount)
    return with_numbered_keys(table, labels)


def prepare_census(table: Table) -> Table:
    table = prepare_population(table, "women")
    require(table, "parity")
    return table
