"""A small clean country, and the means to spoil it."""

import itertools
import math

import pandas as pd

YEARS = range(2000, 2006)
AGES = range(15, 50)
WOMEN = 10_000.0
_BY_ORDER = {1: 0.8, 2: 0.6, 3: 0.25, 4: 0.08, 5: 0.04}


def _births(age, order):
    return float(round(WOMEN * _BY_ORDER[order] * math.exp(-(((age - 24 - 2 * order) / 5) ** 2) / 2) / 12.5))


def counts(years=YEARS):
    cells = itertools.product(years, AGES, _BY_ORDER)
    rows = [(year, age, order, _births(age, order)) for year, age, order in cells]
    table = pd.DataFrame(rows, columns=["year", "age", "birth_order", "births"])
    return table.astype({"year": "Int64", "age": "Int64", "birth_order": "Int64"})


def women(years=YEARS):
    table = pd.DataFrame(itertools.product(years, AGES), columns=["year", "age"])
    return table.assign(exposure=WOMEN)


def plus(table, *rows):
    added = pd.DataFrame(rows, columns=table.columns).astype(table.dtypes)
    return pd.concat([table, added], ignore_index=True)


def changed(table, where, **values):
    """A copy in which the rows that meet the condition have new values, or functions of the old."""
    table, chosen = table.copy(), table.eval(where, engine="python").fillna(False).astype(bool)
    for column, value in values.items():
        table.loc[chosen, column] = value(table.loc[chosen, column]) if callable(value) else value
    return table


def without(table, where):
    return table[~table.eval(where, engine="python").astype(bool)]


def as_strata(tables):
    return pd.concat([table.assign(case=case) for case, table in tables.items()], ignore_index=True)


YEARLY_BIRTHS = counts([2000]).births.sum()


def summary(findings):
    """The findings without those on which indices are supported."""
    faults = findings[~findings.finding.str.startswith("supports_")]
    affected = [None if pd.isna(size) else round(size, 6) for size in faults.affected]
    places = [None if pd.isna(place) else place for place in faults.found_in]
    return list(zip(faults.severity, faults.finding, places, affected, strict=True))


def births_and_women():
    """Two regions, one of them with a code that begins with 0."""
    fewer = changed(counts(), "age < 28 and year > 2002", births=lambda births: (0.9 * births).round())
    return as_strata({"01": counts(), "O'Brien": fewer}), as_strata({"01": women(), "O'Brien": women()})
