"""Decorators that give a command the shared flags. See commands/indices.py for their use."""

import dataclasses
import functools
import itertools
import re
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias, get_args

import click

from tfrsql.cli.destination import FILE_FORMATS, TEXT_FORMATS, choose_destination
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.options import Option, option_group
from tfrsql.lists import as_list
from tfrsql.own_files import check_output, paths_in
from tfrsql.read_options import ReadOptions
from tfrsql.ways_in import flag_name

Callback: TypeAlias = Callable[..., Any]
Decorator: TypeAlias = Callable[[Callback], Callback]


class _Table(click.types.StringParamType):
    name = "file"


# The type of any argument that the command reads, so that --output cannot overwrite it.
TABLE = _Table()
_TYPES: dict[str, Any] = {"table": TABLE, "text": str, "integer": int, "number": float}


def _decorated(callback: Callback, decorators: Iterable[Decorator]) -> Callback:
    for decorator in reversed(list(decorators)):
        callback = decorator(callback)
    return callback


def _list_items(context: click.Context, flag: click.Parameter, given: tuple[str, ...]) -> list[Any] | None:
    def typed(item: str) -> Any:
        if re.fullmatch(r"-?\d+", item):
            return int(item)
        return float(item) if re.fullmatch(r"-?\d*\.\d+", item) else item

    return [typed(item.strip()) for text in given for item in text.split(",")] or None


def _names(context: click.Context, flag: click.Parameter, given: tuple[str, ...]) -> list[str] | None:
    """A comma before a space belongs to the name, as in "Mother, age"."""
    return [name for text in given for name in re.split(r",(?=\S)", text)] or None


def _span(context: click.Context, flag: click.Parameter, given: str | None) -> Any:
    return _list_items(context, flag, (given,)) if given and "," in given else given


def option_flag(option: Option) -> Decorator:
    flag = flag_name(option.name)
    shared: dict[str, Any] = {"help": option.help, "required": option.required}
    if option.kind == "names":
        shared["help"] += " Repeat it for several, or write A,B."
        return click.option(flag, multiple=True, metavar="COLUMN", callback=_names, **shared)
    if option.default not in (None, []) and option.kind != "boolean":
        shared["help"] += f"  [default: {','.join(map(str, as_list(option.default)))}]"
    if option.is_span:
        return click.option(flag, callback=_span, **shared)
    if option.kind == "list" or option.is_listed:
        return click.option(flag, multiple=True, metavar="A,B,...", callback=_list_items, **shared)
    if option.kind == "boolean":
        switch = f"{flag}/--no-{flag[2:]}" if option.default else flag
        return click.option(switch, is_flag=True, default=option.default, **shared)
    kind = click.Choice(option.choices) if option.choices else _TYPES[option.kind]
    return click.option(flag, type=kind, **shared)


def job_flags(job_name: str, without: Iterable[str] = ()) -> Decorator:
    """An argument for each table that leads the job's signature, and a flag for each other option.

    The command gets them as keywords with the options' names. One that was not given is None.
    """
    decorators: list[Decorator] = []
    is_leading = True
    for name, option in jobs()[job_name].options.items():
        is_leading = is_leading and option.kind == "table"
        if name not in without:
            argument = click.argument(name, type=TABLE, required=option.required)
            decorators.append(argument if is_leading else option_flag(option))
    return lambda callback: _decorated(callback, decorators)


def group_flags(group: str) -> Decorator:
    """A flag for each option in one file of sql/options."""
    return lambda callback: _decorated(callback, map(option_flag, option_group(group)))


def _column_pairs(context: click.Context, flag: click.Parameter, given: tuple[str, ...]) -> dict[str, str]:
    columns: dict[str, str] = {}
    for pair in given:
        name, _, expression = (part.strip() for part in pair.partition("="))
        if not name or not expression:
            raise click.BadParameter(f"{pair!r} is not NAME=EXPR, as in age=mother_age.")
        if name in columns:
            raise click.BadParameter(f"{name} is given twice.")
        columns[name] = expression
    return columns


column_flag = click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="NAME=EXPR",
    callback=_column_pairs,
    help="Take NAME from a column or SQL expression of yours, as in age=MAGER. Repeat it for several.",
)


def _reading_flag(field: dataclasses.Field[Any]) -> Decorator:
    flag, shared = flag_name(field.name), dict(field.metadata)
    if isinstance(field.default, bool):
        return click.option(flag, is_flag=True, **shared)
    if isinstance(field.default, tuple):
        shared["help"] += " Repeat it for several."
        return click.option(flag, multiple=True, **shared)
    kinds, choices = [field.type, *get_args(field.type)], shared.pop("choices", None)
    kind = click.Choice(choices) if choices else next(kind for kind in (str, int, float) if kind in kinds)
    return click.option(flag, type=kind, **shared)


def reading_flags(callback: Callback) -> Callback:
    """--column, and a flag for each field of ReadOptions. The command gets `columns` and `read`."""
    fields = dataclasses.fields(ReadOptions)

    @functools.wraps(callback)
    def with_read_options(**given: Any) -> Any:
        values = {field.name: given.pop(field.name) for field in fields}
        read = ReadOptions(**{name: value for name, value in values.items() if value is not None})
        return callback(read=read, **given)

    flags = [_reading_flag(field) for field in fields]
    return _decorated(with_read_options, [column_flag, *flags])


def _memory_size(context: click.Context, flag: click.Parameter, size: str | None) -> str | None:
    if size is not None and not re.fullmatch(r"(?i)\d+(\.\d+)? ?[kmgt]i?b?", size):
        raise click.BadParameter(f"{size!r} is not a size such as 500MB or 2GB.")
    return size and size.upper().removesuffix("B") + "B"


def _sources_given() -> list[object]:
    """The tables, and the files that a condition or a column's SQL may read."""
    context = click.get_current_context()
    tables = [context.params[str(flag.name)] for flag in context.command.params if flag.type is TABLE]
    expressions = [*context.params.get("where", ()), *context.params.get("columns", {}).values()]
    return [tables, *map(paths_in, expressions)]


def _with_session(callback: Callback, *, has_result: bool) -> Callback:
    @functools.wraps(callback)
    def in_session(threads: int | None, memory_limit: str | None, **given: Any) -> Any:
        destination = choose_destination(
            *((given.pop("format"), given.pop("output")) if has_result else (None, None))
        )
        if output := destination.path or given.get("output"):
            check_output(output, _sources_given())
        from tfrsql.cli.session import open_session

        with open_session(destination, threads, memory_limit) as session:
            return callback(session=session, **given)

    result = [
        click.option(
            "--format",
            type=click.Choice(TEXT_FORMATS),
            help="By default a table on a terminal, and CSV in a pipe. Only the table is rounded.",
        ),
        click.option(
            "--output",
            "-o",
            type=click.Path(dir_okay=False, readable=False),
            help=f"Write to this file, in the format of its extension: {', '.join(FILE_FORMATS)}.",
        ),
    ]
    engine = [
        click.option("--threads", type=click.IntRange(min=1), metavar="N", help="By default one a core."),
        click.option(
            "--memory-limit",
            metavar="SIZE",
            callback=_memory_size,
            help="DuckDB's memory, such as 2GB. Work beyond it spills to a temporary folder.",
        ),
    ]
    return _decorated(in_session, result * has_result + engine)


def engine_flags(callback: Callback) -> Callback:
    """--threads and --memory-limit, for a command that writes its own files. It gets `session`.

    If it has an `output` of its own, that is checked against the arguments of type TABLE.
    """
    return _with_session(callback, has_result=False)


def result_flags(callback: Callback) -> Callback:
    """--format, --output, --threads and --memory-limit. The command gets `session`."""
    return _with_session(callback, has_result=True)


def job_command(job_name: str, short_help: str | None = None) -> click.Command:
    """The whole command for a job that needs nothing of its own."""

    @click.command(help=job_help(job_name), short_help=short_help)
    @job_flags(job_name)
    @reading_flags
    @result_flags
    def command(session: Any, columns: dict[str, str], read: ReadOptions, **arguments: Any) -> None:
        session.write_job(job_name, arguments, columns, read)

    return command


def job_help(job_name: str) -> str:
    """The job's summary, and what each of its arguments is."""
    job = jobs()[job_name]
    tables = itertools.takewhile(lambda option: option.kind == "table", job.options.values())
    return "\n\n".join([job.summary, *(f"{table.name.upper()}: {table.help}" for table in tables)])
