"""The charts of surveys, intervals, cohort tables, men and the newer indices draw their results' figures."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.plots.drawn import edges, lines
from tests.support import assert_close


def bars(collection):
    """The two ends of each."""
    return np.array([segment for segment in collection.get_segments() if len(segment) == 2])


@pytest.fixture(scope="module")
def dhs(data):
    return data / "dhs_model" / "women.csv"


@pytest.fixture(scope="module")
def east(data):
    return [data / "hfd" / "east_germany" / f"DEUTE{name}.txt" for name in ("birthsRRbo", "exposRR")]


def test_a_surveys_strata_and_total_are_dots_with_bars(dhs, ax):
    result = tfrsql.survey(dhs, by="v025", totals=True)
    tfrsql.plot_survey(result, ax)
    assert [label.get_text() for label in ax.get_yticklabels()] == ["rural", "urban", "All"]
    assert_close([dot.get_xdata() for dot in ax.lines], result.tfr)
    assert_close([bars(one)[0, :, 0] for one in ax.collections], result[["tfr_lower", "tfr_upper"]])


def test_a_trends_rates_are_lines_by_age_and_truncated_ones_are_hollow(dhs, ax):
    result = tfrsql.survey_trend(dhs)
    tfrsql.plot_survey(result, ax)
    middle = result.query("years_before_from == 5").dropna(subset="rate")
    x, y = lines(ax)["5\N{EN DASH}9 years before"].get_data()
    assert_close([x[np.isfinite(y)], y[np.isfinite(y)]], [middle.age + 2.5, middle.rate])
    assert_close(bars(ax.collections[2])[:, :, 1], middle[["rate_lower", "rate_upper"]])
    is_white = (ax.collections[3].get_facecolors() == 1).all(axis=1)
    assert list(is_white[: len(middle)]) == list(middle.truncated) and middle.truncated.any()


def test_a_progression_ratios_interval_stops_at_1(ax):
    result = pd.DataFrame({"parity": [0, 1], "progression_ratio": [0.99, 0.5], "progression_ratio_se": 0.1})
    tfrsql.plot_survey(result, ax)
    assert_close(bars(ax.collections[0])[:, :, 1], [0.794, 1, 0.304, 0.696], 1e-5)


def intervals(years):
    keys = pd.MultiIndex.from_product([years, ["tfr", "patfr", "mean_age"]], names=["year", "measure"])
    rows = keys.to_frame(index=False).assign(estimate=np.linspace(1, 2, len(keys)), estimate_se=0.1)
    return rows.assign(estimate_lower=rows.estimate - 0.1, estimate_upper=rows.estimate + 0.3)


def test_a_long_series_of_intervals_has_bands(ax):
    result = intervals(range(2000, 2020))
    tfrsql.plot_intervals(result, ax, indices=("tfr", "patfr"))
    patfr = result.query("measure == 'patfr'")
    assert_close(lines(ax)["PATFR"].get_ydata(), patfr.estimate)
    assert_close(edges(ax.collections[1]), [patfr.estimate_lower, patfr.estimate_upper])


def test_a_short_one_has_bars_and_a_gap(ax):
    tfrsql.plot_intervals(intervals([2000, 2001, 2005]), ax, indices="mean_age")
    assert list(np.isnan(lines(ax)["Mean age"].get_ydata())) == [False, False, True, False]
    assert_close(bars(ax.collections[0])[:, 0, 0], [2000, 2001, 2005])
    assert ax.get_ylabel().startswith("Years of age")


@pytest.mark.parametrize(("indices", "message"), [(["tfr", "mean_age"], "differ in unit"), ("tft", "'tft'")])
def test_intervals_that_cannot_be_drawn(ax, indices, message):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.plot_intervals(intervals([2000]), ax, indices=indices)


def test_a_decompositions_intervals(east, ax):
    result = tfrsql.decomposition(*east, parts="birth_order", draws=50)
    parts, total = tfrsql.plot_decomposition(result, ax).collections
    assert_close(bars(parts)[:, :, 1], result[["effect_lower", "effect_upper"]])
    assert_close(bars(total)[:, :, 1], result[["difference_lower", "difference_upper"]][:1])


def test_a_cohorts_births_so_far_end_at_its_fertility(east, ax):
    result = tfrsql.cohort_life_table(*east, max_age=39)
    tfrsql.plot_cohort_life_table(result, ax, cohorts=range(1945, 1950, 4))
    x, y = lines(ax)["Born 1945"].get_data()
    assert list(lines(ax)) == ["Born 1945", "Born 1949"] and x[-1] == 40
    assert_close(y[-1], result.query("cohort == 1945").births.sum())
    tfrsql.plot_cohort_life_table(result, ax, figure="probability", birth_order=2, cohorts=[1946])
    x, y = lines(ax)["Born 1946"].get_data()
    assert_close(y[x == 25.5], result.query("cohort == 1946 and age == 25 and birth_order == 2").probability)
    with pytest.raises(tfrsql.TfrsqlError, match="Choose cohorts that have figures"):
        tfrsql.plot_cohort_life_table(result, ax, cohorts=[1800])


def test_men_beside_women(ax):
    men = pd.DataFrame({"year": [2000, 2001], "tfr": [1.7, 1.6], "mean_age": [33, 34], "share_unknown": 0.1})
    tfrsql.plot_fathers(men, ax, indices=men.assign(mean_age=[30, 31]), figure="mean_age")
    assert_close([lines(ax)[name].get_ydata() for name in ("Men", "Women")], [33, 34, 30, 31])


def test_the_newer_indices_are_drawn_where_the_result_has_them(ax):
    result = pd.DataFrame({"year": [2000, 2001], "tfr": 1.5, "tfr_kp": [1.7, 1.8], "mean_age": 28})
    assert_close(lines(tfrsql.plot_indices(result, ax))["Variance-adjusted TFR"].get_ydata(), [1.7, 1.8])
    ax.clear()
    tfrsql.plot_mean_age(result.assign(patfr_mean_age=[29, 30]), ax)
    assert_close(ax.lines[1].get_ydata(), [29, 30])
    assert [text.get_text() for text in ax.get_legend().get_texts()] == ["Mean age", "Table mean age"]
