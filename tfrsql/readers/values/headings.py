"""What a cell of a header may hold: a year, a sex, an age, or no label at all."""

import re
from collections.abc import Sequence

from tfrsql.readers.values.labels import age_label, order_label
from tfrsql.readers.values.markers import is_label

_FOUR = "(?:18|19|20|21)[0-9]{2}"
_DAY = r"[0-3]?[0-9][./][0-3]?[0-9][./]"
_PART = "-[01][0-9](?:-[0-3][0-9])?|[.][01][0-9]|[QKM][0-9]{1,2}"
_AFTER = rf"{_PART}| ?(?:[-\u2013\u2014/_]|to) ?{_FOUR}|[-/][0-9]{{2}}"
YEAR = re.compile(rf"(?<![0-9])(?:{_DAY})?{_FOUR}(?:{_AFTER})?(?![0-9])")
"""Also a day, a part of a year, or several years."""
_VALUE = re.compile(
    r"[-+\u2212]?[.,]?\d[\d.,:/'\u2019\s-]*(?:[eET][-+]?[\d:.]+Z?)?(?: [a-z]{1,3}| [bcdefimnprsuz]{4,6})?"
)
_EDGES = " _,;:./|\u5e74\ub144"


def is_value(cell: str) -> bool:
    """Whether a cell looks like a number or a date."""
    return _VALUE.fullmatch(cell) is not None


def sex_in(text: str) -> re.Match[str] | None:
    """Its only word for women or men."""
    words = [w for w in re.finditer(r"[^\W\d_]+", text) if is_label("women", w[0]) or is_label("men", w[0])]
    return words[0] if len(words) == 1 else None


def is_all_keys(text: str) -> bool:
    """Whether it has nothing but a year, a sex, an age, an order or a total."""
    rest = YEAR.sub(" ", text, count=1)
    if sex := sex_in(rest):
        rest = rest[: sex.start()] + rest[sex.end() :]
    rest = rest.strip(_EDGES)
    return bool(age_label(rest) or order_label(rest)) if rest.strip("- ") else rest != text.strip(_EDGES)


def has_keys(lines: Sequence[str]) -> bool:
    """Whether any line of a column's header has a year, or is all keys, or they are so together."""
    return any(YEAR.search(text) or is_all_keys(text) for text in (*lines, " ".join(lines)) if text)
