"""Small inputs, and a job's own query on them."""

from itertools import product

import numpy as np
import pandas as pd

from tests.engines.comparing import by_macro


def run(job, births, population=None, **options):
    tables = {"births": births, "population": population}
    tables |= {
        name: options.pop(name) for name in ("census", "people", "survivors", "areas") if name in options
    }
    return by_macro(job, {role: table for role, table in tables.items() if table is not None}, **options)


def grid(**axes):
    return pd.DataFrame(product(*axes.values()), columns=list(axes))


def registry(areas, years=(2020, 2021), seed=0):
    """A row for each birth, and women. `areas` gives each one's births a year, and None is unknown."""
    rng = np.random.default_rng(seed)
    parts = [
        pd.DataFrame({"area": pd.Series([area] * size, dtype="string"), "year": year})
        for area, size in areas.items()
        for year in years
    ]
    births = pd.concat(parts, ignore_index=True)
    births["age"] = rng.triangular(15, 29, 48, len(births)).astype(int)
    births["birth_order"] = rng.choice([1, 2, 3, 4, 5], len(births), p=[0.4, 0.3, 0.15, 0.08, 0.07])
    births["child_sex"] = rng.choice(["M", "F"], len(births))
    births["plurality"] = rng.choice([1, 2, 3], len(births), p=[0.95, 0.045, 0.005])
    women = grid(area=[area for area in areas if area], year=years, age=range(15, 50))
    women["exposure"] = women.area.map(areas) / 1.6 * rng.uniform(0.9, 1.1, len(women))
    return births, women


def registered_late(areas, years=range(2016, 2022), until="2021-12-31"):
    """`areas` gives each one's births a year, and its mean delay in days."""
    rng = np.random.default_rng(20)
    births, women = registry({area: size for area, (size, _) in areas.items()}, years)
    days = pd.to_timedelta(rng.integers(0, 365, len(births)), "D")
    born = pd.to_datetime(births.pop("year").astype(str)) + days
    delays = rng.exponential(
        births.area.map({area: delay for area, (_, delay) in areas.items()}).to_numpy(float)
    )
    births = births.assign(birth_date=born, registration_date=born + pd.to_timedelta(delays.astype(int), "D"))
    return births[births.registration_date <= until].reset_index(drop=True), women
