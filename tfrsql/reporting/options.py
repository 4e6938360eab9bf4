"""The files and options that a report was made with, as the page names them."""

import dataclasses
import os
from collections.abc import Mapping
from pathlib import PurePath
from typing import Any

from tfrsql.read_options import ReadOptions
from tfrsql.reporting.figures import Figures
from tfrsql.reporting.inputs import report_options


def _source_name(source: object) -> str:
    """A file without its folder, which is the author's own business."""
    if isinstance(source, str | os.PathLike):
        return PurePath(os.fspath(source).partition("?")[0] if "://" in str(source) else source).name
    return f"a {type(source).__name__}"


def without_folders(message: str, arguments: Mapping[str, Any]) -> str:
    """A reader's message, with the given files named as in the table."""
    declared = report_options()
    given = [arguments.get(name) for name, option in declared.items() if option.kind == "table"]
    paths = [os.fspath(source) for source in given if isinstance(source, str | os.PathLike)]
    for path in sorted(paths, key=len, reverse=True):
        message = message.replace(path, _source_name(path))
    # A pattern's files are named one by one.
    for folder in sorted(map(os.path.dirname, paths), key=len, reverse=True):
        message = message.replace(folder + os.sep, "") if folder else message
    return message


def options_used(
    figures: Figures, arguments: Mapping[str, Any], columns: Mapping[str, str], read: ReadOptions
) -> list[tuple[str, str, str]]:
    """The name, value and meaning of every option that has a value."""
    rows = []
    for name, option in report_options().items():
        value = figures.options.get(name)
        if option.kind == "table":
            value = None if arguments.get(name) is None else _source_name(arguments[name])
        elif name == "top_order" and not figures.is_protected:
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
        (name, ", ".join(map(str, value)) if isinstance(value, list | tuple) else str(value), meaning)
        for name, value, meaning in rows
        if value not in (None, [], ()) and value is not False
    ]
