"""The call that tables are read for."""

import shlex
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any
from uuid import uuid4

import duckdb

from tfrsql.engine import Connection
from tfrsql.quoting import quote_name
from tfrsql.read_options import ReadOptions
from tfrsql.readers.layout.keys import Layout
from tfrsql.readers.spelling import plain_name
from tfrsql.scratch import scratch_folder
from tfrsql.ways_in import WAY_IN, Way

OWN_SPLITS = ("age", "birth_order")


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _texts(item)


@dataclass
class Reading:
    """One call: its connection and options, and what must be undone afterwards."""

    con: Connection
    roles: tuple[str, ...]
    options: Mapping[str, Any]
    read: ReadOptions
    cleanup: ExitStack
    settled: dict[str, Any] = field(default_factory=dict)
    """Job options that the tables settle, such as top_order."""
    mapped: frozenset[str] = frozenset()
    """Plain names of the columns that the caller takes for ours."""
    listed: tuple[str, ...] = ()
    """The columns of the lookup of areas."""
    is_repeatable: bool = True
    """Whether the sources can be opened again, as a pipe cannot."""
    streamed: list[str] = field(default_factory=list)
    """Labels of the files that were typed from a sample."""

    set_names: frozenset[str] = frozenset()
    """Our columns that the caller sets."""

    # The rest is of one table, which has a copy of its own.
    role: str = ""
    kind: str = ""
    """The role's kind of table, such as births for a registry."""
    ours: Sequence[str] = ()
    """The columns that the role may have."""
    path: str | None = None
    stated: Layout = field(default_factory=Layout)
    layout: Layout = field(default_factory=Layout)
    """What is stated, and under it all that has been proposed."""
    is_open: bool = False
    top_rows: list[tuple[int, list[str]]] = field(default_factory=list)
    """The start of a sheet or a text file, with the rows' numbers."""

    def propose(self, guess: Layout) -> None:
        self.layout = self.layout.under(guess).under(self.stated)

    def withdraw(self, ours: str) -> None:
        """Takes back the guess for a column."""
        kept = {name: theirs for name, theirs in (self.layout.columns or {}).items() if name != ours}
        self.layout = replace(self.layout, columns=kept or None)

    @property
    def way_to_a_layout(self) -> str:
        call = f"tfrsql.layout({repr(self.path) if self.path else '...'}, {self.role!r})"
        if WAY_IN.get() is Way.COMMAND_LINE:
            call = shlex.join(["tfrsql", "layout", self.path or "FILE", "--as", self.role])
        return f"To say how it is laid out, start from: {call}"

    @property
    def by(self) -> list[str]:
        return list(self.options.get("by") or ())

    @property
    def is_for_a_job(self) -> bool:
        """Otherwise the caller only wants to see the table."""
        return bool(self.options.keys() - {"by"})

    @property
    def named_columns(self) -> list[str]:
        """Every column that an option names, such as by or controls, and those of the lookup."""
        lists = [value for value in self.options.values() if isinstance(value, list | tuple)]
        single = [self.options.get(name) for name in ("compare", "covariate", "split")]
        named = list(_texts([*lists, *(name for name in single if name not in OWN_SPLITS)]))
        listed = (name for name in self.listed if name.lower() not in map(str.lower, named))
        return list(dict.fromkeys([*named, *listed]))

    def is_named(self, column: str) -> bool:
        return plain_name(column) in map(plain_name, self.named_columns)

    def is_used(self, column: str) -> bool:
        """Whether the caller's options, mappings or condition may name the column."""
        texts = [*self.mapped, *map(plain_name, self.read.conditions)]
        return self.is_named(column) or any(f"_{plain_name(column)}_" in f"_{text}_" for text in texts)

    @cached_property
    def _folder(self) -> Path:
        return self.cleanup.enter_context(scratch_folder())

    def scratch_file(self, suffix: str = "") -> Path:
        return self._folder / f"{uuid4().hex}{suffix}"

    def register(self, rows: object) -> str:
        """The SQL name of a DataFrame or relation, until the call ends."""
        name = f"tfr__frame_{uuid4().hex}"
        self.con.register(name, rows)
        self.undo(lambda: self.con.unregister(name))
        return quote_name(name)

    def undo(self, action: Callable[[], object]) -> None:
        """Run this when the call ends. In a failed transaction it cannot run, and the rollback does it."""

        def attempt() -> None:
            with suppress(duckdb.Error):
                action()

        self.cleanup.callback(attempt)
