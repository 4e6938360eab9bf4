"""The names of a table's rows."""

from functools import partial
from itertools import takewhile
from typing import Any

import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.paper.labels import Labels
from tfrsql.plots.groups import OWN_KEYS
from tfrsql.plots.results import period_from, period_names

_DASH = "\N{EN DASH}"


def text_of(value: Any) -> str:
    if pd.api.types.is_bool(value):
        return "Yes" if value else "No"
    if pd.isna(value) is True:
        return ""
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def _spans(firsts: "pd.Series[Any]", lasts: "pd.Series[Any]") -> list[str]:
    pairs = zip(map(text_of, firsts), map(text_of, lasts), strict=True)
    return [first if last in (first, "") else first + _DASH + last for first, last in pairs]


def _name_groups(stubs: pd.DataFrame, rows: pd.DataFrame) -> None:
    """A NULL is a total or an unknown. A group that the caller added has its value on totals too."""
    groups = list(takewhile(lambda name: name not in OWN_KEYS, stubs.columns))
    is_total = rows["is_total"].eq(True) if "is_total" in stubs else pd.Series(False, rows.index)
    for name in groups:
        is_null = rows[name].isna()
        stubs.loc[is_null, name] = "Unknown"
        if "tier" in stubs:
            own = [one for one in groups if rows.loc[rows["tier"] == 0, one].isna().all()]
            is_total = rows["tier"] <= (own.index(name) if name in own else -1)
        stubs.loc[is_null & is_total, name] = "All"


def _name_parts(stubs: pd.DataFrame, labels: Labels) -> None:
    """A decomposition's parts, what they are summed over, and the groups that it compares."""
    stubs["part"] = [part.capitalize().replace("-", _DASH) for part in stubs["part"]]
    for name in {"birth_order", "level"}.intersection(stubs):
        stubs.loc[(stubs[name] == "") & (stubs["part"] != "Rates"), name] = "All"
    for name in {"from_year", "to_year"}.intersection(stubs):
        stubs[name] = [year and period_from(int(year), labels.origin) for year in stubs[name]]
    column, *levels = labels.origin.get("compared", [None])
    for name, level in zip(("from_year", "to_year"), levels, strict=False):
        if name in stubs:
            group = labels.said(f"{labels.of_column(column)} " * level[:1].isdigit() + level, level)
            stubs[name] = group + ", " + stubs[name]


def _refuse_shared_codes(given: pd.DataFrame, labels: Labels) -> None:
    """Region 1 is not birth order 1."""
    for code in (key for key in labels.own if key.isdecimal()):
        names = [name for name in given.columns if name != "to_year" and given[name].eq(code).any()]
        if len(names) > 1:
            raise TfrsqlError(
                f"labels names {code}, which is a value of both {names[0]} and {names[1]}. "
                f"Say which, as in labels={ {names[0]: {int(code): labels.own[code]}} }."
            )


def stubs_of(rows: pd.DataFrame, keys: list[str], labels: Labels) -> pd.DataFrame:
    """The keys as text, with those that make one period or one span of ages joined."""
    stubs = pd.DataFrame({name: [*map(text_of, rows[name])] for name in keys}, rows.index, dtype=object)
    given = stubs.copy()
    _name_groups(stubs, rows)
    joined = ["is_total", "tier"]
    if "year" in keys and "severity" not in keys and rows["year"].notna().all():
        stubs["year"] = period_names(rows[keys])
        joined += ["last_year", "quarter", "month"]
    if {"age", "age_width"} <= set(keys):
        stubs["age"] = _spans(rows["age"], rows["age"] + rows["age_width"] - 1)
        joined.append("age_width")
    if {"years_before_from", "years_before_to"} <= set(keys):
        stubs["years_before_from"] = _spans(rows["years_before_from"], rows["years_before_to"])
        joined.append("years_before_to")
    if {"parity", "is_open"} <= set(keys):
        stubs.loc[rows["is_open"], "parity"] += "+"
        joined.append("is_open")
    for name in {"birth_order", "parity"}.intersection(keys, labels.origin):
        stubs.loc[stubs[name] == str(labels.origin[name]), name] += "+"
    if {"part", "effect"} <= set(rows) and "part" in keys:
        _name_parts(stubs, labels)
    stubs = stubs.drop(columns=joined, errors="ignore")
    _refuse_shared_codes(given[stubs.columns], labels)
    return stubs.assign(
        **{name: [*map(partial(labels.of_value, name), stubs[name], given[name])] for name in stubs.columns}
    )
