"""Reading a job's result: its strata, periods, figures and notes."""

import calendar
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.frames import columns_before, group_numbers, origin
from tfrsql.plots.groups import groups_first, with_plain_index
from tfrsql.plots.style import order_name

Numbers: TypeAlias = np.ndarray[Any, np.dtype[np.float64]]
ENDINGS = ("", "_se", "_lower", "_upper")
NAME_THEM = 'If you joined results, name each first, as in .assign(country="Korea").'
_PARTS = {"month": 12, "quarter": 4}


def checked(result: object, made_by: str, *columns: str) -> pd.DataFrame:
    """The result as a DataFrame. `made_by` names the function whose result has these columns."""
    frame = result.df() if not isinstance(result, pd.DataFrame) and hasattr(result, "df") else result
    if not isinstance(frame, pd.DataFrame):
        raise TfrsqlError(f"This chart takes the result of {made_by}, not a {type(result).__name__}.")
    frame = groups_first(with_plain_index(frame))
    if absent := [name for name in columns if name not in frame]:
        raise TfrsqlError(f"The result has no column {absent[0]}. This chart takes the result of {made_by}.")
    return frame


def summed_births(result: pd.DataFrame) -> str:
    """What the result's orders add up to: all births, unless some may have been filtered out."""
    top = origin(result).get("birth_order")
    orders = sorted({int(order) for order in result.get("birth_order", pd.Series()).dropna()})
    if not orders or orders == [*range(1, (top or 0) + 1)]:
        return "births"
    if top is None:
        return f"births of order{'s' * (len(orders) > 1)} {', '.join(map(str, orders))}"
    *lower, highest = (order_name(order, top) for order in orders)
    return " and ".join(filter(None, [", ".join(lower), highest])) + " births"


def require_one_difference(rows: pd.DataFrame) -> None:
    """A comparison has one difference and each part once, unless results were joined without a name."""
    pair = columns_before(rows, "part")
    parts = [*pair, *(name for name in ("part", "birth_order", "level") if name in rows)]
    if (
        rows.duplicated(parts).any()
        or rows["difference"].groupby(group_numbers(rows, pair)).nunique().gt(1).any()
    ):
        raise TfrsqlError(f"The result holds several comparisons that cannot be told apart. {NAME_THEM}")


def measures_side_by_side(result: pd.DataFrame) -> pd.DataFrame:
    """The result of `intervals` with columns for each measure, as in tfr, tfr_se and tfr_note."""
    keys = columns_before(result, "measure")
    rows = result.set_axis(group_numbers(result, keys))
    parts = [rows.loc[~rows.index.duplicated(), keys]]
    for measure, own in rows.groupby("measure", sort=False):
        if own.index.has_duplicates:
            raise TfrsqlError(f"The result has several rows of {measure} for one period. Keep one of each.")
        names = {f"estimate{end}": f"{measure}{end}" for end in ENDINGS} | {"note": f"{measure}_note"}
        parts.append(own.filter(list(names)).rename(columns=names))
    return pd.concat(parts, axis="columns").reset_index(drop=True)


def numbers(column: "pd.Series[Any]") -> Numbers:
    """With NaN for NULL."""
    return np.asarray(column.astype("Float64").to_numpy(dtype=float, na_value=np.nan), dtype=np.float64)


def strata_columns(result: pd.DataFrame, first_key: str = "year") -> list[str]:
    """The `by` columns, which come first in every result."""
    return columns_before(result, first_key)


def stratum_name(values: Sequence[Any], columns: Sequence[str]) -> str:
    """Text stands alone. A code or a NULL means little without its column's name."""

    def name(column: str, value: Any) -> str:
        if isinstance(value, str) and value.strip():
            return value
        if pd.isna(value) is True or isinstance(value, str):
            return f"{column} {'blank' if isinstance(value, str) else 'unknown'}"
        return f"{column} {int(value) if isinstance(value, float) and value.is_integer() else value}"

    return ", ".join(name(column, value) for column, value in zip(columns, values, strict=True))


def each_stratum(result: pd.DataFrame, first_key: str = "year") -> Iterator[tuple[str, pd.DataFrame]]:
    """The name and the rows of each stratum, NULL too."""
    by = strata_columns(result, first_key)
    for values, rows in result.groupby(by, dropna=False, sort=False, observed=True) if by else [((), result)]:
        yield stratum_name(values, by), rows


def one_stratum(result: pd.DataFrame, first_key: str) -> pd.DataFrame:
    by = strata_columns(result, first_key)
    if by and (count := len(result[by].drop_duplicates())) > 1:
        raise TfrsqlError(
            f"This chart shows one area or group, and the result has {count:,}. Keep the rows of one "
            f"{' and '.join(map(str, by))}, or drop a column that names no group. "
            "To compare their indices, use plot_strata."
        )
    return result


def one_series(result: pd.DataFrame, *keys: str) -> pd.DataFrame:
    """The result in order, if it has one row for each period or cohort and each of the other keys."""
    one_stratum(result, keys[0])
    ordering = [keys[0], *(part for part in _PARTS if part in result), *keys[1:]]
    if result.duplicated(ordering).any():
        raise TfrsqlError(f"The result has several rows for one {' and '.join(ordering)}. Keep one of each.")
    return result.sort_values(ordering)


def spans(result: pd.DataFrame) -> tuple[Numbers, Numbers]:
    """Where each row's period starts and ends on an axis on which the middle of 2020 is 2020.

    Months and quarters are on an axis on which 2020 is New Year.
    """
    year = numbers(result["year"])
    for part, count in _PARTS.items():
        if part in result:
            start = year + (numbers(result[part]) - 1) / count
            return start, start + 1 / count
    return year - 0.5, (numbers(result["last_year"]) if "last_year" in result else year) + 0.5


def _years_name(first: int, last: int) -> str:
    return str(first) if last == first else f"{first}\N{EN DASH}{last}"


def period_names(result: pd.DataFrame) -> list[str]:
    """As in 2020, 2016-2020, March 2020 or 2020 Q1."""

    def name(row: dict[Any, Any]) -> str:
        year = int(row["year"])
        last_year = year if pd.isna(row.get("last_year")) else int(row["last_year"])
        years = _years_name(year, last_year)
        if "month" in row:
            return f"{calendar.month_name[int(row['month'])]} {years}"
        return f"{years} Q{int(row['quarter'])}" if "quarter" in row else years

    return [name(row) for row in result[period_columns(result)].to_dict("records")]


def period_columns(result: pd.DataFrame) -> list[str]:
    return [name for name in ("year", "last_year", *_PARTS) if name in result]


def broken(start: Numbers, end: Numbers, values: Numbers) -> tuple[Numbers, Numbers]:
    """A line through the middle of each span, with NaN wherever a span is absent."""
    jumps = np.flatnonzero(start[1:] > end[:-1] + 1e-6) + 1
    return np.insert((start + end) / 2, jumps, end[jumps - 1]), np.insert(values, jumps, np.nan)


def over_time(result: pd.DataFrame, column: str) -> tuple[Numbers, Numbers]:
    return broken(*spans(result), numbers(result[column]))


def note_phrases(result: pd.DataFrame) -> "pd.Series[str]":
    """Each phrase of each note, indexed by its row."""
    notes = result["note"].dropna() if "note" in result else pd.Series()
    return notes.astype(str).str.split("; ").explode()


def with_figures(result: pd.DataFrame, columns: Sequence[str], remedy: str = "") -> list[str]:
    """Those of the columns that have a figure. With none there is nothing to draw."""
    if found := [name for name in columns if name in result and result[name].notna().any()]:
        return found
    reasons = "; ".join(map(str, note_phrases(result).value_counts().index[:3]))
    problem = f"The result has no figure for {' or '.join(columns)}" + (f": {reasons}." if reasons else ".")
    raise TfrsqlError(f"{problem} {remedy}".strip())


def period_from(year: int, origin: Mapping[str, Any]) -> str:
    """A decomposition names each pooled period by its first year alone."""
    return _years_name(year, year + origin.get("pool_years", 1) - 1)
