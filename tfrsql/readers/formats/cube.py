"""A figure for each combination of categories, as PC-Axis and JSON-stat hold them."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import numpy.typing as npt
import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name
from tfrsql.readers.declarations import in_units
from tfrsql.readers.formats.parquet import are_whole_numbers
from tfrsql.readers.names import all_names
from tfrsql.readers.reading import Reading
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table

MOST_BYTES, MOST_CELLS, MOST_DIMENSIONS = 100 << 20, 10_000_000, 32
Figures = npt.NDArray[np.float64]


@dataclass(frozen=True)
class Dimension:
    name: str
    labels: Sequence[str]
    codes: Sequence[str] = ()
    is_time: bool = False
    is_measure: bool = False
    parts: Mapping[int, Sequence[int]] = field(default_factory=dict)
    """The places of the categories that hold others, and of those others."""
    multiples: Sequence[int] = ()
    """The unit of each category's figures, such as 1,000."""

    def distinct_labels(self) -> list[str]:
        """Two towns may have one name, and then each gets its code."""
        counts = Counter(self.labels)
        codes = self.codes if len(self.codes) == len(self.labels) else range(1, len(self.labels) + 1)
        return [
            text if counts[text] == 1 else f"{text} ({code})"
            for text, code in zip(self.labels, codes, strict=True)
        ]


def hierarchy(
    codes: Sequence[str], pairs: Iterable[Sequence[str]], total: str | None
) -> dict[int, list[int]]:
    """A dimension's `parts`, from pairs of a parent's code and a child's, and the code of its total."""
    places, parts = {code: at for at, code in enumerate(codes)}, dict[int, list[int]]()
    for parent, child in [*pairs, *((total, code) for code in codes if code != total)]:
        if parent in places and child in places:
            parts.setdefault(places[parent], []).append(places[child])
    return parts


def too_large(label: str, what: str) -> TfrsqlError:
    return TfrsqlError(
        f"{label} has {what}, which is more than tfrsql reads in this format. Download a part, or CSV."
    )


def cell_count(dimensions: Sequence[Dimension], label: str) -> int:
    if len(dimensions) > MOST_DIMENSIONS:
        raise too_large(label, f"over {MOST_DIMENSIONS} dimensions")
    if (count := math.prod(len(dimension.labels) for dimension in dimensions)) > MOST_CELLS:
        raise too_large(label, f"over {MOST_CELLS:,} cells")
    if not dimensions or not count:
        raise TfrsqlError(f"{label} has no categories, so it holds no table. Download it again.")
    return count


def _names(dimensions: Sequence[Dimension]) -> list[str]:
    has_year = any(plain_name(dimension.name) in all_names("year") for dimension in dimensions)
    times = [dimension for dimension in dimensions if dimension.is_time]
    names = ["year" if times == [d] and not has_year else " ".join(d.name.split()) for d in dimensions]
    counts = Counter(name.lower() for name in [*names, "value", ""])
    return [name if counts[name.lower()] == 1 else f"{name}_{at}" for at, name in enumerate(names, 1)]


def cube_table(
    reading: Reading, dimensions: Sequence[Dimension], figures: Figures, label: str, title: str
) -> Table:
    """`figures` has the last dimension changing fastest, and NaN for a missing one."""
    names, columns, items, run = _names(dimensions), {}, [], len(figures)
    for name, dimension in zip(names, dimensions, strict=True):
        labels = dimension.distinct_labels()
        run //= len(labels)
        places = np.tile(
            np.repeat(np.arange(len(labels), dtype=np.int32), run), len(figures) // (run * len(labels))
        )
        columns[name] = np.array(labels, dtype=object)[places]
        items.append(
            f"CAST({quote_name(name)} AS {'BIGINT' if are_whole_numbers(labels) else 'VARCHAR'}) AS "
            f"{quote_name(name)}"
        )
    rows = reading.register(pd.DataFrame({**columns, "value": figures}))
    named = list(zip(names, dimensions, strict=True))
    parts = {
        name: {labels[whole]: [labels[at] for at in held] for whole, held in dimension.parts.items()}
        for name, dimension in named
        if dimension.parts and (labels := dimension.distinct_labels())
    }
    table = Table(
        reading,
        f"SELECT {', '.join(items)}, value FROM {rows}",
        label,
        is_small=True,
        notes=(title,),
        dimensions=tuple(name for name, dimension in named if dimension.is_measure),
        parts=parts,
    )
    for name, dimension in named:
        multiples = dict(zip(dimension.distinct_labels(), dimension.multiples, strict=False))
        table = in_units(table, "value", name, multiples)
    return table
