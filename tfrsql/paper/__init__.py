"""A result as a table for a paper. pandas' Styler is imported when the first one is made."""

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any, Literal

import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.frames import group_numbers, origin
from tfrsql.lists import as_list
from tfrsql.paper.figures import NO_FIGURE, figure_texts
from tfrsql.paper.footnotes import footnoted, notes_on
from tfrsql.paper.stubs import Labels, stubs_of
from tfrsql.paper.tidying import as_frame, tidied

if TYPE_CHECKING:
    from pandas.io.formats.style import Styler


def _spread(stubs: pd.DataFrame, cells: pd.DataFrame, across: str) -> pd.DataFrame:
    """The cells, with columns for each value of `across`."""
    if across not in stubs:
        raise TfrsqlError(f"across cannot be {across!r}. Choose from: {', '.join(stubs.columns)}.")
    if stubs.duplicated().any():
        raise TfrsqlError(
            f"The result has several rows for one {' and '.join(stubs.columns)}. Keep one of each."
        )
    placed = cells.set_axis(group_numbers(stubs, stubs.columns.drop(across)))
    groups = {value: placed[(stubs[across] == value).to_numpy()] for value in stubs[across].unique()}
    spread: pd.DataFrame = pd.concat(groups, axis="columns")
    return spread.sort_index()


def _two_headings(columns: pd.Index, across: str, labels: Labels) -> list[tuple[str, str]]:
    """One figure's label stands above the values, and several stand under each."""
    heading = labels.of_column(across)
    if len({name for _, name in columns}) == 1:
        lowered = heading[:1].lower() + heading[1:] if heading[1:].islower() else heading
        return [(f"{labels.of_column(name)}, by {lowered}", value) for value, name in columns]
    is_bare = across != "year" and all(value[:1].isdigit() for value, _ in columns)
    return [(f"{heading} " * is_bare + value, labels.of_column(name)) for value, name in columns]


def paper_table(
    result: pd.DataFrame,
    figures: Collection[str] | None = None,
    *,
    across: str | None = None,
    uncertainty: Literal["se", "interval", "none"] = "se",
    decimals: int | Mapping[str, int] | None = None,
    labels: Mapping[str, str] | None = None,
    caption: str | None = None,
    notes: str | Collection[str] = (),
) -> "Styler":
    """Any result as a table for a paper: a pandas Styler with labels, rounded figures and footnotes.

    `figures` names the columns to show, by default all that have a figure. `across` names a column such as
    `birth_order`, `year` or a stratum, whose values then head the columns. A figure has its standard error
    beside it, or its 95% interval if it has only that; `uncertainty="interval"` prefers the interval.
    `decimals` is for all figures, or for each by name. `labels` replaces the text of a column's name, of a
    value or of a note, and `notes` adds lines of your own under the table.

    `to_latex` and `to_html` give it with its footnotes, and with all text escaped. The LaTeX needs the
    package booktabs. Only the keywords of those two methods, such as `label`, are taken as markup.
    `print` and `to_excel` give it as plain text. The Styler's other methods have only the cells.
    """
    import_extra("jinja2", "report", "A table for a paper")
    from tfrsql.paper.styler import PaperTable

    if uncertainty not in ("se", "interval", "none"):
        raise TfrsqlError(f"uncertainty must be 'se', 'interval' or 'none', not {uncertainty!r}.")
    given = as_frame(result)
    words = Labels({str(name): str(text) for name, text in (labels or {}).items()}, origin(given))
    rows, keys, names = tidied(given, as_list(figures))
    texts, explained = figure_texts(rows, names, uncertainty, decimals)
    explained += words.units_of(names)
    stubs, phrases = stubs_of(rows, keys, words), notes_on(rows, names, words.own)
    headings: list[Any] = [*map(words.of_column, [*stubs.columns, *names]), "Notes"]
    if across is not None:
        texts, phrases = (_spread(stubs, cells, across) for cells in (texts, phrases))
        stubs = stubs.drop(columns=across)
        stubs = stubs[~group_numbers(stubs, stubs.columns).duplicated()].reset_index(drop=True)
        headings = [("", words.of_column(name)) for name in stubs.columns]
        headings += [*_two_headings(texts.columns, across, words), ("", "Notes")]
    cells, marks, footer = footnoted(texts.fillna(NO_FIGURE), phrases)
    table = pd.concat([stubs, cells, marks.to_frame()], axis="columns", ignore_index=True)
    table = table.set_axis(pd.Index(headings), axis="columns").iloc[:, : None if any(marks) else -1]
    return PaperTable(table, len(stubs.columns), [*explained, *footer, *map(str, as_list(notes))], caption)
