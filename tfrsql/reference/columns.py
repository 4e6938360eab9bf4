"""What the columns of the results mean."""

import tomllib
from functools import cache
from pathlib import Path


@cache
def _meanings() -> dict[str, dict[str, str]]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))


def meanings(section: str = "shared") -> dict[str, str]:
    """A job's own meanings of columns, or those that all share."""
    return _meanings().get(section, {})


def is_uncertainty(column: str) -> bool:
    return column.endswith(("_se", "_lower", "_upper"))
