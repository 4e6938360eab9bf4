"""Figures from the R packages demogsurv 0.2.6 and DHS.rates 0.9.2, and from R's glm."""

import io

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close

NSFG = {
    "women.born": "cmbirth",
    "births.born": "datend",
    "interviewed": "cmintvw",
    "stratum": "sest",
    "cluster": "secu",
}


@pytest.fixture(scope="module")
def model(data):
    return data / "dhs_model" / "women.csv"


def test_model_data_with_taylor_errors(model):
    result = tfrsql.survey(model)
    assert_close(result["tfr"], 4.718102311, 5e-10)
    assert_close(result["tfr_se"], 0.180495, 5e-7)
    assert_close(1000 * result["gfr"], 163.096, 5e-4)
    assert_close(
        result[["tfr_lower", "tfr_upper"]], 4.718102 + 1.959964 * np.array([-0.180495, 0.180495]), 2e-6
    )
    assert result["note"].tolist() == ["sampling strata with one cluster: 1"]


def test_model_data_with_jackknife_errors_in_sql(con, model):
    result = con.execute(f"FROM tfr_survey('{model}', se := 'jackknife')").df()
    assert_close(result[["tfr", "tfr_se"]], [4.718102, 0.217022], 5e-7)


def test_urban_and_rural_on_the_command_line(cli, model):
    result = pd.read_csv(io.StringIO(cli("survey", model, "--by", "v025", "--se", "jackknife").out))
    assert result["v025"].tolist() == ["rural", "urban"]
    assert_close(result[["tfr", "tfr_se"]], [[5.702618, 0.143901], [3.508184, 0.304729]], 5e-7)


def test_a_long_window_with_the_births_recode(model):
    assert_close(tfrsql.survey(model, model.with_name("births.csv"), months=120)["tfr"], 5.415081, 5e-7)


def test_calendar_years_and_one_that_lacks_the_oldest_ages(model):
    result = tfrsql.survey(model, years="2005-2014").set_index("year")
    assert_close(result.loc[2014, "tfr"], 4.879658, 5e-7)
    assert result.loc[2005, ["tfr", "tfr_se", "mean_age", "gfr"]].isna().all()
    assert "no exposure in the age group from 45" in result.loc[2005, "note"]
    assert tfrsql.survey(model, years=2005, max_age=39)["tfr"].item() > 5


def test_ever_married_sample(data):
    women = data / "dhs_ever_married" / "women.csv"
    result = tfrsql.survey(women, se="jackknife")
    assert_close(result["tfr"], 2.403971455, 5e-10)
    assert_close(result["tfr_se"], 0.112332, 5e-7)
    assert_close(tfrsql.survey(women, columns={"exposure_factor": "1"})["tfr"], 2.919333, 5e-7)


def test_nsfg_whose_clusters_are_numbered_within_strata(data):
    tables = (data / "nsfg" / f"{name}_2002.csv" for name in ("women", "births"))
    result = tfrsql.survey(*tables, columns=NSFG, max_age=44)
    assert_close(result[["tfr", "tfr_se"]], [2.1826987, 0.0728355], 5e-8)


@pytest.fixture(scope="module")
def r_cells(data):
    cells = pd.read_csv(data / "dhs_model" / "glm_cells_60m.csv")
    return cells.rename(columns={"agegr": "age", "pys": "exposure"}).assign(year=2013)


def test_fit_matches_r(data, r_cells):
    reference = pd.read_csv(data / "dhs_model" / "ref_r_glm_60m.csv", index_col="term")
    options = {"controls": ["v025", "v106"], "baseline": {"v025": "urban", "v106": "no education"}}
    rates = tfrsql.standardized_rates(r_cells, **options)
    of_ages = reference.loc[[f"agegr{age}-{age + 4}" for age in rates["age"]]]
    assert_close(np.log(rates["rate_standardized"]), of_ages["estimate"], 1e-6)
    assert_close(rates["rate_standardized_se"] / rates["rate_standardized"], of_ages["se_model"], 1e-6)
    risks = tfrsql.relative_risks(r_cells, **options).query("not is_baseline")
    assert_close(risks[["log_risk", "log_risk_se"]], reference.loc[risks["control"] + risks["level"]], 1e-6)
    assert len(rates) + len(risks) == len(reference)


def test_the_split_gives_the_cells_that_r_fitted(model, r_cells):
    cells = tfrsql.survey_cells(model, by=["v025", "v106"], months=60)
    ours = cells.groupby(["v025", "v106", cells["age"] // 5 * 5])[["births", "exposure"]].sum()
    theirs = r_cells.set_index(["v025", "v106", r_cells["age"].str[:2].astype(int)]).sort_index()
    mean_weight = pd.read_csv(model)["v005"].mean() / 1e6  # R's weights were scaled to a mean of 1
    assert_close(ours / mean_weight, theirs[["births", "exposure"]], 1e-8)


def test_period_indices_from_the_model_data(model):
    result = tfrsql.survey_indices(model, years="2007-2014", max_age=44).set_index("year")
    direct = tfrsql.survey(model, years="2009-2014", max_age=44, age_width=1)
    assert_close(result.loc[2009:, ["tfr", "mean_age"]], direct[["tfr", "mean_age"]])
    assert result.loc[2009:, ["patfr", "tfr_suv_n", "tfr_suv_r"]].notna().all().all()
    assert result["tfr_se"].isna().all()
    assert result.loc[:2008, ["tfr", "mean_age", "patfr"]].isna().all().all()


def test_no_index_for_a_year_that_lacks_only_ages_over_44(model):
    result = tfrsql.survey_indices(model, years="2009-2014").set_index("year")
    assert result["tfr"].notna().tolist() == [False] * 5 + [True]
    assert "narrow the ages" in result.loc[2009, "note"]
