"""How a job's result reaches pandas: with one kind of empty note, and the caller's own categories."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from tfrsql.lists import as_list


def as_notes(texts: "pd.Series[Any]") -> "pd.Series[Any]":
    """In pandas' own type for text, even if all are empty. An empty one is NaN, or None before pandas 3."""
    notes = texts.astype(object)
    return notes.where(notes.notna() & notes.ne(""), None).astype(pd.Series([""]).dtype)


def _columns(frame: pd.DataFrame) -> Iterator[tuple[Any, Any]]:
    yield from frame.dtypes.items()
    yield from ((name, frame.index.get_level_values(at).dtype) for at, name in enumerate(frame.index.names))


def _category_type(name: str, tables: Iterable[Any], columns: Mapping[str, str]) -> Any:
    """That of the first DataFrame in which the column is categorical, if there is one."""
    names = {name, *(theirs for ours, theirs in columns.items() if ours.rpartition(".")[2] == name)}
    lowered = {str(one).lower() for one in names}
    found = (
        kind
        for table in tables
        if isinstance(table, pd.DataFrame)
        for column, kind in _columns(table)
        if str(column).lower() in lowered and isinstance(kind, pd.CategoricalDtype)
    )
    return next(found, None)


def _as_categories(values: "pd.Series[Any]", kind: pd.CategoricalDtype) -> "pd.Categorical":
    """Categories such as intervals went in as text. Labels that only another table has come last."""
    places = {key: place for place, one in enumerate(kind.categories) for key in (str(one), one)}
    codes, labels = pd.factorize(values)
    if others := sorted((label for label in labels if label not in places), key=str):
        places |= {label: place for place, label in enumerate(others, len(kind.categories))}
        kind = pd.CategoricalDtype([*kind.categories, *others], kind.ordered)
    return pd.Categorical.from_codes(np.array([*map(places.get, labels), -1])[codes], dtype=kind)


def group_numbers(rows: pd.DataFrame, keys: Iterable[str]) -> "pd.Series[int]":
    """Rows with the same keys, NULL too, have one number. They count in the order of the rows."""
    groups = [np.zeros(len(rows)), *(rows[name] for name in keys)]
    return rows.groupby(groups, dropna=False, observed=True, sort=False).ngroup()


def columns_before(rows: pd.DataFrame, name: str) -> list[str]:
    return list(rows.columns[: list(rows.columns).index(name)])


def origin(rows: pd.DataFrame) -> dict[str, Any]:
    """What the rows do not tell: the `job`, `parts`, `pool_years`, what it `compared`, and its open order.

    pandas keeps it while rows or columns are chosen. It is empty for a result that came another way.
    """
    return dict(rows.attrs.get("tfrsql", {}))


def with_origin(result: pd.DataFrame, job: str, arguments: Mapping[str, Any]) -> pd.DataFrame:
    known = {"job": job, "parts": arguments.get("parts")}
    if job.endswith("decomposition") and (arguments.get("pool_years") or 1) > 1:
        known["pool_years"] = arguments["pool_years"]
    if arguments.get("compare"):
        known["compared"] = [str(arguments[name]) for name in ("compare", "from_level", "to_level")]
    name = "parity" if job.endswith("progression") else "birth_order"
    if name in result and result[name].notna().any() and not job.startswith(("tfr_hazard_", "tfr_births")):
        known[name] = int(result[name].max())
    result.attrs["tfrsql"] = known
    return result


def as_given(
    result: pd.DataFrame, job: str, arguments: Mapping[str, Any], columns: Mapping[str, str]
) -> pd.DataFrame:
    """Strata that went in as categoricals are so again, and rows are in the order of their categories."""
    if "note" in result:
        result["note"] = as_notes(result["note"])
    levelled = arguments.get("covariate") or arguments.get("split")
    if levelled and "level" in result and (kind := _category_type(levelled, arguments.values(), columns)):
        groups = group_numbers(result, columns_before(result, "level"))
        result = result.iloc[np.lexsort((_as_categories(result["level"], kind).codes, groups))]
    by = list(result.columns)[: len(as_list(arguments.get("by")))]
    kinds = {name: kind for name in by if (kind := _category_type(name, arguments.values(), columns))}
    if kinds:
        result = result.assign(**{name: _as_categories(result[name], kind) for name, kind in kinds.items()})
        result = result.sort_values(by, kind="stable")
    return with_origin(result.reset_index(drop=True), job, arguments)
