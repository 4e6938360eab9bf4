"""The reference for the public Python names."""

import dataclasses
import inspect
from collections.abc import Iterator
from typing import Any

import tfrsql
from tfrsql.reference.markdown import prose, signature, table


def public_names() -> dict[str, Any]:
    return {f"tfrsql.{name}": getattr(tfrsql, name) for name in sorted(tfrsql.__all__, key=str.lower)}


def _parameters(function: Any) -> list[str]:
    parameters = inspect.signature(function).parameters.values()
    untyped = inspect.Signature([parameter.replace(annotation=parameter.empty) for parameter in parameters])
    return str(untyped)[1:-1].split(", ")


def sections() -> Iterator[str]:
    yield "## Python"
    for name, member in public_names().items():
        yield f"### {name}"
        if inspect.isfunction(member):
            yield signature(name, _parameters(member))
        yield prose(member.__doc__)
        fields = dataclasses.fields(member) if dataclasses.is_dataclass(member) else ()
        if fields and all("help" in field.metadata for field in fields):
            rows = ([f"`{field.name}`", f"`{field.default!r}`", field.metadata["help"]] for field in fields)
            yield table(["Field", "Default", "Meaning"], rows)
