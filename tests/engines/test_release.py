"""The annual release on every engine."""

import pytest

from tests.annual.tables import grid, registry
from tests.engines.comparing import assert_agree, once_by_macro

_AREAS = {"a": 1500, "b": 700, "c": 3, None: 60, **{f"d{n}": 40 + 9 * n for n in range(9)}}


@pytest.mark.parametrize(
    ("job", "options"),
    [
        ("summary", {"totals": True, "spread_unknown": True, "min_count": 3}),
        ("breakdown", {"totals": True, "split": "birth_order"}),
        ("small_areas", {}),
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
