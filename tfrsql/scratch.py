"""Temporary folders for drafts and copies of the user's data, which go even if a signal ends the run."""

import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import FrameType
from typing import Any

ENDING_SIGNALS = [number for number in signal.Signals if number.name in ("SIGHUP", "SIGINT", "SIGTERM")]

# A forked child inherits this, and must leave its parent's folders alone.
_process_of: dict[str, int] = {}


def end_at_once(number: int, frame: FrameType | None = None) -> None:
    """What the signal does by default, once the folders are gone."""
    for folder, process in list(_process_of.items()):
        if process == os.getpid():
            shutil.rmtree(folder, ignore_errors=True)
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)


def _exchange_handlers(old: Any, new: Any) -> None:
    """A program's own handlers stay. Python lets only the main thread set one."""
    if threading.current_thread() is threading.main_thread():
        for number in ENDING_SIGNALS:
            if signal.getsignal(number) == old:
                signal.signal(number, new)


@contextmanager
def scratch_folder(within: Path | None = None) -> Iterator[Path]:
    """A new folder in the system's temporary one, or a hidden one `within` another."""
    folder = tempfile.mkdtemp(prefix=".tfrsql-" if within else "tfrsql-", dir=within)
    _process_of[folder] = os.getpid()
    try:
        _exchange_handlers(signal.SIG_DFL, end_at_once)
        yield Path(folder)
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        del _process_of[folder]
        if not _process_of:
            _exchange_handlers(end_at_once, signal.SIG_DFL)
