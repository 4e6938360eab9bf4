"""Simulated places whose true fertility is known: a country gets it back, and a town never gets nonsense."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close
from tfrsql.simulation import tables
from tfrsql.simulation.scenario import Scenario

ADJUSTED = ["tfr_adj", "tfr_suv_n_adj"]
PARITY_BASED = ["patfr", "tfr_suv_n", "tfr_suv_r"]


def indices_and_truth(scenario, poisson=True, **options):
    result = tfrsql.indices(tables.counts(scenario, poisson), by=["region"], **options)
    return result.merge(tables.truth(scenario), on=["region", "year"], suffixes=("", "_true"))


def test_the_adjustment_recovers_the_cohort_fertility_of_a_country():
    result = indices_and_truth(Scenario(births_per_year=2_000_000), poisson=False).query(
        "2005 <= year < 2024"
    )
    assert (result.cfr - result.tfr).max() > 0.35
    assert_close(result.tfr, result.tfr_true)
    for index in ADJUSTED:
        assert_close(result[index], result.cfr, 0.02)


@pytest.fixture(scope="module", params=[10, 100])
def towns(request):
    """40 towns with this many births a year each, for 50 years."""
    scenario = Scenario(births_per_year=40 * request.param, regions=40)
    return indices_and_truth(scenario, census=tables.census(scenario))


def test_a_town_always_has_a_tfr_and_the_error_of_it(towns):
    assert_close((towns.tfr - towns.tfr_true).mean(), 0, 0.04)
    assert_close(np.sqrt((towns.tfr_se**2).mean()) / (towns.tfr - towns.tfr_true).std(), 1, 0.05)


def test_a_towns_missing_figures_have_their_reasons(towns):
    inner = towns[towns.year.between(1976, 2023) & (towns.births > 0)]
    assert inner.tfr_adj.isna().mean() > 0.95
    assert inner[inner.tfr_adj.isna()].note.str.contains("tempo_span").all()
    assert inner.patfr.isna().tolist() == (inner.births < 100).tolist()
    assert inner.note.str.contains("under 100 births|under 1,000 births").all()


def test_a_town_gets_no_absurd_figure(towns):
    figures = towns[ADJUSTED + PARITY_BASED].div(towns.cfr, axis="index").stack().dropna()
    assert figures.between(0.5, 1.6).all()
    assert not np.isinf(towns.select_dtypes("float")).any(axis=None)


def test_pooled_years_give_a_town_its_figures():
    scenario = Scenario(births_per_year=4000, regions=40)
    pooled = indices_and_truth(scenario, census=tables.census(scenario), pool_years=5)
    inner = pooled[pooled.year.between(1980, 2015)]
    assert_close(inner.tfr_adj, inner.cfr, 0.5)
    assert_close((inner.tfr_adj - inner.cfr).mean(), 0, 0.03)
    assert_close(pd.concat([inner[index] - inner.cfr for index in PARITY_BASED]), [0] * 3 * len(inner), 0.6)
