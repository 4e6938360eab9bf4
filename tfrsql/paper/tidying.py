"""Any result as rows with keys on the left and a column for each figure."""

from typing import Any

import pandas as pd

from tfrsql.compiler.meanings import is_declared, is_uncertainty
from tfrsql.errors import TfrsqlError
from tfrsql.frames import columns_before, group_numbers
from tfrsql.plots.groups import groups_first, is_figure, with_plain_index
from tfrsql.plots.results import ENDINGS, measures_side_by_side, require_one_difference


def as_frame(result: Any) -> pd.DataFrame:
    frame = result.df() if not isinstance(result, pd.DataFrame) and hasattr(result, "df") else result
    if not isinstance(frame, pd.DataFrame):
        raise TfrsqlError(
            f"A table is made from a result of tfrsql, as a pandas DataFrame, not {type(result)}."
        )
    if frame.empty:
        raise TfrsqlError("The result has no rows, so there is no table to make. Check how you filtered it.")
    return with_plain_index(frame).rename(columns=str)


def _shared_phrases(notes: "pd.Series[Any]") -> str:
    first, *others = (note.split("; ") if isinstance(note, str) else [] for note in notes)
    return "; ".join(phrase for phrase in first if all(phrase in other for other in others))


def _with_difference_as_row(rows: pd.DataFrame) -> pd.DataFrame:
    """A decomposition repeats its difference on each row. A table has it once, under the parts."""
    require_one_difference(rows)
    keys = columns_before(rows, "part")
    rows = rows.set_axis(group_numbers(rows, keys))
    names = {f"difference{end}": f"effect{end}" for end in ENDINGS}
    totals = rows[~rows.index.duplicated()].filter([*keys, *names]).rename(columns=names)
    totals["part"] = "Total difference"
    if "note" in rows:
        totals["note"] = rows["note"].astype(object).groupby(level=0).agg(_shared_phrases)
    both = pd.concat([rows.drop(columns=list(names), errors="ignore"), totals])
    return both.sort_index(kind="stable").reset_index(drop=True)


def _is_own_figure(rows: pd.DataFrame, name: str) -> bool:
    return pd.api.types.is_numeric_dtype(rows[name]) and not is_declared(name)


def tidied(
    rows: pd.DataFrame, figures: list[str], across: str | None
) -> tuple[pd.DataFrame, list[str], list[str]]:
    """The rows, the columns that name them, and the figures to show."""
    # A column of whole numbers that nobody asks for as a figure is a code.
    codes = [name for name in rows.select_dtypes(["integer", "bool"]) if name not in figures]
    rows = groups_first(rows, [*map(str, codes), *filter(None, [across])], figures)
    if {"measure", "estimate"} <= set(rows):
        rows = measures_side_by_side(rows)
    elif {"part", "effect", "difference"} <= set(rows) and "difference" not in figures:
        rows = _with_difference_as_row(rows)
    names = [name for name in rows.columns if name not in ("note", *(f"{one}_note" for one in rows))]
    places = [place for place, name in enumerate(names) if is_figure(rows, name)]
    floats = [place for place, name in enumerate(names) if pd.api.types.is_float_dtype(rows[name])]
    first = min(places or floats, default=len(names) - 1)
    keys = [name for name in names[:first] if name not in figures or not _is_own_figure(rows, name)]
    offered = [
        name for name in names[first:] if not is_uncertainty(name) or name.rpartition("_")[0] not in rows
    ]
    if absent := [name for name in figures if name not in names]:
        raise TfrsqlError(f"The result has no figure {absent[0]!r}. Choose from {', '.join(offered)}.")
    known = [name for name in offered if rows[name].notna().any()]
    return rows, keys, [name for name in dict.fromkeys(figures) if name not in keys] or known or offered
