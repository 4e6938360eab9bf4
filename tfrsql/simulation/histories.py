"""A simulated survey of birth histories, from Hoem and Mureşan's model and the risks of their Table 1.

Births in a month are Poisson with mean a(age, year) * b(parity) * d(birthplace) * e(education) / 12.
As in the paper, a pregnancy takes no time. Later cohorts study for longer, so the crude TFR falls faster than
the standardized one. Weights and clusters have no bearing on fertility beyond the birthplace.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

RISKS = {
    "parity": {"0": 1.0, "1": 0.86, "2": 0.45, "3": 0.74, "4": 0.78, "5": 1.65},
    "education": {"low": 1.0, "middle": 0.72, "high": 0.73, "in education": 0.32},
    "birthplace": {"urban": 1.0, "rural": 1.19},
}
AGES = np.arange(15, 50)
COMPLETE_YEARS = 30
"""The years before the interviews in which every age is observed."""
_OLDEST = AGES[-1] + COMPLETE_YEARS + 1
_CLUSTER_SIZE = 25
_CLUSTERS_A_STRATUM = 12
_WOMEN_AT_ONCE = 50_000


def _baseline_rates(last_year: int) -> pd.DataFrame:
    """a(age, year). Over the complete years its sum falls from 3 to 2.1, and its peak moves from 24 to 27."""
    years = np.arange(last_year - _OLDEST, last_year + 2)
    progress = np.clip((years - last_year) / (COMPLETE_YEARS - 1) + 1, 0, 1)
    since_14 = AGES[:, None] + 0.5 - 14
    shape = since_14**4 * np.exp(-4 * since_14 / (10 + 3 * progress))
    return pd.DataFrame((3 - 0.9 * progress) * shape / shape.sum(axis=0), index=AGES, columns=years)


def _january(year: int) -> int:
    return 12 * (year - 1900) + 1


def _women(count: int, last_year: int, random: np.random.Generator) -> pd.DataFrame:
    cluster = np.arange(count) // _CLUSTER_SIZE
    stratum = cluster % max(2, (cluster[-1] + 1) // _CLUSTERS_A_STRATUM)
    interviewed = _january(last_year + 1) + random.integers(0, 6, cluster[-1] + 1)[cluster]
    age_in_months = random.integers(12 * AGES[0], 12 * _OLDEST, count)
    schooling = random.normal(1.2 - age_in_months / 12 / 35, 1)
    attained = np.digitize(schooling, [-0.3, 0.8])
    born = interviewed - age_in_months
    return pd.DataFrame(
        {
            "woman_id": np.arange(1, count + 1),
            "born": born,
            "interviewed": interviewed,
            "weight": random.uniform(0.5, 1.5, cluster[-1] + 1)[cluster],
            "stratum": stratum + 1,
            "cluster": cluster + 1,
            "birthplace": pd.Categorical.from_codes(stratum % 2, pd.Index(RISKS["birthplace"])),
            "education": pd.Categorical.from_codes(attained, pd.Index(RISKS["education"])),
            "changed": born + 12 * np.array([14, 18, 22])[attained] + random.integers(0, 36, count),
        }
    )


def _births(women: pd.DataFrame, rates: pd.DataFrame, random: np.random.Generator) -> Iterator[NDArray[Any]]:
    """Pairs of a mother's id and a month, for each month of age."""
    of_parity, of_education, of_birthplace = (np.array(list(risks.values())) for risks in RISKS.values())
    ids, born, interviewed, changed = women[["woman_id", "born", "interviewed", "changed"]].to_numpy().T
    fixed = of_birthplace[women["birthplace"].cat.codes] / 12
    attained = of_education[women["education"].cat.codes]
    parity = np.zeros(len(women), dtype=int)
    by_month = np.repeat(rates.to_numpy(), 12, axis=1)
    for age in range(12 * AGES[0], 12 * AGES[-1] + 12):
        month = born + age
        seen = np.flatnonzero(month <= interviewed)
        month = month[seen]
        risk = fixed[seen] * np.where(month < changed[seen], of_education[-1], attained[seen])
        rate = by_month[age // 12 - AGES[0], month - _january(int(rates.columns[0]))]
        children = random.poisson(rate * risk * of_parity.take(parity[seen], mode="clip"))
        parity[seen] += children
        yield np.array([np.repeat(ids[seen], children), np.repeat(month, children)])


def history_tables(count: int, last_year: int, seed: int) -> dict[str, pd.DataFrame]:
    """women, births and changes, in century-month codes, and the truth behind them."""
    random, rates = np.random.default_rng(seed), _baseline_rates(last_year)
    women = _women(count, last_year, random)
    chunks = (women.iloc[start : start + _WOMEN_AT_ONCE] for start in range(0, count, _WOMEN_AT_ONCE))
    mothers, months = np.hstack([pairs for chunk in chunks for pairs in _births(chunk, rates, random)])
    complete = rates.loc[:, last_year - COMPLETE_YEARS + 1 : last_year]
    risks = [(control, *level) for control, levels in RISKS.items() for level in levels.items()]
    return {
        "women": women.drop(columns="changed").assign(education="in education"),
        "births": pd.DataFrame({"woman_id": mothers, "born": months}).sort_values(["woman_id", "born"]),
        "changes": women.loc[women["changed"] <= women["interviewed"], ["woman_id", "changed", "education"]],
        "truth": pd.DataFrame(
            {
                "year": complete.columns,
                "tfr_standardized": complete.sum().to_numpy(),
                "mean_age_standardized": (AGES + 0.5) @ complete.to_numpy() / complete.sum().to_numpy(),
            }
        ),
        "risks": pd.DataFrame(risks, columns=["control", "level", "relative_risk"]),
    }
