import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close
from tests.surveys.references import glm, survey_covariance

KNOTS = {"age": [20, 25, 32], "duration": [2, 6], "year": [2012.5], "last_birth_age": [24]}
OPTIONS = {f"{clock}_knots": knots for clock, knots in KNOTS.items()} | {
    "controls": ["birthplace"],
    "max_order": 2,
}


def segments(values, clock):
    """How far the clock has run in each segment since its middle knot."""
    knots, origin = KNOTS[clock], KNOTS[clock][len(KNOTS[clock]) // 2]
    hinges = [np.asarray(values) - origin] + [
        np.maximum(values - knot, 0) - max(origin - knot, 0) for knot in knots
    ]
    hinges = [np.asarray(hinge) for hinge in hinges] + [0]
    return pd.DataFrame(
        {f"{clock} {number}": hinges[number] - hinges[number + 1] for number in range(len(knots) + 1)}
    )


def reference(months, order, is_survey):
    rows = months[(months["parity"] == order - 1) & months["year"].between(2000, 2024)].reset_index(drop=True)
    clocks = (
        {"age": rows["month"] - rows["born"]}
        if order == 1
        else {"duration": rows["month"] - rows["last_birth"]}
    )
    clocks["year"] = 12 * 1900 + rows["month"] - 0.5
    if order > 1:
        clocks["last_birth_age"] = rows["last_birth"] - rows["born"]
    design = pd.concat([segments(values / 12, clock) for clock, values in clocks.items()], axis=1)
    design.insert(0, "intercept", 1)
    design["urban"] = rows["birthplace"] == "urban"
    weight = rows["weight"] if is_survey else pd.Series(1, rows.index)
    fit = glm(rows["births"] * weight, weight / 12, design)
    return fit, np.asarray(
        survey_covariance(fit, rows["stratum"], rows["cluster"]) if is_survey else fit.cov_params()
    )


@pytest.fixture(scope="module")
def episodes(sample):
    return tfrsql.survey_episodes(sample["women"], sample["births"], ["birthplace"], years="2000-2024")


@pytest.mark.parametrize("is_survey", [False, True])
def test_splines_match_statsmodels_on_a_row_for_each_month(episodes, months, is_survey):
    given = episodes if is_survey else episodes.drop(columns=["weight", "cluster", "stratum"])
    terms, curves = tfrsql.hazard_model(given, **OPTIONS), tfrsql.hazard_curves(given, **OPTIONS)
    assert terms["note"].isna().all()
    for order in (1, 2):
        fit, covariance = reference(months, order, is_survey)
        own = terms[(terms["birth_order"] == order) & (terms["level"] != "rural")]
        assert_close(own["estimate"], fit.params, 1e-6)
        assert_close(own["estimate_se"], np.sqrt(np.diag(covariance)), 1e-6)
        splines = curves[curves["birth_order"] == order].groupby("spline")
        assert len(splines) == order + 1
        for clock, curve in splines:
            design = segments(curve["position"], clock).reindex(columns=fit.params.index, fill_value=0)
            for name, rows in (
                ("relative_risk", design.to_numpy()),
                ("hazard", design.assign(intercept=1).to_numpy()),
            ):
                margin = 1.959963985 * np.sqrt(np.diag(rows @ covariance @ rows.T))
                expected = (rows @ fit.params.to_numpy())[:, None] + margin[:, None] * [0, -1, 1]
                assert_close(np.log(curve[[name, f"{name}_lower", f"{name}_upper"]]), expected, 1e-6)


def test_longer_steps_change_little_and_terms_are_named(con, episodes):
    con.register("fitted_episodes", episodes)
    exact, rough = (
        con.execute(f"FROM tfr_hazard_model('fitted_episodes', max_order := 1, step_months := {step})").df()
        for step in (1, 6)
    )
    assert exact["level"].tolist()[1:4] == ["under 18", "18 to 20", "20 to 25"]
    assert_close(rough["estimate"] / exact["estimate_se"], exact["estimate"] / exact["estimate_se"], 0.1)


def test_a_knot_beyond_the_births_is_left_out_and_a_stratum_with_no_births_is_noted(episodes):
    given = episodes.assign(births=episodes["births"].where(episodes["birthplace"] == "rural", 0))
    result = tfrsql.hazard_model(given, by=["birthplace"], max_order=1, year_knots=[1980, 2010]).set_index(
        "birthplace"
    )
    rural = result.loc["rural"]
    assert rural.loc[rural["term"] == "year", "level"].tolist() == ["under 2010", "over 2010"]
    assert rural["note"].str.contains("left out: year 1980").all()
    assert result.loc["urban", "note"] == "no fit: no births" and pd.isna(result.loc["urban", "estimate"])


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        ({"last_month": 900}, {}, "out of order"),
        ({"weight": -1}, {}, "negative or missing"),
        ({}, {"year_knots": [95]}, "calendar years"),
        ({}, {"duration_knots": [12, 60]}, "years since the last birth"),
        ({}, {"controls": ["parity"]}, "cannot be controls"),
    ],
)
def test_bad_input_is_an_error(episodes, change, options, message):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.hazard_model(episodes.assign(**change), **options)
