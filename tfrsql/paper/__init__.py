"""A result as a table for a paper. pandas' Styler is imported when the first one is made."""

from collections.abc import Collection, Mapping
from numbers import Integral
from typing import TYPE_CHECKING, Any, Literal

import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.extras import import_extra
from tfrsql.frames import group_numbers, origin
from tfrsql.lists import as_list
from tfrsql.paper.figures import figure_texts
from tfrsql.paper.footnotes import footnoted, notes_on
from tfrsql.paper.labels import Labels, labels_from
from tfrsql.paper.stubs import stubs_of
from tfrsql.paper.tidying import as_frame, tidied
from tfrsql.plots.results import NAME_THEM

if TYPE_CHECKING:
    from pandas.io.formats.style import Styler


def _origin(rows: pd.DataFrame, open_at: int | None) -> dict[str, Any]:
    """The highest order may hold all higher ones, or be the last that a filter left. The rows do not tell."""
    known = origin(rows)
    is_by_parity = "progression_ratio" in rows and "birth_order" not in rows and "is_open" not in rows
    name = "parity" if is_by_parity else "birth_order"
    highest = pd.to_numeric(rows[name], errors="coerce").max() if name in rows else 0
    if open_at is not None:
        if not isinstance(open_at, Integral) or open_at < highest:
            raise TfrsqlError(f"open_at must be a whole number from {highest:.0f}, not {open_at!r}.")
        return known | {name: open_at}
    if not known and highest > 1 and pd.api.types.is_numeric_dtype(rows[name]):
        raise TfrsqlError(
            f"The result no longer says which {name} includes all higher ones, as after a CSV file. "
            f"Give open_at={highest:.0f} for {highest:.0f}+, or a higher number if you left that one out. "
            "Results that you join must have the same one."
        )
    return known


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
        return [
            (f"{labels.of_column(name)}, by {labels.in_sentence(across)}", value) for value, name in columns
        ]
    is_bare = across != "year" and all(value[:1].isdigit() for value, _ in columns)
    return [(f"{heading} " * is_bare + value, labels.of_column(name)) for value, name in columns]


def paper_table(
    result: pd.DataFrame,
    figures: Collection[str] | None = None,
    *,
    across: str | None = None,
    uncertainty: Literal["se", "interval", "none"] = "se",
    decimals: int | Mapping[str, int] | None = None,
    labels: Mapping[Any, str | Mapping[Any, str]] | None = None,
    caption: str | None = None,
    notes: str | Collection[str] = (),
    open_at: int | None = None,
) -> "Styler":
    """Any result as a table for a paper: a pandas Styler with labels, rounded figures and footnotes.

    `figures` names the columns to show, by default all that have a figure. `across` names a column such as
    `birth_order`, `year` or a stratum, whose values then head the columns. A figure has its standard error
    beside it, or its 95% interval if it has only that; `uncertainty="interval"` prefers the interval.
    `decimals` is for all figures, or for each by name. `labels` replaces the text of a column's name, of a
    value or of a note. For the values of one column, give it as in `{"region": {1: "North"}}`. `notes` adds
    lines of your own under the table.

    A column that you add is a group, as in `.assign(country="Korea")`, unless it holds figures of your
    own. A result from a file or a relation needs `open_at`: the birth order or parity that includes all
    higher ones.

    `to_latex` and `to_html` give it with its footnotes, and with all text escaped. The LaTeX needs the
    package booktabs. Only the keywords of those two methods, such as `label`, are taken as markup.
    `print` and `to_excel` give it as plain text. The Styler's other methods have only the cells.
    """
    import_extra("jinja2", "report", "A table for a paper")
    from tfrsql.paper.styler import PaperTable

    if uncertainty not in ("se", "interval", "none"):
        raise TfrsqlError(f"uncertainty must be 'se', 'interval' or 'none', not {uncertainty!r}.")
    given = as_frame(result)
    words = labels_from(labels or {}, _origin(given, open_at))
    rows, keys, names = tidied(given, as_list(figures), across)
    texts, explained = figure_texts(rows, names, uncertainty, decimals)
    explained += words.units_of(rows, names)
    stubs, phrases = stubs_of(rows, keys, words), notes_on(rows, names, words)
    # Findings and notes differ in their message.
    if "message" not in rows and stubs.assign(table=0).duplicated().any():
        raise TfrsqlError(
            f"The result has several rows for one {' and '.join(stubs.columns) or 'line of the table'}. "
            f"Keep one of each. {NAME_THEM}"
        )
    headings: list[Any] = [*map(words.of_column, [*stubs.columns, *names]), "Notes"]
    if across is not None:
        texts, phrases = (_spread(stubs, cells, across) for cells in (texts, phrases))
        stubs = stubs.drop(columns=across)
        stubs = stubs[~group_numbers(stubs, stubs.columns).duplicated()].reset_index(drop=True)
        headings = [("", words.of_column(name)) for name in stubs.columns]
        headings += [*_two_headings(texts.columns, across, words), ("", "Notes")]
        if texts.isna().any(axis=None):
            has_total = "is_total" in rows and rows["is_total"].eq(True).any()
            meaning = f"{words.said('All')} is the total over the groups. " if has_total else ""
            explained.append(meaning + words.of_note("blank cells were not computed"))
    cells, marks, footer = footnoted(texts.fillna(""), phrases)
    words.warn_of_unused(given.columns)
    table = pd.concat([stubs, cells, marks.to_frame()], axis="columns", ignore_index=True)
    table = table.set_axis(pd.Index(headings), axis="columns").iloc[:, : None if any(marks) else -1]
    return PaperTable(table, len(stubs.columns), [*explained, *footer, *map(str, as_list(notes))], caption)
