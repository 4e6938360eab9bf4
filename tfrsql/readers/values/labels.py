"""Labels of years, months, ages and birth orders. Each parser gives None for text that it does not know."""

import re
import unicodedata
from enum import Enum
from typing import NamedTuple

from tfrsql.readers.values.markers import is_missing, is_total


class Span(NamedTuple):
    """Whole numbers from first to last. None is an open end."""

    first: int | None
    last: int | None


class Other(Enum):
    TOTAL = "total"
    UNKNOWN = "unknown"


Label = Span | Other

_FOOTNOTE = re.compile(r"\s*(\[(note )?\w{1,6}\]|\((\d|[a-z]{1,2}|provisional)\)|[*\u2020]+)$")
_UNITS = re.compile(r"(?<![a-z])(years?( old| of age)?|yrs?|y|aged?|ages|jahren?|ans|anos|anni|from|de)\b\.?")
_ORDER_UNITS = re.compile(
    r"(?<=\d)(st|nd|rd|th)\b|(?<=\d)\.(?!\d)|\b(born alive|to mother|live|births?|order|parity|child(ren)?)\b"
)
_NUMBER_WORDS = (
    "zero|none|no|childless|nulliparous", "one|first", "two|second", "three|third", "four|fourth",
    "five|fifth", "six|sixth", "seven|seventh", "eight|eighth", "nine|ninth", "ten|tenth",
)  # fmt: skip
_MONTHS = (
    "january januar janvier enero", "february februar fevrier febrero", "march marz mars marzo",
    "april avril abril", "may mai mayo", "june juni juin junio", "july juli juillet julio",
    "august aout agosto", "september septembre septiembre", "october oktober octobre octubre",
    "november novembre noviembre", "december dezember decembre diciembre",
)  # fmt: skip
_N = "([0-9]{1,3})"
_MORE = "over|above|older|more|higher|up|later|subsequent|mehr|alter|plus|mas"
# Each pattern, with what to add to its numbers for the first and the last of the span.
_SPANS: dict[str, tuple[int | None, int | None]] = {
    rf"{_N} ?(?:-+|_|t|to|through|bis|a) ?{_N}": (0, 0),
    rf"{_N} ?(?:-|to|bis) ?(?:<|under|unter|less than) ?{_N}": (0, -1),
    rf"\[{_N}, ?{_N}\)": (0, -1),
    rf"\[{_N}, ?{_N}\]": (0, 0),
    rf"\({_N}, ?{_N}\]": (1, 0),
    rf"(?:<|_?lt|under|below|less than|younger than|unter|moins|menos) ?{_N}": (None, -1),
    rf"(?:<=|\u2264|_?le|up to) ?{_N}": (None, 0),
    rf"{_N} ?(?:-|(?:and|or|&) (?:under|below|less|younger))": (None, 0),
    rf"{_N} ?(?:\+|p|plus|(?:(?:and|or|&|und|oder|ou|et|o) )?(?:{_MORE}))": (0, None),
    rf"(?:>=|\u2265|_?ge) ?{_N}": (0, None),
    rf"(?:>|_?gt|over|above|more than|older than) ?{_N}": (1, None),
}


def _plain(text: str) -> str:
    """In lower case, without accents, footnote marks and typographic dashes."""
    text = re.sub("[\u00b9\u00b2\u00b3\u2070-\u2079]", "", text)
    text = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.casefold()))
    text = " ".join(re.sub("[\u2010-\u2015\u2212]", "-", text).split())
    return _FOOTNOTE.sub("", text) or text


def _other(text: str) -> Other | None:
    return Other.TOTAL if is_total(text) else Other.UNKNOWN if is_missing(text) else None


def _single(number: int) -> Span:
    return Span(number, number)


def _span(text: str) -> Span | None:
    text = " ".join(text.split())
    if whole := re.fullmatch(r"(-?[0-9]{1,6})(?:[.,]0*)?", text):
        return _single(int(whole[1]))
    for pattern, (to_first, to_last) in _SPANS.items():
        if found := re.fullmatch(pattern, text):
            first = None if to_first is None else int(found.groups()[0]) + to_first
            last = None if to_last is None else int(found.groups()[-1]) + to_last
            return Span(first, last) if last is None or last >= (first or 0) else None
    return None


def age_label(text: str) -> Label | None:
    plain = _plain(text)
    if plain == "y_open":  # Eurostat's oldest ages, beyond those that a country lists.
        return Other.UNKNOWN
    bare = _UNITS.sub(" ", re.sub(r"^(?:y|age_?)(?=[0-9]|_[lg][te])", "", plain)).strip()
    if exact := re.fullmatch(r"([0-9]{1,3})[.,][0-9]+", bare):
        return _single(int(exact[1]))
    if re.fullmatch("-(1[2-9]|20)", bare):
        return Span(None, -int(bare))
    return _span(bare) or _other(plain)


def order_label(text: str) -> Label | None:
    """A birth order or a parity."""
    plain = bare = _plain(text)
    for number, words in enumerate(_NUMBER_WORDS):
        bare = re.sub(rf"\b({words})\b", str(number), bare)
    span = _span(_ORDER_UNITS.sub(" ", bare))
    if span and span.first is None:
        return None
    return span or _other(plain)


def year_label(text: str) -> Label | None:
    plain = _plain(text)
    found = re.fullmatch(r"([0-9])[ ,.']?([0-9]{3})(?:[.,]0+)?(?: ?[a-z]{1,2})?", plain)
    return _single(int(found[1] + found[2])) if found else _other(plain)


def month_number(word: str) -> int | None:
    """Of a month's name, or of its first three letters or more."""
    word = _plain(word).rstrip(".")
    found = [n for n, names in enumerate(_MONTHS, 1) if any(name.startswith(word) for name in names.split())]
    return found[0] if len(word) >= 3 and len(found) == 1 else None


def month_label(text: str) -> Label | None:
    """A month or a quarter."""
    plain = _plain(text)
    found = re.fullmatch(r"[mq]?([0-9]{1,2})(?:[.,]0+)?", plain)
    number = int(found[1]) if found else month_number(plain)
    return _other(plain) if number is None else _single(number)
