import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close, assert_same_table
from tests.surveys.references import glm, survey_covariance

CONTROLS = ["parity", "education"]
YEARS = list(range(2000, 2006))


def make_cells(seed=1, clusters=1):
    """Five-year ages, with births in every age and year, which statsmodels needs."""
    random = np.random.default_rng(seed)
    levels = {
        "year": YEARS,
        "age": range(15, 50, 5),
        "parity": range(3),
        "education": ["a", "b"],
        "cluster": range(clusters),
    }
    cells = pd.MultiIndex.from_product(levels.values(), names=levels).to_frame(index=False)
    cells["exposure"] = random.uniform(100, 900, len(cells)) / clusters
    risk = np.array([1, 1.3, 0.5])[cells["parity"]] * np.where(cells["education"] == "b", 0.7, 1)
    rate = 0.14 * np.exp(-(((cells["age"] - 26) / 14) ** 2) - 0.03 * (cells["year"] - 2000))
    frailty = random.gamma(8, 1 / 8, (clusters, 3))[cells["cluster"], cells["parity"]] if clusters > 1 else 1
    cells["births"] = random.poisson(cells["exposure"] * rate * risk * frailty).astype(float)
    return cells.assign(stratum=cells["cluster"] % 3) if clusters > 1 else cells.drop(columns="cluster")


def reference(cells, groups, controls):
    """The fit with a dummy for each group, the groups in order, and the covariance."""
    group = cells.groupby(groups).ngroup()
    dummies = pd.get_dummies(cells[controls].astype(str), drop_first=True)
    fit = glm(cells["births"], cells["exposure"], pd.get_dummies(group, prefix="group").join(dummies))
    covariance = (
        survey_covariance(fit, cells["stratum"], cells["cluster"]) if "cluster" in cells else fit.cov_params()
    )
    return fit, group.max() + 1, np.asarray(covariance)


def totals(fit, groups, covariance, level=None):
    """Each run of seven groups summed, times a level's risk, with its error by the delta method."""
    slopes = np.zeros((groups // 7, len(fit.params)))
    slopes[np.arange(groups) // 7, np.arange(groups)] = 5 * np.exp(
        fit.params.iloc[:groups] + fit.params.get(level, 0)
    )
    sums = slopes.sum(axis=1)
    if level in fit.params:
        slopes[:, fit.params.index.get_loc(level)] = sums
    return np.column_stack([sums, np.sqrt(np.diag(slopes @ covariance @ slopes.T))])


@pytest.mark.parametrize("clusters", [1, 24])
def test_full_age_by_year_model_matches_statsmodels(clusters):
    cells = make_cells(clusters=clusters)
    fit, groups, covariance = reference(cells, ["year", "age"], CONTROLS)
    expected = np.column_stack([fit.params, np.sqrt(np.diag(covariance))])
    rates = tfrsql.standardized_rates(cells, CONTROLS)
    assert_close(np.log(rates["rate_standardized"]), expected[:groups, 0], 1e-6)
    assert_close(rates["rate_standardized_se"] / rates["rate_standardized"], expected[:groups, 1], 1e-6)
    risks = tfrsql.relative_risks(cells, CONTROLS).query("not is_baseline")
    assert_close(risks[["log_risk", "log_risk_se"]], expected[groups:], 1e-6)
    limits = np.exp(expected[groups:, :1] + 1.959964 * expected[groups:, 1:] * [-1, 1])
    assert_close(risks[["relative_risk_lower", "relative_risk_upper"]], limits, 1e-6)
    result = tfrsql.standardized(cells, CONTROLS)
    assert_close(result[["tfr_standardized", "tfr_standardized_se"]], totals(fit, groups, covariance), 1e-6)
    assert result["note"].isna().all()
    by_parity = tfrsql.standardized_by_parity(cells, CONTROLS)
    assert set(by_parity["baseline"]) == {"education=a"}
    for parity in range(3):
        own = by_parity.loc[by_parity["parity"] == parity, ["tfr_standardized", "tfr_standardized_se"]]
        assert_close(own, totals(fit, groups, covariance, f"parity_{parity}"), 1e-6)
    collapsed = cells.groupby(["year", "age", *CONTROLS], as_index=False)[["births", "exposure"]].sum()
    plain, _, _ = reference(collapsed, ["year", "age"], CONTROLS)
    assert_close(result.loc[0, ["deviance", "degrees_of_freedom"]], [plain.deviance, plain.df_resid], 1e-6)


def test_interaction_matches_statsmodels():
    cells = make_cells()
    expected = totals(*reference(cells, ["year", "parity", "age"], ["education"]))
    result = tfrsql.standardized_by_parity(cells, CONTROLS, interaction=True)
    assert result["parity"].tolist() == [0, 1, 2] * len(YEARS)
    assert_close(result[["tfr_standardized", "tfr_standardized_se"]], expected, 1e-6)


def test_weights_without_clusters_use_the_squared_weights():
    cells = make_cells()
    cells["squared_weights"] = cells["births"] * np.random.default_rng(2).uniform(0.5, 3, len(cells))
    fit, groups, bread = reference(cells, ["year", "age"], CONTROLS)
    covariance = bread @ (fit.model.exog.T * cells["squared_weights"].to_numpy()) @ fit.model.exog @ bread
    result = tfrsql.standardized(cells, CONTROLS)
    assert_close(result[["tfr_standardized", "tfr_standardized_se"]], totals(fit, groups, covariance), 1e-6)


def test_mean_ages_rescaling_and_the_baseline(con):
    cells = make_cells()
    con.register("fitted_cells", cells)
    result = con.execute("FROM tfr_standardized('fitted_cells', controls := ['parity', 'education'])").df()
    rates = tfrsql.standardized_rates(cells, CONTROLS)
    for rate, mean_age in (("rate", "mean_age"), ("rate_standardized", "mean_age_standardized")):
        profile = rates[rate].to_numpy().reshape(-1, 7)
        assert_close(result[mean_age], profile @ np.arange(17.5, 50, 5) / profile.sum(axis=1))
    assert result["mean_age_smoothed"].notna().tolist() == [False, False, True, True, False, False]
    assert_close(
        result["mean_age_smoothed"].dropna(), result["mean_age_standardized"].rolling(5).mean().dropna()
    )
    assert_close(result["tfr_rescaled"].mean(), result["tfr"].mean())

    other = tfrsql.standardized(cells, CONTROLS, baseline={"parity": 2})
    assert (result["baseline"][0], other["baseline"][0]) == ("parity=0, education=a", "parity=2, education=a")
    risk = tfrsql.relative_risks(cells, CONTROLS)["relative_risk"][2]
    assert_close(other["tfr_standardized"], risk * result["tfr_standardized"])
    assert_close(other["tfr_rescaled"], result["tfr_rescaled"])


def test_moving_average_does_not_bridge_a_missing_year():
    assert tfrsql.standardized(make_cells().query("year != 2002"))["mean_age_smoothed"].isna().all()


def test_with_no_controls_it_is_the_survey_tfr_with_its_taylor_error(sample):
    tables = sample["women"], sample["births"]
    result = tfrsql.standardized(tfrsql.survey_cells(*tables, years="2005-2024"), age_width=5, pool_years=10)
    survey = tfrsql.survey(*tables, years="2005-2024", pool_years=10)
    for table in (result, survey):
        assert table[["year", "last_year"]].to_numpy().tolist() == [[2005, 2014], [2015, 2024]]
    assert_close(result[["tfr", "tfr_standardized", "tfr_standardized_se"]], survey[["tfr", "tfr", "tfr_se"]])


@pytest.mark.parametrize("dropped", [[], ["cluster", "stratum"]])
def test_rescaling_the_weights_changes_nothing(sample, dropped):
    women = sample["women"].drop(columns=dropped)
    both = pd.concat([women.assign(scale=1), women.assign(scale=1e6, woman_id=-women["woman_id"])])
    births = pd.concat([sample["births"], sample["births"].assign(woman_id=-sample["births"]["woman_id"])])
    cells = tfrsql.survey_cells(
        both.eval("weight = weight * scale"), births, ["scale", "birthplace"], years="2005-2024"
    )
    result = tfrsql.standardized(cells, ["parity", "birthplace"], ["scale"], pool_years=5)
    plain, scaled = (own.drop(columns=["scale", "births", "exposure"]) for _, own in result.groupby("scale"))
    assert plain["tfr_standardized_se"].notna().all()
    assert_same_table(scaled, plain, 1e-8)


def test_a_year_that_lacks_the_oldest_ages_has_no_tfr(sample):
    cells = tfrsql.survey_cells(sample["women"], sample["births"], years="1970-1975")
    result = tfrsql.standardized(cells, ["parity"])
    assert result[["tfr", "tfr_standardized", "mean_age"]].isna().all().all()
    assert result["note"].str.contains("narrow the ages").all()
    narrowed = tfrsql.standardized(cells, ["parity"], max_age=23).iloc[-1]
    assert narrowed["tfr_standardized"] > 0 and narrowed["note"].startswith("ages 15-23 only")


def test_an_age_group_that_is_observed_only_in_part_is_noted(sample):
    cells = tfrsql.survey_cells(sample["women"], sample["births"], years="2020-2024")
    cells = cells.query("year > 2020 or age < 46")
    rates = tfrsql.standardized_rates(cells, age_width=5)
    assert rates.loc[
        rates["note"].str.contains("only ages", na=False), ["year", "age"]
    ].to_numpy().tolist() == [[2020, 45]]
    result = tfrsql.standardized(cells, age_width=5)
    assert result["note"].fillna("").tolist() == ["only ages 15-45 are observed", "", "", "", ""]


def test_weighted_births_without_their_squares_are_noted():
    result = tfrsql.standardized(make_cells().eval("births = 1.1 * births"), CONTROLS)
    assert result["note"].str.contains("intervals take the births as counts").all()


def test_births_at_a_code_for_unknown_age_are_an_error():
    with pytest.raises(tfrsql.TfrsqlError, match="no usable year or age"):
        tfrsql.standardized(make_cells().replace({"age": {45: 99}}), CONTROLS)


def test_levels_run_in_their_own_order():
    cells = make_cells()
    cells["size"] = cells["parity"].map({0: "10+", 1: "2", 2: None})
    cells["school"] = pd.Categorical(cells["education"], ["b", "a"], ordered=True)
    risks = tfrsql.relative_risks(cells, ["size", "school"])
    assert risks["level"].tolist() == ["2", "10+", "NULL", "b", "a"]
    assert risks["is_baseline"].tolist() == [True, False, False, True, False]


@pytest.fixture(scope="module")
def troubled():
    """One call, with a stratum for each way in which a fit can fail."""
    cells = make_cells()
    is_b, is_last = cells["education"] == "b", cells["parity"] == 2
    strata = {
        "sound": cells,
        None: cells,
        "collinear": cells[is_b == is_last],
        "follows age": cells[is_b == (cells["age"] > 30)],
        "barren level": cells.assign(births=cells["births"].mask(is_last, 0)),
        "absent level": cells[~is_last],
        "barren baseline": cells.assign(births=cells["births"].where(is_b, 0)),
        "separated": cells.assign(births=cells["births"].mask(is_b & ~is_last, 0))[is_b | ~is_last],
        "no births": cells.assign(births=0.0),
    }
    stacked = pd.concat([own.assign(case=name) for name, own in strata.items()])
    return {
        job.__name__: job(stacked, CONTROLS, ["case"]).fillna({"case": "null"}).set_index("case")
        for job in (tfrsql.standardized, tfrsql.relative_risks)
    }


@pytest.mark.parametrize(
    ("case", "note"),
    [
        ("collinear", "collinear with each other or with age and year: parity, education"),
        ("follows age", "collinear with each other or with age and year: education"),
        ("barren baseline", "no births at the baseline education=a: choose another"),
        ("separated", "no convergence, too few births to tell apart: parity, education"),
        ("no births", "no births"),
    ],
)
def test_a_fit_that_fails_is_null_and_names_the_cause(troubled, case, note):
    result, risks = troubled["standardized"].loc[case], troubled["relative_risks"].loc[case]
    assert result["tfr"].notna().all() and result["tfr_standardized"].isna().all()
    assert risks["relative_risk"].isna().all()
    assert set(result["note"]) == {f"no fit: {note}"}


def test_a_level_with_no_births_leaves_the_rest_of_the_fit(troubled):
    result, risks = troubled["standardized"], troubled["relative_risks"].loc["barren level"]
    assert_close(*(result.loc[case, "tfr_standardized"] for case in ("barren level", "absent level")))
    assert risks["relative_risk"].isna().tolist() == [False, False, True, False, False]
    assert set(risks["note"]) == {"no births at parity=2: left out of the fit"}


def test_strata_are_fitted_apart(troubled):
    alone = tfrsql.standardized(make_cells(), CONTROLS)
    for case in ("sound", "null"):
        assert_same_table(troubled["standardized"].loc[case], alone)


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        ({"exposure": -1.0}, {}, "negative or missing"),
        ({"births": np.nan}, {}, "negative or missing"),
        ({"exposure": 0.0}, {}, "births but no woman-years"),
        ({"year": np.nan}, {}, "no usable year or age"),
        ({"age_width": 10}, {}, "overlap"),
        ({}, {"controls": ["eductaion"]}, "no column eductaion"),
        ({}, {"controls": ["age"]}, "age cannot be a control"),
        ({}, {"by": ["education"]}, "both the option by and the option controls"),
        ({}, {"baseline": ["education=c"]}, "values of education are a, b"),
        ({}, {"baseline": ["b"]}, "does not name a control"),
        ({}, {"age_width": 7}, "multiple of the width"),
    ],
)
def test_bad_input_is_an_error(change, options, message):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.standardized(make_cells().assign(**change), **{"controls": CONTROLS} | options)
