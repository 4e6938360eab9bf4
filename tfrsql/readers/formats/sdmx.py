"""Eurostat's downloads: TSV with the dimensions packed into the first column, and SDMX-CSV."""

import re
from collections.abc import Mapping
from dataclasses import replace

from tfrsql.quoting import quote_name
from tfrsql.readers.declarations import in_units, multiple_of
from tfrsql.readers.messages import option
from tfrsql.readers.names import all_names
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.labels import age_label, order_label
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.markers import is_label

# Rows that differ in these are other countries or other measures, and cannot be added.
_NOT_ADDITIVE = ("geo", "ref_area", "unit", "freq", "indic_de", "projection")
_ABOUT_THE_DATA = re.compile(
    r"(?i)structure(_id|_name)?|dataflow|last update|action|obs_(flag|status)|conf_status"
)


# What the figures of a dataset are, by its id.
_DATASETS = {r"pjan|d2jan": "exposure", r"frate": "rate", r"fasec|f(ord)?age[cr]": "births"}


def with_dataset(table: Table, name: str) -> Table:
    """The table with what Eurostat's id for it says."""
    holds = next((kind for ids, kind in _DATASETS.items() if re.search(f"(?i)demo_(r_)?({ids})", name)), None)
    if re.search("(?i)demo_f(ord)?ager", name) and not table.reading.read.age_reached:
        table.warn(f"{name} is by the age reached during the year. Give {option('age_reached')}.")
    if "unit" in table and "UNIT_MULT" not in table:
        multiples = {unit: multiple_of(unit) for unit in table.distinct("unit")}
        table = in_units(table, "OBS_VALUE" if "OBS_VALUE" in table else "value", "unit", multiples)
    dimensions = tuple(column for column in table.columns if column.lower() in _NOT_ADDITIVE)
    return replace(table, holds=holds, notes=(name, *table.notes), dimensions=dimensions)


def _from_tsv(table: Table) -> Table:
    packed = table.columns[0]
    names = packed.partition("\\")[0].split(",")
    parts = [
        f"trim(split_part({quote_name(packed)}, ',', {at})) AS {quote_name(name.strip())}"
        for at, name in enumerate(names, 1)
    ]
    return table.select(f"{', '.join(parts)}, * EXCLUDE ({quote_name(packed)})")


def _misleads(column: str, code: str, label: str) -> bool:
    """Offices choose their own codes: 1519 may be the ages 15-19, and 1 the women."""
    for ours, parse in (("age", age_label), ("birth_order", order_label), ("parity", order_label)):
        if plain_name(column) in all_names(ours):
            return parse(label) not in (None, parse(code))
    return any(is_label(sex, label) and not is_label(sex, code) for sex in ("women", "men"))


def _with_labels(table: Table, columns: Mapping[str, tuple[str, str]]) -> Table:
    """Notes the labels that the codes do not tell. `columns` has the SQL for each one's code and label."""
    wanted = [
        c for c in columns if plain_name(c) in all_names("age", "birth_order", "parity") or "sex" in c.lower()
    ]
    if not wanted:
        return table
    (found,) = table.rows(", ".join(f"list(DISTINCT [{', '.join(columns[c])}])" for c in wanted))
    labels = {
        column: {code: text for code, text in pairs or () if code and text and _misleads(column, code, text)}
        for column, pairs in zip(wanted, found, strict=True)
    }
    return replace(table, value_labels=labels)


def _from_sdmx(table: Table) -> Table:
    if "STRUCTURE_NAME" in table:
        # Each column of codes has one of labels after it.
        names = table.columns[table.columns.index("STRUCTURE_NAME") + 1 :]
        if "TIME_PERIOD" in names[::2] and "OBS_VALUE" in names[::2]:
            pairs = zip(names[::2], names[1::2], strict=False)
            table = _with_labels(table, {code: (as_text(code), as_text(label)) for code, label in pairs})
            table = table.without(label for label in names[1::2] if not table.reading.is_named(label))
    both = {column: column.partition(":")[0] for column in table.columns if re.match(r"\w+: ?\w", column)}
    coded = {c: quote_name(c) for c in both if table.is_text(c) and both[c] != "OBS_VALUE"}
    parts = {
        c: (f"trim(split_part({name}, ':', 1))", f"trim(split_part({name}, ':', 2))")
        for c, name in coded.items()
    }
    table = _with_labels(table, {both[c]: sql for c, sql in parts.items()})
    table = table.with_columns({c: code for c, (code, _) in parts.items()}).renamed(both)
    if "UNIT_MULT" in table:
        powers = {
            code: 10 ** int(code) for code in table.distinct("UNIT_MULT") if re.fullmatch("[0-9]", code)
        }
        table = in_units(table, "OBS_VALUE", "UNIT_MULT", powers)
    return table.without(
        c for c in table.columns if _ABOUT_THE_DATA.fullmatch(c) and not table.reading.is_named(c)
    )


def from_eurostat(table: Table) -> Table:
    if re.fullmatch(r"(?i)\w+(, ?\w+)*\\time(_period)?", table.columns[0]):
        return with_dataset(_from_tsv(table), "")
    if {"TIME_PERIOD", "OBS_VALUE"} <= {column.partition(":")[0] for column in table.columns}:
        flow = table.find("DATAFLOW") or table.find("STRUCTURE_ID")
        names = table.rows(quote_name(flow), "LIMIT 1") if flow else []
        return with_dataset(_from_sdmx(table), str(names[0][0]) if names else "")
    return table
