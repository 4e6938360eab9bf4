"""The reference for the macros and their options."""

from collections.abc import Iterator
from dataclasses import replace
from textwrap import fill

from tfrsql.compiler.assemble import conditional_columns, result_columns
from tfrsql.compiler.catalog import Model, jobs, scalars
from tfrsql.compiler.meanings import meanings
from tfrsql.compiler.options import Option
from tfrsql.quoting import quote_value
from tfrsql.reference.markdown import prose, signature, table


def _default(option: Option) -> str:
    return repr(option.default) if isinstance(option.default, float) else quote_value(option.default)


def options() -> dict[Option, list[str]]:
    """Every option, with the jobs that take it."""
    users: dict[Option, list[str]] = {}
    for job in jobs().values():
        for option in job.options.values():
            hashable = (
                replace(option, default=tuple(option.default)) if isinstance(option.default, list) else option
            )
            users.setdefault(hashable, []).append(job.name)
    return users


def _option_rows() -> Iterator[list[str]]:
    users = options()
    previous = None
    for option in sorted(users, key=lambda option: (option.name, -len(users[option]))):
        only = f" In `{'`, `'.join(users[option])}`." if option.name == previous else ""
        previous = option.name
        kind = ", ".join(f"`{choice}`" for choice in option.choices) or option.kind
        default = "required" if option.required else f"`{_default(option)}`"
        yield [f"`{option.name}`", kind, default, option.help + only]


def _result(job: Model) -> Iterator[str]:
    if (columns := result_columns(job)) is None:
        return
    conditional = conditional_columns(job)
    always = [f"`{name}`" for name in columns if name not in conditional]
    sometimes = [
        f"`{name}` when `{conditional[name].replace('$', '')}`" for name in columns if name in conditional
    ]
    yield fill(
        f"[Columns](#columns): {', '.join(always)}." + f" Also {', '.join(sometimes)}." * bool(sometimes), 110
    )
    if own := meanings(job.name):
        yield table(["Column", "Here means"], ([f"`{name}`", text] for name, text in own.items()))


def sections() -> Iterator[str]:
    yield "## Table macros"
    yield (
        "A table is given as text in quotes: the name of a table, view or CTE, or a path. The `by` columns\n"
        "come first in the result, with their own names and types."
    )
    for name, job in sorted(jobs().items(), key=lambda item: (not item[0].startswith("tfr_"), item[0])):
        yield f"### {name}"
        yield signature(
            name,
            (
                key if option.required else f"{key} := {_default(option)}"
                for key, option in job.options.items()
            ),
        )
        yield prose(job.description)
        if job.values("udf"):
            yield "It calls Python, so it needs `tfrsql.connect`, `tfrsql.register` or `tfrsql query`."
        yield from _result(job)
    yield "## Options"
    yield "Where a name has several rows, the first holds unless another names the macro."
    yield table(["Option", "Takes", "Default", "Meaning"], _option_rows())
    yield "## Columns"
    yield (
        "A column that ends in `_se` is the standard error of its namesake, and `_lower` and\n"
        "`_upper` bound its 95% interval."
    )
    used = {column for job in jobs().values() for column in result_columns(job) or ()}
    yield table(
        ["Column", "Meaning"], ([f"`{name}`", meanings()[name]] for name in sorted(meanings().keys() & used))
    )
    yield "## Scalar macros"
    yield table(
        ["Macro", "Gives"],
        (
            [f"`{name}({', '.join(scalar.signature)})`", scalar.description]
            for name, scalar in sorted(scalars().items())
            if scalar.is_public
        ),
    )
