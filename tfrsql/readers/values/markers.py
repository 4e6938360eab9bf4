"""What files write for a missing value, a total and the sexes, as the input contract lists it."""

import re
from functools import cache

from tfrsql.compiler.contract import label_pattern
from tfrsql.quoting import quote_value
from tfrsql.readers.values.lookup import as_text


@cache
def _pattern(kind: str) -> re.Pattern[str]:
    return re.compile(label_pattern(kind))


def is_label(kind: str, text: str) -> bool:
    return _pattern(kind).fullmatch(text.strip().lower()) is not None


def is_missing(text: str) -> bool:
    return is_label("missing", text)


def is_total(text: str) -> bool:
    return is_label("total", text)


def has_label(column: str, *kinds: str) -> str:
    """SQL for whether the column holds a label of one of these kinds."""
    pattern = rf"\s*({'|'.join(map(label_pattern, kinds))})\s*"
    return f"regexp_full_match(lower({as_text(column)}), {quote_value(pattern)})"
