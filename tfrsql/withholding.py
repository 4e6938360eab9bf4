"""Keeps the input out of a protected call's messages and errors, which may hold counts and single rows."""

import logging
import traceback
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import duckdb

from tfrsql.compiler.rules import PROTECTED
from tfrsql.errors import Refusal, TfrsqlError, UnreadableTable
from tfrsql.ways_in import spelled

# These readers' errors are about the call, or give only a line's number.
_DISCREET = ("count_day", "mapping", "guesses.names", "layout.stated", "formats.paths", "formats.second_look")
_ALREADY_PROTECTED = max(PROTECTED.split("`"), key=len)
_OF_THE_MACHINE = (duckdb.InterruptException, duckdb.OutOfMemoryException, duckdb.IOException)


def _may_quote(error: BaseException) -> bool:
    """Whether it comes from a reader or an engine, and is not the job's own refusal."""
    if _ALREADY_PROTECTED in str(error).partition("\n")[0] or isinstance(error, _OF_THE_MACHINE):
        return False
    *_, (frame, _) = traceback.walk_tb(error.__traceback__)
    _, is_reader, reader = frame.f_globals["__name__"].partition("tfrsql.readers.")
    if is_reader:
        return reader not in _DISCREET
    return not isinstance(error, TfrsqlError) or bool(error.__cause__ and _may_quote(error.__cause__))


@contextmanager
def messages_withheld(options: Mapping[str, Any]) -> Iterator[None]:
    """With min_count, one warning stands for all that may quote data, and other messages are dropped."""
    if options.get("min_count") is None:
        yield
        return
    logger, levels, quiet = logging.getLogger("tfrsql"), [], logging.NullHandler()

    def withhold(record: logging.LogRecord) -> bool:
        if getattr(record, "is_discreet", False):
            return True
        levels.append(record.levelno)
        return False

    # Without any handler, the readers print.
    logger.addHandler(quiet)
    logger.filters.insert(0, withhold)
    try:
        yield
    except (TfrsqlError, duckdb.Error) as error:
        if isinstance(error, Refusal):
            error.rows = ""
        if not _may_quote(error):
            raise
        place = error.place if isinstance(error, UnreadableTable) else "The input"
        raise TfrsqlError(f"{place} cannot be used as it is. {spelled(PROTECTED)}") from None
    finally:
        logger.removeFilter(withhold)
        logger.removeHandler(quiet)
    if max(levels, default=0) >= logging.WARNING:
        logger.warning(
            spelled("Warnings about the input are withheld under `min_count`. To read them, use `tfr_check`.")
        )
