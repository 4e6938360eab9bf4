"""Breakdowns give births as registered, by any column. Only their rates use the spread births."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.annual.tables import registry, run
from tests.support import assert_close, assert_same_table


@pytest.fixture(scope="module")
def country():
    """Of 4,000 births a year, 2,700 are to married mothers, 900 to single ones, and 400 do not say."""
    births, women = registry({"a": 4000})
    status = pd.Series(["M"] * 27 + ["S"] * 9 + [None, None, "unknown", ""]).iloc[births.index % 40]
    births["Marital status"] = status.to_numpy()
    births["age"] = births.age.mask(births.index % 100 == 0)
    births["birth_order"] = births.birth_order.mask(births.index % 50 == 1)
    by_status = [
        women.assign(exposure=women.exposure * share, **{"Marital status": s})
        for s, share in (("M", 0.6), ("S", 0.4))
    ]
    return births, women, pd.concat(by_status, ignore_index=True)


def test_a_further_column_with_its_women(country):
    births, women, by_status = country
    found = run("breakdown", births, by_status, split="marital status").query("year == 2020")
    exposure = women.query("year == 2020 and age < 45").exposure.sum()
    assert found[["level", "births"]].values.tolist() == [["M", 2700], ["S", 900], ["not stated", 400]]
    assert_close(found.share, [0.675, 0.225, 0.1])
    assert_close(found.rate[:2], [3000 / (0.6 * exposure), 1000 / (0.4 * exposure)])
    assert np.isnan(found.rate.iloc[2])


def test_without_its_women_it_has_no_rate(country):
    found = tfrsql.breakdown(*country[:2], split="Marital status")
    assert list(found.births) == [2700, 900, 400] * 2 and found.rate.isna().all()
    assert found.note[0].startswith("no rate, as the women") or "; no rate, as the women" in found.note[0]


def test_counts_with_a_total_give_what_the_registry_gives(country):
    births, _, women = country
    keys = ["area", "year", "age", "birth_order", "Marital status"]
    counts = births.groupby(keys, dropna=False).size().rename("births").reset_index()
    totals = (
        counts.groupby(keys[:-1], dropna=False, as_index=False).births.sum().assign(**{keys[-1]: "Total"})
    )
    found, expected = (
        run("breakdown", one, women, split=keys[-1]) for one in (pd.concat([counts, totals]), births)
    )
    assert_same_table(found.drop(columns="note"), expected.drop(columns="note"), 1e-9)


@pytest.mark.parametrize(("split", "unstated"), [("age", 40), ("birth_order", 80)])
def test_ages_and_orders_are_as_registered(country, split, unstated):
    births, women, _ = country
    found = run("breakdown", births, women, split=split).query("year == 2020")
    levels = births.age.clip(15, 40) // 5 if split == "age" else births.birth_order
    assert list(found.births) == [*levels[births.year == 2020].value_counts().sort_index(), unstated]
    assert found.level.iloc[-1] == "not stated" and np.isnan(found.rate.iloc[-1])
    if split == "birth_order":
        assert_close([found.rate.sum()], run("summary", births, women).tfr[:1])


@pytest.mark.parametrize("split", ["religion", "area", ""])
def test_a_column_that_cannot_split_is_refused(country, split):
    with pytest.raises(tfrsql.TfrsqlError, match="split must be"):
        tfrsql.breakdown(*country[:2], ["area"], split=split)
