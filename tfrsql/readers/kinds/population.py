"""Populations and censuses, as one row for each year, age and parity."""

import re

from tfrsql.readers import totals
from tfrsql.readers.category_totals import without_total_categories
from tfrsql.readers.headers import require, with_common_names
from tfrsql.readers.kinds.common import (
    named_figures,
    refuse_mixed_dimensions,
    unnamed_figures,
    with_age_width,
)
from tfrsql.readers.layouts.ons import is_ons, ons_women
from tfrsql.readers.layouts.wide import FIGURE, lengthened
from tfrsql.readers.overlaps import without_overlaps, without_true_open_ages
from tfrsql.readers.table import Table
from tfrsql.readers.values.keys import read_keys, with_numbered_keys, with_value_labels
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.numbers import with_numbers

_ON_JANUARY_FIRST = re.compile(r"(?i)pjan|\b1(st|\.)? januar|january 1(st)?\b")

_WOMEN = "'w', 'woman', 'weiblich', 'frauen', 'femme', 'femmes', 'mujer', 'mujeres'"


def _women_layout(table: Table, amount: str) -> Table:
    table = with_common_names(table, ["year", "age", "age_to", "age_width", "parity", "sex"], ["year"])
    if is_ons(table):
        return ons_women(table, amount)
    if amount not in table.spent:
        table = lengthened(table, "parity")
    if FIGURE not in table:
        table = with_common_names(table, [amount])
    if (amount not in table or FIGURE in table) and (column := unnamed_figures(table, amount)):
        table = named_figures(table, column, amount)
    return table


def prepare_population(table: Table, amount: str = "exposure") -> Table:
    table = _women_layout(table, amount)
    require(table, "year", "age", amount)
    refuse_mixed_dimensions(table)
    about = " ".join([table.label, *table.notes[:3], table.origin(amount)])
    if amount == "exposure" and not table.reading.read.january_first and _ON_JANUARY_FIRST.search(about):
        table.warn("it seems to be counted on 1 January. For exposure, give --january-first.")
    if (order := table.find("birth_order")) and "births" in table and "parity" not in table:
        raise table.error(
            f"it has {order}, so its women repeat for each order. Give it alone, as the births."
        )
    table = with_value_labels(with_numbers(with_age_width(table), [amount]), "sex")
    if "sex" in table and table.is_text("sex"):
        sex = as_text("sex")
        table = table.with_columns(
            {"sex": f"CASE WHEN lower(trim({sex})) IN ({_WOMEN}) THEN 'F' ELSE {sex} END"}
        )
    table, labels = read_keys(table, [key for key in ("year", "age", "parity") if key in table])
    table = totals.without_totals(table, "year", labels)
    table = without_total_categories(table, amount, ignored=["sex"])
    table = without_overlaps(totals.without_totals(table, "age", labels), "parity", labels, amount)
    table = totals.with_remainders(table, "parity", labels, amount)
    table = without_true_open_ages(without_overlaps(table, "age", labels, amount), labels, amount)
    return with_numbered_keys(table, labels)


def prepare_census(table: Table) -> Table:
    table = prepare_population(table, "women")
    require(table, "parity")
    return table
