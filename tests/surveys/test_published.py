"""The DHS model data, by each way in. tests/published/survey_figures.py has every published figure."""

import io

import numpy as np
import pandas as pd
import pyreadstat
import pytest

import tfrsql
from tests.published.survey_figures import r_cells
from tests.support import assert_close, assert_same_table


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
    assert result["note"].tolist() == [
        "sampling strata with one cluster: 1, which tends to make standard errors too high"
    ]


def test_model_data_with_jackknife_errors_in_sql(con, model):
    result = con.execute(f"FROM tfr_survey('{model}', se := 'jackknife')").df()
    assert_close(result[["tfr", "tfr_se"]], [4.718102, 0.217022], 5e-7)


def test_urban_and_rural_on_the_command_line(cli, model):
    result = pd.read_csv(io.StringIO(cli("survey", model, "--by", "v025", "--se", "jackknife").out))
    assert result["v025"].tolist() == ["rural", "urban"]
    assert_close(result[["tfr", "tfr_se"]], [[5.702618, 0.143901], [3.508184, 0.304729]], 5e-7)


def test_a_stata_file_with_value_labels_and_padded_ids(model, tmp_path):
    recode = pd.read_csv(model)
    recode["caseid"] = recode["caseid"].str.replace("-", " ").str.rjust(15)
    recode["v025"] = recode["v025"].map({"urban": 1, "rural": 2})
    # Two strata with one label stay two strata.
    labels = {"v025": {1: "urban", 2: "rural"}, "v022": {1: "north", 2: "north"}}
    pyreadstat.write_dta(recode, str(tmp_path / "recode.dta"), variable_value_labels=labels)
    assert_same_table(tfrsql.survey(tmp_path / "recode.dta", by=["v025"]), tfrsql.survey(model, by=["v025"]))


def test_a_long_window_with_the_births_recode(model):
    assert_close(tfrsql.survey(model, model.with_name("births.csv"), months=120)["tfr"], 5.415081, 5e-7)


def test_calendar_years_and_one_that_lacks_the_oldest_ages(model):
    result = tfrsql.survey(model, years="2005-2014").set_index("year")
    assert_close(result.loc[2014, "tfr"], 4.879658, 5e-7)
    assert result.loc[2005, ["tfr", "tfr_se", "mean_age", "gfr"]].isna().all()
    assert "no women observed in the age group from 45" in result.loc[2005, "note"]
    assert tfrsql.survey(model, years=2005, max_age=39)["tfr"].item() > 5


def test_the_split_gives_the_cells_that_r_fitted(model):
    cells = tfrsql.survey_cells(model, by=["v025", "v106"], months=60)
    ours = cells.groupby(["v025", "v106", cells["age"] // 5 * 5])[["births", "exposure"]].sum()
    fitted = r_cells()
    theirs = fitted.set_index(["v025", "v106", fitted["age"].str[:2].astype(int)]).sort_index()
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
