"""Simulated countries, spoiled at random: python -m tests.coverage.spoiling [countries of each kind]

It prints, for each kind of spoiling, the shares of years whose TFR is right, NULL, noted or silently wrong.
"""

import sys
from collections import Counter

import numpy as np
import pandas as pd

from tests.coverage.asking import ask

YEARS, AGES, REGIONS = range(2018, 2023), range(15, 50), ("north", "south", "east")
_BY_ORDER = {1: 0.8, 2: 0.6, 3: 0.25, 4: 0.1}
# A figure counts as wrong beyond this share of itself.
MATTERS = 0.01
# With fewer births a year, a slice is often too small to tell from chance.
SMALL_TOWN = 1000
KEYS = {"births": ("region", "year", "age", "birth_order"), "women": ("region", "year", "age")}
AMOUNTS = {"births": "births", "women": "exposure"}


def country(rng):
    """From a town of a thousand women to a nation of ten million, with Poisson births."""
    women = pd.MultiIndex.from_product([REGIONS, YEARS, AGES], names=KEYS["women"]).to_frame(index=False)
    sizes = dict(zip(REGIONS, 10 ** rng.uniform(1, 5) * rng.uniform(0.3, 1, 3), strict=True))
    women["exposure"] = rng.poisson(women.region.map(sizes) * rng.uniform(0.8, 1.2, len(women))) + 1.0
    births = women.merge(pd.DataFrame({"birth_order": list(_BY_ORDER)}), how="cross")
    curve = np.exp(-(((births.age - rng.uniform(23, 28) - 2 * births.birth_order) / 5) ** 2) / 2) / 12.5
    level = rng.uniform(0.6, 1.5) * births.birth_order.map(_BY_ORDER)
    births["births"] = rng.poisson(births.pop("exposure") * level * curve).astype(float)
    return {"births": births[births.births > 0], "women": women}


def _slice(rng, rows, keys):
    """One value of one or two columns. For age, five years."""
    chosen = pd.Series(True, rows.index)
    for key in rng.choice(keys, rng.integers(1, 3), replace=False):
        values = rows[key] // 5 if key == "age" else rows[key]
        chosen &= values == rng.choice(sorted(set(values)))
    return chosen


def drop(rng, rows, name):
    return rows[~_slice(rng, rows, KEYS[name])]


def repeat(rng, rows, name):
    return pd.concat([rows, rows[_slice(rng, rows, KEYS[name])]])


def relabel(rng, rows, name):
    """A slice loses one of its keys, or gets another spelling of its region."""
    key = rng.choice([key for key in KEYS[name] if key != "year"])
    label = rng.choice(["other", "unknown"]) if key == "region" else None
    return rows.assign(**{key: rows[key].where(~_slice(rng, rows, KEYS[name]), label)})


def total(rng, rows, name):
    """Sums over one column, for all years or for one."""
    key = rng.choice([key for key in KEYS[name] if key != "year"])
    summed = rows if rng.random() < 0.5 else rows[rows.year == rng.choice(YEARS)]
    sums = summed.groupby([other for other in KEYS[name] if other != key], as_index=False)[
        AMOUNTS[name]
    ].sum()
    labels = ["Total", "nation", None] if key == "region" else [None, 99 if name == "births" else 999]
    return pd.concat([rows, sums.assign(**{key: labels[rng.integers(len(labels))]})])


KINDS = [(spoil, name) for spoil in (drop, repeat, relabel, total) for name in KEYS]


def _notes_on_the_tfr(countries):
    tables = [
        pd.concat([one[name].assign(country=n) for n, one in enumerate(countries)]).convert_dtypes()
        for name in KEYS
    ]
    figures = ask("indices", *tables, by=["country"]).set_index(["country", "year"])
    noted = ask("notes", *tables, by=["country"]).query("measure == 'tfr'")
    return figures.assign(is_noted=figures.index.isin(list(zip(noted.country, noted.year, strict=True))))


def outcomes(each, seed=1):
    """For each kind, how its years came out. Those of the unspoiled countries are under 'none'."""
    rng = np.random.default_rng(seed)
    kinds = KINDS * each
    clean = [country(rng) for _ in kinds]
    spoiled = [
        one | {name: spoil(rng, one[name], name)} for one, (spoil, name) in zip(clean, kinds, strict=True)
    ]
    truth, found = _notes_on_the_tfr(clean), _notes_on_the_tfr(spoiled)
    counted = {"none": Counter(np.where(truth.tfr.isna() | truth.is_noted, "false alarm", "right").tolist())}
    for (n, year), row in found.iterrows():
        is_right = abs(row.tfr / truth.tfr[n, year] - 1) <= MATTERS
        outcome = (
            "null" if pd.isna(row.tfr) else "noted" if row.is_noted else "right" if is_right else "silent"
        )
        if outcome == "silent" and truth.births[n, year] < SMALL_TOWN:
            outcome = "silent in a small town"
        spoil, name = kinds[n]
        counted.setdefault(f"{spoil.__name__} {name}", Counter())[outcome] += 1
    return counted


if __name__ == "__main__":
    for kind, counts in outcomes(int(sys.argv[1]) if sys.argv[1:] else 50).items():
        shares = (f"{outcome} {count / counts.total():.1%}" for outcome, count in sorted(counts.items()))
        print(f"{kind:<16}{counts.total():>6} years: {', '.join(shares)}")
