"""The docstrings of the jobs' functions, from the same declarations as the reference."""

import textwrap
from collections.abc import Iterable

from tfrsql.compiler.assemble import conditional_columns, result_columns
from tfrsql.compiler.catalog import Model, jobs
from tfrsql.compiler.meanings import meaning_in
from tfrsql.compiler.options import Option

_WIDTH = 100
_KINDS = {"names": "list of column names", "integer": "whole number", "boolean": "True or False"}
_TABLES = "A table is a DataFrame, the path of a file, or the name of a table in `con`."
_PYTHONS_OWN = {
    "columns : dict, optional": "Your column or SQL expression for one of ours, as in {'age': 'MAGER'}.",
    "read : tfrsql.ReadOptions, optional": "How to read the tables, and which rows to keep.",
    "con : DuckDB connection, optional": "The connection to run on. By default a new one, in memory.",
}


def _wrapped(text: str, indent: str = "", hanging: str = "") -> str:
    return textwrap.fill(
        text, _WIDTH, initial_indent=indent, subsequent_indent=indent + hanging, break_on_hyphens=False
    )


def _heading(option: Option) -> str:
    kind = f"one of {option.choices}" if option.choices else _KINDS.get(option.kind, option.kind)
    default = ", optional" if option.default in (None, []) else f", default {option.default!r}"
    return f"{option.name} : {kind}" + default * (not option.required)


def parameters(options: Iterable[Option]) -> str:
    entries = {_heading(option): option.help for option in options} | _PYTHONS_OWN
    lines = (f"{heading}\n{_wrapped(text, '    ')}" for heading, text in entries.items())
    return "\n".join(["Parameters", "----------", *lines])


def _result(job: Model) -> str:
    conditions = conditional_columns(job)
    lines = ["The `by` columns come first."] * ("by" in job.options)
    for name in result_columns(job) or ():
        only = f" Only with {conditions[name].replace('$', '')}." if name in conditions else ""
        lines.append(f"{name}: {meaning_in(job.name, name)}{only}")
    return "\n".join(
        ["Returns", "-------", "pandas.DataFrame", *(_wrapped(one, "    ", "  ") for one in lines)]
    )


def docstring(job: Model, leading: int) -> str:
    """`leading` options come before per_order, where that stands for a second macro."""
    options = list(job.options.values())
    if f"{job.name}_by_order" in jobs() and "per_order" not in job.options:
        text = f"Give a row for each birth order, with the columns of tfrsql.{job.name[4:]}_by_order."
        options.insert(leading, Option("per_order", "boolean", text, default=False))
    has_tables = any(option.kind == "table" for option in options)
    origin = f"This is the macro {job.name}." + f" {_TABLES}" * has_tables
    prose = [_wrapped(text) for text in (*job.description.split("\n\n"), origin)]
    return "\n\n".join([*prose, parameters(options), _result(job)])
