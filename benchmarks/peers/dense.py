"""Every period index with NumPy, on an array that has a rate for each age, order, region and year.

It takes the table to be complete and clean, so it has none of tfrsql's checks, spreading or notes.
"""

from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow.parquet as pq
from numpy.typing import NDArray

Floats = NDArray[np.float64]
AXES = ("age", "birth_order", "region", "year")


def indices(path: Path) -> pd.DataFrame:
    """The columns of tfr_indices that rates alone can give."""
    rates, (ages, _, regions, years) = _read(path)
    with np.errstate(invalid="ignore", divide="ignore"):
        tfr = rates.sum(axis=0)
        age_sums = np.tensordot(ages + 0.5, rates, 1)
        change = _usable_change(age_sums / tfr, tfr)
        patfr, survival, half_year = _life_tables(rates, ages)
        tfr_adj = tfr / (1 - change)
        totals = {
            "tfr": tfr.sum(axis=0),
            "mean_age": age_sums.sum(axis=0) / tfr.sum(axis=0),
            "tfr_adj": tfr_adj.sum(axis=0),
            "patfr": patfr.sum(axis=0),
            "tfr_suv_n": (1 - survival).sum(axis=0) + tfr[-1],
            "tfr_suv_r": half_year.sum(axis=0) + tfr[-1],
            "tfr_suv_n_adj": (1 - survival ** (1 / (1 - change[:-1]))).sum(axis=0) + tfr_adj[-1],
        }
    keys = {"region": np.repeat(regions, years.size), "year": np.tile(years, regions.size)}
    table = pd.DataFrame(keys | {name: figures.ravel() for name, figures in totals.items()})
    # Parity is known up to age 44 once the cohort aged 15 in the first year has reached it.
    table.loc[table.year < years[0] + 29, "patfr":"tfr_suv_n_adj"] = np.nan
    return table.assign(
        spurious_bias=table.tfr_suv_n - table.tfr,
        genuine_bias=table.tfr_suv_n_adj - table.tfr_suv_n,
        parity_effect=table.patfr - table.tfr,
    )


def _read(path: Path) -> tuple[Floats, list[NDArray[np.int64]]]:
    table = pq.read_table(path, columns=[*AXES, "rate"])
    keys = [table[name].to_numpy() for name in AXES]
    axes = [np.arange(key.min(), key.max() + 1) for key in keys]
    rates = np.zeros([axis.size for axis in axes])
    rates[tuple(key - int(axis[0]) for key, axis in zip(keys, axes, strict=True))] = table["rate"].to_numpy()
    return rates, axes


def _usable_change(mean_age: Floats, tfr: Floats) -> Floats:
    change = np.full_like(mean_age, np.nan)
    measured = (mean_age[..., 2:] - mean_age[..., :-2]) / 2
    fallback = np.where(tfr < 0.1 * tfr.sum(axis=0), 0, np.nan)[..., 1:-1]
    change[..., 1:-1] = np.where(np.abs(measured) < 0.9, measured, fallback)
    return change


def _hazard(rate: Floats, at_risk: Floats) -> Floats:
    """0 where nobody is at risk, or where it is not known who is."""
    return np.where(at_risk > 1e-12, np.minimum(rate / at_risk, 1), 0)


def _at_parity(at_least: Floats) -> Floats:
    """From the shares who had each closed order, the shares at each parity."""
    return -np.diff(at_least, axis=0, prepend=1, append=0)


def _life_tables(rates: Floats, ages: NDArray[np.int64]) -> tuple[Floats, Floats, Floats]:
    """One pass over the ages gives PATFR, survival under hazard_n, and the half-year table's births."""
    patfr, women = np.zeros_like(rates[0]), np.zeros_like(rates[0])
    before, half_year, waiting = (np.zeros_like(rates[0, :-1]) for _ in range(3))
    survival = np.ones_like(before)
    women[0] = waiting[0] = 1
    for age, rate in zip(ages, rates, strict=True):
        closed = rate[:-1]
        survival *= 1 - _hazard(closed, 1 - before)

        intensity = _hazard(rate, _at_parity(before + closed / 2))
        half_leaving = women[:-1] * intensity[:-1] / (2 + intensity[:-1])
        births = (women - np.diff(half_leaving, axis=0, prepend=0, append=0)) * intensity
        women -= np.diff(births[:-1], axis=0, prepend=0, append=0)
        patfr += births

        arriving = 0.0
        for order, hazard in enumerate(_hazard(closed, _at_parity(before)[:-1])):
            born = (waiting[order] + arriving / 2) * hazard
            waiting[order] += arriving - born
            half_year[order] += born
            arriving = born

        before[..., 1:] = (before + closed)[..., :-1]
        before[..., 0] = 0 if age < 15 else np.nan
    return patfr, survival, half_year
