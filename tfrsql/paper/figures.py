"""Figures as text: rounded, with their standard errors or intervals."""

from collections.abc import Mapping
from numbers import Integral
from typing import Any

import numpy as np
import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.paper.stubs import text_of
from tfrsql.plots.groups import COUNTS
from tfrsql.plots.results import Numbers, numbers

NO_FIGURE = "\N{EN DASH}"
_EXPLAINED = {"se": "Standard errors are in parentheses.", "interval": "95% intervals are in brackets."}
_ENDINGS = {"se": ["_se"], "interval": ["_lower", "_upper"], "none": []}
_MOST_DECIMALS = 12


def _first_digit(values: Numbers, pick: Any) -> int:
    """The decimal place at which the picked one of these sizes begins: 0 for 1 to 9, and 1 for 0.1 to 0.9."""
    sizes = np.abs(values[np.isfinite(values) & (np.abs(values) > 1e-9)])
    return -int(np.floor(np.log10(pick(sizes)))) if len(sizes) else 0


def _usual_decimals(name: str, values: Numbers, margins: Numbers) -> int:
    """Three digits of the largest figure, or two under 0.1, and enough to show the usual error's first."""
    if name in COUNTS and not (values % 1 > 0).any():
        return 0
    largest = _first_digit(values, np.max)
    own = max(0, largest + (2 if largest < 2 else 1))
    return min(max(own, _first_digit(margins, np.median)), own + 2, 6)


def _rounded(value: float, decimals: int) -> str:
    return NO_FIGURE if np.isnan(value) else f"{value:z,.{decimals}f}".replace("-", "\N{MINUS SIGN}")


def _with_uncertainty(value: float, around: list[float], decimals: int) -> str:
    if np.isnan([value, *around]).any() or not around:
        return _rounded(value, decimals)
    texts = [_rounded(one, decimals) for one in around]
    if len(around) == 1 and 0 < around[0] <= 0.5 * 10.0**-decimals:
        texts = ["<" + _rounded(10.0**-decimals, decimals)]
    return _rounded(value, decimals) + (" ({})" if len(around) == 1 else " [{}, {}]").format(*texts)


def _given_decimals(decimals: Any, names: list[str]) -> dict[str, int]:
    given = (
        decimals
        if isinstance(decimals, Mapping)
        else {}
        if decimals is None
        else dict.fromkeys(names, decimals)
    )
    for name, count in given.items():
        if name not in names:
            raise TfrsqlError(
                f"decimals names {name!r}, which is not in the table. It has {', '.join(names)}."
            )
        if not isinstance(count, Integral) or not 0 <= int(count) <= _MOST_DECIMALS:
            raise TfrsqlError(f"decimals must be a whole number from 0 to {_MOST_DECIMALS}, not {count!r}.")
    return {name: count for name, count in given.items() if given is decimals or name not in COUNTS}


def _kind_beside(rows: pd.DataFrame, name: str, wanted: str) -> str:
    """The wanted kind of uncertainty, or else the one that the figure has."""
    known = rows.columns[rows.notna().any()]
    kinds = [kind for kind, ends in _ENDINGS.items() if all(name + end in known for end in ends)]
    return wanted if wanted in kinds else kinds[0]


def figure_texts(
    rows: pd.DataFrame, names: list[str], uncertainty: str, decimals: int | Mapping[str, int] | None
) -> tuple[pd.DataFrame, list[str]]:
    """A column of text for each figure, and the sentences that say what stands in brackets."""
    given, texts, kinds = _given_decimals(decimals, names), {}, set()
    for name in names:
        if not pd.api.types.is_float_dtype(rows[name]) and name not in COUNTS:
            texts[name] = [text_of(value) or NO_FIGURE for value in rows[name]]
            continue
        kinds.add(kind := _kind_beside(rows, name, uncertainty))
        values, *around = (numbers(rows[name + end]) for end in ("", *_ENDINGS[kind]))
        margins = (around[1] - around[0]) / 2 if kind == "interval" else np.ravel(around)
        places = given.get(name, _usual_decimals(name, values, margins))
        texts[name] = [
            _with_uncertainty(one, rest, places) for one, *rest in zip(values, *around, strict=True)
        ]
    return pd.DataFrame(texts, dtype=object), [text for kind, text in _EXPLAINED.items() if kind in kinds]
