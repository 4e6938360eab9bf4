"""The tables of a release, in words: what the workbook writes, and the report shows of it."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from importlib.resources import files
from typing import Any

import pandas as pd

from tfrsql.compiler.rules import rules
from tfrsql.plots.results import note_phrases, period_columns, strata_columns
from tfrsql.readers.reading import OWN_SPLITS
from tfrsql.reporting.own_words import Words
from tfrsql.reporting.provisional import PROVISIONAL_FIGURES
from tfrsql.reporting.together import Part, Together

HIDDEN = str(rules()["hidden"].note)
NOT_STATED = "not stated"
_ON_HIDING = rf"(?:^|(?<=; )){HIDDEN}\b[^;]*; "
RELEASE = Together(
    ("births_and_population", "strata", "summary", "indices", "totals", "disclosure", "period"),
    {"counts_children": "TRUE", "needs_women": "FALSE"},
)
_PROVISIONAL: dict[str, dict[str, Any]] = {
    "births": {"title": "Births expected", "meaning": ""},
    "tfr": {"title": "Estimated fertility rate", "meaning": ""},
    "tfr_lower": {
        "title": "Final rate, lower 95% limit",
        "meaning": "The two limits show where the rate will probably end once all births are registered.",
    },
    "tfr_upper": {"title": "Final rate, upper 95% limit"},
}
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


def splits_of(options: Mapping[str, Any]) -> list[str]:
    return [*OWN_SPLITS, *options["splits"]]


def release_parts(options: Mapping[str, Any], *, has_log: bool = False) -> dict[str, Part]:
    parts = {"summary": Part("tfr_summary")}
    parts |= {f"by {split}": Part("tfr_breakdown", split, _TOTAL_OR_LATEST) for split in splits_of(options)}
    parts |= {"areas": Part("tfr_small_areas")} if options["by"] else {}
    return parts | ({"hidden": Part("hidden_log")} if has_log and options["min_count"] is not None else {})


def protection(min_count: int, say: Words | None = None) -> str:
    return (say or Words())(
        "Counts under {count} births are hidden, and so are some others, so that none can be worked "
        "out from a total. Where an area's age groups are hidden, its rates use the births expected at those "
        "ages from its women and the rates of all areas. Mean ages are hidden where that concerns over a "
        "tenth of its births, or a fiftieth if the total hides those groups too. All figures are rounded.",
        count=f"{min_count:,}",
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
    return [*strata_columns(result), *period_columns(result), "is_total", *["tier"] * ("tier" in result)]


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


def _level_columns(split: str) -> dict[str, tuple[Column, int]]:
    """Each with what its figure is multiplied by."""
    rate = ("Children per woman", 2, 1) if split == "birth_order" else ("Births per 1,000 women", 1, 1000)
    return {
        "births": (Column("Births", 0), 1),
        "share": (Column("Share", 1, is_percent=True), 1),
        "rate": (Column(rate[0], rate[1]), rate[2]),
    }


def level_name(split: str, level: str, say: Words) -> str:
    if split == "birth_order" and level != NOT_STATED:
        return say("order {number}", number=level)
    return say(level.replace("-", "\N{EN DASH}") if split == "age" else level)


def provisional_grid(result: pd.DataFrame) -> Grid:
    grid = figures_grid(result, names=PROVISIONAL_FIGURES)
    own = [
        replace(one, **_PROVISIONAL.get(str(name), {}))
        for name, one in zip(grid.values, grid.columns, strict=True)
    ]
    return replace(grid, columns=own)


def breakdown_grid(result: pd.DataFrame, split: str, say: Words | None = None) -> Grid:
    """The levels side by side. One that a period lacks has no births then."""
    say, keys = say or Words(), _keys(result)
    levels = sorted(dict.fromkeys(result["level"]), key=NOT_STATED.__eq__)
    row = result.groupby(keys, dropna=False, sort=False, observed=True).ngroup()
    first = result.loc[~row.duplicated(), keys].reset_index(drop=True)
    result = result.assign(is_hidden=_is_hidden(result), note=_other_notes(result)).set_axis(row)
    each = {level: result[result["level"] == level] for level in levels}
    columns, values, hidden = [], [], []
    for name, (column, times) in _level_columns(split).items():
        for level in levels if result[name].notna().any() or name == "births" else ():
            if (name, level) != ("rate", NOT_STATED):
                columns.append(replace(column, title=f"{say(column.title)}, {level_name(split, level, say)}"))
                values.append((each[level][name] * times).round(10).reindex(first.index, fill_value=0))
                hidden.append(each[level]["is_hidden"].reindex(first.index, fill_value=False))
    notes = [rows["note"].reindex(first.index, fill_value="") for rows in each.values()]
    figures, marks = (pd.concat(part, axis="columns", ignore_index=True) for part in (values, hidden))
    return Grid(first, columns, figures, marks, sum(notes[1:], notes[0]))


def rows_of(result: pd.DataFrame, *, total: bool, by: Sequence[str] = ()) -> pd.DataFrame:
    """The total's rows or the areas', with the latest period first, and each subtotal above its parts."""
    rows = result[result["is_total"].astype(bool) == total]
    keys = [-rows[name] for name in period_columns(rows)]
    for place, name in enumerate(by if "tier" in rows else ()):
        keys += [rows["tier"] > place, rows[next(own for own in rows.columns if own.lower() == name.lower())]]
    order = pd.concat(keys, axis="columns", ignore_index=True).sort_values([*range(len(keys))], kind="stable")
    return rows.loc[order.index].reset_index(drop=True)


def has_figures(result: pd.DataFrame) -> bool:
    """Whether a breakdown has any, or would have but for disclosure control."""
    return bool(result[["births", "rate"]].notna().any(axis=None) or _is_hidden(result).any())
