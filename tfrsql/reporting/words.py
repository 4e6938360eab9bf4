"""Numbers and lists as a reader wants them."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

import pandas as pd

from tfrsql.compiler.rules import rules

NO_FIGURE = "\N{EN DASH}"
SHOCK = str(rules()["tempo_shock"].note).partition(":")[0]
_MOST_RANGES = 6
# How a rule's note reads after "because".
_PLAIN_NOTES = {
    "no_neighbour": "the adjustment needs data for the neighbouring years",
    "noisy_tempo": "the births are too few to measure it (a longer tempo_span or pool_years may help)",
    "unknown_parity": (
        "knowing how many children women already have takes 30 years of births, a census, "
        "or the option history set to stationary"
    ),
    "grouped_ages": "the ages are in groups",
    "too_few_for_parity": "fewer than 100 births are too few (pool_years may help)",
    "year_without_women": "the population has no women for that time",
    "missing_ages": "the population lacks some ages from 15 to 44",
    "births_without_women": "there are births at an age at which the population has no women",
    "year_without_births": "the births are missing",
    "missing_value": "a value is missing in the births or the population",
    "unfinished_period": "its births are not yet fully registered",
    "no_estimate": "its births are not yet fully registered",
    "partial_period": "the births cover only a part of the period",
    "stratum_lacks_year": "one of the areas lacks its births for that time",
    "stratum_lacks_women": "one of the areas has births but no women in the population",
    "stratum_lacks_ages": "one of the areas lacks its women at some ages",
    "stratum_has_no_figures": "one of the areas has no figures for that time",
    "hidden": "it is hidden to keep small numbers of births confidential",
}
_ADVICE = (
    ": (try|add|give|narrow|check|wait|keep|remove|set|label|date|fill|lower|complete|correct|replace) .*"
)


def noted(*names: str) -> str:
    """A pattern for the notes of these rules."""
    notes = (re.split(r"\{\w+\}", str(rules()[name].note)) for name in names)
    return "|".join(".*".join(map(re.escape, pieces)) for pieces in notes)


# The notes that are reasons for a missing figure. Any other is only a caution.
NO_TFR = "^hidden$|" + noted(*(name for name, rule in rules().items() if rule.group == "null" and rule.note))
_NO_ORDERS = ("hidden_parity", "no_order", "mostly_unknown_order")
NO_TEMPO = noted(*_NO_ORDERS, "hidden_tempo", "no_neighbour", "noisy_tempo")
NO_PARITY = noted(*_NO_ORDERS, "grouped_ages", "unknown_parity", "too_few_for_parity")


def figure(value: Any, decimals: int = 2) -> str:
    return NO_FIGURE if pd.isna(value) else f"{value:z,.{decimals}f}".replace("-", "\N{MINUS SIGN}")


def listed(items: Sequence[str], most: int | None = None) -> str:
    """As in "a, b and c", or "a, b and 7 more"."""
    if most and len(items) > most:
        items = [*items[:most], f"{len(items) - most:,} more"]
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def year_ranges(years: Iterable[int]) -> str:
    """As in "1990-1995 and 2001"."""
    ordered = enumerate(sorted({int(year) for year in years}))
    runs = [[year for _, year in run] for _, run in groupby(ordered, lambda each: each[1] - each[0])]
    return listed([f"{run[0]}\N{EN DASH}{run[-1]}" if run[1:] else str(run[0]) for run in runs], _MOST_RANGES)


def years_of(rows: pd.DataFrame) -> set[int]:
    """Every year that the rows' periods touch."""
    periods = zip(rows["year"], rows.get("last_year", rows["year"]), strict=True)
    return {year for first, last in periods for year in range(int(first), int(last) + 1)}


def plainly(phrase: str) -> str:
    """A note as a clause."""
    return next((plain for name, plain in _PLAIN_NOTES.items() if re.match(noted(name), phrase)), phrase)


def for_readers(phrase: str) -> str:
    """A note without its advice to whoever runs tfrsql. The groups of a release are areas."""
    return re.sub(r"\b(areas?) or groups?", r"\1", re.sub(_ADVICE, "", phrase))


def sentence(phrase: str) -> str:
    return phrase[:1].upper() + phrase[1:] + "." * (not phrase.endswith("."))
