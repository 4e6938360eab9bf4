"""Disclosure control over all tiers and breakdowns of a call at once."""

import numpy as np
import pandas as pd
import pytest

from tests.annual.tables import registry, run
from tests.annual.test_disclosure import SPARSE, can_move, random_towns
from tests.support import assert_same_table

TIERS = ["province", "district", "area"]


def random_lookup(rng, areas):
    """Some districts and provinces have just one part."""
    district = np.sort(rng.integers(0, max(2, areas // 2), areas))
    return pd.DataFrame(
        {"area": range(areas), "district": district, "province": rng.integers(0, 3, areas)[district]}
    )


def with_unstated(rng, births):
    """A marital with a rare value, and a few births of unknown age."""
    married = rng.binomial(births.births, 0.7)
    widowed = rng.binomial(births.births - married, 0.05)
    parts = {"married": married, "widowed": widowed, "single": births.births - married - widowed}
    births = pd.concat(
        [births.assign(marital=name, births=born) for name, born in parts.items()], ignore_index=True
    )
    ageless = rng.binomial(births.births, 0.004 * (births.year % 2))
    lost = births.assign(age=np.nan, age_width=np.nan, births=ageless)
    both = pd.concat([births.assign(births=births.births - ageless), lost[ageless > 0]])
    return both.groupby(
        [name for name in both if name != "births"], dropna=False, as_index=False
    ).births.sum()


def table_of(births, women, **options):
    """A row for each cell: its area, year, breakdown, level and births."""
    parts = [run("summary", births, women, **options).assign(split="births", level="")]
    splits = ("age", "birth_order", "marital")
    parts += [run("breakdown", births, women, split=split, **options).assign(split=split) for split in splits]
    return pd.concat(
        [one[[*TIERS, "tier", "year", "split", "level", "births"]] for one in parts], ignore_index=True
    )


def sums_of(cells):
    """An equation for each line: an area's breakdown, or a level of an area and its parts."""
    keys = cells[TIERS].astype(float).fillna(-1).to_numpy()
    tier, split, level = (cells[name].to_numpy() for name in ("tier", "split", "level"))
    equations = []
    for cell in range(len(cells)):
        is_under = (keys[:, : tier[cell]] == keys[cell, : tier[cell]]).all(axis=1)
        lines = [is_under & (tier == tier[cell] + 1) & (split == split[cell]) & (level == level[cell])]
        if split[cell] == "births":
            lines += [is_under & (tier == tier[cell]) & (split == other) for other in set(split) - {"births"}]
        equations += [line.astype(int) - (np.arange(len(cells)) == cell) for line in lines if line.any()]
    return np.array(equations)


@pytest.mark.parametrize("areas", [3, 7, 12])
def test_no_small_cell_of_any_tier_has_just_one_possible_value(areas):
    rng = np.random.default_rng(areas)
    sizes = [60, 400, 900, 2000, 6000, 30_000]
    births, women = random_towns(rng, range(1800, 1800 + 120 // areas), areas, lambda n: rng.choice(sizes, n))
    births = with_unstated(rng, births)
    options = {"by": TIERS, "areas": random_lookup(rng, areas), "subtotals": True}
    options["accept"] = f"{SPARSE}, levels_change"
    true, shown = (table_of(births, women, min_count=least, **options) for least in (None, 5))
    audited = 0
    for year, cells in true.groupby("year"):
        counts, given = cells.births.to_numpy(), shown.births[cells.index].to_numpy()
        equations, is_hidden = sums_of(cells), np.isnan(given)
        assert not (equations @ counts).any()
        assert list(given[~is_hidden]) == list(counts[~is_hidden]) and is_hidden[counts < 5].all()
        for cell in np.flatnonzero(counts < 5):
            assert can_move(equations, counts, is_hidden, cell), (year, cells.iloc[cell])
            audited += 1
    assert audited > 300


@pytest.mark.parametrize("median", [1500, 3000, 6000, 20_000])
def test_few_more_cells_are_hidden_than_are_small(median):
    """144 towns in 12 districts and 3 provinces. From over half to about a tenth of their cells are small."""
    rng = np.random.default_rng(median)
    births, women = random_towns(
        rng, [2020], 144, lambda n: rng.lognormal(np.log(median), 1, n), (0.006, 0.04, 0.09, 0.1, 0.05, 0.008)
    )
    lookup = pd.DataFrame(
        {"area": range(144), "district": np.arange(144) // 12, "province": np.arange(144) // 48}
    )
    options = {"by": TIERS, "areas": lookup, "subtotals": True, "accept": SPARSE}
    small = (run("breakdown", births, women, **options).births < 10).sum()
    assert (
        30
        < small
        <= run("breakdown", births, women, min_count=10, **options).births.isna().sum()
        <= 1.7 * small
    )


@pytest.fixture(scope="module")
def towns():
    """Towns a and b, in different districts, each have a few births of each rare kind."""
    sizes = {"a": 900, "b": 1000, "c": 800, "d": 1100} | {f"town {n}": 3000 + 200 * n for n in range(4)}
    births, women = registry(sizes, [2020])
    births = births.astype({"age": float, "birth_order": float})
    births["birth_order"] = births.birth_order.clip(upper=3)
    births["marital"] = np.where(births.index % 3, "married", "single")
    for area in sizes:
        rows = births.index[births.area == area]
        if len(area) > 1:
            births.loc[rows[:12], "age"] = np.nan
            births.loc[rows[12:24], ["birth_order", "marital"]] = [np.nan, None]
            births.loc[rows[24:36], ["birth_order", "marital"]] = [4, "widowed"]
        else:
            births.loc[rows, "age"] = births.age[rows].clip(20, 39)
            births.loc[rows[:12], ["age", "birth_order"]] = [
                [age, 1] for age in (17, 43, np.nan) for _ in range(4)
            ]
            births.loc[rows[12:24], "age"] = 30
            births.loc[rows[12:24], ["birth_order", "marital"]] = [[np.nan, None]] * 6 + [[4, "widowed"]] * 6
    women = pd.concat(
        [
            women.assign(marital="married", exposure=women.exposure * 0.6),
            women.assign(marital="single", exposure=women.exposure * 0.35),
            women.assign(marital="widowed", exposure=women.exposure * 0.05),
        ]
    )
    lookup = pd.DataFrame({"area": list(sizes), "district": [1, 1, 2, 2] * 2, "province": 1})
    return births, women, lookup


def exchanged(births):
    """In a, a birth goes from "not stated" to another hidden level, and in b the other way."""
    changed = births.copy()
    a, b = (births.index[births.area == area] for area in "ab")
    changed.loc[[a[8], b[0]], "age"] = [17, np.nan]
    changed.loc[[a[12], b[18]], ["birth_order", "marital"]] = [[4, "widowed"], [np.nan, None]]
    return changed


@pytest.mark.parametrize(
    ("job", "options"),
    [
        ("summary", {}),
        ("small_areas", {}),
        *(("breakdown", {"split": s}) for s in ("age", "birth_order", "marital")),
    ],
)
def test_exchanging_births_that_are_not_stated_changes_nothing(towns, job, options):
    births, women, lookup = towns
    given = {"by": TIERS, "areas": lookup, "subtotals": True, "accept": SPARSE, **options}
    before, after = (run(job, one, women, min_count=10, **given) for one in (births, exchanged(births)))
    assert_same_table(after, before, 0)
    assert before.query("area == 'a'")["rate" if job == "breakdown" else "tfr"].notna().any()
    assert not run(job, births, women, **given).equals(run(job, exchanged(births), women, **given))
