"""The command line. tfrsql.cli.commands declares the commands, and each is loaded when it is needed."""

import pkgutil
from importlib import import_module
from typing import Any

import click

from tfrsql import __version__
from tfrsql.cli import commands
from tfrsql.cli.commands import PLAIN_JOBS, Task
from tfrsql.cli.exits import clear_exits
from tfrsql.cli.messages import messages_shown
from tfrsql.ways_in import Way, coming_by


def _declared(name: str) -> tuple[Task, click.Command]:
    from tfrsql.cli.flags import job_command

    if name in PLAIN_JOBS:
        task, short_help = PLAIN_JOBS[name]
        return task, job_command(f"tfr_{name}", short_help)
    module = import_module(f"{commands.__name__}.{name}")
    return getattr(module, "TASK", Task.OTHER), module.command


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        modules = (module.name for module in pkgutil.iter_modules(commands.__path__))
        return sorted(name.replace("_", "-") for name in (*PLAIN_JOBS, *modules))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        name = cmd_name.replace("_", "-")
        if name not in self.list_commands(ctx):
            return None
        _, command = _declared(name.replace("-", "_"))
        command.name = name
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        rows: dict[Task, list[tuple[str, str]]] = {task: [] for task in Task}
        for name in self.list_commands(ctx):
            task, command = _declared(name.replace("-", "_"))
            rows[task].append((name, command.get_short_help_str(formatter.width)))
        for task in filter(rows.get, Task):
            with formatter.section(task.value):
                formatter.write_dl(rows[task])

    def invoke(self, ctx: click.Context) -> Any:
        with coming_by(Way.COMMAND_LINE), clear_exits(), messages_shown():
            return super().invoke(ctx)


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, prog_name="tfrsql", message="%(prog)s %(version)s")
def main() -> None:
    """Fertility indices from birth registries, tables and surveys.

    \b
    For example:
      tfrsql check births.csv women.csv
      tfrsql indices births.csv women.csv --by region

    Results go to standard output: a table on a terminal, CSV in a pipe. Progress and notes go to
    standard error. Bad input exits with 1, and wrong usage with 2. For a command's arguments and
    flags, run tfrsql COMMAND --help.
    """
