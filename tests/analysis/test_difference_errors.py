"""The decompositions' standard errors, against repeated simulations and by hand."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close, assert_same_table

WORLDS, WOMEN = 300, 5000.0


def expected_births():
    """Two levels of schooling, whose mix changes while births come later."""
    keys = [["low", "high"], range(2000, 2005), range(15, 50), [1, 2]]
    rows = pd.MultiIndex.from_product(keys, names=["school", "year", "age", "birth_order"]).to_frame(
        index=False
    )
    is_high, time = rows.school == "high", rows.year - 2000
    rows["exposure"] = WOMEN * np.where(is_high, 0.6 + 0.1 * time, 1.4 - 0.1 * time)
    peak = 22 + 3 * rows.birth_order + 3 * is_high + 0.15 * time
    rate = np.exp(-(((rows.age - peak) / 5) ** 2) / 2) / (13 + 2 * rows.birth_order + 2 * is_high)
    return rows.assign(births=rate * rows.exposure)


def women_of(rows):
    return rows[rows.birth_order == 1].drop(columns=["births", "birth_order"])


def two_tables(rows):
    return rows.drop(columns="exposure"), women_of(rows)


@pytest.fixture(scope="module")
def worlds():
    """NumPy's own Poisson births around the same means, as strata."""
    rows = pd.concat([expected_births()] * WORLDS, keys=range(WORLDS), names=["world"]).reset_index(0)
    return rows.assign(births=np.random.default_rng(1).poisson(rows.births))


def prepared(rows, options):
    if "covariate" not in options:
        keys = [name for name in ("world", "year", "age", "birth_order") if name in rows]
        rows = rows.groupby(keys, as_index=False)[["births", "exposure"]].sum()
    return two_tables(rows)


def assert_like_simulated(errors, spreads):
    # The ratio of the standard deviations of 400 and of 300 values has an error of 5.4%. Allow three.
    assert_close(np.ravel(errors) / np.ravel(spreads), np.ones(np.size(spreads)), 0.16)


@pytest.mark.parametrize(
    "options",
    [
        {"parts": "birth_order"},
        {"parts": "tempo"},
        {"parts": "parity", "history": "stationary"},
        {"parts": "composition", "covariate": "school"},
    ],
    ids=lambda options: options["parts"],
)
def test_errors_are_the_spread_of_simulated_worlds(worlds, options):
    result = tfrsql.decomposition(*prepared(expected_births(), options), draws=400, **options)
    simulated = tfrsql.decomposition(*prepared(worlds, options), by=["world"], **options)
    assert simulated.effect.notna().all()
    spreads = simulated.groupby("part", sort=False)[["effect", "difference"]].std()
    assert_like_simulated(result[["effect_se", "difference_se"]], spreads)


def test_errors_of_the_change_in_mean_age(worlds):
    options, parts = {"from_year": 2000, "to_year": 2004}, ["change", "timing_effect", "weights_effect"]
    result = tfrsql.mean_age_decomposition(*prepared(expected_births(), {}), draws=400, **options)
    simulated = tfrsql.mean_age_decomposition(*prepared(worlds, {}), by=["world"], **options)
    assert_like_simulated(result[[f"{name}_se" for name in parts]], simulated[parts].std())


def test_two_groups_by_hand_with_the_plain_calls_figures():
    rows = expected_births().query("year == 2000").assign(births=lambda rows: rows.births * (rows.age < 45))
    options = {"compare": "school", "from_level": "low", "to_level": "high", "ages_per_group": 15}
    result = tfrsql.decomposition(*two_tables(rows), draws=2000, **options)
    variances = (rows.births / rows.exposure**2).groupby(rows.age // 15).sum()
    assert_close(result.effect_se[:2] / np.sqrt(variances.to_numpy()[:2]), [1, 1], 0.05)
    assert_close(result.effect_upper[:2] - result.effect_lower[:2], 3.919928 * result.effect_se[:2], 1e-6)
    assert pd.isna(result.effect_se[2]) and "without births" in result.note[2]
    plain = tfrsql.decomposition(*two_tables(rows), **options).drop(columns="note")
    assert_same_table(result[list(plain)], plain)


def test_few_births_have_no_errors_and_rates_are_refused():
    births, women = prepared(expected_births(), {})
    few = tfrsql.decomposition(births.eval("births = births / 2000"), women.assign(exposure=5), draws=50)
    assert few.effect.notna().all() and few.effect_se.isna().all() and few.note.str.contains("too few").all()
    with pytest.raises(tfrsql.TfrsqlError, match="need counts of births"):
        tfrsql.decomposition(births.eval("rate = births / 10000").drop(columns="births"), draws=50)
