"""A release as an Excel workbook. Numbers are numbers, and all text is written as text."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from numbers import Integral, Real
from pathlib import Path
from typing import Any

import pandas as pd

from tfrsql import __version__
from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.plots.results import period_columns, period_names, strata_columns
from tfrsql.reporting.own_words import Words
from tfrsql.reporting.provisional import IS_PROVISIONAL
from tfrsql.reporting.release import Grid
from tfrsql.reporting.release_tables import Sheet, in_words
from tfrsql.reporting.words import for_readers, sentence, year_ranges, years_of
from tfrsql.ways_in import spelled

HIDDEN_MARK, MISSING_MARK, PROVISIONAL_MARK = "[c]", "[x]", "[p]"
_LEGEND = {
    HIDDEN_MARK: "hidden to keep small numbers of births confidential",
    MISSING_MARK: "not available: the row's note says why",
    PROVISIONAL_MARK: "provisional: the figures will change as more births are registered",
}
_NOTES = "Notes and methods"
_HEADER_ROW = 3
_MOST_ROWS, _MOST_CHARACTERS, _MOST_DIGITS = 1_048_576, 32_767, 15
_LONGEST_NAME = 31
_NAVY = "#1f3552"


def _label(value: Any, say: Words) -> str | float:
    """A stratum's name or code as Excel can hold it."""
    if pd.isna(value) is True:
        return say("Unknown")
    if isinstance(value, Real) and not isinstance(value, bool) and abs(float(value)) < 10**_MOST_DIGITS:
        return int(value) if isinstance(value, Integral) else float(value)
    return say.own.get(str(value), str(value))


def _labels(keys: pd.DataFrame, by: Sequence[str], say: Words) -> list[tuple[str, list[Any]]]:
    """The columns that name a row, with their headings. A subtotal's lower tiers are blank."""
    is_yearly = period_columns(keys) == ["year"]
    heading = "Year" if is_yearly else "Years" if "last_year" in keys else "Period"
    found: list[tuple[str, list[Any]]] = [
        (say(heading), keys["year"].tolist() if is_yearly else period_names(keys))
    ]
    names = [] if keys["is_total"].all() else strata_columns(keys)
    places = [name.lower() for name in by]
    if "tier" in keys:
        names.sort(key=lambda name: places.index(name.lower()))
    tiers = keys["tier"].tolist() if "tier" in keys else [len(names)] * len(keys)
    for place, name in enumerate(names):
        labels = [
            _label(value, say) if tier > place else ""
            for value, tier in zip(keys[name].tolist(), tiers, strict=True)
        ]
        heading = say(in_words(name))
        found.append((heading[:1].upper() + heading[1:], labels))
    return found


def _marks_in(grid: Grid) -> list[str]:
    is_used = {
        HIDDEN_MARK: grid.hidden.any(axis=None),
        MISSING_MARK: (grid.values.isna() & ~grid.hidden).any(axis=None),
        PROVISIONAL_MARK: any(re.search(IS_PROVISIONAL, notes) for notes in grid.notes.unique()),
    }
    return [mark for mark in _LEGEND if is_used[mark]]


def _sheet_names(wanted: Sequence[str]) -> list[str]:
    """Excel's are short, lack some characters, and differ."""
    names: list[str] = []
    for number, name in enumerate(wanted):
        name = re.sub(r"[][:*?/\\']", " ", name)[:_LONGEST_NAME].strip()
        is_taken = not name or name.lower() in map(str.lower, names)
        names.append(f"{name[: _LONGEST_NAME - 4]} {number}".strip() if is_taken else name)
    return names


@dataclass
class _Writer:
    book: Any
    title: str
    say: Words
    notes: dict[str, int] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.style = cache(lambda **look: self.book.add_format({"valign": "top", **look}))

    def text(self, sheet: Any, row: int, column: int, text: str, **look: Any) -> None:
        if len(text) > _MOST_CHARACTERS:
            raise TfrsqlError(f"A name or the title is too long for Excel: {text[:40]}... Shorten it.")
        sheet.write_string(row, column, text, self.style(**look))

    def sheet(self, name: str, title: str) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_paper(9)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&A&R&P / &N")
        sheet.set_row(0, 24)
        self.text(sheet, 0, 0, title, bold=True, font_size=15, font_color=_NAVY)
        return sheet

    def numbered(self, notes: str) -> str:
        """A row's notes by their numbers."""
        phrases = map(for_readers, filter(None, notes.split("; ")))
        found = sorted({self.notes.setdefault(phrase, len(self.notes) + 1) for phrase in phrases})
        mark = self.say(PROVISIONAL_MARK) if re.search(IS_PROVISIONAL, notes) else ""
        return mark + "".join(f"[{number}]" for number in found)

    def table(self, name: str, title: str, grid: Grid, by: Sequence[str], notes_sheet: str) -> None:
        say, labels = self.say, _labels(grid.keys, by, self.say)
        if len(grid.values) + _HEADER_ROW >= _MOST_ROWS:
            raise TfrsqlError(
                f"The sheet {name} would have {len(grid.values):,} rows, more than Excel holds. "
                + spelled("Keep fewer years with `where`, or save `tfr_summary` as CSV or Parquet.")
            )
        sheet = self.sheet(name, title)
        codes = {notes: self.numbered(notes) for notes in grid.notes.unique()}
        has_notes = any(codes.values())
        said = [f"{say(mark)} {say(_LEGEND[mark])}." for mark in _marks_in(grid)]
        said += [say("Numbers in brackets refer to the sheet {sheet}.", sheet=notes_sheet)] * has_notes
        self.text(sheet, 1, 0, " ".join(said) or self.title, font_color="#5b6572")

        headings = [*(heading for heading, _ in labels), *(column.title for column in grid.columns)]
        headings += [say("Notes")] * has_notes
        last = len(labels) + len(grid.columns)
        sheet.set_row(_HEADER_ROW, 62 if max(map(len, headings)) > 22 else 34)
        for place, heading in enumerate(headings):
            texts = [*heading.split(), *(labels[place][1] if place < len(labels) else ())]
            sheet.set_column(place, place, min(max(9, *(len(str(text)) for text in texts), 0) + 2, 45))
            look = {"bold": True, "text_wrap": True, "font_color": "white", "bg_color": _NAVY}
            look |= {"valign": "bottom", "left": 1, "left_color": "white"}
            side = "right" if len(labels) <= place < last else "left"
            self.text(sheet, _HEADER_ROW, place, heading, align=side, indent=int(place == last), **look)
        sheet.freeze_panes(_HEADER_ROW + 1, len(labels))
        sheet.repeat_rows(_HEADER_ROW)
        if len(labels) > 1:
            sheet.autofilter(_HEADER_ROW, 0, _HEADER_ROW + len(grid.values), len(headings) - 1)

        self.rows(sheet, grid, [names for _, names in labels], codes)

    def rows(self, sheet: Any, grid: Grid, labels: Sequence[list[Any]], codes: dict[str, str]) -> None:
        """A subtotal's is bold."""
        marks = {True: self.say(HIDDEN_MARK), False: self.say(MISSING_MARK)}
        shapes = [f"#,##0.{'0' * one.decimals}".rstrip(".") + "%" * one.is_percent for one in grid.columns]
        formats = {
            bold: [self.style(num_format=shape, bold=bold) for shape in shapes] for bold in (False, True)
        }
        marked = self.style(align="right", font_color="#5b6572")
        tiers = grid.keys["tier"].tolist() if "tier" in grid.keys else [0] * len(grid.keys)
        figures, hidden = grid.values.to_numpy(float, na_value=float("nan")).tolist(), grid.hidden.to_numpy()
        lowest = max(tiers, default=0)
        for index, (values, notes, *named) in enumerate(
            zip(figures, grid.notes.tolist(), *labels, strict=True)
        ):
            row, bold = _HEADER_ROW + 1 + index, tiers[index] < lowest
            for place, label in enumerate(named):
                if not isinstance(label, str):
                    sheet.write_number(
                        row, place, label, self.style(align="left", num_format="General", bold=bold)
                    )
                elif label:
                    self.text(sheet, row, place, label, bold=bold)
            for place, value in enumerate(values):
                if value == value:
                    sheet.write_number(row, len(named) + place, value, formats[bold][place])
                else:
                    sheet.write_string(row, len(named) + place, marks[hidden[index, place]], marked)
            if codes[notes]:
                self.text(sheet, row, len(named) + len(values), codes[notes], indent=1)

    def lists(self, sheet: Any, row: int, sections: dict[str, Sequence[tuple[str, str]]]) -> None:
        """Terms and their explanations, under headings."""
        sheet.set_column(0, 0, 28)
        sheet.set_column(1, 1, 100)
        for heading, entries in ((heading, entries) for heading, entries in sections.items() if entries):
            self.text(sheet, row, 0, self.say(heading), bold=True, bottom=1, font_color=_NAVY)
            sheet.write_blank(row, 1, None, self.style(bottom=1))
            for place, (term, text) in enumerate(entries, row + 1):
                sheet.set_row(place, 15 * (1 + len(text) // 105) + 3)
                if heading == "Contents":
                    link = self.style(font_color="#0563c1", underline=1)
                    sheet.write_url(place, 0, f"internal:'{term}'!A1", link, term)
                else:
                    self.text(sheet, place, 0, term)
                self.text(sheet, place, 1, text, text_wrap=True)
            row += len(entries) + 2


def write_workbook(
    path: Path,
    title: str,
    tables: Sequence[Sheet],
    by: Sequence[str],
    about: dict[str, Sequence[tuple[str, str]]],
    say: Words,
) -> None:
    """`about` has the sections that follow the notes."""
    xlsxwriter = import_extra("xlsxwriter", "files", "Writing a release")
    book = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": path.parent})
    book.set_properties({"title": title[:255], "comments": f"Made with tfrsql {__version__}"})
    writer = _Writer(book, title, say)
    first, *names, last = _sheet_names([say("Contents"), *(one.name for one in tables), say(_NOTES)])
    titles = [say("Table {number}. {title}", number=n, title=one.title) for n, one in enumerate(tables, 1)]
    contents = writer.sheet(first, title)
    writer.text(contents, 1, 0, year_ranges(years_of(tables[0].grid.keys)))
    marks = {MISSING_MARK, *(mark for one in tables for mark in _marks_in(one.grid))}
    symbols = [(say(mark), sentence(say(words))) for mark, words in _LEGEND.items() if mark in marks]
    listed = [*zip(names, titles, strict=True), (last, say("What the figures mean, and how they were made"))]
    writer.lists(contents, _HEADER_ROW, {"Contents": listed, "Symbols": symbols})
    for name, heading, one in zip(names, titles, tables, strict=True):
        writer.table(name, heading, one.grid, by, last)
    notes = [(f"[{number}]", say(sentence(phrase))) for phrase, number in writer.notes.items()]
    writer.lists(writer.sheet(last, say(_NOTES)), 2, {"Notes": notes, **about})
    try:
        book.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
