"""A release as an Excel workbook. Numbers are numbers, and all text is written as text."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from numbers import Integral, Real
from pathlib import Path
from typing import Any

import pandas as pd

from tfrsql import __version__
from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.plots.results import period_names, strata_columns
from tfrsql.reporting.release import (
    Grid,
    breakdown_grid,
    described,
    figures_grid,
    has_figures,
    protection,
    rows_of,
)
from tfrsql.reporting.words import for_readers, listed, sentence, year_ranges, years_of

HIDDEN_MARK, MISSING_MARK = "[c]", "[x]"
_LEGEND = {
    HIDDEN_MARK: "hidden to keep small numbers of births confidential",
    MISSING_MARK: "not available: the row's note says why",
}
_NOTES = "Notes and methods"
_HEADER_ROW = 3
_MOST_ROWS, _MOST_CHARACTERS, _MOST_DIGITS = 1_048_576, 32_767, 15
_AREA_FIGURES = (
    "births tfr tfr_lower tfr_upper tfr_shrunk tfr_shrunk_lower tfr_shrunk_upper gfr cbr mean_age "
    "mean_age_first mean_age_of_mothers"
)
_BREAKDOWNS = {"age": ("age", "the mother's age"), "birth_order": ("order", "birth order")}
_BREAKDOWN_METHODS = [
    (
        "Age groups",
        "The rate under 20 counts all births to mothers under 20, for every 1,000 women aged 15 to 19. "
        "The rate at 40 and over counts all births from 40 on, for every 1,000 women aged 40 to 44.",
    ),
    (
        "Birth order",
        "Order 1 is a woman's first child born alive, and the last order includes all higher ones. "
        "The children per woman of all orders add up to the total fertility rate.",
    ),
]
_NAVY = "#1f3552"


@dataclass(frozen=True)
class _Sheet:
    name: str
    title: str
    grid: Grid


def _sheets(results: Mapping[str, pd.DataFrame]) -> Iterator[_Sheet]:
    summary = results["summary"]
    by = listed(strata_columns(summary))
    splits = {split: words for split, words in _BREAKDOWNS.items() if has_figures(results[split])}
    yield _Sheet("Headline figures", "Births and fertility", figures_grid(rows_of(summary, total=True)))
    for split, (short, long) in splits.items():
        yield _Sheet(
            f"By {short}", f"Births by {long}", breakdown_grid(rows_of(results[split], total=True), split)
        )
    if not by:
        return
    sources = [results["areas"], summary] if summary["tfr"].notna().any() else [summary]
    grid = figures_grid(*(rows_of(one, total=False) for one in sources), names=_AREA_FIGURES.split())
    yield _Sheet("By area", f"Births and fertility by {by}", grid)
    for split, (short, long) in splits.items():
        if has_figures(rows := rows_of(results[split], total=False)):
            title = f"Births by {by} and {long}, {period_names(rows[:1])[0]}"
            yield _Sheet(f"Areas by {short}", title, breakdown_grid(rows, split))


def _label(value: Any) -> str | float:
    """A stratum's name or code as Excel can hold it."""
    if pd.isna(value) is True:
        return "Unknown"
    if isinstance(value, Real) and not isinstance(value, bool) and abs(float(value)) < 10**_MOST_DIGITS:
        return int(value) if isinstance(value, Integral) else float(value)
    return str(value)


def _labels(keys: pd.DataFrame) -> dict[str, list[str | float]]:
    """The columns that name a row."""
    found: dict[str, list[Any]] = (
        {"Years": period_names(keys)} if "last_year" in keys else {"Year": keys["year"].tolist()}
    )
    for name in [] if keys["is_total"].all() else strata_columns(keys):
        heading = name.replace("_", " ")
        found[
            heading[:1].upper() + heading[1:] + " " * len(found) * (heading.lower() in ("years", "notes"))
        ] = [_label(value) for value in keys[name].tolist()]
    return found


@dataclass
class _Writer:
    book: Any
    title: str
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
        sheet.set_footer("&L&A&RPage &P of &N")
        sheet.set_row(0, 24)
        self.text(sheet, 0, 0, title, bold=True, font_size=15, font_color=_NAVY)
        return sheet

    def numbered(self, notes: str) -> str:
        """A row's notes by their numbers."""
        phrases = map(for_readers, filter(None, notes.split("; ")))
        found = sorted({self.notes.setdefault(phrase, len(self.notes) + 1) for phrase in phrases})
        return "".join(f"[{number}]" for number in found)

    def table(self, number: int, one: _Sheet) -> None:
        grid, labels = one.grid, _labels(one.grid.keys)
        if len(grid.values) + _HEADER_ROW >= _MOST_ROWS:
            raise TfrsqlError(
                f"The sheet {one.name} would have {len(grid.values):,} rows, more than Excel holds. "
                "Keep fewer years with --where, or write tfrsql summary to .csv or .parquet."
            )
        sheet = self.sheet(one.name, f"Table {number}. {one.title}")
        codes = {notes: self.numbered(notes) for notes in grid.notes.unique()}
        has_notes = any(codes.values())
        is_used = [grid.hidden.any(axis=None), (grid.values.isna() & ~grid.hidden).any(axis=None)]
        said = [
            f"{mark} {words}." for (mark, words), used in zip(_LEGEND.items(), is_used, strict=True) if used
        ]
        said += [f"Numbers in brackets refer to the sheet {_NOTES}."] * has_notes
        self.text(sheet, 1, 0, " ".join(said) or self.title, font_color="#5b6572")

        headings = [*labels, *(column.title for column in grid.columns), *["Notes"] * has_notes]
        last = len(labels) + len(grid.columns)
        sheet.set_row(_HEADER_ROW, 62 if max(map(len, headings)) > 22 else 34)
        for place, heading in enumerate(headings):
            longest = max((len(str(label)) for label in labels.get(heading, ())), default=0)
            sheet.set_column(place, place, min(max(longest + 2, max(map(len, heading.split())) + 2, 11), 45))
            look = {"bold": True, "text_wrap": True, "font_color": "white", "bg_color": _NAVY}
            look |= {"valign": "bottom", "left": 1, "left_color": "white"}
            side = "right" if len(labels) <= place < last else "left"
            self.text(
                sheet, _HEADER_ROW, place, heading.rstrip(), align=side, indent=int(place == last), **look
            )
        sheet.freeze_panes(_HEADER_ROW + 1, len(labels))
        sheet.repeat_rows(_HEADER_ROW)
        if len(labels) > 1:
            sheet.autofilter(_HEADER_ROW, 0, _HEADER_ROW + len(grid.values), len(headings) - 1)

        left, marked = (
            self.style(align="left", num_format="General"),
            self.style(align="right", font_color="#5b6572"),
        )
        formats = [
            self.style(num_format=f"#,##0.{'0' * column.decimals}".rstrip(".") + "%" * column.is_percent)
            for column in grid.columns
        ]
        names = zip(*labels.values(), strict=True)
        figures, hidden = grid.values.to_numpy(float, na_value=float("nan")).tolist(), grid.hidden.to_numpy()
        for index, (named, values, notes) in enumerate(zip(names, figures, grid.notes.tolist(), strict=True)):
            row = _HEADER_ROW + 1 + index
            for place, label in enumerate(named):
                if isinstance(label, str):
                    self.text(sheet, row, place, label)
                else:
                    sheet.write_number(row, place, label, left)
            for place, value in enumerate(values):
                if value == value:
                    sheet.write_number(row, len(named) + place, value, formats[place])
                else:
                    mark = HIDDEN_MARK if hidden[index, place] else MISSING_MARK
                    sheet.write_string(row, len(named) + place, mark, marked)
            if codes[notes]:
                self.text(sheet, row, last, codes[notes], indent=1)

    def lists(self, sheet: Any, row: int, sections: Mapping[str, Sequence[tuple[str, str]]]) -> None:
        """Terms and their explanations, under headings."""
        sheet.set_column(0, 0, 28)
        sheet.set_column(1, 1, 100)
        for heading, entries in ((heading, entries) for heading, entries in sections.items() if entries):
            self.text(sheet, row, 0, heading, bold=True, bottom=1, font_color=_NAVY)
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


def _methods(sheets: Sequence[_Sheet], options: Mapping[str, Any]) -> list[tuple[str, str]]:
    shown = {column for sheet in sheets for column in sheet.grid.columns}
    found = [(one.title, one.meaning) for one in described().values() if one in shown and one.meaning]
    found += _BREAKDOWN_METHODS[: 1 + any(sheet.name == "By order" for sheet in sheets)]
    if options["by"]:
        unknown = "are spread over the areas" if options["spread_unknown"] else "count in the totals"
        text = "Totals come from all areas' births and women together, and are not averages."
        found.append(("Totals", f"{text} Births of no known area {unknown}."))
    if options["min_count"] is not None:
        found.append(("Confidentiality", protection(options["min_count"])))
    return found


def write_workbook(
    path: Path,
    title: str,
    results: Mapping[str, pd.DataFrame],
    options: Mapping[str, Any],
    settings: Sequence[tuple[str, str]],
) -> None:
    xlsxwriter = import_extra("xlsxwriter", "files", "Writing a release")
    sheets = list(_sheets(results))
    book = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": path.parent})
    book.set_properties({"title": title[:255], "comments": f"Made with tfrsql {__version__}"})
    writer = _Writer(book, title)
    contents = writer.sheet("Contents", title)
    writer.text(contents, 1, 0, year_ranges(years_of(rows_of(results["summary"], total=True))))
    tables = [(one.name, f"Table {number}. {one.title}") for number, one in enumerate(sheets, 1)]
    symbols = [(mark, sentence(words)) for mark, words in _LEGEND.items()]
    writer.lists(
        contents,
        _HEADER_ROW,
        {
            "Contents": [*tables, (_NOTES, "What the figures mean, and how they were made")],
            "Symbols": symbols[options["min_count"] is None :],
        },
    )
    for number, one in enumerate(sheets, 1):
        writer.table(number, one)
    writer.lists(
        writer.sheet(_NOTES, _NOTES),
        2,
        {
            "Notes": [(f"[{number}]", sentence(phrase)) for phrase, number in writer.notes.items()],
            "Methods": _methods(sheets, options),
            "Settings": [*settings, ("Made with", f"tfrsql {__version__}")],
        },
    )
    try:
        book.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
