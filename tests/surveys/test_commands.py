import io

import pandas as pd
import pytest

import tfrsql
from tests.support import assert_same_table


def table(printed):
    return pd.read_csv(io.StringIO(printed.out))


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return tfrsql.simulate_histories(tmp_path_factory.mktemp("survey"), women=1500)


def test_simulate_writes_the_same_survey_for_the_same_seed_and_overwrites_nothing(cli, files, tmp_path):
    cli("simulate", tmp_path, "--histories", 1500)
    for name, path in files.items():
        assert_same_table(pd.read_parquet(tmp_path / f"{name}.parquet"), pd.read_parquet(path))
    assert "already exists" in cli("simulate", tmp_path, "--histories", 10, exits_with=1).err


def test_from_histories_to_the_standardized_tfr(cli, files, tmp_path):
    cells = tmp_path / "cells.csv"
    split = ["split", files["women"], files["births"], "--changes", files["changes"], "--by", "education"]
    cli(*split, "--years", "2015-2024", "--ages", "15-44", "-o", cells)
    fit = [
        "standardize",
        cells,
        "--controls",
        "parity",
        "--controls",
        "education",
        "--baseline",
        "education=low",
    ]
    options = {"controls": ["parity", "education"], "baseline": {"education": "low"}}
    expected = tfrsql.standardized(cells, **options)
    assert_same_table(table(cli(*fit)), expected)
    sql = (
        f"FROM tfr_standardized('{cells}', controls := {options['controls']}, baseline := ['education=low'])"
    )
    assert_same_table(table(cli("query", sql)), expected)
    assert_same_table(table(cli(*fit, "--show", "risks")), tfrsql.relative_risks(cells, **options))


def test_from_histories_to_hazard_curves(cli, files, tmp_path):
    episodes = tmp_path / "episodes.parquet"
    cli(
        "split", files["women"], files["births"], "--into", "episodes", "--years", "2010-2024", "-o", episodes
    )
    result = table(cli("hazard-model", episodes, "--curves", "--year-knots", "2015,2020.5", "--max-order", 1))
    assert_same_table(result, tfrsql.hazard_curves(episodes, year_knots=[2015, 2020.5], max_order=1))


def test_survey_rates_and_indices(cli, files):
    tables = files["women"], files["births"]
    result = table(cli("survey", *tables, "--rates", "--months", 60, "--ages", "20-39"))
    assert_same_table(result, tfrsql.survey_rates(*tables, months=60, min_age=20, max_age=39))
    result = table(cli("survey-indices", *tables, "--years", "1995-2024", "--pool-years", 10))
    assert_same_table(result, tfrsql.survey_indices(*tables, years="1995-2024", pool_years=10))


@pytest.mark.parametrize(
    "arguments",
    [
        "survey women.csv --ages 15",
        "survey women.csv --ages 15-44 --max-age 49",
        "survey women.csv --months 36 --years 2014",
        "split women.csv --into episodes --top-parity 3",
        "standardize cells.csv --interaction",
        "simulate folder --histories 10 --regions 2",
    ],
)
def test_flags_that_do_not_go_together(cli, arguments):
    assert arguments.split()[2] in cli(*arguments.split(), exits_with=2).err


def test_women_in_place_of_cells_point_to_split(cli, files):
    assert "tfrsql split" in cli("standardize", files["women"], exits_with=1).err
