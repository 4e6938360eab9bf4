"""The charts draw the figures that they are given, and nothing where there is none."""

import itertools
import sys

import matplotlib
import numpy as np
import pandas as pd
import pytest
from matplotlib.colors import to_rgb

import tfrsql
from tests.plots.drawn import edges, lines
from tests.support import assert_close
from tfrsql.plots.style import INDICES, PERIOD_INDICES

NULL = np.nan


def same(actual, expected):
    np.testing.assert_allclose(np.asarray(actual, dtype=float), expected, atol=1e-9)


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    files = tfrsql.simulate(tmp_path_factory.mktemp("charts"), births_per_year=5000, years=40, regions=1)
    tables = tfrsql.births(files["births"]), files["women"]
    jobs = ("indices", "indices_by_order", "rates", "parity_distribution", "cohorts")
    return {job: getattr(tfrsql, job)(*tables) for job in jobs}


@pytest.mark.parametrize(
    ("chart", "job"),
    [
        ("indices", "indices"),
        ("tempo_bias", "indices"),
        ("mean_age", "indices"),
        ("mean_age", "indices_by_order"),
        ("age_profiles", "rates"),
        ("heat_map", "rates"),
        ("parity_distribution", "parity_distribution"),
        ("cohorts", "cohorts"),
    ],
)
def test_a_chart_labels_the_axes_it_is_given_and_changes_nothing_else(results, chart, job, ax):
    before, settings = results[job].copy(), matplotlib.rcParams.copy()
    assert getattr(tfrsql, f"plot_{chart}")(results[job], ax) is ax
    assert ax.get_xlabel() and ax.get_ylabel() and ax.has_data()
    assert results[job].equals(before) and matplotlib.rcParams.copy() == settings


def test_without_axes_it_makes_its_own(results):
    from matplotlib import pyplot

    pyplot.switch_backend("agg")
    figure = tfrsql.plot_indices(results["indices"]).figure
    assert figure is pyplot.gcf()
    pyplot.close(figure)


def test_each_index_has_its_figures_and_its_colour(results, ax):
    drawn = lines(tfrsql.plot_indices(results["indices_by_order"], ax, birth_order=2))
    for name in PERIOD_INDICES:
        line = drawn[INDICES[name].label]
        same(line.get_ydata(), results["indices_by_order"].query("birth_order == 2")[name])
        assert line.get_color() == INDICES[name].colour


def test_a_cohort_stands_at_its_mean_age(results, ax):
    drawn = lines(tfrsql.plot_cohorts(results["cohorts"], ax, indices=results["indices"]))
    complete = results["cohorts"].dropna(subset="cfr")
    x, y = drawn["Completed cohort fertility"].get_data()
    assert_close(x[np.isfinite(y)], complete.cohort + complete.mean_age)
    assert_close(y[np.isfinite(y)], complete.cfr)
    assert drawn["TFR"].get_color() == INDICES["tfr"].colour


def test_the_area_of_an_age_profile_is_the_tfr(results, ax):
    drawn = lines(tfrsql.plot_age_profiles(results["rates"], ax, years=[2000, 2020]))
    tfr = results["indices"].set_index("year").tfr
    assert_close([drawn[year].get_ydata().sum() / 1000 for year in ("2000", "2020")], tfr[[2000, 2020]])


def test_the_open_order_is_marked_even_when_it_is_not_drawn(results, ax):
    assert list(lines(tfrsql.plot_mean_age(results["indices_by_order"], ax))) == [
        "1st",
        "2nd",
        "3rd",
        "4th",
        "5th+",
    ]
    ax.clear()
    assert list(lines(tfrsql.plot_mean_age(results["indices_by_order"], ax, birth_orders=[1, 2]))) == [
        "1st",
        "2nd",
    ]


def test_a_null_and_an_absent_year_are_gaps_and_a_lone_figure_is_a_dot(ax):
    result = pd.DataFrame(
        {"year": [2006, 2000, 2001, 2002, 2003, 2007], "tfr": [1.6, 1, 1.1, None, 1.3, 1.7]}
    )
    line = lines(tfrsql.plot_indices(result.convert_dtypes(), ax))["TFR"]
    same(line.get_ydata(), [1, 1.1, NULL, 1.3, NULL, 1.6, 1.7])
    assert line.get_xdata()[line.get_markevery()].tolist() == [2003]


@pytest.mark.parametrize(
    ("periods", "middles"),
    [
        ({"year": [2000, 2005], "last_year": [2004, 2009]}, [2002, 2007]),
        ({"year": [2000, 2001], "quarter": [4, 1]}, [2000.875, 2001.125]),
        ({"year": [2000, 2000], "month": [1, 2]}, [2000 + 1 / 24, 2000 + 3 / 24]),
    ],
)
def test_other_periods_stand_at_their_middles(periods, middles, ax):
    same(lines(tfrsql.plot_indices(pd.DataFrame({**periods, "tfr": 1.5}), ax))["TFR"].get_xdata(), middles)


def test_the_heat_map_sums_whole_cells_only_and_keeps_age_groups(ax):
    rows = itertools.product([2000, 2002], [(20, 5), (25, 10)], [1, 2])
    rates = pd.DataFrame(
        [(year, *ages, order, 0.01 * order) for year, ages, order in rows],
        columns=["year", "age", "age_width", "birth_order", "rate"],
    )
    rates.loc[0, "rate"] = NULL
    (mesh,) = tfrsql.plot_heat_map(rates, ax).collections
    same(mesh.get_array().filled(NULL), [[NULL, NULL, 30], [30, NULL, 30]])
    same(mesh.get_coordinates()[:, 0, 1], [20, 25, 35])


def test_parities_are_stacked_with_gaps_or_are_bars_for_one_year(ax):
    shares = {"parity": [0, 1] * 2, "is_open": [False, True] * 2, "share": [0.2, 0.8, 0.3, 0.7]}
    result = pd.DataFrame({"year": [2000, 2000, 2002, 2002], **shares})
    childless, mothers = tfrsql.plot_parity_distribution(result, ax).collections
    same([path.vertices[:, 1].max() for path in childless.get_paths()], [20, 30])
    same([path.vertices[:, 1].min() for path in mothers.get_paths()], [20, 30])
    assert mothers.get_label() == "1+"
    ax.clear()
    same([bar.get_height() for bar in tfrsql.plot_parity_distribution(result[2:], ax).patches], [30, 70])


def strata(names, years=(2019, 2020)):
    rows = [(name, year, 1 + number / 100) for number, name in enumerate(names) for year in years]
    return pd.DataFrame(rows, columns=["region", "year", "tfr"])


def test_a_few_strata_are_named_as_they_are_written(ax):
    tfrsql.plot_strata(strata([r"$\nonsense$", "_north", None, 7]), ax).figure.canvas.draw()
    assert [text.get_text() for text in ax.texts] == [r"$\nonsense$", "_north", "region unknown", "region 7"]


def test_many_strata_are_a_median_with_bands(ax):
    tfrsql.plot_strata(strata(range(301)), ax)
    same(lines(ax)["Median group"].get_ydata(), [2.5, 2.5])
    same([np.array(edges(area))[:, 0] for area in ax.collections], [(1.3, 1.75), (3.25, 3.7), (1.75, 3.25)])


def test_one_year_of_strata_is_dots_or_a_histogram(ax):
    tfrsql.plot_strata(strata(["a", "b"], [2020]), ax)
    assert [label.get_text() for label in ax.get_yticklabels()] == ["a", "b"]
    ax.clear()
    assert sum(bar.get_height() for bar in tfrsql.plot_strata(strata(range(300), [2020]), ax).patches) == 300


@pytest.mark.parametrize(
    ("chart", "result", "options", "message"),
    [
        ("indices", strata(["a", "b"]), {}, "shows one area or group.*plot_strata"),
        ("indices", strata(["a", "b"]).drop(columns="region"), {}, "several rows for one year"),
        ("indices", strata(["a"]).assign(birth_order=[1, 2]), {}, "orders 1, 2. Choose one"),
        ("indices", strata(["a"]), {"birth_order": 1}, "per_order=True"),
        ("indices", strata(["a"]), {"indices": ["tfr_ajd"]}, "no index 'tfr_ajd'"),
        (
            "indices",
            strata(["a"]).assign(note="no birth order"),
            {"indices": "patfr"},
            "patfr: no birth order",
        ),
        ("heat_map", strata(["a"]), {}, "no column age.*tfrsql.rates"),
        ("strata", strata(["a"]).drop(columns="region"), {}, "has no areas or groups"),
        ("cohorts", "cohorts.csv", {}, "not a str"),
    ],
)
def test_a_result_that_does_not_fit_is_an_error_not_a_wrong_chart(chart, result, options, message, ax):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        getattr(tfrsql, f"plot_{chart}")(result, ax, **options)
    assert not ax.has_data()


def test_without_matplotlib_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.pyplot", None)
    with pytest.raises(tfrsql.TfrsqlError, match=r"pip install '\.\[report\]'"):
        tfrsql.plot_indices(strata(["a"]))


def test_no_two_indices_share_a_colour_and_those_of_one_chart_differ_without_colour():
    assert len({to_rgb(look.colour) for look in INDICES.values()}) == len(INDICES)
    assert len({(INDICES[name].dashes, INDICES[name].width) for name in PERIOD_INDICES}) == len(
        PERIOD_INDICES
    )
