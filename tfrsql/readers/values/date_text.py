"""The dates that one piece of text may stand for."""

import re
from datetime import date, datetime, timedelta

from tfrsql.readers.values.labels import month_number

ORDERS = {"dmy": "%d/%m/%Y", "mdy": "%m/%d/%Y", "ymd": "%Y/%m/%d"}
DAY_ZERO = {"excel": date(1899, 12, 30), "sas": date(1960, 1, 1), "unix": date(1970, 1, 1)}
# For Python and DuckDB alike. The local date counts, so the time zone goes too.
TIME_OF_DAY = r"[T :][0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)?( ?[AaPp][Mm])?( ?(Z|UTC|[-+][0-9:]{2,5}))?$"
_PLACEHOLDER = re.compile(r"[-./0 ]+|[-./9 ]+|[-./8 ]+|9999.?12.?31|31.?12.?9999|12.?31.?9999")
_WEEKDAY = re.compile(r"^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?\b,?")
_MID_MONTH = "15"


def is_placeholder(text: str) -> bool:
    """As 00000000, 99/99/9999 and 9999-12-31 are, and 9.9.99 is not."""
    return _PLACEHOLDER.fullmatch(text) is not None and not re.fullmatch(r"([89])\D\1\D\1\1", text)


def day_count(text: str) -> int | None:
    found = re.fullmatch(r"(-?[0-9]{1,5})([.,][0-9]+)?", text)
    return int(found[1]) if found else None


def _date(year: str, month: str, day: str) -> date | None:
    if len(year) not in (2, 4) or len(month) > 2 or len(day) > 2:
        return None
    number = int(year)
    if len(year) == 2:
        # Nobody is born in the future.
        number += 2000 if number <= date.today().year % 100 else 1900
    try:
        return date(number, int(month), int(day)) if 1600 <= number <= 2200 else None
    except ValueError:
        return None


def _in_each_order(parts: dict[str, list[str]]) -> dict[str, date | None]:
    return {order: _date(*(fields[order.index(unit)] for unit in "ymd")) for order, fields in parts.items()}


def _from_digits(digits: str) -> dict[str, date | None]:
    # A spreadsheet drops the zero of 01022020.
    digits = digits.zfill(8 if len(digits) > 6 else 6)
    year_last = [digits[:2], digits[2:4], digits[4:]]
    found = _in_each_order(
        {"dmy": year_last, "mdy": year_last, "ymd": [digits[:-4], digits[-4:-2], digits[-2:]]}
    )
    if len(digits) == 6 and digits[:2] in ("19", "20"):
        found["ym"] = _date(digits[:4], digits[4:], _MID_MONTH)
    return found


def _with_month_name(fields: list[str], at: int) -> dict[str, date | None]:
    month, numbers = month_number(fields[at]), fields[:at] + fields[at + 1 :]
    if month is None or not all(number.isdecimal() for number in numbers):
        return {}
    if len(numbers) == 1:
        return {"any": _date(numbers[0], str(month), _MID_MONTH) if len(numbers[0]) == 4 else None}
    year, day = numbers if len(numbers[0]) == 4 else reversed(numbers)
    return {"any": _date(year, str(month), day)}


def _readings(text: str) -> dict[str, date | None]:
    if digits := re.fullmatch(r"([0-9]{6,8})(\.0)?", text):
        return _from_digits(digits[1])
    text = re.sub(r"(?<=[0-9])(st|nd|rd|th)\b|\b(of|de)\b", " ", _WEEKDAY.sub("", text.lower()))
    fields = re.findall(r"[0-9]+|[^\W\d_]+", text)
    if len(fields) not in (2, 3) or re.search(r"[^-./,\w\s]", text):
        return {}
    if words := [at for at, field in enumerate(fields) if not field.isdecimal()]:
        return _with_month_name(fields, words[0])
    if len(fields) == 2:
        month, year = sorted(fields, key=len)
        return {"any": _date(year, month, _MID_MONTH) if len(year) == 4 else None}
    if len(fields[0]) == 4:
        return {"any": _date(*fields)}
    return _in_each_order(dict.fromkeys(ORDERS, fields))


def readings(text: str) -> dict[str, date]:
    """The date for each order of day, month and year that gives one. The order `any` leaves no doubt."""
    return {order: found for order, found in _readings(text).items() if found}


def in_format(text: str, date_format: str) -> date | None:
    """The date in the caller's format. Separators may differ, and dates that leave no doubt pass too."""
    if date_format in DAY_ZERO and (days := day_count(text)) is not None:
        return DAY_ZERO[date_format] + timedelta(days)
    order = "".join(re.findall("%-?([dmy])", date_format.lower()))[:3]
    found = readings(text)
    if order in found or ("any" in found and order != "ydm"):
        return found.get(order) or found["any"]
    try:
        # Without separators, strptime would take 1122020 for 11 February.
        return None if text.isdecimal() and order in ORDERS else datetime.strptime(text, date_format).date()
    except (ValueError, re.error):
        return None
