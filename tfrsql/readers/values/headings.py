"""The years and sexes in a column's header, as in "2020 Females"."""

import re

from tfrsql.readers.values.labels import age_label, order_label
from tfrsql.readers.values.markers import is_label

_FOUR = "(?:18|19|20|21)[0-9]{2}"
_DAY = r"[0-3]?[0-9][./][0-3]?[0-9][./]"
_AFTER = rf"-[01][0-9]-[0-3][0-9]| ?[-\u2013/] ?{_FOUR}|[QKM][0-9]{{1,2}}"
_YEAR = re.compile(rf"(?<![0-9])((?:{_DAY})?{_FOUR}(?:{_AFTER})?)[\u5e74\ub144]?(?![0-9])")
_EDGES = " _,;:./|"


def year_and_sex(header: str) -> tuple[dict[str, str], str]:
    """Those of the two that the header has, and what is left of it."""
    keys = {}
    if len(years := list(_YEAR.finditer(header))) == 1:
        keys["year"] = years[0][1]
        header = f"{header[: years[0].start()].strip(_EDGES)} {header[years[0].end() :].strip(_EDGES)}"
    words = [
        word
        for word in re.finditer(r"[^\W\d_]+", header)
        if is_label("women", word[0]) or is_label("men", word[0])
    ]
    if len(words) == 1:
        keys["sex"] = words[0][0]
        header = f"{header[: words[0].start()].strip(_EDGES)} {header[words[0].end() :].strip(_EDGES)}"
    # A dash between words only separates them. At a number it is an open end.
    return keys, re.sub(r"^- (?![0-9]+$|[0-9]+ [^-0-9])|(?<![0-9]) -$|^-$", "", header.strip(_EDGES)).strip()


def is_all_keys(header: str) -> bool:
    """Whether a header has nothing but a year, a sex, an age, an order or a total."""
    keys, rest = year_and_sex(header)
    return bool(age_label(rest) or order_label(rest)) if rest else bool(keys)
