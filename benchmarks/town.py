"""Simulated towns of 20,000 women aged 15 to 49, and how often their intervals hold the true indices.

The true indices are those of the expected births. Fertility is postponed throughout the years measured.
"""

from typing import Any

import numpy as np
import pandas as pd

import tfrsql
from tfrsql.simulation import tables
from tfrsql.simulation.scenario import AGES, Scenario

WOMEN_OF_AN_AGE = round(20_000 / 35)
_ORDERS = 5
_SCENARIO = Scenario(regions=1)


def expected_town() -> pd.DataFrame:
    """year, age, birth_order, births, exposure, for 50 years."""
    counts = tables.counts(_SCENARIO, poisson=False, top_order=_ORDERS).drop(columns="region")
    return counts.assign(births=counts.births / counts.exposure * WOMEN_OF_AN_AGE, exposure=WOMEN_OF_AN_AGE)


def poisson_births(expected: np.ndarray, random: np.random.Generator) -> np.ndarray:
    """Each cell on its own, as where women come and go."""
    return random.poisson(expected)


def births_of_women_who_stay(expected: np.ndarray, random: np.random.Generator) -> np.ndarray:
    """Each woman has each birth once at most, and in order, with chances that give the expected births."""
    rates = expected / WOMEN_OF_AN_AGE
    # The share of each age who have had each closed order. Before the first year, its rates held.
    had = (rates[0].cumsum(axis=0) - rates[0])[:, :-1]
    shares = -np.diff(had, prepend=1, append=0)
    women = random.multinomial(WOMEN_OF_AN_AGE, shares)
    childless = np.eye(_ORDERS, dtype=int)[:1]
    births = np.zeros(expected.shape, int)
    for year, rate in enumerate(rates):
        for order in range(_ORDERS):
            at_risk = shares[:, order]
            chance = np.divide(rate[:, order], at_risk, out=np.zeros(AGES.size), where=at_risk > 0).clip(0, 1)
            births[year, :, order] = random.binomial(women[:, order], chance)
            if order < _ORDERS - 1:
                for table, moving in ((women, births[year, :, order]), (shares, at_risk * chance)):
                    table[:, order] -= moving
                    table[:, order + 1] += moving
        women = np.vstack([WOMEN_OF_AN_AGE * childless, women[:-1]])
        shares = np.vstack([childless, shares[:-1]])
    return births


MODELS = {"Poisson counts": poisson_births, "women who stay": births_of_women_who_stay}


def town(model: str, number: int) -> pd.DataFrame:
    table = expected_town()
    expected = table.births.to_numpy().reshape(-1, AGES.size, _ORDERS)
    return table.assign(births=MODELS[model](expected, np.random.default_rng(number)).ravel(), town=number)


def trials(towns: pd.DataFrame, years: range, **options: Any) -> pd.DataFrame:
    """The rows of tfr_intervals in those years, with `truth`, and `covers`, which is NaN with no interval."""
    shared = {name: value for name, value in options.items() if name not in ("draws", "seed")}
    keys = ["year", *["birth_order"] * options.get("per_order", False)]
    truth = tfrsql.indices(expected_town(), **shared).drop(columns="note")
    result = tfrsql.intervals(towns, by=["town"], **options)
    result = result[result.year.isin(years)].merge(
        truth.melt(keys, var_name="measure", value_name="truth"), how="left", on=[*keys, "measure"]
    )
    if result.truth.astype(float).isna().any():
        raise ValueError("The expected births lack a figure, so an interval cannot be judged.")
    covers = (result.estimate_lower <= result.truth) & (result.truth <= result.estimate_upper)
    return result.assign(covers=covers.astype(float).where(result.estimate_se.notna()))
