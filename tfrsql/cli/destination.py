"""Where a result goes and in which format, settled before any work starts."""

import glob
import os
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import click

from tfrsql.errors import TfrsqlError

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


def _files_behind(source: str) -> Iterator[str]:
    """What a source may stand for: itself, a glob's matches, or the file of FILE:TABLE."""
    source = os.path.expanduser(source)
    yield source
    yield from (source[:position] for position, mark in enumerate(source) if mark in ":#")
    yield from glob.iglob(source, recursive=True)


def check_output(output: str | os.PathLike[str], sources: Iterable[str]) -> None:
    """Refuse a path that cannot be written, or that the command also reads."""
    target = Path(output)
    if not target.resolve().parent.is_dir():
        raise TfrsqlError(f"Cannot write {output}: the folder {target.parent} does not exist.")
    if not target.is_file():
        return
    for source in sources:
        if source == "-":
            is_read = os.path.samestat(os.fstat(sys.stdin.fileno()), target.stat())
        else:
            is_read = any(
                os.path.exists(path)
                and (target.samefile(path) or Path(path).resolve() in target.resolve().parents)
                for path in _files_behind(source)
            )
        if is_read:
            raise TfrsqlError(f"{output} is also an input, and would be lost. Give --output another path.")
