"""The simulator against its own model, without the pipeline."""

import subprocess
import sys

import duckdb
import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.support import PROJECT, assert_close, assert_same_table
from tfrsql.simulation import tables
from tfrsql.simulation.scenario import Scenario


def read(path):
    return duckdb.read_parquet(str(path)).df()


@pytest.mark.parametrize("postponement", [-0.1, 0, 0.3])
def test_the_registry_is_a_sample_of_the_expected_counts(tmp_path, postponement):
    options = {"births_per_year": 10_000, "regions": 2, "years": 30, "postponement": postponement}
    rows = read(tfrsql.simulate(tmp_path, **options)["births"])
    born, mother = rows.birth_date.dt, rows.mother_birth_date.dt
    before_birthday = born.month * 100 + born.day < mother.month * 100 + mother.day
    rows = rows.assign(year=born.year, age=born.year - mother.year - before_birthday)
    keys = ["region", "year", "age", "birth_order"]
    expected = tables.counts(Scenario(**options), poisson=False, top_order=8).set_index(keys).births
    observed = rows.groupby(keys).size().reindex(expected.index, fill_value=0)

    assert len(rows) == observed.sum() == 300_000
    assert_close(expected.sum(), 300_000, 1e-6)
    chi_squares = ((observed - expected) ** 2 / expected)[expected > 5]
    assert_close(chi_squares.mean(), 1, 4 * np.sqrt(2 / len(chi_squares)))
    assert abs(np.corrcoef(rows.index, rows.year)[0, 1]) < 0.01


def test_the_seed_decides_the_rows_and_the_threads_do_not(tmp_path):
    def rows(seed, threads):
        with duckdb.connect(config={"threads": threads}) as con:
            paths = tfrsql.simulate(tmp_path, births_per_year=6000, seed=seed, overwrite=True, con=con)
        return read(paths["births"])

    first = rows(seed=1, threads=1)
    pd.testing.assert_frame_equal(rows(seed=1, threads=4), first)
    assert len(rows(seed=2, threads=1).merge(first)) < 1000


def test_the_truth_is_what_postponement_does_to_a_constant_cohort_fertility():
    truth = tables.truth(Scenario(regions=7, postponement=0.25))
    assert_close(truth.tfr, truth.cfr * (1 - truth.mean_age_change))
    assert_close(truth.mean_age_change.max(), 0.25, 1e-3)
    assert_close(truth.groupby("year").share_of_women.sum(), [1] * 50)
    assert truth.cfr.nunique() == 7


def test_the_census_splits_the_women_by_parity():
    census, women = tables.census(Scenario()), tables.women(Scenario())
    totals = census.groupby(["region", "year", "age"], as_index=False).women.sum().merge(women)
    assert sorted(set(totals.year)) == [1975, 1985, 1995, 2005, 2015]
    assert_close(totals.women, totals.exposure)
    assert census.women.min() >= 0


def test_a_regions_counts_do_not_depend_on_the_others():
    whole = tables.counts(Scenario(years=3))
    assert_same_table(tables.counts(Scenario(years=3), regions=[3]), whole[whole.region == 3])


def test_files_are_replaced_only_on_request(tmp_path):
    (tmp_path / "women.parquet").write_text("mine")
    with pytest.raises(tfrsql.TfrsqlError, match="the option overwrite"):
        tfrsql.simulate(tmp_path, births_per_year=10)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
    assert len(read(tfrsql.simulate(tmp_path, births_per_year=10, overwrite=True)["births"])) == 500


def test_an_interrupted_run_leaves_the_earlier_files(tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    tfrsql.simulate(tmp_path, births_per_year=10)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    monkeypatch.setattr(tables, "_had_birth", interrupt)
    with pytest.raises(KeyboardInterrupt):
        tfrsql.simulate(tmp_path, births_per_year=20, overwrite=True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


@pytest.mark.parametrize(
    "option", [{"years": 0}, {"regions": 2.5}, {"seed": -1}, {"postponement": 2}, {"births_per_year": "9"}]
)
def test_a_bad_option_is_named(tmp_path, option):
    with pytest.raises(tfrsql.TfrsqlError, match=next(iter(option))):
        tfrsql.simulate(tmp_path / "new", **option)
    assert not (tmp_path / "new").exists()


def test_the_command_writes_what_the_function_does(tmp_path):
    command = [sys.executable, "-m", "tfrsql", "simulate", tmp_path / "it's new", "--births-per-year", "20"]
    first, second = (subprocess.run(command, cwd=PROJECT, capture_output=True, text=True) for _ in range(2))
    assert first.returncode == 0 and "1,000 simulated births" in first.stderr
    assert second.returncode == 1 and "--overwrite" in second.stderr
    for path in tfrsql.simulate(tmp_path, births_per_year=20).values():
        assert_same_table(read(tmp_path / "it's new" / path.name), read(path))
