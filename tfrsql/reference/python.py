"""The reference for the public Python names that are not a job's function."""

import dataclasses
import inspect
from collections.abc import Iterator
from typing import Any

import tfrsql
from tfrsql.api import jobs
from tfrsql.api.explaining import OPTIONS_HEADING
from tfrsql.reference.markdown import listed, prose, signature, table


def public_names() -> dict[str, Any]:
    return {f"tfrsql.{name}": getattr(tfrsql, name) for name in sorted(tfrsql.__all__, key=str.lower)}


def _parameters(function: Any) -> list[str]:
    return str(inspect.signature(function))[1:-1].split(", ")


def _keywords(chart: Any) -> list[str]:
    return ["...", *(parameter for parameter in _parameters(chart)[2:] if parameter != "*")]


def sections() -> Iterator[str]:
    members = {name: member for name, member in public_names().items() if member.__name__ not in jobs.__all__}
    charts = {name: member for name, member in members.items() if name.startswith("tfrsql.plot_")}
    yield "## Python"
    yield "These are the names beside the [jobs](#jobs)."
    for name, member in members.items():
        if name in charts:
            continue
        yield f"### {name}"
        if inspect.isfunction(member):
            yield signature(name, _parameters(member))
        yield prose(member.__doc__.partition(OPTIONS_HEADING)[0])
        if dataclasses.is_dataclass(member):
            names = listed(field.name for field in dataclasses.fields(member))
            yield f"Its fields are the [flags](#shared-flags) of the same names: {names}."
    yield "### Charts"
    yield "The dots stand for `result` and an optional matplotlib `ax`."
    yield table(
        ["Function", "Draws"],
        ([f"`{name}({', '.join(_keywords(chart))})`", chart.__doc__] for name, chart in charts.items()),
    )
