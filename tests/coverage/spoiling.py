"""Simulated countries, spoiled at random in any dimension, or split harmlessly at random.

A spoiling counts only if, unseen, it would move some year's TFR by SMALLEST or more.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

YEARS = range(2018, 2023)
SMALLEST = 0.02
# A figure is right within this share of itself.
MATTERS = 0.01
# Women at each single age: from a town with a thousand births a year to a nation with a million.
SIZES = (700, 700_000)
AMOUNTS = {"births": "births", "women": "exposure"}
_BY_ORDER = {1: 0.8, 2: 0.6, 3: 0.25, 4: 0.1}


@dataclass
class Case:
    kind: str
    tables: dict
    truth: pd.Series


def word(rng):
    return "".join(rng.choice(list("bdgklmnprstvz")) + rng.choice(list("aeiou")) for _ in range(4))


def country(rng):
    """Poisson births by year, age and order, in single ages or in groups of five."""
    women = pd.MultiIndex.from_product([YEARS, range(15, 50)], names=["year", "age"]).to_frame(index=False)
    cohorts = np.exp(np.cumsum(rng.normal(0, 0.03, 40)))
    size = np.exp(rng.uniform(*np.log(SIZES)))
    women["exposure"] = rng.poisson(size * cohorts[women.year - women.age - 1969]).astype(float)
    births = women.merge(pd.DataFrame({"birth_order": list(_BY_ORDER)}), how="cross")
    curve = np.exp(-(((births.age - rng.uniform(22, 28) - 2 * births.birth_order) / 5) ** 2) / 2) / 12.5
    level = rng.uniform(0.7, 1.5) * rng.uniform(0.97, 1.03, len(YEARS))[births.year - YEARS[0]]
    births["births"] = rng.poisson(births.pop("exposure") * level * births.birth_order.map(_BY_ORDER) * curve)
    tables, width = {"births": births.astype({"births": float}), "women": women}, rng.choice([1, 5])
    return {
        name: summed(rows.assign(age=rows.age // width * width, age_width=width), name)
        for name, rows in tables.items()
    }


def summed(rows, name, without=()):
    keys = [key for key in rows if key not in (AMOUNTS[name], *without)]
    return rows.groupby(keys, as_index=False, dropna=False)[AMOUNTS[name]].sum()


def tfr(tables):
    """With every row added, as by someone who looks at nothing."""
    born, women = (tables[name].groupby(["year", "age"])[amount].sum() for name, amount in AMOUNTS.items())
    known = (born / women).groupby("year").sum() * tables["women"].age_width.max()
    return known * tables["births"].groupby("year").births.sum() / born.groupby("year").sum()


def _shared_out(rng, rows, name, column, labels, shares):
    parts = rng.multinomial(rows[AMOUNTS[name]].astype(int), shares).astype(float)
    return pd.concat(
        [rows.assign(**{column: label, AMOUNTS[name]: parts[:, at]}) for at, label in enumerate(labels)],
        ignore_index=True,
    )


def split(rng, tables, column, names, fewest=2):
    """Into two to eight parts under random labels, whose shares may change with age."""
    labels = [word(rng) for _ in range(rng.integers(fewest, 9))]
    sizes, slopes = rng.dirichlet([2] * len(labels)), rng.normal(0, rng.choice([0, 0.02]), len(labels))
    parted = dict(tables)
    for name in names:
        weights = sizes * np.exp(np.outer(tables[name].age - 30, slopes))
        shares = weights / weights.sum(axis=1, keepdims=True)
        parted[name] = _shared_out(rng, tables[name], name, column, labels, shares)
    return parted


def by_month(rng, births):
    seasons = 1 + 0.08 * np.sin(np.arange(12) / 2 + rng.uniform(0, 6))
    return _shared_out(rng, births, "births", "month", range(1, 13), seasons / seasons.sum())


def _some_years(rng, rows):
    return rows.year.isin(YEARS if rng.random() < 0.5 else [rng.choice(YEARS)])


def _one_of(rng, values):
    return values == rng.choice(sorted(set(values)))


def total(rng, rows, name, column):
    """Under a word for it, a name or no label. Its parts may lack a few."""
    label = [word(rng), word(rng), "Total", None][rng.integers(4)]
    has_total, amount = _some_years(rng, rows), AMOUNTS[name]
    sums = summed(rows[has_total], name, [column]).assign(**{column: label})
    if label and rng.random() < 0.3:
        kept = np.where(has_total, rng.uniform(0.97, 1), 1)
        rows = rows.assign(**{amount: rng.binomial(rows[amount].astype(int), kept)})
    return pd.concat([rows, sums])


def subtotal(rng, rows, name, column):
    labels = sorted(set(rows[column]))
    parts = rows[rows[column].isin(rng.choice(labels, rng.integers(2, len(labels)), replace=False))]
    return pd.concat([rows, summed(parts, name, [column]).assign(**{column: word(rng)})])


def total_of_key(rng, rows, name, column):
    key = rng.choice(["age", "birth_order"]) if name == "births" else "age"
    sums = summed(rows[_some_years(rng, rows)], name, [key])
    return pd.concat([rows, sums.assign(**{key: [None, 999][rng.integers(2)]})])


def appended(rng, rows, name, column):
    key = rng.choice([key for key in ("year", column, "birth_order") if key in rows])
    return pd.concat([rows, rows[_one_of(rng, rows[key])] if rng.random() < 0.7 else rows])


def second_estimate(rng, rows, name, column):
    rows = summed(rows, name, [column])
    other = rows[_some_years(rng, rows)].assign(**{column: word(rng)})
    other[AMOUNTS[name]] = (
        other[AMOUNTS[name]] * rng.normal(rng.uniform(0.96, 1.04), 0.01, len(other))
    ).round()
    return pd.concat([rows.assign(**{column: word(rng)}), other])


def lost_label(rng, rows, name, column):
    return rows[~(_one_of(rng, rows[column]) & _some_years(rng, rows))]


def label_lost_in_a_year(rng, rows, name, column):
    return rows[~(_one_of(rng, rows[column]) & (rows.year == rng.choice(YEARS[1:-1])))]


def lost_ages(rng, rows, name, column):
    return rows[~(_one_of(rng, rows.age // 5) & _some_years(rng, rows))]


def lost_order(rng, rows, name, column):
    """In one year, or at five ages. Always to lack the highest order is only to end lower."""
    place = _one_of(rng, rows.age // 5 if rng.random() < 0.5 else rows.year)
    return rows[~(_one_of(rng, rows.birth_order) & place)]


def lost_month(rng, rows, name, column):
    rows = by_month(rng, summed(rows, name, [column]))
    return rows[~(_one_of(rng, rows.month) & _one_of(rng, rows.year))]


def slipped_digit(rng, rows, name, column):
    """One cell is ten times too large or too small, or is 9999."""
    rows, amount = summed(rows, name, [column]), AMOUNTS[name]
    at = rng.integers(len(rows))
    rows.loc[at, amount] = [rows[amount][at] * 10, rows[amount][at] // 10, 9999][rng.integers(3)]
    return rows


def other_unit(rng, rows, name, column):
    factor = np.where(_one_of(rng, rows.year), rng.choice([0.001, 0.1, 0.5, 2, 10]), 1)
    return rows.assign(**{AMOUNTS[name]: rows[AMOUNTS[name]] * factor})


def running_total(rng, rows, name, column):
    rows = by_month(rng, summed(rows, name, [column]))
    so_far = rows.groupby(["year", "age", "birth_order"]).births.cumsum()
    return rows.assign(births=so_far.where(_some_years(rng, rows), rows.births))


BOTH, BIRTHS = ("births", "women"), ("births",)
# For each test: its spoilings, the tables that they may hit, and whether the other table has the column too.
SPOILINGS = {
    "sum": [(total, BOTH, None), (subtotal, BOTH, None), (total_of_key, BOTH, None)],
    "copy": [(appended, BOTH, None), (second_estimate, BOTH, False)],
    "hole": [
        (lost_label, BOTH, True),
        (label_lost_in_a_year, BOTH, False),
        (lost_ages, BOTH, None),
        (lost_order, BIRTHS, None),
        (lost_month, BIRTHS, False),
    ],
    "step": [(slipped_digit, BOTH, False), (other_unit, BOTH, None), (running_total, BIRTHS, False)],
}


def spoiled(rng, column, test):
    while True:
        spoil, names, is_shared = SPOILINGS[test][rng.integers(len(SPOILINGS[test]))]
        name, clean = rng.choice(names), country(rng)
        is_shared = rng.random() < 0.5 if is_shared is None else is_shared
        tables = split(rng, clean, column, BOTH if is_shared else [name], fewest=3)
        tables[name] = spoil(rng, tables[name], name, column)
        if not ((tfr(tables) / tfr(clean) - 1).abs() < SMALLEST).all():
            return Case(f"{test}: {spoil.__name__}", tables, tfr(clean))


def harmless(rng, column):
    """Split by a column, perhaps by month or sex too, and perhaps with a real fall of a quarter."""
    clean = country(rng)
    if rng.random() < 0.2:
        births = clean["births"]
        births["births"] = rng.binomial(
            births.births.astype(int), np.where(_one_of(rng, births.year), 0.75, 1)
        )
    tables = split(rng, clean, column, [BOTH, BIRTHS, ["women"]][rng.integers(3)])
    if (further := rng.random()) < 0.1:
        tables["births"] = by_month(rng, tables["births"])
    elif further < 0.2:
        tables["births"] = _shared_out(rng, tables["births"], "births", "sex", "FM", [0.488, 0.512])
    if rng.random() < 0.5:
        tables["births"] = tables["births"].query("births > 0")
    return Case("harmless", tables, tfr(clean))


def batches(each, seed):
    """So many spoiled countries and as many harmless ones, in batches whose tables have the same columns."""
    rng, tests, found = np.random.default_rng(seed), list(SPOILINGS), {}
    columns = [word(rng) for _ in range(1 + each // 500)]
    for number in range(each):
        column = columns[number // 500]
        for case in (spoiled(rng, column, tests[number % len(tests)]), harmless(rng, column)):
            found.setdefault(tuple(frozenset(rows) for rows in case.tables.values()), []).append(case)
    return list(found.values())


def outcomes(batch, way_in):
    """For each country: right, asked or wrong. `way_in` gives the indices of two tables by country."""
    births, women = (
        pd.concat([case.tables[name].assign(country=n) for n, case in enumerate(batch)], ignore_index=True)
        .astype({"age": "Int64"})
        .convert_dtypes()
        for name in AMOUNTS
    )
    figures = way_in(births, women).set_index(["country", "year"])
    for number, case in enumerate(batch):
        rows = figures.loc[number].reindex(case.truth.index)
        is_asked = rows.tfr.isna() & rows.note.notna()
        is_right = (rows.tfr / case.truth - 1).abs() <= MATTERS
        yield "right" if is_right.all() else "asked" if (is_right | is_asked).all() else "wrong"
