"""Births, populations and censuses, from the user's layout to one row for each year, age and order."""

import re
from dataclasses import replace

from tfrsql.quoting import quote_name
from tfrsql.readers import totals
from tfrsql.readers.headers import candidate, free_columns, require, taking, with_common_names
from tfrsql.readers.layouts.eurostat import with_one_age_definition
from tfrsql.readers.layouts.ons import is_ons, ons_births, ons_women
from tfrsql.readers.layouts.wide import FIGURE, lengthened
from tfrsql.readers.names import ANY_FIGURE, OTHER_NAMES, all_names
from tfrsql.readers.overlaps import without_overlaps, without_true_open_ages
from tfrsql.readers.table import Table, listing, plain_name
from tfrsql.readers.values.dates import with_dates
from tfrsql.readers.values.keys import read_keys, with_numbered_keys, with_value_labels
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.numbers import with_numbers

_DATES = ("birth_date", "mother_birth_date")
_ON_JANUARY_FIRST = re.compile(r"(?i)pjan|\b1(st|\.)? januar|january 1(st)?\b")
_WOMEN = "'w', 'woman', 'weiblich', 'frauen', 'femme', 'femmes', 'mujer', 'mujeres'"


def _refuse_mixed_dimensions(table: Table) -> None:
    for column in table.dimensions:
        if (
            column in table
            and not table.reading.is_named(column)
            and len(found := table.distinct(column)) > 1
        ):
            raise table.error(
                f"it holds more than one {column}: {listing(found, 5)}. "
                f"Give --by {column}, or choose one with --where \"{column} = '{found[0]}'\"."
            )


def _with_age_width(table: Table) -> Table:
    """From the first and last age of each group. The last is empty in an open group."""
    if "age_to" in table and "age_width" not in table and "age" in table:
        first, last = (f"regexp_replace({as_text(column)}, '[.]0$', '')" for column in ("age", "age_to"))
        label = f"CASE WHEN TRY_CAST({last} AS INTEGER) IS NULL THEN '+' ELSE '-' || {last} END"
        is_number = f"TRY_CAST({first} AS INTEGER) >= 0"
        return table.with_columns({"age": f"CASE WHEN {is_number} THEN {first} || {label} ELSE {first} END"})
    return (
        with_numbers(table, ["age_width"]) if "age_width" in table and table.is_text("age_width") else table
    )


def _unnamed_figures(table: Table, ours: str) -> str | None:
    if FIGURE in table:
        return FIGURE
    others = table.without([*table.dimensions, *["freq"] * bool(table.find("obs_value"))])
    return candidate(others, ours, ANY_FIGURE)


def _named_figures(table: Table, column: str, ours: str) -> Table:
    settled = replace(table, settled=table.settled | {ours}) if column in table.settled else table
    return settled.renamed({column: ours}) if column == FIGURE else taking(settled, {column: ours})


def _with_births_or_rates(table: Table) -> Table:
    """A column such as value holds rates if it has small fractions, or if nothing else gives the women."""
    if "births" in table or "rate" in table or "weight" in table or "mother_birth_date" in table:
        return table
    if not (column := _unnamed_figures(table, "births")):
        return table
    table, name = with_numbers(table, [column]), quote_name(column)
    ((has_fractions, mostly_small),) = table.rows(
        f"bool_or({name} % 1 <> 0), avg(CAST({name} < 1 AS INTEGER)) > 0.6"
    )
    has_women = "population" in table.reading.roles or candidate(
        table, "exposure", ("exposure", *OTHER_NAMES["exposure"])
    )
    only_counts = "population" not in table.reading.options and "registry" in table.reading.options
    are_rates = table.reading.read.rates_per or (
        has_fractions and (mostly_small or not (has_women or only_counts))
    )
    if column == FIGURE:
        table.inform(f"took the figures for {'rates' if are_rates else 'births'}")
    return _named_figures(table, column, "rate" if are_rates else "births")


def _refuse_women_as_births(table: Table) -> None:
    women = [c for c in free_columns(table) if plain_name(c) in ("exposure", "women", "population")]
    if women and table.is_number(women[0]):
        raise table.error(
            f"it has {women[0]} but no column births or rate, so it holds women, not births. Give the births "
            "first, or --column births=COLUMN. If each row is one birth, give --column weight=1."
        )


def _refuse_parity_for_order(table: Table) -> None:
    doubtful = [c for c in free_columns(table) if plain_name(c) in all_names("parity")]
    if doubtful and "birth_order" not in table:
        name = doubtful[0] if doubtful[0].isidentifier() else quote_name(doubtful[0])
        raise table.error(
            f"{doubtful[0]} may or may not count this birth. If a first birth has 0, give --column "
            f"'birth_order={name}+1'. If it has 1, give --column 'birth_order={name}'."
        )


def _refuse_counts_as_registry(table: Table) -> None:
    """A registry has more births at some ages than at others. A table of counts has a row for each."""
    if table.is_small and "weight" not in table and "birth_date" not in table:
        sizes = table.select("age, count(*) AS size", "WHERE age IS NOT NULL GROUP BY age")
        alike = sizes.select("size, count(*) AS ages, bool_and(age % 5 = 0) AS in_fives", "GROUP BY size")
        is_even = "sum(ages) >= 6 AND max(ages) >= 0.9 * sum(ages)"
        if alike.rows(f"{is_even} AND (sum(size * ages) >= 20 OR bool_and(in_fives))")[0][0]:
            raise table.error(
                "each age has as many rows, as in a table of counts, but there is no column births or rate. "
                f"The columns are {listing(map(table.origin, table.columns))}. Give --column births=COLUMN, "
                "or --column weight=1 if each row is one birth."
            )


def _warn_of_birth_weights(table: Table) -> None:
    is_grams = "avg(weight) BETWEEN 2800 AND 3700 AND stddev(weight) BETWEEN 250 AND 900"
    if table.is_small and "weight" in table and "weight" not in table.spent and table.rows(is_grams)[0][0]:
        table.warn(
            "each row counts as `weight` births. If that is the child's weight, give --column weight=1."
        )


def _births_layout(table: Table) -> Table:
    has_year = "year" in table or candidate(table, "year", OTHER_NAMES["year"][:1])
    table = with_common_names(table, ["mother_birth_date"])
    # Beside a year, a bare "date of birth" may be the mother's.
    has_dates = "mother_birth_date" in table
    table = with_common_names(table, ["birth_date"], ["birth_date"] * bool(has_year and not has_dates))
    wanted = ["birth_order"] if "birth_date" in table else ["year", "month", "birth_order"]
    if not (has_dates and "birth_date" in table):
        wanted += ["age", "age_to", "age_width"]
    table = with_one_age_definition(with_common_names(table, wanted))
    if is_ons(table):
        if "population" in table.reading.options and "population" not in table.reading.roles:
            table.reading.derived["population"] = prepare_population(table)
        return ons_births(table)
    table = lengthened(table, "birth_order")
    if FIGURE not in table and "rate" not in table.spent | table.settled:
        table = with_common_names(table, ["births"])
    if "rate" in table.spent and "births" not in table.spent:
        table = table.without(["births"])
    if "births" not in table and FIGURE not in table:
        table = with_common_names(table, ["rate"])
    table = _with_births_or_rates(table)
    if "births" in table and "population" not in table.reading.roles:
        table = with_common_names(table, ["exposure"])
    return table


def prepare_births(table: Table) -> Table:
    table = _births_layout(table)
    if "birth_date" not in table:
        require(table, "year")
    if not all(column in table for column in _DATES):
        require(table, "age")
    if not any(column in table for column in ("births", "rate", "weight", "birth_date")):
        _refuse_women_as_births(table)
    _refuse_parity_for_order(table)
    _refuse_mixed_dimensions(table)
    amount = next((column for column in ("births", "rate") if column in table), None)
    table = _with_age_width(table)
    table = with_numbers(table, [amount or "weight"], are_counts=amount == "births")
    if amount == "births":
        table = with_numbers(table, ["exposure", "squared_weights"])
    keys = [key for key in ("year", "quarter", "month", "age", "birth_order") if key in table]
    table, labels = read_keys(table, keys)
    table = totals.without_totals(table, "year", labels)
    if amount or table.is_small:
        table = totals.without_total_categories(table, amount)
    for key in ("quarter", "month"):
        table = totals.without_totals(table, key, labels)
    for key in ("birth_order", "age"):
        if amount:
            table = without_overlaps(table, key, labels, amount)
        if (amount, key) == ("rate", "age"):
            table = totals.without_totals(totals.without_empty_ends(table, labels), key, labels)
        elif amount:
            table = totals.with_remainders(table, key, labels, amount)
        else:
            table = totals.without_totals(table, key, labels)
        if amount == "births" and table.is_small and key in table:
            table = totals.without_blank_totals(table, key, amount)
    table = with_numbered_keys(table, labels)
    if not amount:
        _refuse_counts_as_registry(table)
        _warn_of_birth_weights(table)
    return with_dates(table, _DATES)


def _women_layout(table: Table, amount: str) -> Table:
    table = with_common_names(table, ["year", "age", "age_to", "age_width", "parity", "sex"], ["year"])
    if is_ons(table):
        return ons_women(table, amount)
    if amount not in table.spent:
        table = lengthened(table, "parity")
    if FIGURE not in table:
        table = with_common_names(table, [amount])
    if (amount not in table or FIGURE in table) and (column := _unnamed_figures(table, amount)):
        table = _named_figures(table, column, amount)
    return table


def prepare_population(table: Table, amount: str = "exposure") -> Table:
    table = _women_layout(table, amount)
    require(table, "year", "age", amount)
    _refuse_mixed_dimensions(table)
    about = " ".join([table.label, *table.notes[:3], table.origin(amount)])
    if amount == "exposure" and not table.reading.read.january_first and _ON_JANUARY_FIRST.search(about):
        table.warn("it seems to be counted on 1 January. For exposure, give --january-first.")
    if (order := table.find("birth_order")) and "births" in table and "parity" not in table:
        raise table.error(
            f"it has {order}, so its women repeat for each order. Give it alone, as the births."
        )
    table = with_value_labels(with_numbers(_with_age_width(table), [amount]), "sex")
    if "sex" in table and table.is_text("sex"):
        sex = as_text("sex")
        table = table.with_columns(
            {"sex": f"CASE WHEN lower(trim({sex})) IN ({_WOMEN}) THEN 'F' ELSE {sex} END"}
        )
    table, labels = read_keys(table, [key for key in ("year", "age", "parity") if key in table])
    table = totals.without_totals(table, "year", labels)
    table = totals.without_total_categories(table, amount, ignored=["sex"])
    table = without_overlaps(totals.without_totals(table, "age", labels), "parity", labels, amount)
    table = totals.with_remainders(table, "parity", labels, amount)
    table = without_true_open_ages(without_overlaps(table, "age", labels, amount), labels, amount)
    return with_numbered_keys(table, labels)


def prepare_census(table: Table) -> Table:
    table = prepare_population(table, "women")
    require(table, "parity")
    return table


def prepare_cells(table: Table) -> Table:
    """Births and exposure by any columns, for a model. Which of them it needs is the job's to say."""
    table = with_common_names(table, ["year", "age", "age_to", "age_width", "births", "exposure"])
    table = with_numbers(_with_age_width(table), ["births", "exposure"])
    keys = [key for key in ("year", "age") if key in table and not table.reading.is_named(key)]
    table, labels = read_keys(table, keys)
    for key in keys:
        table = totals.without_totals(table, key, labels)
    if "births" in table and keys:
        table = without_overlaps(totals.without_total_categories(table, "births"), "age", labels, "births")
    return with_numbered_keys(table, labels)


def prepare_schedule(table: Table) -> Table:
    """Intensities by age and birth order."""
    table = with_numbers(with_common_names(table, ["age", "birth_order"]), ["intensity"], are_counts=False)
    require(table, "age", "intensity")
    table, labels = read_keys(table, [key for key in ("age", "birth_order") if key in table])
    for key in labels:
        table = totals.without_totals(table, key, labels)
    return with_numbered_keys(table, labels)
