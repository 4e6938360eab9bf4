"""The check that keeps a result from replacing a file that the same call reads."""

import glob
import os
import re
import sys
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from tfrsql.errors import TfrsqlError

_QUOTED = r"""(['"])(?:(?!\1)[\s\S]|\1\1)*\1"""


def paths_in(sql: str) -> list[str]:
    """Anything in the SQL that may be a path."""
    quoted = [found[0][1:-1].replace(found[1] * 2, found[1]) for found in re.finditer(_QUOTED, sql)]
    return [text for text in quoted + re.findall(r"\w+(?:\.\w+)+", sql) if text.strip("-./* ")]


def _spellings(source: object) -> Iterator[str]:
    """The paths and patterns in a source. A table in memory has none."""
    if isinstance(source, str | os.PathLike):
        yield os.fspath(source)
    elif isinstance(source, list | tuple | Mapping):
        for item in source.values() if isinstance(source, Mapping) else source:
            yield from _spellings(item)


def _files_behind(spelling: str) -> Iterator[Path]:
    """The path itself, the file of FILE:PART, a pattern's matches, and all that is in a folder."""
    text = os.path.expanduser(spelling.removeprefix("file://"))
    wholes = [text[:position] for position, mark in enumerate(text) if mark in ":#"]
    yield from map(Path, [*wholes, text, *glob.glob(text, recursive=True)])
    if os.path.isdir(text):
        yield from Path(text).rglob("*")


def _is_read(target: Path, spelling: str) -> bool:
    if spelling == "-":
        return os.path.samestat(os.fstat(sys.stdin.fileno()), target.stat())
    for path in _files_behind(spelling):
        with suppress(OSError, ValueError):
            if target.samefile(path):
                return True
    return False


def check_output(output: str | os.PathLike[str], sources: object) -> None:
    """Refuse a path that cannot be written, or that is among the sources, under any name or link."""
    target = Path(output)
    if not target.resolve().parent.is_dir():
        raise TfrsqlError(f"Cannot write {output}: the folder {target.parent} does not exist.")
    if target.is_file() and any(_is_read(target, spelling) for spelling in _spellings(sources)):
        raise TfrsqlError(f"{output} is also an input, and would be lost. Give the output another path.")
