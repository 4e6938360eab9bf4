"""Types for the columns of a text file that plainly hold numbers or dates. Others stay text for now."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date

from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.names import WHOLE_NAMES
from tfrsql.readers.reading import Reading
from tfrsql.readers.spelling import plain_name

_PLAIN_MARKERS = frozenset({".", "..", ":", "NA", "N/A", "NaN", "nan", "NULL", "null", "\\N"})
# A leading zero makes a code, and 1.234 may have a thousands separator.
_KINDS = {
    "integer": re.compile(r"0|-?[1-9][0-9]{0,17}"),
    "padded": re.compile(r"0[0-9]"),
    "doubtful": re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}"),
    "whole": re.compile(r"-?(0|[1-9][0-9]{0,14})\.0"),
    "decimal": re.compile(r"-?(0|[1-9][0-9]*)?\.[0-9]+([eE][-+]?[0-9]{1,2})?|-?[1-9][eE][-+][0-9]{1,2}"),
    "date": re.compile(r"[12][0-9]{3}-[0-9]{2}-[0-9]{2}"),
    "time": re.compile(r"[12][0-9]{3}-[0-9]{2}-[0-9]{2}[ T]([01][0-9]|2[0-3])(:[0-5][0-9]){2}(\.[0-9]+)?"),
}


def _kind(value: str) -> str:
    kind = next((name for name, pattern in _KINDS.items() if pattern.fullmatch(value)), "text")
    if kind in ("date", "time"):
        try:
            date.fromisoformat(value[:10])
        except ValueError:
            return "text"
    return kind


@dataclass
class ColumnProfile:
    """The kinds of value that a column has shown."""

    kinds: set[str] = field(default_factory=set)
    markers: set[str] = field(default_factory=set)

    def add(self, values: Iterable[str]) -> None:
        if "text" not in self.kinds:
            distinct = set(values) - {""}
            self.markers |= distinct & _PLAIN_MARKERS
            self.kinds.update(map(_kind, distinct - _PLAIN_MARKERS))

    def sql_type(self, reading: Reading, column: str) -> str:
        read, is_stratum = reading.read, reading.is_named(column)
        numbers = self.kinds <= {"integer", "doubtful", "whole", "decimal"}
        if not self.kinds or self.markers & set(read.zero):
            return "VARCHAR"
        if self.kinds <= {"date", "time"}:
            if "%Y-%d" in (read.date_format or "") or read.missing:
                return "VARCHAR"
            return "TIMESTAMP" if "time" in self.kinds else "DATE"
        if self.kinds <= {"integer", "padded"} and plain_name(column) in WHOLE_NAMES and not is_stratum:
            return "BIGINT"
        if self.kinds == {"integer"} or (is_stratum and self.kinds <= {"integer", "whole"}):
            return "BIGINT"
        # As strata, 1.1 and 1.10 are two codes.
        if numbers and self.kinds & {"whole", "decimal"} and read.decimal != "," and not is_stratum:
            return "DOUBLE"
        return "VARCHAR"

    def value(self, column: str) -> str:
        """SQL for a column of text, with NULL for its markers."""
        value = quote_name(column)
        for marker in sorted(self.markers):
            value = f"nullif({value}, {quote_value(marker)})"
        return value

    def cast(self, column: str, sql_type: str) -> str:
        """The select item that gives a column of text this type."""
        name = quote_name(column)
        return name if sql_type == "VARCHAR" else f"CAST({self.value(column)} AS {sql_type}) AS {name}"
