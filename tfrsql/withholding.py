"""Keeps what the readers say out of a protected call, as their messages may hold counts and single rows."""

import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any


@contextmanager
def messages_withheld(options: Mapping[str, Any]) -> Iterator[None]:
    """With min_count, one message stands for all. It is a warning if any of them was."""
    if options.get("min_count") is None:
        yield
        return
    logger, levels, quiet = logging.getLogger("tfrsql"), [], logging.NullHandler()

    def withhold(record: logging.LogRecord) -> bool:
        levels.append(record.levelno)
        return False

    # Without any handler, the readers print.
    logger.addHandler(quiet)
    logger.filters.insert(0, withhold)
    try:
        yield
    finally:
        logger.removeFilter(withhold)
        logger.removeHandler(quiet)
    if levels:
        logger.log(
            max(levels),
            "Messages about the input are withheld under min_count. To read them, run tfrsql check.",
        )
