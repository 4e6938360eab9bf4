"""A table's words: ours, or the caller's in their place."""

import re
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Any

import pandas as pd

from tfrsql.compiler.meanings import declared_label, is_uncertainty, units
from tfrsql.errors import TfrsqlError
from tfrsql.reporting.release import described

_FIGURE_NAME = re.compile(r"\b(?:\w*tfr|gfr|cfr)\w*")


@dataclass(frozen=True)
class Labels:
    own: Mapping[str, str]
    """The caller's, for names, values and notes."""
    origin: Mapping[str, Any]
    of_values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """The caller's for the values of one column."""
    seen: set[str] = field(default_factory=set)
    """Every text that the caller could have replaced."""

    def said(self, ours: str, *spellings: str) -> str:
        """The caller may name a text as the result spells it, or as the table would."""
        self.seen.update([*spellings, ours])
        return next((self.own[key] for key in (*spellings, ours) if key in self.own), ours)

    def of_value(self, column: str, ours: str, given: str) -> str:
        own = self.of_values.get(column, {})
        return own.get(given, own.get(ours)) or self.said(ours, given)

    def _usual(self, name: str) -> str:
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

    def of_column(self, name: str) -> str:
        return self.said(self._usual(name), name)

    def in_sentence(self, name: str) -> str:
        label = self.of_column(name)
        is_plain = label[1:].replace("TFR", "").islower()
        return label[:1].lower() + label[1:] if is_plain else label

    def of_note(self, phrase: str) -> str:
        """As a sentence, which calls figures by their headings. An option's name keeps its small letter."""
        text = _FIGURE_NAME.sub(
            lambda name: self.in_sentence(name[0]) if declared_label(name[0]) else name[0], phrase
        )
        return _sentence(self.said(_sentence(text), phrase, text))

    def units_of(self, rows: pd.DataFrame, names: list[str]) -> list[str]:
        """A line for each figure whose label does not give its unit."""
        known = dict(units(self.origin.get("job", "")))
        if "gfr" in names and rows["gfr"].notna().any():
            known["gfr"] = _unit_of_gfr(rows["gfr"], known.get("gfr"))
        if self.origin.get("parts") == "parity":
            known["effect"] = "on the PATFR, not on the TFR"
        labels = {name: self.of_column(name) for name in names if name in known}
        return [f"{label}: {known[name]}." for name, label in labels.items() if "1,000" not in label]

    def warn_of_unused(self, columns: Iterable[str]) -> None:
        """It is no error, as one set of labels may serve several tables."""
        known = self.seen.union(columns)
        for key in (key for key in (*self.own, *self.of_values) if key not in known):
            hint = "".join(f" Did you mean {near!r}?" for near in get_close_matches(key, sorted(known), 1))
            warnings.warn(
                f"labels names {key!r}, which is no column, value or note of the table.{hint}", stacklevel=3
            )


def labels_from(given: Mapping[Any, Any], origin: Mapping[str, Any]) -> Labels:
    def texts(labels: Mapping[Any, Any]) -> dict[str, str]:
        return {str(key): str(text) for key, text in labels.items() if not isinstance(text, Mapping)}

    nested = {str(name): texts(labels) for name, labels in given.items() if isinstance(labels, Mapping)}
    return Labels(texts(given), origin, nested)


def _unit_of_gfr(rates: "pd.Series[float]", of_job: str | None) -> str:
    """By its size, as joined results no longer name their job, and the caller may have multiplied it."""
    if not of_job and (rates >= 1).any() and rates.between(0, 1, "neither").any():
        raise TfrsqlError(
            "gfr is per woman in some rows and per 1,000 women in others. "
            "Multiply a survey's gfr, its error and its limits by 1,000 before you join the results."
        )
    return units("tfr_summary")["gfr"] if (rates >= 1).any() else of_job or units("tfr_survey")["gfr"]


def _sentence(phrase: str) -> str:
    opening = phrase[:1] if re.match(r"[a-z]*_", phrase) else phrase[:1].upper()
    return phrase and opening + phrase[1:].removesuffix(".") + "."
