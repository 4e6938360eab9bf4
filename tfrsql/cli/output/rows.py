"""Getting a result's rows out of DuckDB, in bounded memory."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tfrsql.engine import Connection
from tfrsql.quoting import quote_name, quote_value

NOTE_SEPARATOR = "; "
INTEGERS = frozenset(
    sign + name for sign in ("", "U") for name in ("TINYINT", "SMALLINT", "INTEGER", "BIGINT", "HUGEINT")
)
FRACTIONS = frozenset({"FLOAT", "DOUBLE", "DECIMAL"})


@dataclass(frozen=True)
class Rows:
    """`source` is what follows FROM. It is not a relation, because those of DuckDB 2.0 do not stream."""

    con: Connection
    source: str

    @cached_property
    def kinds(self) -> dict[str, str]:
        """Each column's type, without the digits of a decimal."""
        described = self.con.execute(f"DESCRIBE FROM {self.source}").fetchall()
        return {name: re.sub(r"\(\d+, ?\d+\)$", "", kind) for name, kind, *_ in described}

    def select(self, templates: Mapping[str, str], otherwise: str = "{0}") -> str:
        """A query that puts every column through the SQL template for its type."""
        items = [
            f"{templates.get(kind, otherwise).format(quote_name(name))} AS {quote_name(name)}"
            for name, kind in self.kinds.items()
        ]
        return f"SELECT {', '.join(items)} FROM {self.source}"

    def batches(self, query: str, size: int = 10_000) -> Iterator[list[tuple[Any, ...]]]:
        """At least one batch, which may be empty."""
        yield self.con.execute(query).fetchmany(size)
        while batch := self.con.fetchmany(size):
            yield batch

    def lines(self, line: str) -> Iterator[list[str]]:
        """The value of an SQL expression for each row, in batches."""
        return ([text for (text,) in batch] for batch in self.batches(f"SELECT {line} FROM {self.source}"))

    def note_counts(self) -> list[tuple[str, int]]:
        """Each phrase of the column `note` with its number of rows, the most frequent first."""
        if self.kinds.get("note") != "VARCHAR":
            return []
        phrases = f"SELECT unnest(string_split(note, {quote_value(NOTE_SEPARATOR)})) AS phrase"
        return self.con.execute(
            f"SELECT phrase, count(*) AS n FROM ({phrases} FROM {self.source}) "
            "WHERE phrase <> '' GROUP BY phrase ORDER BY n DESC, phrase"
        ).fetchall()
