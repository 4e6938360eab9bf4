"""The cells of an Excel workbook whose formulas were never calculated."""

import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

_FORMULA = re.compile(
    rb'<c r="([A-Z]+)(\d+)"[^>]*><f(?: [^>]*)?(?:/>|>[^<]*</f>)(?:<v ?/>|<v>([^<]*)</v>)?',
)


def _sheet_file(book: zipfile.ZipFile, sheet: str) -> str:
    sheets = ElementTree.fromstring(book.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    links = ElementTree.fromstring(book.read("xl/_rels/workbook.xml.rels"))
    ids = {value for s in sheets if s.get("name") == sheet for key, value in s.items() if key.endswith("}id")}
    target = next(link.attrib["Target"] for link in links if link.get("Id") in ids)
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def uncalculated(path: Path, sheet: str) -> list[tuple[int, int]]:
    """Their rows and columns, from 0. A library that writes formulas stores 0 or nothing for every result,
    and asks for a calculation on opening."""
    if not zipfile.is_zipfile(path):
        return []
    with zipfile.ZipFile(path) as book:
        if "xl/workbook.xml" not in book.namelist():
            return []
        if not re.search(rb'fullCalcOnLoad="(1|true)"', book.read("xl/workbook.xml")):
            return []
        formulas = _FORMULA.findall(book.read(_sheet_file(book, sheet)))
    stand_ins = (b"", b"0") if all(result in (b"", b"0") for *_, result in formulas) else (b"",)
    return [(int(row) - 1, _column_number(column)) for column, row, result in formulas if result in stand_ins]
