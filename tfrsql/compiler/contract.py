"""The input contract of sql/read/contract.toml: our columns, their other names, and labels."""

import tomllib
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from tfrsql.compiler.options import SQL_FOLDER


@cache
def _contract() -> dict[str, Any]:
    files = [SQL_FOLDER / "read" / "contract.toml", *sorted(SQL_FOLDER.glob("read/*_tables.toml"))]
    return tomllib.loads("\n".join(path.read_text(encoding="utf-8") for path in files))


@dataclass(frozen=True)
class GivenTable:
    """One of the caller's tables. The contract's own comments say what each field means."""

    name: str
    option: str
    columns: list[str]
    needs: list[str] = field(default_factory=list)
    by_other_name: dict[str, list[str]] = field(default_factory=dict)
    defaults: dict[str, object] = field(default_factory=dict)
    levels: bool = False
    among_levels: list[str] = field(default_factory=list)
    has_strata: bool = True
    has_areas: bool = False

    @property
    def read_columns(self) -> list[str]:
        """Our columns, and any that are known by other names alone."""
        return list(dict.fromkeys([*self.columns, *self.by_other_name]))


@cache
def given_tables() -> dict[str, GivenTable]:
    """By the name under which models read them."""
    return {
        f"{name}_table": GivenTable(name, **{"option": name, **fields})
        for name, fields in _contract()["tables"].items()
    }


def sure_names(ours: str) -> tuple[str, ...]:
    """The other names that SQL takes for a column. A count may bear any name of the births or of a figure."""
    return other_names()["births"][0] * (ours == "figure") + other_names()[ours][0]


def names_of(kind: str) -> tuple[str, ...]:
    """Every sure name for one of our columns, or for a kind of further column."""
    return tuple(_contract()["further"].get(kind, ())) or (kind, *sure_names(kind))


def table_columns(table: str) -> tuple[str, ...]:
    """Our columns in one of the caller's tables."""
    return tuple(_contract()["tables"][table]["columns"])


@cache
def other_names() -> dict[str, tuple[tuple[str, ...], ...]]:
    """For each of our columns, groups of other names for it. The first group is the sure one."""
    return {
        ours: (tuple(names["sure"]), *map(tuple, names.get("likely", ())))
        for ours, names in _contract()["names"].items()
    }


def label_pattern(kind: str) -> str:
    """A pattern for a whole value, trimmed and in lower case, that is a label of this kind."""
    return "|".join(_contract()["labels"][kind])


def label_list(kind: str) -> tuple[str, ...]:
    """The patterns of one kind of label, in the contract's order."""
    return tuple(_contract()["labels"][kind])


def label_kinds() -> tuple[str, ...]:
    return tuple(_contract()["labels"])
