"""What help() shows of the public names."""

import dataclasses
import inspect
import textwrap
from collections.abc import Iterable
from typing import Any, Unpack, get_args, get_origin

OPTIONS_HEADING = "\n\nParameters\n----------\n"
_INDENTED = textwrap.TextWrapper(100, initial_indent="    ", subsequent_indent="    ")


def _options_of(member: Any) -> str | None:
    """Those of a class's fields, or of the keywords that a function passes on to jobs."""
    if dataclasses.is_dataclass(member):
        fields = (one for one in dataclasses.fields(member) if "help" in one.metadata)
        return "\n".join(f"{one.name}\n{_INDENTED.fill(one.metadata['help'])}" for one in fields)
    if get_origin(keywords := member.__annotations__.get("options")) is Unpack:
        return str(inspect.getdoc(get_args(keywords)[0])).removeprefix(OPTIONS_HEADING.lstrip())
    return None


def explain(members: Iterable[Any]) -> None:
    """Signatures lose their types, which would fill a screen. They stay in __annotations__ and the source."""
    for member in members:
        if options := _options_of(member):
            member.__doc__ = f"{inspect.getdoc(member)}{OPTIONS_HEADING}{options}"
        parameters = inspect.signature(member).parameters.values()
        member.__signature__ = inspect.Signature([one.replace(annotation=one.empty) for one in parameters])
