"""The reference for the commands and their flags."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from textwrap import fill

import click

from tfrsql.cli import main
from tfrsql.compiler.catalog import jobs
from tfrsql.reference.markdown import code, listed, prose, table
from tfrsql.reference.python import public_names
from tfrsql.reference.sql import options
from tfrsql.ways_in import command_name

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


@cache
def _option_texts() -> list[tuple[str, str]]:
    return [(option.name, option.help) for option in options()]


def _is_job_option(flag: click.Option) -> bool:
    return any(flag.name == name and (flag.help or "").startswith(text) for name, text in _option_texts())


def _uses(of_commands: Iterable[click.Command]) -> Counter[tuple[str, str]]:
    return Counter(_row(flag) for each in of_commands for flag in flags(each) if not _is_job_option(flag))


@cache
def _shared() -> list[tuple[str, str]]:
    uses = _uses(command for name, command in commands().items() if name.count(" ") == 1)
    return [row for row, count in uses.items() if count >= _SHARED_FROM]


def own_flags(command: click.Command) -> Iterator[str]:
    """The flags that neither the options nor the shared flags explain. A group has those of its commands."""
    members = list(commands(command).values()) if isinstance(command, click.Group) else [command]
    commonest_last = reversed(_uses(members).most_common()) if len(members) > 1 else _uses(members).items()
    if own := {row[0]: row for row, _ in commonest_last if row not in _shared()}:
        yield table(["Flag", "Meaning"], own.values())


def sections() -> Iterator[str]:
    of_jobs = set(map(command_name, jobs()))
    yield "## Command line"
    yield "These are the commands beside the [jobs](#jobs). `tfrsql COMMAND --help` lists all that one takes."
    yield "### Shared flags"
    yield table(["Flag", "Meaning"], _shared())
    for name, command in commands().items():
        if name in of_jobs or name.count(" ") > 1:
            continue
        yield f"### {name}"
        yield code(" ".join([name, *command.collect_usage_pieces(click.Context(command))]))
        function = name.replace(" ", ".").replace("-", "_")
        if function in public_names():
            yield f"It is [`{function}`](#{function.replace('.', '')})."
        else:
            yield prose(command.help)
        yield from own_flags(command)
        if taken := [max(flag.opts, key=len) for flag in flags(command) if _is_job_option(flag)]:
            yield fill(f"[Options](#options): {listed(taken)}.", 110, break_on_hyphens=False)
