"""The benchmarks run, at a tiny scale, and their check on the answers can fail. Nothing is timed here."""

import subprocess
import sys

import pandas as pd
import pytest

from benchmarks.frame import Bench, Measurement
from tests.support import PROJECT


@pytest.fixture(scope="module")
def shared_folder(tmp_path_factory):
    return tmp_path_factory.mktemp("benchmarks")


@pytest.mark.parametrize(
    "name", ["simulate", "registry", "strata", "one_country", "growth", "limit_rows", "limit_strata"]
)
def test_a_benchmark_runs_at_a_tiny_scale(name, shared_folder):
    options = ["--scale", "0.0004", "--repeats", "1", "--data", shared_folder]
    done = subprocess.run(
        [sys.executable, "-m", "benchmarks", name, *options], cwd=PROJECT, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert " MB" in done.stdout and "Targets missed:" in done.stdout


def answer(**columns):
    return Measurement("contender", 1, 1, pd.DataFrame(columns))


@pytest.mark.parametrize(
    "other", [answer(tfr=[1, 2.001]), answer(tfr=[1, None]), answer(tfr=[1]), answer(patfr=[1, 2])]
)
def test_answers_that_differ_stop_the_run(other, tmp_path):
    Bench(tmp_path).agree(answer(tfr=[1, 2]), answer(tfr=[1.0, 2.0], year=[2000, 2001]))
    with pytest.raises(SystemExit, match="disagree"):
        Bench(tmp_path).agree(answer(tfr=[1, 2]), other)


def test_nulls_alone_are_no_answer(tmp_path):
    with pytest.raises(SystemExit, match="no figures"):
        Bench(tmp_path).agree(answer(tfr=[None]), answer(tfr=[None]))
