"""The table of the options that a report was made with."""

import dataclasses
import os
from collections.abc import Mapping
from pathlib import PurePath
from typing import Any

from tfrsql.compiler.catalog import jobs
from tfrsql.read_options import ReadOptions
from tfrsql.reporting.figures import Figures


def _source_name(source: object) -> str:
    """A file without its folder, which is the author's own business."""
    if isinstance(source, str | os.PathLike):
        return PurePath(os.fspath(source).partition("?")[0] if "://" in str(source) else source).name
    return f"a {type(source).__name__}"


def options_used(
    figures: Figures, arguments: Mapping[str, Any], columns: Mapping[str, str], read: ReadOptions
) -> list[tuple[str, str, str]]:
    """The name, value and meaning of every option that has a value."""
    rows = []
    for name, option in jobs()["tfr_indices"].options.items():
        value = figures.options[name]
        if option.kind == "table":
            value = None if arguments.get(name) is None else _source_name(arguments[name])
        elif name == "top_order":
            value = figures.top_order
        rows.append((name, value, option.help))
    rows += [
        (f"column {name}", value, "Taken from this column or expression.") for name, value in columns.items()
    ]
    rows += [
        (field.name, getattr(read, field.name), field.metadata["help"])
        for field in dataclasses.fields(read)
        if getattr(read, field.name) != field.default
    ]
    return [
        (name, ", ".join(value) if isinstance(value, list | tuple) else str(value), meaning)
        for name, value, meaning in rows
        if value not in (None, [], ())
    ]
