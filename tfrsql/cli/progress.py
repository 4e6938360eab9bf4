"""A progress bar on standard error, for work that takes long on a terminal."""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_QUIET_SECONDS = 1.0
_REFRESH_SECONDS = 0.15


def _draw(description: str, percent: Callable[[], float], done: threading.Event) -> None:
    started = time.monotonic()
    if done.wait(_QUIET_SECONDS):
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    columns = (TextColumn(description, markup=False), BarColumn(), TaskProgressColumn(), TimeElapsedColumn())
    console = Console(stderr=True)
    with Progress(
        *columns, console=console, transient=True, auto_refresh=False, redirect_stdout=False
    ) as bar:
        bar.add_task(description, total=None)
        (task,) = bar.tasks
        task.start_time = started
        while not done.wait(_REFRESH_SECONDS):
            reached = percent()
            task.total, task.completed = (100, min(reached, 99)) if reached > 0 else (None, 0)
            bar.refresh()


@contextmanager
def progress(description: str, percent: Callable[[], float] = lambda: 0) -> Iterator[Callable[[], None]]:
    """Show a bar until the block ends or calls the function yielded. `percent` is 0 or less if unknown."""
    done = threading.Event()
    painter = threading.Thread(target=_draw, args=(description, percent, done), daemon=True)

    def hide() -> None:
        done.set()
        if painter.is_alive():
            painter.join()

    if sys.stderr.isatty():
        painter.start()
    try:
        yield hide
    finally:
        hide()
