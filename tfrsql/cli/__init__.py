"""The command line. Each module of tfrsql.cli.commands is a command, and is loaded when it is needed."""

import pkgutil
from importlib import import_module
from typing import Any

import click

from tfrsql import __version__
from tfrsql.cli import commands
from tfrsql.cli.exits import clear_exits
from tfrsql.cli.messages import messages_shown


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name.replace("_", "-") for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        name = cmd_name.replace("_", "-")
        if name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{commands.__name__}.{name.replace('-', '_')}").command
        command.name = name
        return command

    def invoke(self, ctx: click.Context) -> Any:
        with clear_exits(), messages_shown():
            return super().invoke(ctx)


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, prog_name="tfrsql", message="%(prog)s %(version)s")
def main() -> None:
    """Fertility indices from birth registries, tables and surveys.

    \b
    Start with:
      tfrsql check births.csv women.csv
      tfrsql indices births.csv women.csv --by region

    Results go to standard output: a table on a terminal, CSV in a pipe. Progress and notes go to
    standard error. Bad input exits with 1, and wrong usage with 2.
    """
