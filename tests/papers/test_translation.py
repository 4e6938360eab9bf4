"""The translation equations, against Yamaguchi and Beppu's figures and steady postponement."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm

import tfrsql
from tests.support import assert_close


def scalars(con, calls):
    return con.execute(f"SELECT {calls}").fetchone()


def test_the_macros_and_their_inverses(con):
    translated = "tfr_translate(0.9, 0.1), tfr_translate_survival(0.9, 0.1)"
    assert_close(scalars(con, translated), [0.81, 1 - 0.1**0.9])
    restored = "tfr_adjust(tfr_translate(0.9, -0.2), -0.2), tfr_adjust_survival(1 - 0.1 ** 0.9, 0.1)"
    assert_close(scalars(con, restored), [0.9, 0.9])
    assert_close(scalars(con, "tfr_period_shift(1), tfr_cohort_shift(0.2)"), [0.5, 0.25])


def test_the_share_of_bias_removed_is_the_papers():
    cfr = [0.8, 0.6, 0.4, 0.2]
    removed = tfrsql.translation(cfr, 0).bias_removed
    assert_close(removed, [0.598, 0.389, 0.234, 0.107], 0.0005)
    assert_close(np.average(removed, weights=cfr), 0.413, 0.0005)
    assert_close(tfrsql.translation(cfr, 1e-6).bias_removed, removed, 1e-6)
    assert_close(tfrsql.translation([0, 1], 0.1).bias_removed, [0, 1])


@pytest.mark.parametrize("change", [-0.2, 0.001, 0.1])
def test_where_the_gap_to_cohort_fertility_is_widest(change):
    grid = tfrsql.translation(np.linspace(0, 1, 1001), change)
    assert_close(grid.cfr[(grid.cfr - grid.tfr_suv_n).abs().idxmax()], grid.widest_gap_at[0], 0.0005)


def test_figures_outside_the_equations_are_null(con):
    calls = (
        "tfr_translate(0.9, 1), tfr_translate(-1, 0), tfr_translate_survival(1.2, 0.1), "
        "tfr_cohort_shift(1), tfr_bias_removed(1.2, 0), tfr_bias_removed(1, NULL), tfr_widest_gap_at(1), "
        "tfr_period_shift(-1), tfr_trough_intensity(1), tfr_trough_intensity(0)"
    )
    assert set(scalars(con, calls)) == {None}
    with pytest.raises(tfrsql.TfrsqlError, match="arrays of one length"):
        tfrsql.translation([0.1, 0.2], [0.1, 0.2, 0.3])


def test_steady_postponement_gives_the_translated_indices():
    # Nine women in ten have a first birth, each cohort 1/9 of a year later: the mean age rises by 0.1 a year.
    cells = pd.MultiIndex.from_product([range(1960, 2002), range(12, 56)], names=["year", "age"]).to_frame()
    mean_age = 29 + (cells.year - cells.age - 1970) / 9
    rate = 0.9 * (norm.cdf(cells.age + 1, mean_age, 3) - norm.cdf(cells.age, mean_age, 3))
    result = tfrsql.indices(cells.assign(birth_order=1, rate=rate).reset_index(drop=True)).iloc[-2]
    expected = tfrsql.translation(0.9, 0.1).iloc[0]
    assert_close(result[["tfr", "tfr_suv_n"]], expected[["tfr", "tfr_suv_n"]], 5e-5)
    assert_close(result[["tfr_adj", "tfr_suv_n_adj"]], [0.9, 0.9], 5e-5)
