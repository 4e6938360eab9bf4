"""Statistics Canada's tables, whose rows carry the numbers of their series."""

from dataclasses import replace

from tfrsql.readers.declarations import in_units, multiple_of
from tfrsql.readers.table import Table

_ABOUT_THE_DATA = (
    "DGUID",
    "UOM_ID",
    "SCALAR_ID",
    "VECTOR",
    "COORDINATE",
    "STATUS",
    "SYMBOL",
    "TERMINATED",
    "DECIMALS",
)


def from_statcan(table: Table) -> Table:
    if not all(column in table for column in ("REF_DATE", "GEO", "VALUE")):
        return table
    if "SCALAR_FACTOR" in table:
        multiples = {unit: multiple_of(unit) for unit in table.distinct("SCALAR_FACTOR")}
        table = in_units(table, "VALUE", "SCALAR_FACTOR", multiples)
    unused = [column for column in _ABOUT_THE_DATA if not table.reading.is_used(column)]
    return replace(table.without(unused), dimensions=("GEO", "UOM", "SCALAR_FACTOR"))
