"""Reading back what a chart drew."""

import pandas as pd


def lines(ax):
    return {line.get_label(): line for line in ax.lines if not line.get_label().startswith("_")}


def edges(area):
    """The lower and the upper edge of a band without gaps, from left to right."""
    (path,) = area.get_paths()
    heights = pd.Series(path.vertices[:, 1]).groupby(path.vertices[:, 0])
    return [heights.min(), heights.max()]
