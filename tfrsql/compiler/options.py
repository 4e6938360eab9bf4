"""The options of the jobs, declared once in sql/options/ for SQL, Python and the command line."""

import tomllib
from dataclasses import dataclass
from datetime import date
from functools import cache
from numbers import Integral, Real
from pathlib import Path
from typing import Any

from tfrsql.errors import TfrsqlError
from tfrsql.lists import as_list, as_plain

_PACKAGE = Path(__file__).resolve().parent.parent
SQL_FOLDER = _PACKAGE / "sql" if (_PACKAGE / "sql").is_dir() else _PACKAGE.parent / "sql"

_KINDS: dict[str, tuple[Any, str]] = {
    "table": (str, "the name of a table"),
    "text": (str, "text"),
    "integer": (Integral, "a whole number"),
    "number": (Real, "a number"),
    "boolean": (bool, "True or False"),
    "names": (list, "a list of column names"),
    "list": (list, "a list"),
}


def _as_span(name: str, given: Any) -> str:
    """A list of two years might mean just those, so only a tuple stands for the first and the last."""
    years = as_list(given)
    if isinstance(given, tuple) and len(years) == 2:
        return "{}-{}".format(*years)
    are_whole = bool(years) and all(isinstance(year, int) for year in years)
    if not are_whole or len(set(years)) <= max(years) - min(years):
        raise TfrsqlError(
            f"{name} must be whole years without gaps, not {given!r}. Give the first and the last, as in "
            "2005-2014, and keep the rows that you want."
        )
    return f"{min(years)}-{max(years)}"


@dataclass(frozen=True)
class Option:
    name: str
    kind: str
    help: str
    default: Any = None
    required: bool = False
    choices: tuple[str, ...] = ()
    is_listed: bool = False
    """Of a text: whether it lists values, parted by commas, so that a list will do too."""
    is_span: bool = False
    """Of a text: whether it is a span of years, so that a range will do too."""
    beside: tuple[str, ...] = ()
    """Of an option that comes last: the groups whose jobs take it."""

    def checked(self, value: Any) -> Any:
        """The value to use: None means the default. Ranges are checked in SQL, for every caller alike."""
        if value is None:
            if self.required:
                raise TfrsqlError(f"{self.name} is required. {self.help}")
            return self.default
        if self.is_span and isinstance(as_plain(value), list):
            return _as_span(self.name, value)
        value = value if self.kind == "table" else as_plain(value)
        if self.kind == "names" and isinstance(value, str):
            return [value]
        if self.kind == "text" and not self.choices and type(value) is int:
            return str(value)
        if self.kind == "text" and isinstance(value, date):
            return f"{value:%Y-%m-%d}"
        if self.is_listed and isinstance(value, list):
            return ", ".join(map(str, value))
        expected, description = _KINDS[self.kind]
        if (
            not isinstance(value, expected)
            or (isinstance(value, bool) and self.kind != "boolean")
            or (self.kind == "names" and not all(isinstance(name, str) for name in value))
        ):
            raise TfrsqlError(f"{self.name} must be {description}, not {value!r}.")
        return value


@cache
def option_group(group: str) -> tuple[Option, ...]:
    declared = tomllib.loads((SQL_FOLDER / "options" / f"{group}.toml").read_text(encoding="utf-8"))
    return tuple(
        Option(name, **fields | {key: tuple(fields.get(key, ())) for key in ("choices", "beside")})
        for name, fields in declared.items()
    )


def resolve(declared: dict[str, Option], given: dict[str, Any]) -> dict[str, Any]:
    """A value for every declared option."""
    if unknown := sorted(name for name in given.keys() - declared.keys() if given[name] is not None):
        raise TfrsqlError(f"There is no option {unknown[0]}. The options are {', '.join(declared)}.")
    return {name: option.checked(given.get(name)) for name, option in declared.items()}
