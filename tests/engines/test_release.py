"""The annual release on every engine."""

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
