"""Eurostat's downloads: TSV with the dimensions packed into the first column, and SDMX-CSV."""

import re
from dataclasses import replace

from tfrsql.quoting import quote_name
from tfrsql.readers.table import Table

# Rows that differ in these are other countries or other measures, and cannot be added.
_NOT_ADDITIVE = ("geo", "ref_area", "unit", "freq", "indic_de", "projection")
_ABOUT_THE_DATA = re.compile(
    r"(?i)structure(_id|_name)?|dataflow|last update|action|obs_(flag|status)|conf_status"
)


def _from_tsv(table: Table) -> Table:
    packed = table.columns[0]
    names = packed.partition("\\")[0].split(",")
    parts = [
        f"trim(split_part({quote_name(packed)}, ',', {at})) AS {quote_name(name.strip())}"
        for at, name in enumerate(names, 1)
    ]
    return table.select(f"{', '.join(parts)}, * EXCLUDE ({quote_name(packed)})")


def _from_sdmx(table: Table) -> Table:
    if "STRUCTURE_NAME" in table:
        # Each column of codes has one of labels after it.
        names = table.columns[table.columns.index("STRUCTURE_NAME") + 1 :]
        if "TIME_PERIOD" in names[::2] and "OBS_VALUE" in names[::2]:
            table = table.without(label for label in names[1::2] if not table.reading.is_named(label))
    both = {column: column.partition(":")[0] for column in table.columns if re.match(r"\w+: ", column)}
    codes = {
        c: f"trim(split_part({quote_name(c)}, ':', 1))"
        for c in both
        if table.is_text(c) and both[c] != "OBS_VALUE"
    }
    table = table.with_columns(codes).renamed(both)
    return table.without(
        c for c in table.columns if _ABOUT_THE_DATA.fullmatch(c) and not table.reading.is_named(c)
    )


def from_eurostat(table: Table) -> Table:
    if re.fullmatch(r"(?i)\w+(, ?\w+)*\\time(_period)?", table.columns[0]):
        table = _from_tsv(table)
    elif {"TIME_PERIOD", "OBS_VALUE"} <= {column.partition(":")[0] for column in table.columns}:
        table = _from_sdmx(table)
    else:
        return table
    return replace(table, dimensions=tuple(c for c in table.columns if c.lower() in _NOT_ADDITIVE))


def with_one_age_definition(table: Table) -> Table:
    """Eurostat may list the same births twice: by completed age, and by the age reached during the year."""
    if "agedef" not in table or not table.is_text("agedef"):
        return table
    wanted = table.reading.read.age_reached
    kept = table.where(f"contains(lower(agedef), 'reach') = {wanted}")
    if not kept.has_rows():
        remedy = "completed ages. Leave out" if wanted else "the age reached during the year. Give"
        raise table.error(f"agedef says that it has {remedy} --age-reached.")
    if len(table.distinct("agedef")) > 1:
        table.inform(f"took only the rows where agedef is {kept.distinct('agedef')[0]!r}")
    return kept
