"""Yamaguchi and Beppu's implicit hazard, and their one-year change in mean age."""

import pandas as pd

from tests.engines.comparing import by_macro
from tests.support import assert_close


def rates(by_year, **strata):
    """First births at the given ages, and a few second ones."""
    rows = [
        (year, age, order, first.get(age, 0.0) / order**3)
        for year, first in by_year.items()
        for age in range(15, 50)
        for order in (1, 2)
    ]
    return pd.DataFrame(rows, columns=["year", "age", "birth_order", "rate"]).assign(**strata)


def test_the_implicit_hazard_is_below_the_true_one_after_a_delay():
    table = pd.concat(
        [
            rates({2000: {20: 0.4, 21: 0.3}, 2001: {20: 0.2, 21: 0.3}}, case="delay"),
            rates({2000: {20: 0.6, 21: 0.6}, 2001: {20: 0.6}}, case="boom"),
        ]
    )
    result = by_macro("hazards", {"births": table}, by=["case"], history="stationary", implicit=True)
    first = result.query("birth_order == 1 and age == 21").set_index(["case", "year"])
    assert_close(first.loc[("delay", 2001), ["hazard_implicit", "hazard_n"]], [0.3 / 0.8, 0.3 / 0.6])
    assert pd.isna(first.hazard_implicit["boom", 2000]) and "sum to over 1" in first.note["boom", 2000]


def test_the_change_in_mean_age_since_the_year_before():
    table = rates({2000: {20: 0.8}, 2001: {20: 0.72, 21: 0.08}, 2002: {20: 0.48, 21: 0.32}})
    first = by_macro("indices_by_order", {"births": table}, tempo="previous").query("birth_order == 1")
    assert_close(first.mean_age_change[1:], [0.1, 0.3])
    assert_close(first.tfr_adj[1:], [0.8 / 0.9, 0.8 / 0.7])
    assert pd.isna(first.tfr_adj.iloc[0])
