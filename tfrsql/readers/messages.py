"""What the readers tell the caller on the way."""

import logging
import sys
from collections.abc import Iterable, Sequence
from itertools import zip_longest

from tfrsql.quoting import quote_name, quote_value
from tfrsql.ways_in import spelled

log = logging.getLogger("tfrsql")


def tell(message: str) -> None:
    """Log what was taken for what. Where nobody has set up logging, it goes to standard error."""
    if not log.hasHandlers() and log.level <= logging.INFO:
        print(message, file=sys.stderr)
    log.info("%s", message)


def option(name: str) -> str:
    """As the caller's way in spells it."""
    return spelled(f"`{name}`")


def give_column(name: str, source: str = "COLUMN") -> str:
    return spelled(" `column {0}={1}`", values={"0": name, "1": source}).lstrip()


def listing(names: Iterable[object], most: int = 30) -> str:
    """Names for a message."""
    shown = [str(name) for name in names]
    return ", ".join(shown[:most]) + (f" and {len(shown) - most} more" if len(shown) > most else "")


def aligned(rows: Sequence[Sequence[str | None]], widest: int = 24) -> str:
    """A few rows for a message, in columns."""
    cells = [
        ["".join(filter(str.isprintable, cell or "")).replace(" | ", " ")[:widest] for cell in row]
        for row in rows
    ]
    widths = [max(map(len, column)) for column in zip_longest(*cells, fillvalue="")]
    return "\n".join(("  " + " | ".join(map(str.ljust, row, widths))).rstrip() for row in cells)


def where_flag(column: str, value: str, operator: str = "=") -> list[str]:
    """The arguments that keep the rows with this value."""
    name = column if column.isidentifier() and column.isascii() else quote_name(column)
    return ["--where", f"{name} {operator} {quote_value(value)}"]
