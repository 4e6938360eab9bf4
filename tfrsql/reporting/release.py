"""The tables of a release, in words: what the workbook writes, and the report shows of it."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

import pandas as pd

from tfrsql.compiler.rules import rules
from tfrsql.plots.results import note_phrases, period_columns, strata_columns
from tfrsql.reporting.together import Part, Together

HIDDEN = str(rules()["hidden"].note)
_ON_HIDING = rf"(?:^|(?<=; )){HIDDEN}\b[^;]*; "
RELEASE = Together(
    ("births_and_population", "strata", "summary", "indices", "totals", "disclosure"),
    {"period": "'year'", "counts_children": "TRUE", "needs_women": "FALSE"},
)
_TOTAL_OR_LATEST = (
    "is_total OR year = max(year) FILTER (WHERE births IS NOT NULL AND share IS NOT NULL) OVER ()"
)


@dataclass(frozen=True)
class Column:
    title: str
    decimals: int
    meaning: str = ""
    is_percent: bool = False
    hidden_by: str = ""
    """The rules whose note says that it is hidden, in a row that is not hidden whole."""


@cache
def described() -> dict[str, Column]:
    text = (files("tfrsql.reporting") / "measures.toml").read_text(encoding="utf-8")
    return {name: Column(**fields) for name, fields in tomllib.loads(text).items()}


def release_parts(options: Mapping[str, Any]) -> dict[str, Part]:
    parts = {
        "summary": Part("tfr_summary"),
        "age": Part("tfr_breakdown", "age", _TOTAL_OR_LATEST),
        "birth_order": Part("tfr_breakdown", "birth_order", _TOTAL_OR_LATEST),
    }
    return parts | ({"areas": Part("tfr_small_areas")} if options["by"] else {})


def protection(min_count: int) -> str:
    return (
        f"Counts under {min_count:,} births are hidden, and so are some others, so that none can be worked "
        "out from a total. Where an area's age groups are hidden, its rates use the births expected at those "
        "ages from its women and the rates of all areas. Mean ages are hidden where that concerns over a "
        "tenth of its births, or a fiftieth if the total hides those groups too. All figures are rounded."
    )


@dataclass(frozen=True)
class Grid:
    """Figures under their headings. `keys` has each row's period and stratum, and `hidden` marks cells."""

    keys: pd.DataFrame
    columns: list[Column]
    values: pd.DataFrame
    hidden: pd.DataFrame
    notes: "pd.Series[Any]"


def _is_hidden(result: pd.DataFrame, by_rules: str = "") -> "pd.Series[bool]":
    phrases = note_phrases(result)
    wanted = [rules()[name].note for name in ("hidden", *by_rules.split())]
    return pd.Series(result.index.isin(phrases.index[phrases.isin(wanted)]), index=result.index)


def _other_notes(result: pd.DataFrame) -> "pd.Series[str]":
    """Each phrase followed by "; ", but for those on hiding, as a mark in the cell says that."""
    return (result["note"].astype("string") + "; ").fillna("").str.replace(_ON_HIDING, "", regex=True)


def _keys(result: pd.DataFrame) -> list[str]:
    return [*strata_columns(result), *period_columns(result), "is_total"]


def figures_grid(*results: pd.DataFrame, names: list[str] | None = None) -> Grid:
    """Of results with the same rows. The first with a column gives it, and one with no figure is left out."""
    chosen = {
        name: next(result for result in results if name in result)
        for name in names or described()
        if any(name in result and result[name].notna().any() for result in results)
    } or {"births": results[0]}
    values = pd.DataFrame({name: result[name] for name, result in chosen.items()})
    hidden = values.isna() & pd.DataFrame(
        {name: _is_hidden(result, described()[name].hidden_by) for name, result in chosen.items()}
    )
    notes = pd.Series("", index=values.index, dtype="string")
    for result in results:
        if any(result is used for used in chosen.values()):
            notes += _other_notes(result)
    columns = [described()[name] for name in chosen]
    return Grid(results[0][_keys(results[0])], columns, values, hidden, notes)


def _level_columns(split: str, level: str) -> dict[str, tuple[Column, int]]:
    """Each with what its figure is multiplied by."""
    if split == "age":
        name, rate = level.replace("-", "\N{EN DASH}"), ("Births per 1,000 women", 1, 1000)
    else:
        name, rate = f"order {level}", ("Children per woman", 2, 1)
    return {
        "births": (Column(f"Births, {name}", 0), 1),
        "share": (Column(f"Share, {name}", 1, is_percent=True), 1),
        "rate": (Column(f"{rate[0]}, {name}", rate[1]), rate[2]),
    }


def breakdown_grid(result: pd.DataFrame, split: str) -> Grid:
    """The levels side by side."""
    levels = list(dict.fromkeys(result["level"]))
    each = {level: result[result["level"] == level].reset_index(drop=True) for level in levels}
    first, columns, values, hidden = each[levels[0]], [], {}, {}
    for name in ("births", "share", "rate"):
        for level in levels if result[name].notna().any() or name == "births" else ():
            column, times = _level_columns(split, level)[name]
            columns.append(column)
            values[column.title] = (each[level][name] * times).round(10)
            hidden[column.title] = _is_hidden(each[level])
    notes = [_other_notes(rows) for rows in each.values()]
    return Grid(
        first[_keys(first)], columns, pd.DataFrame(values), pd.DataFrame(hidden), sum(notes[1:], notes[0])
    )


def rows_of(result: pd.DataFrame, *, total: bool) -> pd.DataFrame:
    """The total's rows or the strata's, with the latest period first."""
    rows = result[result["is_total"].astype(bool) == total]
    return rows.sort_values("year", ascending=False, kind="stable").reset_index(drop=True)


def has_figures(result: pd.DataFrame) -> bool:
    """Whether a breakdown has any, or would have but for disclosure control."""
    return bool(result[["births", "rate"]].notna().any(axis=None) or _is_hidden(result).any())
