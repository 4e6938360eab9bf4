"""The models that a call with an optional measure runs, so that any other call holds no trace of it.

Such a measure has a model of its own, which is joined to order_figures. Each model between that and a
job with the options of measures.toml gets a twin, in which the notation for measures covers it too.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING

from tfrsql.compiler.declared import declared_tables
from tfrsql.compiler.measures import Measure, measures

if TYPE_CHECKING:
    from tfrsql.compiler.catalog import Model

# The twins' stage, and the end of their names.
ASKED = "asked"
_FIGURES = "order_figures"
_KEY = ("stratum", "year", "part", "birth_order")
_READ = re.compile(r"\b(FROM|JOIN) (\w+)( AS\b)?")
_KEPT = ("engine", "inline", "materialize", "when")


def twin_of(name: str) -> str:
    return f"{name}_{ASKED}"


def _columns(measure: Measure) -> list[str]:
    return [measure.name, *[f"{measure.name}_all"] * (measure.total == "own")]


def _joined(blank: "Model", optional: list[Measure]) -> Iterator["Model"]:
    """order_figures with the optional measures, each of which is NULL unless it is asked for."""
    items, joins = [], []
    for one in optional:
        name, absent = twin_of(one.name), f"{one.name}_unasked"
        nulls = ", ".join(f"CAST(NULL AS DOUBLE) AS {column}" for column in _columns(one))
        empty = f"SELECT {', '.join(_KEY)}, {nulls}, findings FROM {_FIGURES} WHERE FALSE"
        chosen = (("when", str(one.when)), ("otherwise", absent))
        yield replace(blank, name=absent, sql=empty)
        yield replace(blank, name=name, sql=f"SELECT * FROM {one.model}", directives=chosen)
        items += [f"{name}.{column}" for column in _columns(one)]
        joins.append(f"LEFT JOIN {name} ON " + " AND ".join(f"usual.{key} = {name}.{key}" for key in _KEY))
    found = ", ".join(f"{twin_of(one.name)}.findings" for one in optional)
    added = (
        f"SELECT usual.*, {', '.join(items)}, all_of(usual.findings, {found}) AS all_findings\n"
        f"FROM {_FIGURES} AS usual\n" + "\n".join(joins)
    )
    listed = ", ".join(name for name in declared_tables()[_FIGURES].columns if name != "findings")
    sql = f"WITH added AS ({added})\nSELECT {listed}, all_findings AS findings\nFROM added"
    yield replace(blank, name=twin_of(_FIGURES), sql=sql)


def twins(written: Mapping[str, "Model"]) -> dict[str, "Model"]:
    optional = [one for one in measures().values() if one.when]
    blank = replace(written[_FIGURES], stage=ASKED, directives=(), path=None)
    found = {model.name: model for model in _joined(blank, optional)}

    @cache
    def linked(name: str) -> str:
        """The name of the model's twin, or its own if the measures do not pass through it."""
        if name == _FIGURES:
            return twin_of(name)
        if (model := written.get(name)) is None:
            return name

        def relinked(read: re.Match[str]) -> str:
            if f"{read[2]} AS (" in model.sql or linked(read[2]) == read[2]:
                return read[0]
            return f"{read[1]} {linked(read[2])}{read[3] or ' AS ' + read[2]}"

        if (sql := _READ.sub(relinked, model.sql)) == model.sql:
            return name
        directives = [one for one in model.directives if one[0] in _KEPT]
        directives += [("otherwise", linked(other)) for other in model.values("otherwise")]
        if model.is_job:
            directives += [("when", " OR ".join(str(one.when) for one in optional)), ("otherwise", name)]
        found[twin_of(name)] = replace(blank, name=twin_of(name), sql=sql, directives=tuple(directives))
        return twin_of(name)

    for job in written.values():
        if "measures" in job.listed("options"):
            linked(job.name)
    return found
