"""Writes that replace a file or folder whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tfrsql.errors import TfrsqlError
from tfrsql.scratch import scratch_folder


def _swap(draft: Path, final: Path) -> None:
    """One folder cannot be renamed over another, so the earlier one steps aside until that has worked."""
    earlier = final.rename(draft.with_name(f"{draft.name}.earlier"))
    try:
        draft.rename(final)
    except BaseException:
        earlier.rename(final)
        raise


@contextmanager
def replacing(target: str | os.PathLike[str]) -> Iterator[Path]:
    """Yield a path to write to, which takes the target's place when the block succeeds."""
    final = Path(target).resolve()
    try:
        with scratch_folder(final.parent) as folder:
            draft = folder / final.name
            yield draft
            if final.exists():
                shutil.copymode(final, draft)
            if draft.is_dir() and final.is_dir():
                _swap(draft, final)
            else:
                os.replace(draft, final)
    except OSError as error:
        raise TfrsqlError(
            f"Cannot write {target}: {error.strerror or error}. Any earlier file is unchanged. "
            "Check that the folder exists, is writable and has free space."
        ) from error


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise TfrsqlError(f"Cannot make the folder {folder}: {error.strerror}. Choose another.") from error
