"""Labels of years, months, ages and birth orders. Each parser gives None for text that it does not know."""

import re
from collections.abc import Callable
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from tfrsql.compiler.contract import label_list, label_pattern
from tfrsql.readers.spelling import without_accents
from tfrsql.readers.values.markers import is_label, is_missing, is_total


class Span(NamedTuple):
    """Whole numbers from first to last. None is an open end."""

    first: int | None
    last: int | None


class Other(Enum):
    TOTAL = "total"
    UNKNOWN = "unknown"


Label = Span | Other

_FOOTNOTE = re.compile(r"\s*(\[(note )?\w{1,6}\]|\((\d|[a-z]{1,2}|provisional)\)|[*\u2020]+)$")
_LONGEST = 200
"""No label is longer. That bounds the time that the patterns take."""
_LETTER = "[a-z\u00df-\u024f\u0370-\u052f]"
_N = "([0-9]{1,3})"


def _any(kind: str) -> str:
    return f"(?:{without_accents(label_pattern(kind)).replace('(', '(?:')})"


def _whole_words(pattern: str) -> str:
    return f"(?<!{_LETTER})(?:{without_accents(pattern)})(?!{_LETTER})"


_UNITS = rf"-?{_whole_words(_any('age_units'))}\.?|(?<=[0-9]) ?y(?![a-z]| [0-9a-z])\.?"
_ORDER_UNITS = rf"(?<=\d)(st|nd|rd|th|er|e|eme|o|a)\b|(?<=\d)\.(?!\d)|{_whole_words(_any('order_units'))}"
_RANGE_START = _whole_words(_any("range_start")) + "(?= ?[0-9])"
_AND = f"(?:{_any('conjunctions')} )?"
# Each pattern, with what to add to its numbers for the first and the last of the span.
_SPANS: dict[str, tuple[int | None, int | None]] = {
    rf"{_N} ?{_any('range_to')} ?{_N}": (0, 0),
    rf"{_N} ?{_any('range_to')} ?{_any('below')} ?{_N}": (0, -1),
    rf"{_N} ?(?:{_any('range_to')}|{_any('or_more')}) ?{_N} ?{_any('below_after')}": (0, -1),
    rf"\[{_N}, ?{_N}\)": (0, -1),
    rf"\[{_N}, ?{_N}\]": (0, 0),
    rf"\({_N}, ?{_N}\]": (1, 0),
    rf"{_any('below')} ?{_N}": (None, -1),
    rf"{_N} ?{_any('below_after')}": (None, -1),
    rf"(?:{_any('up_to')}|[~\u301c]) ?{_N}": (None, 0),
    rf"{_N} ?{_AND}{_any('up_to_after')}": (None, 0),
    rf"{_N} ?{_AND}{_any('or_more')}": (0, None),
    rf"(?:>=|\u2265|_?ge) ?{_N}": (0, None),
    rf"{_any('more_than')} ?{_N}": (1, None),
}


def _plain(text: str) -> str:
    """In lower case, without accents, footnote marks and typographic dashes."""
    text = re.sub("[\u00b9\u00b2\u00b3\u2070-\u2079]", "", text)
    text = without_accents(text.casefold())
    text = " ".join(re.sub("[\u2010-\u2015\u2212]", "-", text).split())
    return _FOOTNOTE.sub("", text) or text


def _other(text: str) -> Other | None:
    forms = (text, _FOOTNOTE.sub("", text), _plain(text))
    return (
        Other.TOTAL if any(map(is_total, forms)) else Other.UNKNOWN if any(map(is_missing, forms)) else None
    )


def _single(number: int) -> Span:
    return Span(number, number)


def _span(text: str) -> Span | None:
    text = " ".join(re.sub(_RANGE_START, " ", text).split())
    if whole := re.fullmatch(r"(-?[0-9]{1,6})(?:[.,]0*)?", text):
        return _single(int(whole[1]))
    for pattern, (to_first, to_last) in _SPANS.items():
        if found := re.fullmatch(pattern, text):
            first = None if to_first is None else int(found.groups()[0]) + to_first
            last = None if to_last is None else int(found.groups()[-1]) + to_last
            return Span(first, last) if last is None or last >= (first or 0) else None
    return None


def _or_after_its_code(parse: Callable[[str], Label | None]) -> Callable[[str], Label | None]:
    """SDMX writes `code: label`. The label is tried first, as a code such as 1 may mean anything."""

    @lru_cache(maxsize=4096)
    def parse_either(text: str) -> Label | None:
        if len(text) > _LONGEST:
            return None
        if both := re.fullmatch(r"\s*([\w+-]+): ?(\D.*|\d.{2,})", text):
            return parse(both[2]) or (None if both[1].isdecimal() else parse(both[1])) or _other(text)
        return parse(text)

    return parse_either


@_or_after_its_code
def age_label(text: str) -> Label | None:
    if is_label("oldest_ages", text):
        return Other.UNKNOWN
    if is_label("infants", text):
        return _single(0)
    bare = re.sub(r"^(?:y ?|age_?)(?=[0-9]|_[lg][te])", "", _plain(text))
    bare = " ".join(re.sub(_UNITS, " ", bare).split())
    if exact := re.fullmatch(r"([0-9]{1,3})[.,][0-9]+", bare):
        return _single(int(exact[1]))
    if youngest := re.fullmatch("- ?(1[2-9]|20)", bare):
        return Span(None, int(youngest[1]))
    # The HFD's 12- is 12 and under, and Finland's 50- is 50 and over.
    if oldest := re.fullmatch("([4-9][0-9]|1[0-9][0-9]) ?-", bare):
        return Span(int(oldest[1]), None)
    return _span(bare) or _other(text)


@_or_after_its_code
def order_label(text: str) -> Label | None:
    """A birth order or a parity."""
    bare = _plain(text)
    for number, words in enumerate(label_list("numbers")):
        bare = re.sub(_whole_words(words), f" {number} ", bare)
    span = _span(re.sub(_ORDER_UNITS, " ", bare))
    if span and span.first is None:
        return None
    return span or _other(text)


@_or_after_its_code
def year_label(text: str) -> Label | None:
    found = re.fullmatch(
        r"([0-9])[ ,.']?([0-9]{3})(?:[.,]0+)?(?: ?[a-z]{1,2}| ?[\u5e74\ub144]|jj00)?", _plain(text)
    )
    return _single(int(found[1] + found[2])) if found else _other(text)


def month_number(word: str) -> int | None:
    """Of a month's name, or of its first three letters or more."""
    word = _plain(word).rstrip(".")
    found = [n for n, names in enumerate(label_list("months"), 1) if f"|{word}" in f"|{names}"]
    return found[0] if len(word) >= 3 and word.isalpha() and len(found) == 1 else None


def month_label(text: str) -> Label | None:
    """A month or a quarter."""
    plain = _plain(text)
    found = re.fullmatch(r"[mq]?([0-9]{1,2})(?:[.,]0+)?", plain)
    number = int(found[1]) if found else month_number(plain)
    return _other(text) if number is None else _single(number)
