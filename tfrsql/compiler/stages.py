"""What the compiler enforces about the stages, beyond what it needs to compile."""

import re
from collections.abc import Iterator

from tfrsql.compiler.assemble import PREFIX, columns_of, steps_of
from tfrsql.compiler.catalog import STAGES, Model, Scalar, models, scalars
from tfrsql.compiler.conditions import terms
from tfrsql.compiler.declared import TYPES, Declared, declared_tables
from tfrsql.compiler.notation import names_read
from tfrsql.compiler.optional import ASKED
from tfrsql.compiler.orders import DEFAULT_ORDERS

_WORDING = ("notes", "general_notes", "listed_rules")


def _reading_faults(model: Model, in_warehouse: bool) -> Iterator[str]:
    for name in dict.fromkeys([*names_read(model), *model.values("otherwise"), *model.listed("guards")]):
        other, declared = models(in_warehouse).get(name), declared_tables().get(name)
        if other is None:
            yield f"names {name}, which is no model"
        elif other.stage not in (model.stage, "common") and name not in model.listed("guards"):
            if declared is None:
                yield f"reads {name}, which the {other.stage} stage does not declare"
            elif model.stage not in declared.read_by:
                yield f"reads {name}, which is not for the {model.stage} stage"


def _calling_faults(sql: str, stage: str | None, in_warehouse: bool) -> Iterator[str]:
    for name in dict.fromkeys(re.findall(r"(\w+)\(", sql)):
        if name in _WORDING and stage != "publish":
            yield f"calls {name}, but only the publish stage knows any wording"
        if (scalar := scalars(in_warehouse).get(name)) and scalar.stage not in (None, stage):
            yield f"calls {name}, which belongs to the {scalar.stage} stage"


def _captured(scalar: Scalar) -> list[str]:
    """Names that are neither parameters nor functions. Keywords and types are in capitals."""
    bare = re.sub(r"'(?:[^']|'')*'", "", scalar.sql)
    names = re.findall(r"(?<![\w.$])([a-z]\w*)\b(?!\(| :=)", bare)
    return [
        name
        for name in names
        if name not in (*scalar.parameters, "lambda", "strata") and not name.startswith(PREFIX)
    ]


def _declaring_faults(model: Model, declared: Declared, in_warehouse: bool) -> Iterator[str]:
    found, listed = (
        columns_of(model, DEFAULT_ORDERS, in_warehouse),
        list(declared.written_out(DEFAULT_ORDERS)),
    )
    if found != listed:
        yield f"selects {', '.join(name or '*' for name in found)}, but declares {', '.join(listed)}"
    yield from (
        f"declares the unknown type {kind}" for kind in declared.columns.values() if kind not in TYPES
    )
    yield from (
        f"has {name} in its key, but no such column" for name in declared.key or () if name not in listed
    )
    later = STAGES[STAGES.index(model.stage) + 1 :]
    yield from (
        f"is for {stage}, which is no later stage" for stage in declared.read_by if stage not in later
    )


def faults_of(model: Model, in_warehouse: bool = False) -> list[str]:
    if model.stage not in (*STAGES, "common"):
        return [] if model.stage in ("guard", ASKED) else ["is in no stage's folder"]
    found = [*_reading_faults(model, in_warehouse), *_calling_faults(model.sql, model.stage, in_warehouse)]
    if len(model.values("when")) != len(model.values("otherwise")):
        found.append("needs both @when and @otherwise")
    if model.values("engine") not in ([], ["duckdb"]):
        found.append("has an @engine other than duckdb")
    for condition in (*model.values("when"), *model.conditional_columns.values()):
        terms(condition)
    if not found and model.name in declared_tables():
        steps_of(model, DEFAULT_ORDERS, in_warehouse)
        found += _declaring_faults(model, declared_tables()[model.name], in_warehouse)
    return found


def stage_faults() -> list[str]:
    """Every place where a model or a scalar reaches beyond its stage, or a table is not as declared."""
    found = []
    for in_warehouse in (False, True):
        for name, model in models(in_warehouse).items():
            found += [f"{name} {fault}." for fault in faults_of(model, in_warehouse)]
        for name, scalar in scalars(in_warehouse).items():
            found += [f"{name} captures the column {column}. Pass it." for column in _captured(scalar)]
            found += [f"{name} {fault}." for fault in _calling_faults(scalar.sql, scalar.stage, in_warehouse)]
    return list(dict.fromkeys(found))
