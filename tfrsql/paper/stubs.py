"""The labels of a table's columns and rows."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import takewhile
from typing import Any

import pandas as pd

from tfrsql.compiler.meanings import declared_label, is_uncertainty, units
from tfrsql.plots.results import period_names
from tfrsql.reporting.release import described

_DASH = "\N{EN DASH}"
# A result's own columns begin with one of these, after the strata.
_FIRST_OWN = "year cohort from_year years_before_from age parity birth_order is_total control severity part"


@dataclass(frozen=True)
class Labels:
    own: Mapping[str, str]
    """The caller's, for names, values and notes."""
    origin: Mapping[str, Any]

    def of_column(self, name: str) -> str:
        if name in self.own:
            return self.own[name]
        if name == "part" and self.origin.get("parts") in ("age", "birth_order", "parity"):
            return self.of_column(self.origin["parts"])
        if label := declared_label(name, self.origin.get("job")):
            return label
        if is_uncertainty(name):
            figure, _, kind = name.rpartition("_")
            return f"{self.of_column(figure)}, {'standard error' if kind == 'se' else kind + ' 95% limit'}"
        if name in described() and name != "births":
            return described()[name].title
        return name[:1].upper() + name[1:].replace("_", " ")

    def units_of(self, names: list[str]) -> list[str]:
        """A line for each rate whose label does not give its unit."""
        known = units(self.origin.get("job", ""))
        labels = {name: self.of_column(name) for name in names if name in known}
        return [f"{label}: {known[name]}." for name, label in labels.items() if "1,000" not in label]


def text_of(value: Any) -> str:
    if pd.api.types.is_bool(value):
        return "Yes" if value else "No"
    if pd.isna(value) is True:
        return ""
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def _spans(firsts: "pd.Series[Any]", lasts: "pd.Series[Any]") -> list[str]:
    pairs = zip(map(text_of, firsts), map(text_of, lasts), strict=True)
    return [first if last in (first, "") else first + _DASH + last for first, last in pairs]


def stubs_of(rows: pd.DataFrame, keys: list[str], labels: Labels) -> pd.DataFrame:
    """The keys as text, with those that make one period or one span of ages joined."""
    stubs = pd.DataFrame({name: [*map(text_of, rows[name])] for name in keys}, rows.index, dtype=object)
    for place, name in enumerate(takewhile(lambda name: name not in _FIRST_OWN.split(), keys)):
        stubs.loc[rows[name].isna(), name] = "Unknown"
        if "tier" in keys or "is_total" in keys:
            stubs.loc[rows["tier"] <= place if "tier" in keys else rows["is_total"], name] = "All"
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
        stubs["part"] = [part.capitalize().replace("-", _DASH) for part in stubs["part"]]
    return stubs.drop(columns=joined, errors="ignore").map(lambda text: labels.own.get(text, text))
