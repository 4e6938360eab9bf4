"""The input contract of sql/read/contract.toml: our columns, their other names, and labels."""

import tomllib
from functools import cache
from typing import Any

from tfrsql.compiler.options import SQL_FOLDER


@cache
def _contract() -> dict[str, Any]:
    return tomllib.loads((SQL_FOLDER / "read" / "contract.toml").read_text(encoding="utf-8"))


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
