"""What sql/ holds: models, jobs and scalar macros, each with its header."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from tfrsql.compiler.options import SQL_FOLDER, Option, option_group
from tfrsql.compiler.text import without_comments

MACRO_FILE = SQL_FOLDER / "tfrsql.sql"
_WAREHOUSE = SQL_FOLDER / "warehouse"
_DIRECTIVE = re.compile(r"@(\w+) *(.*)")
_SCALAR = re.compile(r"((?:^--.*\n)*)^CREATE MACRO (\w+)\(([^)]*)\) AS\s((?s:.*?));$", re.MULTILINE)


@dataclass(frozen=True)
class Model:
    """One SELECT. Its header has a description, and directives of the form `-- @name value`."""

    name: str
    path: Path
    description: str
    directives: tuple[tuple[str, str], ...]
    sql: str

    def values(self, directive: str) -> list[str]:
        return [value for name, value in self.directives if name == directive]

    def listed(self, directive: str) -> list[str]:
        return [item.strip() for value in self.values(directive) for item in value.split(",")]

    def pairs(self, directive: str) -> dict[str, str]:
        """The items of a directive that lists `a = b`."""
        return dict(item.split(" = ") for item in self.listed(directive))

    def tables_among(self, arguments: Mapping[str, Any]) -> dict[str, Any]:
        """The tables that a call of this job gives, in the order of its signature."""
        return {
            name: arguments[name]
            for name, option in self.options.items()
            if option.kind == "table" and arguments.get(name) is not None
        }

    @property
    def summary(self) -> str:
        return " ".join(self.description.split("\n\n")[0].split())

    @property
    def options(self) -> dict[str, Option]:
        """A job's parameters, in the order of its signature."""
        return {option.name: option for group in self.listed("options") for option in option_group(group)}

    @property
    def conditional_columns(self) -> dict[str, str]:
        """Result columns that exist only under a condition on the options."""
        return dict(value.split(" when ", 1) for value in self.values("only"))


@dataclass(frozen=True)
class Scalar:
    """A small formula. Models get it inlined; one named tfr_... is also a macro for users."""

    name: str
    parameters: tuple[str, ...]
    description: str
    sql: str

    @property
    def is_public(self) -> bool:
        return self.name.startswith("tfr_")


def _read_model(path: Path) -> Model:
    text = path.read_text(encoding="utf-8")
    header = [line[3:] for line in re.findall(r"\A(?:--.*\n)*", text)[0].splitlines()]
    directives = tuple((found[1], found[2]) for line in header if (found := _DIRECTIVE.match(line)))
    description = "\n".join(line for line in header if not line.startswith("@")).strip()
    return Model(path.stem, path, description, directives, without_comments(text))


@cache
def _own_models() -> dict[str, Model]:
    found: dict[str, Model] = {}
    for path in sorted(SQL_FOLDER.glob("*/**/*.sql")):
        if path.parent.name != "scalars" and path.parent != _WAREHOUSE:
            if path.stem in found:
                raise ValueError(f"Two models are named {path.stem}")
            found[path.stem] = _read_model(path)
    return found


@cache
def _warehouse_models() -> dict[str, Model]:
    return _own_models() | {path.stem: _read_model(path) for path in sorted(_WAREHOUSE.glob("*.sql"))}


def models(in_warehouse: bool = False) -> dict[str, Model]:
    """In a warehouse, those in sql/warehouse/ take the place of their namesakes."""
    return _warehouse_models() if in_warehouse else _own_models()


def jobs() -> dict[str, Model]:
    """The models that users call as table macros."""
    return {name: model for name, model in models().items() if model.path.parent.name == "jobs"}


@cache
def _scalars_in(folder: Path) -> dict[str, Scalar]:
    found = {}
    for path in sorted(folder.glob("scalars/*.sql")):
        for comment, name, parameters, body in _SCALAR.findall(path.read_text(encoding="utf-8")):
            description = " ".join(line[3:] for line in comment.splitlines())
            names = tuple(re.findall(r"\w+", parameters))
            found[name] = Scalar(name, names, description, without_comments(body).strip())
    return found


def scalars(in_warehouse: bool = False) -> dict[str, Scalar]:
    return _scalars_in(SQL_FOLDER) | _scalars_in(_WAREHOUSE) if in_warehouse else _scalars_in(SQL_FOLDER)
