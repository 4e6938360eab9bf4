"""The section that compares strata. Each costs a row of a table, so that hundreds stay readable and small."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
from markupsafe import Markup

from tfrsql.plots.period import Z_95, plot_indices
from tfrsql.plots.results import (
    each_stratum,
    over_time,
    period_columns,
    period_names,
    spans,
    strata_columns,
    stratum_name,
)
from tfrsql.plots.strata import MOST_LINES, plot_strata, spread
from tfrsql.reporting.parts import Chart, Download, Section, Table
from tfrsql.reporting.svg import panels, picture
from tfrsql.reporting.words import NO_FIGURE, figure

MOST_PANELS = 12
MOST_ROWS = 500
_COMPARED = ("tfr", "tfr_adj", "patfr")
_TABLE_NUMBERS = ("births", "tfr", "tfr_se", "tfr_adj", "patfr", "mean_age", "note")
_SPARK_WIDTH, _SPARK_HEIGHT = 240, 60


def latest_strata(strata: pd.DataFrame, index: str = "tfr") -> pd.DataFrame:
    """Each group's row, by its name and from the highest TFR down.

    The period is the last in which at least half as many strata have the index as ever do.
    """
    start = pd.Series(spans(strata)[0], index=strata.index)
    counts = strata[index].groupby(start).count()
    rows: pd.DataFrame = strata[start == counts.index[counts >= counts.max() / 2].max()]
    by = strata_columns(strata)
    names = [stratum_name(values, by) for values in rows[by].itertuples(index=False)]
    return rows.set_axis(names).sort_values("tfr", ascending=False, kind="stable")


def _sparkline(rows: pd.DataFrame, years: tuple[float, float], scale: tuple[float, float]) -> Markup:
    x, y = over_time(rows, "tfr")
    across, down = np.interp(x, years, (2, _SPARK_WIDTH - 2)), np.interp(y, scale, (_SPARK_HEIGHT - 2, 2))
    path, last = "", None
    for left, top in zip(across.round(), down.round(), strict=True):
        if np.isnan(top):
            last = None
            continue
        # The empty step makes a dot of a figure between two gaps.
        path += f" {left - last[0]:z.0f} {top - last[1]:z.0f}" if last else f"M{left:.0f} {top:.0f}l0 0"
        last = left, top
    box = f"0 0 {_SPARK_WIDTH} {_SPARK_HEIGHT}"
    return Markup(f'<svg class="spark" viewBox="{box}" aria-hidden="true"><path d="{path}"/></svg>')


def _trends(strata: pd.DataFrame, shown: pd.DataFrame) -> tuple[list[str], str, Download]:
    """A sparkline for each stratum that is shown, a sentence on their scale, and their numbers."""
    by = strata_columns(strata)
    series = strata.dropna(subset="tfr").merge(shown[by].assign(tfr__row=range(len(shown))), on=by)
    middles = np.mean(spans(series), axis=0)
    years, scale = (middles.min(), middles.max()), (series["tfr"].min(), series["tfr"].max())
    drawn = {row: _sparkline(each, years, scale) for row, each in series.groupby("tfr__row")}
    first, last = period_names(series.iloc[[int(middles.argmin()), int(middles.argmax())]])
    return (
        [drawn.get(row, NO_FIGURE) for row in range(len(shown))],
        f"Trends run from {first} to {last}, all on a scale from {figure(scale[0])} to {figure(scale[1])}.",
        Download("strata-trends", series[[*by, *period_columns(series), "tfr"]], "Trends as CSV"),
    )


def _extremes(latest: pd.DataFrame) -> pd.DataFrame:
    ranked = latest.dropna(subset="tfr")
    if len(ranked) <= MOST_ROWS:
        return latest[:MOST_ROWS]
    return pd.concat([ranked[: MOST_ROWS // 2], ranked[-MOST_ROWS // 2 :]])


def _table(strata: pd.DataFrame, has_trend: bool) -> Table:
    by, latest = strata_columns(strata), latest_strata(strata)
    shown = _extremes(latest)
    caption = [f"All {len(latest):,} groups, from the highest TFR to the lowest."]
    if len(shown) < len(latest):
        caption = [f"The {len(shown):,} highest and lowest of {len(latest):,} groups. The CSV has them all."]
    downloads = [Download("strata-latest", latest[[*by, *period_columns(latest), *_TABLE_NUMBERS]])]
    columns: dict[str, list[str]] = {"Group": list(shown.index)}

    def add(heading: str, values: "pd.Series[float]", decimals: int = 2, meaning: str = "") -> None:
        if values.notna().any():
            columns[heading] = [figure(value, decimals) for value in values]
            caption.append(meaning)

    add("TFR", shown["tfr"])
    add(
        "Give or take",
        Z_95 * shown["tfr_se"],
        meaning="Give or take is how far chance could move the TFR, 19 times in 20.",
    )
    if has_trend:
        columns["Trend"], scale, numbers = _trends(strata, shown)
        caption.append(scale)
        downloads.append(numbers)
    if strata["tfr_adj"].notna().any():
        adjusted = latest_strata(strata, "tfr_adj")[[*by, *period_columns(strata), "tfr", "tfr_adj"]]
        beside = shown[by].merge(adjusted, on=by, how="left")
        meaning = "The adjustment is the tempo-adjusted TFR less the TFR."
        add(f"Adjustment in {period_names(adjusted[:1])[0]}", beside["tfr_adj"] - beside["tfr"], 2, meaning)
        downloads.append(Download("strata-adjusted", adjusted, "Adjusted as CSV"))
    add("PATFR", shown["patfr"])
    add("Mean age", shown["mean_age"], 1)
    add("Births", shown["births"], 0)
    if shown["tfr"].isna().any():
        caption.append("The CSV says why a group has no figure.")
    title, rows = f"Each group in {period_names(latest[:1])[0]}", zip(*columns.values(), strict=True)
    return Table(title, " ".join(filter(None, caption)), list(columns), list(map(list, rows)), downloads)


def strata_section(strata: pd.DataFrame, tiers: Sequence[pd.DataFrame] = ()) -> Section:
    by, periods, known = strata_columns(strata), period_columns(strata), strata.dropna(subset="tfr")
    count, has_trend = len(known.drop_duplicates(by)), len(known.drop_duplicates(periods)) > 1
    section = Section(
        "strata",
        "Groups side by side",
        f"A group is one value of {' and '.join(by)}. Small groups move more by chance, so they often "
        "stand at both ends of a ranking.",
    )
    if has_trend and count > MOST_LINES:
        download = Download("strata-spread", spread(strata, "tfr"))
        counts = download.rows["strata"][download.rows["strata"] > 0]
        caption = "Each group counts once, whatever its size."
        if counts.min() < counts.max():
            caption += (
                f" The number with a figure varies over time, from {counts.min():,} to {counts.max():,}."
            )
    else:
        caption, download = "", Download("strata-tfr", known[[*by, *periods, "tfr", "tfr_se"]])
    overview = [picture(partial(plot_strata, strata), is_wide=True)]
    section.charts.append(Chart("The TFR in the groups", caption, overview, download, is_wide=True))
    if has_trend and count <= MOST_PANELS and known[list(_COMPARED[1:])].notna().any(axis=None):
        draws = [
            (name, partial(plot_indices, rows, indices=_COMPARED))
            for name, rows in each_stratum(strata)
            if rows["tfr"].notna().any()
        ]
        download = Download("strata-indices", strata[[*by, *periods, *_COMPARED, "tfr_se"]])
        pictures = panels(draws, same_scale=True)
        section.charts.append(
            Chart("Each group", "All panels have the same scale.", pictures, download, True)
        )
    for rows in (rows for rows in tiers if rows["tfr"].notna().any()):
        table, name = _table(rows, has_trend), strata_columns(rows)[-1]
        downloads = [
            replace(one, name=f"{one.name}-tier-{len(strata_columns(rows))}") for one in table.downloads
        ]
        section.tables.append(
            replace(table, title=table.title.replace("group", name, 1), downloads=downloads)
        )
    section.tables.append(_table(strata, has_trend))
    return section
