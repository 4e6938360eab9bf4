"""Where a result goes and in which format, settled before any work starts."""

import sys
from dataclasses import dataclass
from pathlib import Path

import click

TEXT_FORMATS = ("table", "csv", "tsv", "json")
FILE_FORMATS = ("csv", "tsv", "json", "parquet", "xlsx")


@dataclass(frozen=True)
class Destination:
    """No path means standard output."""

    format: str
    path: Path | None = None


def choose_destination(format: str | None, output: str | None) -> Destination:
    if output in (None, "-"):
        return Destination(format or ("table" if sys.stdout.isatty() else "csv"))
    path = Path(str(output))
    extension = path.suffix.lower().removeprefix(".")
    if extension in FILE_FORMATS and format not in (None, extension):
        raise click.UsageError(f"--format {format} does not go with the .{extension} of --output. Drop one.")
    if extension not in FILE_FORMATS and format is None:
        raise click.UsageError(
            f"--output {output} does not tell the format. "
            f"End it in {', '.join('.' + name for name in FILE_FORMATS)}, or give --format."
        )
    return Destination(format or extension, path)
