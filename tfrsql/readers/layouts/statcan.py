"""Statistics Canada's tables, whose rows carry the numbers of their series."""

from dataclasses import replace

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
    unused = [column for column in _ABOUT_THE_DATA if not table.reading.is_used(column)]
    return replace(table.without(unused), dimensions=("GEO", "UOM", "SCALAR_FACTOR"))
