"""The report's sections that come from the release: headline figures, breakdowns and small areas."""

from functools import partial
from itertools import zip_longest

import pandas as pd

from tfrsql.plots.areas import plot_funnel
from tfrsql.plots.provisional import plot_provisional
from tfrsql.plots.results import period_columns, period_names, strata_columns, stratum_name
from tfrsql.reporting.parts import Chart, Download, Section, Table
from tfrsql.reporting.release import HIDDEN, Grid, breakdown_grid, figures_grid, provisional_grid
from tfrsql.reporting.svg import picture
from tfrsql.reporting.words import NO_FIGURE, figure, for_readers, sentence

_RECENT_PERIODS = 3
_SHOWN_PERIODS = 15
_EXTREME_AREAS = 5
_AREA_FIGURES = ["tfr_shrunk", "tfr_shrunk_lower", "tfr_shrunk_upper", "tfr", "births"]


def _cells(grid: Grid) -> list[list[str]]:
    """A list for each column."""

    def cell(value: float, is_hidden: bool, decimals: int, is_percent: bool) -> str:
        if is_hidden:
            return HIDDEN
        return (
            figure(100 * value, decimals) + "%" if is_percent and pd.notna(value) else figure(value, decimals)
        )

    return [
        [
            cell(*pair, column.decimals, column.is_percent)
            for pair in zip(grid.values[name], grid.hidden[name], strict=True)
        ]
        for name, column in zip(grid.values, grid.columns, strict=True)
    ]


def _recent(result: pd.DataFrame, column: str) -> pd.DataFrame:
    """The last periods that have this figure, or else simply the last."""
    known = result.dropna(subset=column)
    periods = (known if len(known) else result)[period_columns(result)].drop_duplicates()[-_RECENT_PERIODS:]
    return result.merge(periods).assign(is_total=True)


def _breakdown_table(split: str, result: pd.DataFrame) -> Table:
    """The latest period, with a row for each level."""
    recent = _recent(result, "births")
    latest = recent[recent["year"] == recent["year"].max()].reset_index(drop=True)
    grid, levels = breakdown_grid(latest, split), list(latest["level"])
    cells: dict[str, list[str]] = {}
    for column, (cell,) in zip(grid.columns, _cells(grid), strict=True):
        cells.setdefault(column.title.partition(", ")[0], []).append(cell)
    name = split.replace("_", " ")
    return Table(
        f"Births by {name} in {period_names(grid.keys)[0]}",
        "",
        [name.capitalize(), *cells],
        [list(row) for row in zip_longest(levels, *cells.values(), fillvalue=NO_FIGURE)],
        [Download(f"births-by-{split}", result)],
    )


def headline_section(summary: pd.DataFrame, breakdowns: dict[str, pd.DataFrame]) -> Section:
    section = Section(
        "headline", "Headline figures", "The measures that a statistical office gives each year."
    )
    grid = figures_grid(_recent(summary, "tfr"))
    rows = [[column.title, *cells] for column, cells in zip(grid.columns, _cells(grid), strict=True)]
    meanings = [(column.title, column.meaning) for column in grid.columns if column.meaning]
    header, download = ["Measure", *period_names(grid.keys)], Download("summary", summary)
    section.tables.append(
        Table(
            "The latest years" if period_columns(summary)[-1].endswith("year") else "The latest periods",
            "",
            header,
            rows,
            [download],
            meanings,
        )
    )
    section.tables += [_breakdown_table(split, result) for split, result in breakdowns.items()]
    return section


def provisional_section(estimates: pd.DataFrame, indices: pd.DataFrame) -> Section:
    section = Section(
        "provisional",
        "Provisional figures",
        "Births are registered with a delay, so the latest figures are too low as they stand. The estimate "
        "adds the births that the delays of earlier months lead us to expect.",
    )
    download = Download("provisional", estimates)
    if estimates["tfr"].notna().any():
        drawn = [
            picture(partial(plot_provisional, estimates, indices=indices[-_SHOWN_PERIODS:]), is_wide=True)
        ]
        caption = (
            "The band is where the final figure will probably lie. A part of a year has its season in it."
        )
        section.charts.append(Chart("The estimate and its band", caption, drawn, download, is_wide=True))
    grid = provisional_grid(estimates[-_RECENT_PERIODS:].assign(is_total=True))
    rows = [[column.title, *cells] for column, cells in zip(grid.columns, _cells(grid), strict=True)]
    notes = "".join(
        f"{name}: {sentence(for_readers(str(note)))} "
        for name, note in zip(period_names(grid.keys), estimates["note"][-_RECENT_PERIODS:], strict=True)
    )
    section.tables.append(
        Table(
            "Registered and expected", notes.strip(), ["Measure", *period_names(grid.keys)], rows, [download]
        )
    )
    return section


def areas_section(areas: pd.DataFrame) -> Section:
    """`areas` has some shrunk figure."""
    by, year = strata_columns(areas), areas.dropna(subset="tfr_shrunk")["year"].max()
    latest = areas[areas["year"] == year]
    section = Section(
        "areas",
        "Small areas",
        "Where there are few births, a rate is mostly chance, and small areas come both first and last. "
        "The smoothed rate draws each area towards others of its size, and is usually nearer the truth.",
    )
    download = Download("small-areas", latest[[*by, *period_columns(latest), *_AREA_FIGURES, "note"]])
    caption = (
        "If all areas had the same fertility, chance would still scatter them over the shaded funnel. "
        "An area outside it probably does differ."
    )
    funnel = [picture(partial(plot_funnel, latest), is_wide=True)]
    section.charts.append(Chart("Which areas really differ", caption, funnel, download, is_wide=True))
    ranked = latest.dropna(subset="tfr_shrunk").sort_values("tfr_shrunk", ascending=False, kind="stable")
    if len(ranked) > 2 * _EXTREME_AREAS:
        ranked = pd.concat([ranked[:_EXTREME_AREAS], ranked[-_EXTREME_AREAS:]])
    grid = figures_grid(ranked.assign(is_total=False), names=_AREA_FIGURES)
    names = [stratum_name(values, by) for values in ranked[by].itertuples(index=False)]
    section.tables.append(
        Table(
            f"The highest and lowest smoothed rates in {period_names(latest[:1])[0]}",
            "Where two areas' limits overlap widely, their order may be chance.",
            ["Area", *(column.title for column in grid.columns)],
            [list(row) for row in zip(names, *_cells(grid), strict=True)],
            [Download("small-areas-extremes", download.rows.loc[ranked.index])],
        )
    )
    return section
