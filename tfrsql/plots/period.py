"""The period indices over time."""

from collections.abc import Collection
from typing import TYPE_CHECKING

import pandas as pd

from tfrsql.compiler.measures import measures
from tfrsql.errors import TfrsqlError
from tfrsql.frames import origin
from tfrsql.lists import as_list
from tfrsql.plots.drawing import band, label_ends, legend, line, time_axes
from tfrsql.plots.results import checked, one_series, over_time, with_figures
from tfrsql.plots.style import INDICES, MUTED, PER_WOMAN, PERIOD_INDICES, Look, look_of, order_name, shades

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Z_95 = 1.959964
_IN_TABLE = "patfr_mean_age"
# Each bias has the colour of the index that removes it.
BIASES = {
    "spurious_bias": Look("Spurious tempo bias", INDICES["tfr_suv_n"].colour, width=1.9),
    "genuine_bias": Look(
        "Genuine tempo bias", INDICES["tfr_suv_n_adj"].colour, INDICES["tfr_suv_n_adj"].dashes, width=1.9
    ),
}


def of_order(result: pd.DataFrame, birth_order: int | None) -> pd.DataFrame:
    if "birth_order" not in result:
        if birth_order is not None:
            raise TfrsqlError("birth_order needs a result by order: give per_order=True to tfrsql.indices.")
        return one_series(result, "year")
    orders = sorted(result["birth_order"].dropna().unique())
    if birth_order is None and len(orders) <= 1:
        return one_series(result, "year")
    if birth_order not in orders:
        listed = ", ".join(str(int(order)) for order in orders)
        raise TfrsqlError(f"The result has the birth orders {listed}. Choose one with birth_order.")
    return one_series(result[result["birth_order"] == birth_order], "year")


def _draw_interval(ax: "Axes", rows: pd.DataFrame) -> None:
    """The TFR's interval, where it is wide enough to show beside the line."""
    if "tfr_se" in rows and (rows["tfr_se"] > 0.004 * rows["tfr"]).any():
        x, tfr = over_time(rows, "tfr")
        margin = Z_95 * over_time(rows, "tfr_se")[1]
        band(ax, x, (tfr - margin).clip(0), tfr + margin, INDICES["tfr"].colour, "95% interval of the TFR")


def plot_indices(
    result: pd.DataFrame,
    ax: "Axes | None" = None,
    *,
    indices: Collection[str] = (*PERIOD_INDICES, "tfr_kp"),
    birth_order: int | None = None,
) -> "Axes":
    """The period indices over time, from `tfrsql.indices`. For a result by order, give `birth_order`."""
    looks = {name: look_of(name) for name in as_list(indices)}
    rows = of_order(checked(result, "tfrsql.indices", "year"), birth_order)
    drawn = with_figures(rows, list(looks))
    ax = time_axes(ax, PER_WOMAN)
    for name in drawn:
        line(ax, *over_time(rows, name), looks[name], zorder=3 if name == "patfr" else 2)
    if "tfr" in drawn:
        _draw_interval(ax, rows)
    legend(ax)
    return ax


def plot_tempo_bias(
    result: pd.DataFrame, ax: "Axes | None" = None, *, birth_order: int | None = None
) -> "Axes":
    """Spurious and genuine tempo bias, from `tfrsql.indices`. Above zero, timing holds the TFR down."""
    rows = of_order(checked(result, "tfrsql.indices", "year", *BIASES), birth_order)
    drawn = with_figures(rows, list(BIASES))
    ax = time_axes(ax, PER_WOMAN)
    ax.axhline(0, color=MUTED, linewidth=0.9)
    for name in drawn:
        line(ax, *over_time(rows, name), BIASES[name])
    legend(ax)
    return ax


def plot_mean_age(
    result: pd.DataFrame, ax: "Axes | None" = None, *, birth_orders: Collection[int] | None = None
) -> "Axes":
    """The mothers' mean age over time, from `tfrsql.indices`: for each order if the result is by order.

    `birth_orders` chooses some of the orders. A result with `table_mean_age` has that as dotted lines.
    """
    result = checked(result, "tfrsql.indices", "year", "mean_age")
    if "birth_order" in result and result["birth_order"].notna().any():
        result = one_series(result, "year", "birth_order")
        top_order = origin(result).get("birth_order") or int(result["birth_order"].max())
        series = {
            Look(order_name(order, top_order), colour, width=1.9): result[result["birth_order"] == order]
            for order, colour in enumerate(shades(top_order), start=1)
            if birth_orders is None or order in as_list(birth_orders)
        }
    else:
        series = {Look("All births", INDICES["tfr"].colour, width=1.9): one_series(result, "year")}
    with_figures(pd.concat([result[:0], *series.values()]), ["mean_age"])
    ax = time_axes(ax, "Mother's mean age, in years")
    ends = []
    for look, rows in series.items():
        if rows["mean_age"].notna().any():
            points = over_time(rows, "mean_age")
            line(ax, *points, look)
            ends.append((look.label, *points))
            if _IN_TABLE in rows:
                ax.plot(*over_time(rows, _IN_TABLE), color=look.colour, linestyle=":", linewidth=1.9)
    if _IN_TABLE in result and result[_IN_TABLE].notna().any():
        keys = [ax.plot([], [], style, color=MUTED, linewidth=1.9)[0] for style in "-:"]
        legend(ax, dict(zip((measures()[name].label for name in ("mean_age", _IN_TABLE)), keys, strict=True)))
    label_ends(ax, ends)
    return ax
