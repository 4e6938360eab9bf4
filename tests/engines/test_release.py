"""The annual release on every engine."""

import numpy as np
import pandas as pd
import pytest

from tests.annual.tables import grid, registered_late, registry
from tests.engines.comparing import assert_agree, once_by_macro

_AREAS = {"a": 1500, "b": 700, "c": 3, None: 60, **{f"d{n}": 40 + 9 * n for n in range(9)}}


@pytest.mark.parametrize(
    ("job", "options"),
    [
        ("summary", {"totals": True, "spread_unknown": True, "min_count": 3}),
        ("breakdown", {"totals": True, "split": "birth_order"}),
        ("small_areas", {}),
        ("breakdown", {"min_count": 10}),
        (
            "indices",
            {"totals": True, "pool_years": 2, "rolling": True, "split_ages": True, "history": "stationary"},
        ),
    ],
)
def test_the_release_agrees(engine, job, options):
    births, women = registry(_AREAS)
    tables = {"births": births, "population": women}
    if job == "summary":
        tables["people"] = grid(area=["a", "b"], year=[2020, 2021], people=[1e5])
        tables["survivors"] = grid(area=[None, "a"], age=range(0, 60, 5), lived=[4.9])
    if job == "indices":
        tables["births"] = births.assign(age=births.age // 5 * 5, age_width=5)
    found = engine.run(job, tables, shape="registry", by=["area"], **options)
    assert_agree(found, once_by_macro(job, tables, by=["area"], **options))


def test_late_registration_agrees(engine):
    births, women = registered_late({"prompt": (500, 1), "slow": (1500, 40), "village": (40, 1)})
    dates = {name: births[name].dt.date for name in ("birth_date", "registration_date")}
    tables = {"births": births.assign(**dates), "population": women}
    found = engine.run("rates", tables, shape="registry", by=["area"])
    assert_agree(found, once_by_macro("rates", tables, by=["area"]))
    assert found.query("year == 2021").groupby("area").rate.count().gt(0).tolist() == [True, False, False]


@pytest.mark.parametrize(
    ("job", "options"),
    [("small_areas", {"min_count": 5}), ("breakdown", {"split": "status", "min_count": 10}), ("summary", {})],
)
def test_tiers_agree(engine, job, options):
    births, women = registry(_AREAS)
    births["status"] = np.array(["single", "married", "married", None])[births.index % 4]
    codes = women.area.unique()
    lookup = pd.DataFrame({"area": codes, "district": np.arange(len(codes)) % 4})
    tables = {"births": births, "population": women, "areas": lookup.assign(province=lookup.district // 2)}
    if job == "summary":
        tables["people"] = grid(area=codes, year=[2020, 2021], people=[1e5])
    options = {"by": ["province", "district", "area"], "subtotals": True, **options}
    found = engine.run(job, tables, shape="registry", **options)
    assert_agree(found, once_by_macro(job, tables, **options))
    assert set(found.tier) == {0, 1, 2, 3}


@pytest.mark.parametrize(
    ("job", "options"),
    [
        ("provisional", {"as_of": "2021-08-17", "totals": True}),
        ("revisions", {}),
        ("monthly", {"late": "estimate"}),
    ],
)
def test_provisional_figures_agree(engine, job, options):
    births, women = registered_late({"slow": (1500, 40), "village": (40, 1)})
    births = births.assign(**{name: births[name].dt.date for name in ("birth_date", "registration_date")})
    tables = {"totals": births} if job == "monthly" else {}
    tables |= {"births": births, "population": women.query("year < 2021") if job == "provisional" else women}
    found = engine.run(job, tables, shape="registry", by=["area"], **options)
    assert_agree(found, once_by_macro(job, tables, by=["area"], **options))
    assert found[found.year == (2020 if job == "revisions" else 2021)].tfr.notna().any()
