"""Patterns for a cell or a column's name. * is any text, and {age} is a label of that column."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from itertools import product

from tfrsql.readers.names import all_names
from tfrsql.readers.values.headings import YEAR
from tfrsql.readers.values.labels import Label, Span, age_label, month_label, order_label, year_label
from tfrsql.readers.values.markers import is_label, is_total

LINE = " | "
"""Between the lines of a header, in a column's name."""
TOTAL, UNKNOWN = "Total", "Unknown"
Meanings = Mapping[str, Mapping[str, str]]
"""A layout's labels."""

_IN_A_WORD = re.compile("[a-z]{2}|[A-Z][A-Za-z]")
_PLACEHOLDER = re.compile(r"\{(\w+)\}")


def names_for(*ours: str) -> str:
    """A regular expression for every name of these columns."""
    names = sorted(all_names(*ours), key=lambda name: (-len(name), name))
    return "|".join(name.replace("_", "[ _.]?") for name in names)


_MEASURES = f"{names_for('births', 'rate', 'exposure')}|birth"
# For each key: the words that may stand before its label, the label's parser, and its possible values.
_NUMBERED: dict[str, tuple[str, Callable[[str], Label | None], range]] = {
    "year": ("year|yr?|x", year_label, range(1700, 2201)),
    "month": ("month", month_label, range(1, 13)),
    "age": ("ages?|x", age_label, range(126)),
    "birth_order": ("(?:birth[ _]?)?order|bo|b", order_label, range(31)),
    "parity": (r"parity|p|e(?=\dp?x$)", order_label, range(31)),
}


def placeholders(pattern: str) -> list[str]:
    return _PLACEHOLDER.findall(pattern)


@lru_cache(maxsize=1024)
def _expression(pattern: str) -> re.Pattern[str]:
    """Letter case does not matter, and a space also stands for the end of a header's line."""
    pieces = re.split(r"(\*|[\s|]+)", pattern)
    marks = [
        "(.*?)" if piece == "*" else r"[\s|]+" if at % 2 else re.escape(piece)
        for at, piece in enumerate(pieces)
    ]
    return re.compile("".join(marks), re.IGNORECASE | re.DOTALL)


def matches(patterns: Sequence[object], text: str) -> bool:
    return any(isinstance(one, str) and _expression(one.strip()).fullmatch(text.strip()) for one in patterns)


def meaning_of(text: str, labels: Mapping[str, str]) -> str:
    """A * in the meaning stands for what the label's * matched."""
    for label in sorted(labels, key=lambda label: "*" in label):
        if found := _expression(label.strip()).fullmatch(text.strip()):
            return labels[label].replace("*", "".join(found.groups()[:1]))
    return text


def bare(text: str, key: str) -> str:
    """The label in a header such as births_15_to_19 or B5p."""
    text = re.sub(rf"(?i)^(?:(?:{_MEASURES}|{_NUMBERED[key][0]})(?![a-z])[ _.]*)+", "", text)
    text = re.sub(r"(?<=\d)_(to|and)_", r" \1 ", text).replace("under_", "under ")
    text = re.sub(r"^(\d\d) (\d\d)$", r"\1-\2", text)
    text = re.sub(r"(?<=\d)x$", "", text).replace("_or_", " or ")
    # After a year, p stands for provisional.
    return re.sub(r"(?i)(?<=\d)(?<!\d{4})_?(?:px?|plus)$", "+", text)


def span_of(label: str, key: str) -> Span | None:
    found = _NUMBERED[key][1](label) if key in _NUMBERED else None
    return found if isinstance(found, Span) else None


@lru_cache(maxsize=4096)
def label_for(text: str, key: str) -> str | None:
    """The text as a label of this column, if it can be one."""
    text = text.replace(LINE, " ").strip()
    if key == "sex":
        is_all = is_total(text) or is_label("both_sexes", text)
        return text if is_label("women", text) or is_label("men", text) else TOTAL if is_all else None
    if key == "birth":
        return text if re.fullmatch("[0-9]{1,2}", text) else None
    if key not in _NUMBERED or not text:
        return text or None
    _, parse, possible = _NUMBERED[key]
    label = parse(inner := bare(text, key))
    if isinstance(label, Span):
        return inner if (label.first or label.last or 0) in possible else None
    if key == "year":
        return inner if YEAR.fullmatch(inner) else None
    return label.value.title() if label and len(inner) > 2 else None


def _keys_in(pieces: Sequence[str], text: str, labels: Meanings) -> dict[str, str] | None:
    """`pieces` are texts and keys in turn. Each label is as long as the rest allows."""
    literal, *rest = pieces
    if not rest:
        return {} if _expression(literal).fullmatch(text) else None
    if "*" in literal:
        starts = [at for at in range(len(text)) if _expression(literal).fullmatch(text[:at])]
        starts = [at for at in starts if not (at and text[at - 1 : at + 1].isdecimal())]
    else:
        starts = [found.end()] if (found := _expression(literal).match(text)) else []
    # A label never starts or ends inside a word, as the M of Mulheres would.
    edges = [at for at in range(len(text) + 1) if not (at and _IN_A_WORD.match(text, at - 1))]
    for start, end in product(filter(edges.__contains__, starts), reversed(edges)):
        others = _keys_in(rest[1:], text[end:], labels) if start < end else None
        if others is None:
            continue
        if label := label_for(meaning_of(text[start:end], labels.get(rest[0], {})), rest[0]):
            return {rest[0]: label, **others}
    return None


def keys_in(patterns: Sequence[str], text: str, labels: Meanings) -> dict[str, str] | None:
    """The label for each placeholder of the first pattern that fits the text."""
    found = (_keys_in(_PLACEHOLDER.split(pattern.strip()), text.strip(), labels) for pattern in patterns)
    return next((keys for keys in found if keys is not None), None)
