"""The scripts that redo the papers' tables and figures."""

import sys

import pandas as pd
from matplotlib.image import imread

from tests.programs import environment, run_program
from tests.support import PROJECT, assert_close


def run_script(name, *arguments, **settings):
    script = PROJECT / "examples" / "papers" / f"{name}.py"
    return run_program([sys.executable, script, *arguments], env=environment(MPLBACKEND="Agg"), **settings)


def redo(name, data, output):
    """What the script printed, once it has drawn its figures."""
    printed = run_script(name, data, output).stdout
    assert imread(output / f"{name.replace('_', '-')}.png")[..., :3].std() > 0.05
    return printed


def test_bongaarts_and_feeney(data, tmp_path):
    assert "0.171 unadjusted and 0.044 adjusted" in redo("bongaarts_feeney", data, tmp_path)
    ages = pd.read_csv(tmp_path / "bongaarts-feeney-mean-ages.csv")
    assert_close(ages.from_mean_age, [22.39, 24.91, 27.42, 31.13], 0.05)
    assert_close(ages.mean_age, [22.64, 25.57, 27.95, 31.98], 0.05)


def test_yamaguchi_and_beppu(data, tmp_path):
    redo("yamaguchi_beppu", data, tmp_path)
    table = pd.read_csv(tmp_path / "yamaguchi-beppu-table-1.csv", index_col="year")
    published = pd.read_csv(data / "japan" / "yamaguchi_beppu_table1.csv", index_col="year")
    assert_close(table[published.columns], published, 0.036)


def test_suzuki(data, tmp_path):
    printed = redo("suzuki", data, tmp_path)
    assert "as four children gives 1.391" in printed and "interpolation gives 1.39" in printed
    table = pd.read_csv(tmp_path / "suzuki-table-1.csv", index_col="row")
    assert_close(table.ours.drop("PAP"), table.published.drop("PAP"), 0.019)
    assert_close(table.ours["PAP"], 1.397, 0.0005)


def test_a_folder_without_the_data_is_named(tmp_path):
    printed = run_script("suzuki", tmp_path, tmp_path / "results", exits_with=2).stderr
    assert "rates_by_order.csv" in printed and not (tmp_path / "results").exists()


def test_the_fall_in_the_usa(data, tmp_path):
    assert "-0.141: by -0.324 under age 30" in redo("usa_fall", data, tmp_path)
    table = pd.read_csv(tmp_path / "usa-fall.csv", index_col="age")
    assert_close(table.loc["all", ["1", "all"]], [-0.097887, -0.141048], 1e-6)
