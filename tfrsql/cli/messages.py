"""The package's messages for the user, on standard error."""

import logging
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_CONTROL_CHARACTER = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    """Text from the data, with whatever would steer a terminal spelt out."""
    return _CONTROL_CHARACTER.sub(lambda found: ascii(found[0])[1:-1], text)


class _StandardError(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        label = "Warning: " if record.levelno >= logging.WARNING else ""
        # Looked up each time: a progress bar takes the stream over while it shows.
        print(label + "\n".join(map(printable, record.getMessage().split("\n"))), file=sys.stderr)


@contextmanager
def messages_shown() -> Iterator[None]:
    logger, handler = logging.getLogger("tfrsql"), _StandardError()
    level = logger.level
    logger.addHandler(handler)
    logger.setLevel(logging.INFO)
    try:
        yield
    finally:
        logger.removeHandler(handler)
        logger.setLevel(level)
