"""Simulated towns of 20,000 women aged 15 to 49, and how often their intervals hold the true indices.

The true indices are those of the expected births of a place too large for any rule on small areas. The
series runs from 1955 to 2024, and births are postponed from 1997.
"""

from typing import Any

import numpy as np
import pandas as pd

import tfrsql
from tfrsql.simulation import tables
from tfrsql.simulation.scenario import AGES, Scenario

WOMEN_OF_AN_AGE = round(20_000 / 35)
# Cohorts have been followed to age 49 by the first, and the last has three years after it for tempo.
YEARS = range(1990, 2022)
UNADJUSTED = ("tfr", "mean_age", "patfr", "tfr_suv_n", "tfr_suv_r")
_AGES_IN_USE = "15 <= age <= 49"
_ORDERS = 5
_SCENARIO = Scenario(regions=1, years=70)


def expected_births(women_of_an_age: int) -> pd.DataFrame:
    """year, age, birth_order, births, exposure."""
    counts = tables.counts(_SCENARIO, poisson=False, top_order=_ORDERS).drop(columns="region")
    return counts.assign(births=counts.births / counts.exposure * women_of_an_age, exposure=women_of_an_age)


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
    table = expected_births(WOMEN_OF_AN_AGE)
    expected = table.births.to_numpy().reshape(-1, AGES.size, _ORDERS)
    births = MODELS[model](expected, np.random.default_rng(number))
    return table.assign(births=births.ravel(), town=number).query(_AGES_IN_USE)


def trials(towns: pd.DataFrame, years: range = YEARS, **options: Any) -> pd.DataFrame:
    """The rows of tfr_intervals in those years, with `truth`, and `covers`, which is NaN with no interval."""
    shared = {name: value for name, value in options.items() if name not in ("draws", "seed")}
    keys = ["year", *["birth_order"] * options.get("per_order", False)]
    truth = tfrsql.indices(expected_births(1_000_000).query(_AGES_IN_USE), **shared).drop(columns="note")
    result = tfrsql.intervals(towns, by=["town"], **options)
    result = result[result.year.isin(years)].merge(
        truth.melt(keys, var_name="measure", value_name="truth"), how="left", on=[*keys, "measure"]
    )
    if (result.truth.astype(float).isna() & result.estimate.notna()).any():
        raise ValueError("The expected births lack a figure, so an interval cannot be judged.")
    covers = (result.estimate_lower <= result.truth) & (result.truth <= result.estimate_upper)
    return result.assign(covers=covers.astype(float).where(result.estimate_se.notna()))
