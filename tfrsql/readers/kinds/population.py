"""Populations and censuses, as one row for each year, age and parity."""

import re

from tfrsql.readers import totals
from tfrsql.readers.category_totals import without_total_categories, without_unlabelled_totals
from tfrsql.readers.headers import candidate, free_columns, require, taking, with_common_names
from tfrsql.readers.kinds.common import (
    named_figures,
    refuse_mixed_dimensions,
    tell_what_is_added,
    unnamed_figures,
    with_age_width,
)
from tfrsql.readers.layouts.ons import is_ons, ons_women
from tfrsql.readers.layouts.wide import FIGURE, lengthened
from tfrsql.readers.names import ANY_FIGURE, OTHER_NAMES
from tfrsql.readers.overlaps import without_overlaps, without_true_open_ages
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.keys import KEYS, read_keys, with_numbered_keys, with_value_labels
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.numbers import with_numbers

_ON_JANUARY_FIRST = re.compile(r"(?i)pjan|\b1(st|\.)? januar|january 1(st)?\b")

_SEEMS_JANUARY = "it seems to be counted on 1 January. For exposure, give --january-first."
_OF_ANYBODY = " ".join([OTHER_NAMES["exposure"][-1], *ANY_FIGURE]).split()
_WOMEN = "f|w|females?|wom[ae]n|weiblich|frauen|femmes?|mujer|mujeres|femmine|vrouwen|kvinnor|kvinner|naiset"
_MEN = "m|h|males?|m[ae]n|m\u00e4nnlich|m\u00e4nner|hommes?|hombres?|maschi|mannen|m\u00e4n|menn|miehet"


def _women_layout(table: Table, amount: str) -> Table:
    table = with_common_names(table, ["year", "age", "age_to", "age_width", "parity", "sex"], ["year"])
    if "year" not in table and (period := candidate(table, "year", ["period time"])):
        table = taking(table, {period: "year"})
    if is_ons(table):
        return ons_women(table, amount)
    if amount not in table.spent:
        table = lengthened(table, "parity")
    if FIGURE not in table:
        table = with_common_names(table, [amount])
    if (amount not in table or FIGURE in table) and (column := unnamed_figures(table, amount)):
        table = named_figures(table, column, amount)
    return table


def _is_one_of(column: str, words: str) -> str:
    return f"regexp_full_match(lower(trim({as_text(column)})), '{words}')"


def _column_of_sexes(table: Table) -> str | None:
    """One that lists women and men, whatever its name."""
    texts = [column for column in free_columns(table) if table.is_text(column) and column not in KEYS]
    tests = [
        f"bool_or({_is_one_of(c, _WOMEN)}) AND bool_or({_is_one_of(c, _MEN)}) "
        f"AND count(DISTINCT {as_text(c)}) <= 3"
        for c in texts
    ]
    (found,) = table.start().rows(", ".join(tests)) if tests else [()]
    return next((column for column, has_both in zip(texts, found, strict=True) if has_both), None)


def _with_sex(table: Table) -> Table:
    """With F for women, who alone count."""
    if "sex" not in table and (column := _column_of_sexes(table)):
        table = taking(table, {column: "sex"})
    table = with_value_labels(table, "sex")
    if "sex" not in table or not table.is_text("sex"):
        return table
    return table.with_columns(
        {"sex": f"CASE WHEN {_is_one_of('sex', _WOMEN)} THEN 'F' ELSE {as_text('sex')} END"}
    )


def _refuse_sum_of_sexes(table: Table, amount: str) -> None:
    """A column such as total, beside two of about half its size, holds the men too."""
    if amount in table.spent or plain_name(table.origin(amount)) not in _OF_ANYBODY:
        return
    others = [c for c in free_columns(table) if c not in (*KEYS, amount, "age_width")][:20]
    if len(others) < 2:
        return
    values = [
        f"TRY_CAST(regexp_replace({as_text(c)}, '[^0-9]', '', 'g') AS DOUBLE)"
        if table.is_text(c)
        else f"TRY_CAST({as_text(c)} AS DOUBLE)"
        for c in (amount, *others)
    ]
    ((whole, *sums),) = table.start().rows(", ".join(f"coalesce(sum({value}), 0)" for value in values))
    halves = [c for c, part in zip(others, sums, strict=True) if 0.4 * whole < part < 0.6 * whole]
    if len(halves) == 2:
        raise table.error(
            f"{table.origin(amount)} seems to be the sum of {halves[0]} and {halves[1]}, which may be the "
            f"sexes. Name the column of women with --column {amount}=COLUMN."
        )


def _check_days_of_count(table: Table, amount: str) -> None:
    """Where year holds the date of the count. Counts of one year cannot be added."""
    if not table.types["year"].startswith(("DATE", "TIMESTAMP")):
        return
    ((days, years, days_of_year),) = table.rows(
        "count(DISTINCT year), count(DISTINCT year(year)), list(DISTINCT strftime(year, '%m-%d'))"
    )
    name = table.origin("year")
    if days > years:
        raise table.error(
            f"{name} has several dates in a year, whose women cannot be added. "
            f"Keep the count at mid-year, as with --where 'month({name}) = 7'."
        )
    if amount != "exposure":
        return
    if days_of_year == ["12-31"]:
        table.warn(
            f"it is counted on 31 December. For exposure, give --column 'population.year=year({name})+1' "
            "and --january-first."
        )
    elif days_of_year == ["01-01"] and not table.reading.read.january_first:
        table.warn(_SEEMS_JANUARY)


def prepare_population(table: Table, amount: str = "exposure") -> Table:
    table = _women_layout(table, amount)
    require(table, "year", "age", amount)
    refuse_mixed_dimensions(table)
    about = " ".join([table.label, *table.notes[:3], table.origin(amount)])
    if amount == "exposure" and not table.reading.read.january_first and _ON_JANUARY_FIRST.search(about):
        table.warn(_SEEMS_JANUARY)
    if (order := table.find("birth_order")) and "births" in table and "parity" not in table:
        raise table.error(
            f"it has {order}, so its women repeat for each order. Give it alone, as the births."
        )
    _refuse_sum_of_sexes(table, amount)
    table = _with_sex(with_numbers(with_age_width(table), [amount]))
    _check_days_of_count(table, amount)
    table, labels = read_keys(table, [key for key in ("year", "age", "parity") if key in table])
    table = totals.without_totals(table, "year", labels)
    table = without_total_categories(table, amount, ignored=["sex"])
    table = without_unlabelled_totals(table, amount)
    tell_what_is_added(table)
    table = without_overlaps(totals.without_totals(table, "age", labels), "parity", labels, amount)
    table = totals.with_remainders(table, "parity", labels, amount)
    table = without_true_open_ages(without_overlaps(table, "age", labels, amount), labels, amount)
    return with_numbered_keys(table, labels)


def prepare_census(table: Table) -> Table:
    table = prepare_population(table, "women")
    require(table, "parity")
    return table
