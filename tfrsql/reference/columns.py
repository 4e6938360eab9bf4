"""The columns of each job's result, and what they mean."""

import re
import tomllib
from functools import cache
from pathlib import Path

from tfrsql.compiler.assemble import PREFIX, assemble
from tfrsql.compiler.catalog import Model
from tfrsql.compiler.orders import DEFAULT_ORDERS
from tfrsql.compiler.text import split_list


def result_columns(job: Model) -> list[str] | None:
    """The names in the job's SELECT, without the strata. None where they depend on the input."""
    final = assemble(job, DEFAULT_ORDERS)[-1].sql
    items, _ = split_list(final, final.index("SELECT") + len("SELECT"), frozenset({"FROM"}))
    names = [re.search(r'(\w+)"?\s*$', item) for item in items]
    if not all(names):
        return None
    return [name[1] for name in names if name and name[1] != "strata" and not name[1].startswith(PREFIX)]


@cache
def _meanings() -> dict[str, dict[str, str]]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))


def meanings(section: str = "shared") -> dict[str, str]:
    """A job's own meanings of columns, or those that all share."""
    return _meanings().get(section, {})


def is_uncertainty(column: str) -> bool:
    return column.endswith(("_se", "_lower", "_upper"))
