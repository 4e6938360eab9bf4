"""The reference for the options, the result columns and the scalar macros."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from tfrsql.compiler.assemble import result_columns
from tfrsql.compiler.catalog import jobs, scalars
from tfrsql.compiler.meanings import meanings
from tfrsql.compiler.options import Option
from tfrsql.quoting import quote_value
from tfrsql.reference.markdown import listed, table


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


def _families(names: list[str]) -> list[str]:
    """Jobs' names, with one such as tfr_survey* for all that begin alike."""
    for stem in sorted(names):
        family = [name for name in jobs() if name.startswith(stem)]
        if len(family) > 1 and set(family) <= set(names):
            names = [f"{stem}*", *(name for name in names if name not in family)]
    return names


def _option_rows() -> Iterable[list[str]]:
    """A row for each meaning of a name. Another default for the same meaning joins that row."""
    users = options()
    rows: dict[tuple[str, str], list[str]] = {}
    for option in sorted(users, key=lambda option: (option.name, -len(users[option]))):
        default = "required" if option.required else f"`{_default(option)}`"
        named = listed(_families(users[option]))
        if row := rows.get((option.name, option.help)):
            row[2] += f"; {default} in {named}"
        else:
            only = f"In {named}: " * any(name == option.name for name, _ in rows)
            kind = listed(option.choices) or option.kind
            rows[option.name, option.help] = [f"`{option.name}`", kind, default, only + option.help]
    return rows.values()


def sections() -> Iterator[str]:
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
