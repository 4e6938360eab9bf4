"""The reference for the commands and their flags."""

from collections import Counter
from collections.abc import Iterator
from textwrap import fill

import click

from tfrsql.cli import main
from tfrsql.reference.markdown import code, prose, table
from tfrsql.reference.sql import options

_SHARED_FROM = 3


def commands(group: click.Group = main, path: str = "tfrsql") -> dict[str, click.Command]:
    """Every command under the words that call it."""
    context, found = click.Context(group), {}
    for name in group.list_commands(context):
        if command := group.get_command(context, name):
            found[f"{path} {name}"] = command
        if isinstance(command, click.Group):
            found |= commands(command, f"{path} {name}")
    return found


def flags(command: click.Command) -> list[click.Option]:
    return [flag for flag in command.params if isinstance(flag, click.Option) and not flag.hidden]


def _row(flag: click.Option) -> tuple[str, str]:
    usage, meaning = flag.get_help_record(click.Context(main)) or ("", "")
    return f"`{usage}`", meaning


def _is_job_option(flag: click.Option) -> bool:
    return any(flag.name == option.name and (flag.help or "").startswith(option.help) for option in options())


def _named(label: str, listed: list[click.Option]) -> list[str]:
    names = ", ".join(f"`{max(flag.opts, key=len)}`" for flag in listed)
    return [fill(f"{label}: {names}.", 110, break_on_hyphens=False)] if listed else []


def sections() -> Iterator[str]:
    every_flag = [flag for command in commands().values() for flag in flags(command)]
    uses = Counter(_row(flag) for flag in every_flag if not _is_job_option(flag))
    shared = [row for row, count in uses.items() if count >= _SHARED_FROM]
    yield "## Command line"
    yield prose(main.help)
    yield "### Shared flags"
    yield table(["Flag", "Meaning"], shared)
    for name, command in commands().items():
        yield f"### {name}"
        yield code(" ".join([name, *command.collect_usage_pieces(click.Context(command))]))
        yield prose(command.help)
        others = [flag for flag in flags(command) if not _is_job_option(flag)]
        if own := [_row(flag) for flag in others if _row(flag) not in shared]:
            yield table(["Flag", "Meaning"], own)
        yield from _named("[Options](#options)", [flag for flag in flags(command) if flag not in others])
        yield from _named("[Shared flags](#shared-flags)", [flag for flag in others if _row(flag) in shared])
