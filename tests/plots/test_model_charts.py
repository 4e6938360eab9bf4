"""The charts of the fitted models and of the scenarios, from the jobs' own results."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.plots.drawn import edges, lines
from tests.support import assert_close
from tfrsql.plots.style import INDICES


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    files = tfrsql.simulate_histories(tmp_path_factory.mktemp("survey"), women=1500)
    survey = files["women"], files["births"], ["birthplace"]
    cells = tfrsql.survey_cells(*survey, years="2019-2024")
    return {
        "standardized": tfrsql.standardized(cells, ["birthplace"], age_width=5),
        "relative_risks": tfrsql.relative_risks(cells, ["parity", "birthplace"], age_width=5),
        "hazard_curves": tfrsql.hazard_curves(
            tfrsql.survey_episodes(*survey, years="2005-2024"), max_order=2, step_months=6
        ),
        "scenario": tfrsql.scenario(intensity_factor=0.8),
    }


@pytest.mark.parametrize("job", ["standardized", "relative_risks", "hazard_curves", "scenario"])
def test_a_chart_uses_the_axes_it_is_given_and_shows_one_stratum(results, job, ax):
    draw, before = getattr(tfrsql, f"plot_{job}"), results[job].copy()
    two = pd.concat({"North": before, "South": before}, names=["region"]).reset_index("region")
    with pytest.raises(tfrsql.TfrsqlError, match="shows one area or group"):
        draw(two, ax)
    with pytest.raises(tfrsql.TfrsqlError, match=f"takes the result of tfrsql.{job}"):
        draw(pd.DataFrame({"year": [2020]}), ax)
    assert not ax.has_data()
    assert draw(results[job], ax) is ax and ax.get_xlabel() and results[job].equals(before)
    ax.figure.canvas.draw()


def test_the_standardized_tfr_names_its_baseline_and_has_its_interval(results, ax):
    result = results["standardized"]
    drawn = lines(tfrsql.plot_standardized(result, ax))
    standardized = drawn["Standardized TFR (birthplace=rural)"]
    assert_close(drawn["TFR"].get_ydata(), result.tfr)
    assert_close(standardized.get_data(), [result.year, result.tfr_standardized])
    assert_close(edges(ax.collections[0]), [result.tfr_standardized_lower, result.tfr_standardized_upper])
    assert standardized.get_color() == INDICES["tfr_standardized"].colour


def test_rescaled_it_has_no_interval_and_a_null_is_a_gap(results, ax):
    result = results["standardized"].copy()
    result.loc[2, "tfr_rescaled"] = np.nan
    drawn = lines(tfrsql.plot_standardized(result, ax, rescaled=True))["Standardized TFR (rescaled)"]
    np.testing.assert_array_equal(drawn.get_ydata(), result.tfr_rescaled)
    assert not ax.collections


def test_each_relative_risk_stands_beside_its_level(results, ax):
    result = results["relative_risks"]
    tfrsql.plot_relative_risks(result, ax)
    places, estimated = ax.get_yticks(), ~result.is_baseline.to_numpy(dtype=bool)
    names = [label.get_text() for label in ax.get_yticklabels()]
    assert [name.removesuffix(" (baseline)") for name in names] == list(result.level)
    assert [name for name in names if "baseline" in name] == ["0 (baseline)", "rural (baseline)"]
    assert [label.get_text() for label in ax.get_yticklabels(minor=True)] == ["parity", "birthplace"]
    _, filled, hollow = ax.lines
    assert_close(filled.get_data(), [result.relative_risk[estimated], places[estimated]])
    assert_close(hollow.get_data(), [[1, 1], places[~estimated]])
    intervals = [segment[:, 0] for segment in ax.collections[0].get_segments() if len(segment)]
    assert_close(intervals, result[estimated][["relative_risk_lower", "relative_risk_upper"]])
    assert ax.get_xscale() == "log"


def test_a_level_without_a_risk_says_so_and_a_name_stays_text(results, ax):
    result = results["relative_risks"].query("control == 'birthplace'").assign(level=[r"$\no$", None])
    result.loc[~result.is_baseline, ["relative_risk", "relative_risk_lower", "relative_risk_upper"]] = np.nan
    tfrsql.plot_relative_risks(result, ax).figure.canvas.draw()
    assert [label.get_text() for label in ax.get_yticklabels()] == [
        r"$\no$ (baseline)",
        "unknown (no figure)",
    ]


@pytest.mark.parametrize(
    ("spline", "column", "orders"),
    [
        ("year", "relative_risk", {"1st births": 1, "2nd births": 2}),
        ("age", "hazard", {"1st births": 1}),
        ("duration", "hazard", {"2nd births": 2}),
        ("last_birth_age", "relative_risk", {"2nd births": 2}),
    ],
)
def test_a_spline_is_drawn_for_the_orders_that_have_it(results, spline, column, orders, ax):
    drawn = lines(tfrsql.plot_hazard_curves(results["hazard_curves"], ax, spline=spline))
    assert list(drawn) == list(orders)
    for (label, order), interval in zip(orders.items(), ax.collections, strict=True):
        rows = results["hazard_curves"].query(f"spline == '{spline}' and birth_order == {order}")
        assert_close(drawn[label].get_data(), [rows.position, rows[column]])
        assert_close(edges(interval), [rows[f"{column}_lower"], rows[f"{column}_upper"]])
    assert ax.get_yscale() == ("linear" if column == "hazard" else "log")


def test_an_unknown_spline_lists_those_that_there_are(results, ax):
    with pytest.raises(tfrsql.TfrsqlError, match=r"no spline 'cohort'.*age, year"):
        tfrsql.plot_hazard_curves(results["hazard_curves"], ax, spline="cohort")


def test_a_scenario_has_the_tfr_and_patfr_in_their_colours(results, ax):
    result, drawn = results["scenario"], lines(tfrsql.plot_scenario(results["scenario"], ax))
    for name in ("tfr", "patfr"):
        assert_close(drawn[INDICES[name].label].get_data(), [result.transition_age, result[name]])
        assert drawn[INDICES[name].label].get_color() == INDICES[name].colour


def test_the_geometric_patfr_keeps_its_caution(ax):
    drawn = lines(tfrsql.plot_scenario(tfrsql.scenario(age_shift=2, model="geometric"), ax))
    assert list(drawn) == ["TFR", "PATFR, which assumes that the period table stays geometric"]
