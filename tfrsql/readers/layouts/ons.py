"""The Office for National Statistics' fertility by parity: births and women side by side."""

from tfrsql.readers.layouts.wide import unpivoted
from tfrsql.readers.table import Table

# par1 holds the women at risk of a first birth, who have parity 0.
_WOMEN = {"par1": "0", "par2": "1", "par3": "2", "par4": "3", "par5": "4+"}
_BIRTHS = {"bo1": "1", "bo2": "2", "bo3": "3", "bo4": "4", "bo5": "5+"}


def is_ons(table: Table) -> bool:
    return all(column in table for column in (*_WOMEN, *_BIRTHS)) and not table.spent & {"births", "exposure"}


def _keys_and(table: Table, figures: dict[str, str]) -> Table:
    kept = ("year", "age", *figures)
    return table.without(c for c in table.columns if c not in kept and not table.reading.is_named(c))


def ons_births(table: Table) -> Table:
    table.inform("took bo1 to bo5 for the births of orders 1 to 5+")
    return unpivoted(_keys_and(table, _BIRTHS), {"birth_order": _BIRTHS}, "births")


def ons_women(table: Table, amount: str) -> Table:
    table.inform("took par1 to par5 for the women of parities 0 to 4+")
    return unpivoted(_keys_and(table, _WOMEN), {"parity": _WOMEN}, amount)
