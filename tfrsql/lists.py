"""Arguments that may be one value or several."""

from collections.abc import Collection, Mapping
from typing import Any


def as_plain(value: Any) -> Any:
    """NumPy's and pandas' values as Python's own, and a tuple, range, set or array as a list."""
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, Collection) and not isinstance(value, str | bytes | Mapping):
        return [as_plain(item) for item in (sorted(value) if isinstance(value, set | frozenset) else value)]
    return value


def as_list(given: Any) -> list[Any]:
    """None, one value, or several in any collection."""
    return [] if given is None else plain if isinstance(plain := as_plain(given), list) else [plain]
