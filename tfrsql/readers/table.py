"""A table on its way from the user's form to ours."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import duckdb

from tfrsql.errors import Refusal, TfrsqlError
from tfrsql.quoting import quote_name
from tfrsql.readers.messages import aligned, log, tell
from tfrsql.readers.reading import Reading
from tfrsql.readers.spelling import plain_name

_NUMERIC = re.compile(r"U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL.*")
FEW_ROWS = 100_000
_SHOWN_COLUMNS = 8


@dataclass(frozen=True)
class Table:
    """A SELECT with what is known about its source. Each method that changes it returns a new one."""

    reading: Reading
    sql: str
    label: str
    """How messages name the source."""
    delimiter: str | None = None
    """Of a text file. It is evidence about the decimal mark."""
    is_small: bool = False
    """Whether it is a file that was copied or has few rows, so that another look costs little."""
    is_sheet: bool = False
    locate: Callable[[str, str], str | None] | None = None
    """Where a column has a value, as in "line 12"."""
    dimensions: tuple[str, ...] = ()
    """Columns of a known format whose values cannot be added, such as the country."""
    notes: tuple[str, ...] = ()
    """The file's titles and footnotes."""
    value_labels: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """For columns of Stata, SPSS, SAS and R files, the label of each code."""
    origins: Mapping[str, str] = field(default_factory=dict)
    """The source's own name for each renamed column."""
    mapped: frozenset[str] = frozenset()
    """Our columns that the caller set."""
    spent: frozenset[str] = frozenset()
    """Columns that the caller has mapped, which are not taken for anything else."""
    settled: frozenset[str] = frozenset()
    """Columns whose markers have been read already."""
    open_ends: Mapping[str, int] = field(default_factory=dict)
    """For birth_order and parity, the number that stands for itself and all above it."""

    holds: str | None = None
    """Which of births, rate and exposure the file says that its figures are."""
    parts: Mapping[str, Mapping[str, Sequence[str]]] = field(default_factory=dict)
    """For each column, the values that the file declares to hold others, and those others."""
    zeros: tuple[str, ...] = ()
    """The markers that it declares to stand for 0."""
    counted_on: str = ""
    """What it says about the day on which people were counted."""
    is_by_cohort: bool = False
    """Whether the row of a year and an age holds the cohort born in year - age, for all of that age."""
    zoneless: tuple[str, ...] = ()
    """Columns of times whose dates depend on a zone that it does not name."""
    periods: frozenset[tuple[int, int]] = frozenset()
    """The first and last year of each period of several years."""

    unit: tuple[str | None, Mapping[str, int]] | None = None
    """What one stands for in its counts: for each label of a column, or with no column everywhere."""
    numbered: bool = False
    """Whether it came from a grid, whose rows and columns have numbers."""
    lost_labels: Mapping[str, str] = field(default_factory=dict)
    """For a column, a label in a skipped row that may also hold for the empty cells below it."""
    waiting_conditions: tuple[str, ...] = ()
    """Those of its layout that need its years or ages as numbers."""

    @cached_property
    def types(self) -> dict[str, str]:
        relation = self.reading.con.sql(self.sql)
        return dict(zip(relation.columns, map(str, relation.types), strict=True))

    @property
    def columns(self) -> list[str]:
        return list(self.types)

    @property
    def free_columns(self) -> list[str]:
        """Those that the caller has neither mapped nor named as strata."""
        return [c for c in self.columns if c not in self.spent and not self.reading.is_named(c)]

    def __contains__(self, column: str) -> bool:
        return column in self.types

    def is_text(self, column: str) -> bool:
        return self.types[column].startswith(("VARCHAR", "ENUM"))

    def is_number(self, column: str) -> bool:
        return bool(_NUMERIC.fullmatch(self.types[column]))

    def is_date(self, column: str) -> bool:
        return self.types[column].startswith(("DATE", "TIMESTAMP"))

    def find(self, name: str) -> str | None:
        """The column of this name, or the only one that differs from it in case and spacing alone."""
        if name in self:
            return name
        for same in (str.casefold, plain_name):
            found = [column for column in self.types if same(column) == same(name) != ""]
            if len(found) == 1:
                return found[0]
        return None

    def rows(self, select: str, rest: str = "") -> list[tuple[Any, ...]]:
        return self.reading.con.execute(f"SELECT {select} FROM ({self.sql}) {rest}").fetchall()

    def has_rows(self) -> bool:
        return bool(self.rows("1", "LIMIT 1"))

    def start(self) -> "Table":
        """As many rows as can be looked at without a cost to a large table."""
        return self.select("*", f"LIMIT {FEW_ROWS}")

    def origin(self, column: str) -> str:
        return self.origins.get(column, column)

    def distinct(self, column: str) -> list[str]:
        """The column's values as text, without NULL."""
        values = self.rows(f"DISTINCT CAST({quote_name(column)} AS VARCHAR)")
        return sorted(value for (value,) in values if value is not None)

    def with_sql(self, sql: str) -> "Table":
        return replace(self, sql=sql)

    def select(self, items: str, rest: str = "") -> "Table":
        return self.with_sql(f"SELECT {items} FROM ({self.sql}) {rest}")

    def where(self, condition: str) -> "Table":
        kept = self.select("*", f"WHERE {condition}")
        if "types" in self.__dict__:
            kept.__dict__["types"] = self.types
        return kept

    def with_columns(self, expressions: Mapping[str, str]) -> "Table":
        """Set columns to SQL expressions, replacing any of the same name."""
        if not expressions:
            return self
        new = {name.lower(): f"{sql} AS {quote_name(name)}" for name, sql in expressions.items()}
        items = [new.pop(column.lower(), quote_name(column)) for column in self.types]
        return self.select(", ".join([*items, *new.values()]))

    def without(self, columns: Iterable[str]) -> "Table":
        gone = [quote_name(column) for column in dict.fromkeys(columns) if column in self]
        return self.select(f"* EXCLUDE ({', '.join(gone)})") if gone else self

    def renamed(self, names: Mapping[str, str]) -> "Table":
        """Rename columns, given as old to new."""
        if all(old == new for old, new in names.items()):
            return self
        taken = {new.lower() for new in names.values()}
        kept = [column for column in self.types if column in names or column.lower() not in taken]
        table = self.select(", ".join(f"{quote_name(c)} AS {quote_name(names.get(c, c))}" for c in kept))
        dimensions = tuple(names.get(column, column) for column in self.dimensions)
        parts = {names.get(column, column): held for column, held in self.parts.items()}
        traced = table.tracing({new: old for old, new in names.items()})
        return replace(traced, dimensions=dimensions, parts=parts)

    def tracing(self, origins: Mapping[str, str]) -> "Table":
        """Record that columns hold the values of others, given as new to old."""
        inherited = {new: self.value_labels[old] for new, old in origins.items() if old in self.value_labels}
        return replace(
            self,
            origins={**self.origins, **{new: self.origins.get(old, old) for new, old in origins.items()}},
            value_labels={**self.value_labels, **inherited},
        )

    def first_rows(self, count: int = 3) -> str:
        """The start of the table as it is understood so far."""
        columns = [c for c in self.columns if not self.origin(c).startswith("tfr__")][:_SHOWN_COLUMNS]
        try:
            rows = self.rows(
                ", ".join(f"CAST({quote_name(c)} AS VARCHAR)" for c in columns), f"LIMIT {count}"
            )
        except duckdb.Error:
            return ""
        more = [f"and {len(self.columns) - len(columns)} more"] * (len(self.columns) > _SHOWN_COLUMNS)
        return aligned([[*map(self.origin, columns), *more], *rows])

    def error(self, message: str, *remedies: Sequence[str]) -> TfrsqlError:
        """Each remedy is a list of command-line arguments that would settle the matter."""
        rows = self.first_rows() if self.is_small or self.delimiter else ""
        return Refusal(self.label, message, rows, remedies)

    def misshapen(self, message: str) -> TfrsqlError:
        """A refusal that a layout can settle."""
        return self.error(f"{message} {self.reading.way_to_a_layout}")

    def bad_value(self, column: str, value: str, problem: str, *remedies: Sequence[str]) -> TfrsqlError:
        stated = self.reading.stated
        for name, labels in (stated.labels or {}).items():
            for label in (label for label in labels if labels[label] == value):
                return stated.mistake(f"{value!r} {problem}", "labels", name, label)
        column = self.origin(column)
        place = self.locate(column, value) if self.locate else None
        return Refusal(
            f"{self.label}{', ' + place if place else ''}", f"{value!r} in {column} {problem}", "", remedies
        )

    def inform(self, message: str) -> None:
        tell(f"{self.label}: {message}")

    def warn(self, message: str) -> None:
        log.warning("%s: %s", self.label, message)

    def advise(self, message: str) -> None:
        """A warning that quotes no data, so that a protected call shows it too."""
        log.warning("%s: %s", self.label, message, extra={"is_discreet": True})
