"""How a command ends when it fails or is stopped: with a short message, an exit code and no traceback."""

import os
import shlex
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from types import FrameType

import click

from tfrsql.errors import Refusal, TfrsqlError
from tfrsql.scratch import ENDING_SIGNALS, end_at_once

_BY_SIGNAL = 128
_CLOSED_PIPE = 141
_MORE_MEMORY = "Raise --memory-limit, lower --threads, or run fewer areas or groups at a time."
_MORE_DISK = "Free some space, or set TMPDIR to a folder with room for the work that does not fit in memory."


def _with_arguments(more: Sequence[str]) -> str:
    """The command that was typed, with these arguments too."""
    program, *typed = sys.argv
    start = [sys.executable, "-m", "tfrsql"] if program.endswith("__main__.py") else [program]
    return shlex.join([*start, *typed, *more])


def _explained(error: Exception) -> str:
    message = str(error)
    cause = message.splitlines()[0] if message else "out of memory"
    if "max_temp_directory_size" in message or "No space left on device" in message:
        return f"The disk is full, and any earlier output is unchanged. {_MORE_DISK}\n{cause}"
    if isinstance(error, MemoryError) or message.startswith("Out of Memory Error"):
        return f"There is not enough memory, and any earlier output is unchanged. {_MORE_MEMORY}\n{cause}"
    if isinstance(error, Refusal) and error.remedies:
        commands = [f"  {_with_arguments(remedy)}" for remedy in error.remedies]
        return "\n".join(
            [message, "If that is what you mean, run" + " one of" * (len(commands) > 1) + ":", *commands]
        )
    return message


@contextmanager
def clear_exits() -> Iterator[None]:
    received: list[int] = []

    def stop(number: int, frame: FrameType | None) -> None:
        received.append(number)
        if len(received) > 1:
            end_at_once(number)
        raise KeyboardInterrupt

    with ExitStack() as handlers:
        for number in ENDING_SIGNALS:
            if signal.getsignal(number) != signal.SIG_IGN:
                handlers.callback(signal.signal, number, signal.signal(number, stop))
        try:
            yield
            sys.stdout.flush()
        except BaseException as error:
            # DuckDB and the UDFs turn an interrupt into errors of several kinds.
            if received or isinstance(error, KeyboardInterrupt):
                # After a hangup there is no terminal to tell.
                with suppress(OSError):
                    click.echo("Stopped.", err=True)
                sys.exit(_BY_SIGNAL + (received[0] if received else signal.SIGINT))
            if isinstance(error, OSError):
                # Otherwise Python tries the failed write again as it ends.
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            if isinstance(error, BrokenPipeError):
                sys.exit(_CLOSED_PIPE)
            if isinstance(error, TfrsqlError | MemoryError | OSError):
                raise click.ClickException(_explained(error)) from error
            raise
