"""What the readers tell the caller on the way."""

import logging
import sys
from collections.abc import Iterable

log = logging.getLogger("tfrsql")


def tell(message: str) -> None:
    """Log what was taken for what. Where nobody has set up logging, it goes to standard error."""
    if not log.hasHandlers() and log.level <= logging.INFO:
        print(message, file=sys.stderr)
    log.info("%s", message)


def listing(names: Iterable[object], most: int = 30) -> str:
    """Names for a message."""
    shown = [str(name) for name in names]
    return ", ".join(shown[:most]) + (f" and {len(shown) - most} more" if len(shown) > most else "")
