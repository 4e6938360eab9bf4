"""The tables of a release, with their titles and the methods behind them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import pandas as pd

from tfrsql.plots.results import period_names, strata_columns
from tfrsql.reporting.own_words import Words
from tfrsql.reporting.release import (
    Grid,
    breakdown_grid,
    figures_grid,
    has_figures,
    protection,
    provisional_grid,
    rows_of,
    splits_of,
)

TITLE = "Births and fertility"
_AREA_FIGURES = (
    "births tfr tfr_lower tfr_upper tfr_shrunk tfr_shrunk_lower tfr_shrunk_upper gfr cbr mean_age "
    "mean_age_first mean_age_of_mothers"
)
_SPLIT_NAMES = {"age": ("age", "the mother's age"), "birth_order": ("order", "birth order")}
_SPLIT_METHODS = {
    "age": (
        "Age groups",
        "The rate under 20 counts all births to mothers under 20, for every 1,000 women aged 15 to 19. "
        "The rate at 40 and over counts all births from 40 on, for every 1,000 women aged 40 to 44.",
    ),
    "birth_order": (
        "Birth order",
        "Order 1 is a woman's first child born alive, and the last order includes all higher ones. "
        "The children per woman of all orders add up to the total fertility rate.",
    ),
}
_OTHER_SPLITS = (
    "Other breakdowns",
    "A group's rate is its births for every 1,000 of its women aged 15 to 44.",
)


@dataclass(frozen=True)
class Sheet:
    name: str
    title: str
    grid: Grid
    file: str
    """The name of its tidy table, which `rows` holds."""
    rows: pd.DataFrame
    split: str | None = None


def in_words(name: str) -> str:
    return name.replace("_", " ")


def _figures(grid: Grid, say: Words) -> Grid:
    return replace(grid, columns=[replace(column, title=say(column.title)) for column in grid.columns])


def _with_areas(summary: pd.DataFrame, shrunk: pd.DataFrame) -> pd.DataFrame:
    """The summary's rows, with the figures and the notes that shrinking adds."""
    added = shrunk[[name for name in shrunk if name not in summary]]
    phrases = zip(
        *(one["note"].fillna("").astype(str).str.split("; ") for one in (summary, shrunk)), strict=True
    )
    notes = ["; ".join(dict.fromkeys(filter(None, [*own, *more]))) or None for own, more in phrases]
    return pd.concat([summary.drop(columns="note"), added], axis="columns").assign(
        note=pd.array(notes, "string")
    )


def sheets(results: Mapping[str, pd.DataFrame], options: Mapping[str, Any], say: Words) -> Iterator[Sheet]:
    summary, by = results["summary"], options["by"]
    splits = {
        split: [*map(say, _SPLIT_NAMES.get(split, [in_words(split)] * 2))]
        for split in splits_of(options)
        if has_figures(results[f"by {split}"])
    }
    rows = rows_of(summary, total=True)
    yield Sheet(
        say("Headline figures"), say(TITLE), _figures(figures_grid(rows), say), "headline_figures", rows
    )
    for of_total in (True, False) if "provisional" in results else ():
        if len(rows := rows_of(results["provisional"], total=of_total, by=by)):
            name, file = (
                ("Provisional figures", "provisional")
                if of_total
                else ("Provisional by area", "provisional_by_area")
            )
            title = say("Provisional estimates of births and fertility" + ("" if of_total else " by area"))
            yield Sheet(say(name), title, _figures(provisional_grid(rows), say), file, rows)
    for split, (short, long) in splits.items():
        rows = rows_of(results[f"by {split}"], total=True)
        name, title = say("By {split}", split=short), say("Births by {split}", split=long)
        yield Sheet(name, title, breakdown_grid(rows, split, say), f"by_{split}", rows, split)
    if not by:
        return
    *upper, lowest = (
        say(in_words(name)) for name in (by if options["subtotals"] else strata_columns(summary))
    )
    areas = say("{first} and {last}", first=", ".join(upper), last=lowest) if upper else lowest
    rows = rows_of(summary, total=False, by=by)
    if summary["tfr"].notna().any():
        rows = _with_areas(rows, rows_of(results["areas"], total=False, by=by))
    grid = _figures(figures_grid(rows, names=_AREA_FIGURES.split()), say)
    tidy = rows[[*grid.keys, *grid.values, "note"]]
    yield Sheet(say("By area"), say("Births and fertility by {areas}", areas=areas), grid, "by_area", tidy)
    for split, (short, long) in splits.items():
        if has_figures(rows := rows_of(results[f"by {split}"], total=False, by=by)):
            period = period_names(rows[:1].drop(columns=["month", "quarter"], errors="ignore"))[0]
            title = say("Births by {areas} and {split}, {period}", areas=areas, split=long, period=period)
            name = say("Areas by {split}", split=short)
            yield Sheet(name, title, breakdown_grid(rows, split, say), f"areas_by_{split}", rows, split)


def methods(tables: Sequence[Sheet], options: Mapping[str, Any], say: Words) -> list[tuple[str, str]]:
    figures = (column for table in tables if table.split is None for column in table.grid.columns)
    explained = {column.title: column.meaning for column in figures if column.meaning}
    found = [*dict.fromkeys(_SPLIT_METHODS.get(one.split, _OTHER_SPLITS) for one in tables if one.split)]
    if options["by"]:
        unknown = "are spread over the areas" if options["spread_unknown"] else "count in the totals"
        text = "Totals come from all areas' births and women together, and are not averages."
        found.append(("Totals", f"{text} Births of no known area {unknown}."))
    said = [(term, say(text)) for term, text in explained.items()] + [
        (say(term), say(text)) for term, text in found
    ]
    if options["min_count"] is not None:
        said.append((say("Confidentiality"), protection(options["min_count"], say)))
    return said
