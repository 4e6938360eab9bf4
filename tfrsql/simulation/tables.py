"""A scenario's women, census, counts and truth, in memory."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tfrsql.simulation.scenario import (
    AGES,
    DELAYS,
    EVER_HAD_BIRTH,
    FALL,
    OLDEST,
    ORDERS,
    RISE,
    YOUNGEST,
    Floats,
    Scenario,
)

_MONTHS = (np.arange(12) + 0.5) / 12


def women(scenario: Scenario) -> pd.DataFrame:
    """region, year, age, exposure."""
    table = _grid(region=_regions(scenario), year=scenario.calendar, age=AGES)
    table["exposure"] = np.repeat(scenario.cohort_sizes, scenario.years * AGES.size)
    return table


def census(scenario: Scenario) -> pd.DataFrame:
    """region, year, age, parity, women: at mid-year, in the first year and every tenth after it."""
    years = scenario.calendar[::10]
    shifts = scenario.shift(scenario.clock(years.astype(np.float64) + 0.5))
    ages = AGES[:, None] + _MONTHS - shifts[:, None, None] - DELAYS[:, None, None, None]
    regions = _regions(scenario)
    at_least = _for_regions(scenario, regions, _had_birth(ages).mean(axis=3))
    shares = np.diff(-at_least, prepend=-1, append=0)
    table = _grid(region=regions, year=years, age=AGES, parity=np.arange(ORDERS.size + 1))
    table["women"] = (shares * scenario.cohort_sizes[:, None, None, None]).ravel()
    return table


def counts(
    scenario: Scenario, poisson: bool = True, top_order: int = 5, regions: Sequence[int] | None = None
) -> pd.DataFrame:
    """region, year, age, birth_order, births, exposure: Poisson counts, or their expected values.

    These are not the registry's own draws. A region's counts do not depend on which `regions` are asked for.
    """
    chosen = _regions(scenario) if regions is None else np.asarray(regions)
    sizes = scenario.cohort_sizes[chosen - 1]
    rates = np.add.reduceat(_rates(scenario), np.arange(top_order), axis=-1)
    births = _for_regions(scenario, chosen, rates) * sizes[:, None, None, None]
    if poisson:
        for region, expected in zip(chosen, births, strict=True):
            expected[:] = np.random.default_rng([scenario.seed, region]).poisson(expected)
    table = _grid(region=chosen, year=scenario.calendar, age=AGES, birth_order=ORDERS[:top_order])
    table["births"] = births.ravel()
    table["exposure"] = np.repeat(sizes, births[0].size)
    return table


def truth(scenario: Scenario) -> pd.DataFrame:
    """What the model gives for each region and year, free of chance.

    `cfr` and `childless` hold for every cohort. `mean_age_change` is the year's postponement. Weigh by
    `share_of_women` for the whole country.
    """
    regions, sizes = _regions(scenario), scenario.cohort_sizes
    by_age = _for_regions(scenario, regions, _rates(scenario).sum(axis=-1, keepdims=True))[..., 0]
    table = _grid(region=regions, year=scenario.calendar)
    table["cfr"] = np.repeat(scenario.levels * EVER_HAD_BIRTH.sum(), scenario.years)
    table["childless"] = np.repeat(1 - scenario.levels * EVER_HAD_BIRTH[0], scenario.years)
    table["tfr"] = by_age.sum(axis=-1).ravel()
    table["mean_age"] = (by_age @ (AGES + 0.5)).ravel() / table["tfr"]
    table["mean_age_change"] = np.tile(np.diff(scenario.shift(scenario.new_year_clocks)), scenario.regions)
    table["share_of_women"] = np.repeat(sizes / sizes.sum(), scenario.years)
    return table


def _had_birth(age: Floats) -> Floats:
    """The share who had each order (a new last axis) by an exact age, before any shift."""
    progress = np.clip((age[..., None] - YOUNGEST) / (OLDEST - YOUNGEST), 0, 1)
    return np.asarray(EVER_HAD_BIRTH * (1 - (1 - progress**RISE) ** FALL))


def _rates(scenario: Scenario) -> Floats:
    """Births a woman by delay, year, age and order, at region 1's level."""
    clocks = scenario.new_year_clocks
    elapsed = np.diff(clocks)
    shifts = scenario.shift(clocks[:-1, None] + elapsed[:, None] * _MONTHS)
    birthdays = np.append(AGES, AGES[-1] + 1)
    ages = birthdays[:, None] - shifts[:, None, :] - DELAYS[:, None, None, None]
    return np.asarray(np.diff(_had_birth(ages).mean(axis=3), axis=2) * elapsed[:, None, None])


def _for_regions(scenario: Scenario, regions: NDArray[np.int64], by_delay: Floats) -> Floats:
    levels = scenario.levels[regions - 1]
    return np.asarray(by_delay[(regions - 1) % DELAYS.size] * levels[:, None, None, None])


def _regions(scenario: Scenario) -> NDArray[np.int64]:
    return np.arange(1, scenario.regions + 1)


def _grid(**axes: NDArray[Any]) -> pd.DataFrame:
    """Every combination, with the last axis changing fastest."""
    columns = np.meshgrid(*(values.astype(np.int32) for values in axes.values()), indexing="ij")
    return pd.DataFrame(
        {name: column.ravel() for name, column in zip(axes, columns, strict=True)}, copy=False
    )


def areas(scenario: Scenario) -> pd.DataFrame:
    """Each region as a town, in districts and provinces that all have about as many parts."""
    count = scenario.regions
    parts = max(2, round(count ** (1 / 3)))
    districts = -(-count // parts)
    # Regions fall in size, so each district gets large and small ones.
    district = np.arange(count) % districts

    def names(tier: str, numbers: NDArray[np.int64]) -> list[str]:
        width = len(str(numbers.max() + 1))
        return [f"{tier} {number + 1:0{width}}" for number in numbers]

    return pd.DataFrame(
        {
            "region": np.arange(1, count + 1, dtype=np.int32),
            "province": names("Province", district // parts),
            "district": names("District", district),
            "town": names("Town", np.arange(count)),
        }
    )
