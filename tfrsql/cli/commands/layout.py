"""tfrsql layout"""

import click

from tfrsql.cli.commands import Task
from tfrsql.cli.flags import TABLE, reading_flags
from tfrsql.read_options import ReadOptions

TASK = Task.FIRST


@click.command(short_help="Show how a file is read, as a layout to edit.")
@click.argument("source", metavar="FILE", type=TABLE)
@click.option(
    "--as", "role", metavar="TABLE", help="What the file is for: births, population, women and so on."
)
@click.option("--by", multiple=True, metavar="COLUMN", help="A column that your job will group by.")
@reading_flags
def command(
    source: str, role: str | None, by: tuple[str, ...], columns: dict[str, str], read: ReadOptions
) -> None:
    """Print the top of a file and the layout that tfrsql guesses for it, as TOML.

    A line that starts with `# ?` marks what could not be guessed. With --layout, it shows what that layout
    makes of the file.

    \b
    Example:
      tfrsql layout women.xlsx --as population > women.toml
      tfrsql indices births.csv women.xlsx --layout population=women.toml
    """
    from tfrsql.api.layouts import layout

    click.echo(layout(source, role, by, columns=columns, read=read).encode(), nl=False)
