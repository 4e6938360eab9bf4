"""What sql/ holds: models, jobs and scalar macros, each with its header."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from tfrsql.compiler.contract import GivenTable, given_tables
from tfrsql.compiler.given import duckdb_table
from tfrsql.compiler.optional import twin_of, twins
from tfrsql.compiler.options import SQL_FOLDER, Option, option_group
from tfrsql.compiler.text import ModelError, split_list, without_comments
from tfrsql.quoting import quote_value

MACRO_FILE = SQL_FOLDER / "tfrsql.sql"
STAGES = ("read", "clean", "methods", "publish")
_OF_JOBS = ("options", "fixes", "guards", "order", "only", "udf")
_OF_MODELS = ("engine", "inline", "materialize", "when", "otherwise", "along", "repeat")
_DIRECTIVE = re.compile(r"@(\w*) *(.*)")
_SCALAR = re.compile(r"((?:^--.*\n)*)^CREATE MACRO (\w+)\(([^)]*)\) AS\s((?s:.*?));$", re.MULTILINE)


@dataclass(frozen=True, eq=False)
class Model:
    """One SELECT. Its header has a description, and directives of the form `-- @name value`."""

    name: str
    stage: str
    description: str
    sql: str
    directives: tuple[tuple[str, str], ...] = ()
    path: Path | None = None
    given: GivenTable | None = None
    """The caller's table that the model stands for. The compiler writes such a model."""

    def values(self, directive: str) -> list[str]:
        return [value for name, value in self.directives if name == directive]

    def listed(self, directive: str) -> list[str]:
        return [item.strip() for value in self.values(directive) for item in value.split(",")]

    def pairs(self, directive: str) -> dict[str, str]:
        """The items of a directive that lists `a = b`."""
        return dict(item.split(" = ") for item in self.listed(directive))

    @property
    def fixed(self) -> dict[str, str]:
        """SQL for the options that a job's models may use, but its caller does not set."""
        groups = (option for group in ("unasked", "last", "indices") for option in option_group(group))
        unasked = {
            option.name: quote_value(option.default) for option in groups if option.name not in self.options
        }
        return unasked | self.pairs("fixes")

    def tables_among(self, arguments: Mapping[str, Any]) -> dict[str, Any]:
        """The tables that a call of this job gives, in the order of its signature."""
        return {
            name: arguments[name]
            for name, option in self.options.items()
            if option.kind == "table" and arguments.get(name) is not None
        }

    @property
    def is_job(self) -> bool:
        return self.path is not None and self.path.parent.name == "jobs"

    @property
    def summary(self) -> str:
        return " ".join(self.description.split("\n\n")[0].split())

    @property
    def options(self) -> dict[str, Option]:
        """A job's parameters, in the order of its signature. Groups may be listed after `last`."""
        groups = list(dict.fromkeys([*self.listed("options"), "last"]))
        return {
            option.name: option
            for group in groups
            for option in option_group(group)
            if group != "last"
            or (set(option.beside) & set(groups) and option.name not in self.pairs("fixes"))
        }

    @property
    def conditional_columns(self) -> dict[str, str]:
        """Result columns that exist only under a condition on the options."""
        return dict(value.split(" when ", 1) for value in self.values("only"))


@dataclass(frozen=True, eq=False)
class Scalar:
    """A small formula. Models get it inlined; one named tfr_... is also a macro for users."""

    name: str
    stage: str | None
    """None for one that every stage may call."""
    parameters: tuple[str, ...]
    description: str
    sql: str
    defaults: Mapping[str, str] = field(default_factory=dict)

    @property
    def is_public(self) -> bool:
        return self.name.startswith("tfr_")

    @property
    def signature(self) -> list[str]:
        return [
            f"{name} := {self.defaults[name]}" if name in self.defaults else name for name in self.parameters
        ]


def read_model(path: Path, stage: str) -> Model:
    text = path.read_text(encoding="utf-8")
    header = [line[3:] for line in re.findall(r"\A(?:--.*\n)*", text)[0].splitlines()]
    directives = tuple((found[1], found[2]) for line in header if (found := _DIRECTIVE.match(line)))
    description = "\n".join(line for line in header if not line.startswith(("@", "noqa:"))).strip()
    model = Model(path.stem, stage, description, without_comments(text), directives, path)
    known = _OF_MODELS + _OF_JOBS * model.is_job
    if unknown := [name for name, _ in directives if name not in known]:
        raise ModelError(
            f"{path.name}: there is no directive @{unknown[0]}. Here they are {', '.join(known)}."
        )
    if len(re.findall(r"-- *@", text)) > len(directives):
        raise ModelError(f"{path.name}: a directive belongs in the header, as in `-- @inline`.")
    # A fault in the lookup or in the dates of registration comes before all that follows from it.
    first = (("guards", "lookup_guard, late_guard"),) * ("areas" in model.options)
    return replace(model, directives=(*first, *directives))


def _read_scalars(path: Path, stage: str | None) -> list[Scalar]:
    found = []
    for comment, name, listed, body in _SCALAR.findall(path.read_text(encoding="utf-8")):
        parameters = [item.strip().split(" := ") for item in split_list(listed, 0)[0] if item.strip()]
        description = " ".join(line[3:] for line in comment.splitlines())
        names, defaults = tuple(one[0] for one in parameters), dict(one for one in parameters if one[1:])
        found.append(Scalar(name, stage, names, description, without_comments(body).strip(), defaults))
    return found


@cache
def _parts(of_warehouse: bool) -> tuple[dict[str, Model], dict[str, Scalar]]:
    """What the folders named warehouse hold, or what the others do."""
    found: dict[str, Model] = {}
    formulas: dict[str, Scalar] = {}
    for path in sorted(SQL_FOLDER.glob("*/**/*.sql")):
        folders = path.relative_to(SQL_FOLDER).parts[:-1]
        if ("warehouse" in folders) != of_warehouse:
            continue
        if folders[-1] == "scalars":
            for scalar in _read_scalars(path, folders[0] if folders[0] in STAGES else None):
                if formulas.setdefault(scalar.name, scalar) is not scalar:
                    raise ModelError(f"Two scalars are named {scalar.name}.")
        elif found.setdefault(path.stem, read_model(path, folders[0])).path != path:
            raise ModelError(f"Two models are named {path.stem}.")
    return found, formulas


def guard_of(job: Model) -> str | None:
    """The model that words the first finding of a job's guards."""
    return "worded_" + "_".join(job.listed("guards")).replace("_guard", "") if job.values("guards") else None


def _wording(job: Model) -> Model:
    first = ", ".join(f"(SELECT min(error_finding) FROM {name})" for name in job.listed("guards"))
    asked = "found.error_finding" + ", $min_count IS NOT NULL" * ("min_count" in job.options)
    sql = f"SELECT refusal({asked}) AS message\nFROM (SELECT coalesce({first}) AS error_finding) AS found"
    return Model(str(guard_of(job)), "guard", "The error to raise, if any, in the words of its rule.", sql)


@cache
def models(in_warehouse: bool = False) -> dict[str, Model]:
    """In a warehouse, those in a folder named warehouse take the place of their namesakes."""
    if in_warehouse:
        return models() | _parts(True)[0]
    written = _parts(False)[0]
    given = [
        Model(name, "read", f"The caller's {table.name}.", duckdb_table(table), given=table)
        for name, table in given_tables().items()
    ]
    guards = [_wording(model) for model in written.values() if model.values("guards")]
    return written | {model.name: model for model in (*given, *guards)} | twins(written)


def fullest(job: Model) -> Model:
    """The job's twin with the optional measures, if it has one."""
    return models().get(twin_of(job.name), job)


@cache
def jobs() -> dict[str, Model]:
    """The models that users call as table macros."""
    return {name: model for name, model in models().items() if model.is_job}


@cache
def scalars(in_warehouse: bool = False) -> dict[str, Scalar]:
    return _parts(False)[1] | _parts(True)[1] if in_warehouse else _parts(False)[1]
