"""The benchmarks run, at a tiny scale, and their check on the answers can fail. Nothing is timed here."""

import sys
from importlib import import_module

import pandas as pd
import pytest

from benchmarks import frame
from benchmarks.frame import Bench, Measurement
from benchmarks.process import in_this_process
from tests.programs import run_program
from tests.support import PROJECT


def test_the_command_runs_a_benchmark():
    done = run_program([sys.executable, "-m", "benchmarks", "simulate", "--scale", "0.0004"], cwd=PROJECT)
    assert " MB" in done.stdout and "Targets missed:" in done.stdout


@pytest.mark.parametrize(
    "name", ["registry", "strata", "one_country", "further_columns", "growth", "limit_rows", "limit_strata"]
)
def test_the_contenders_agree_at_a_tiny_scale(name, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(frame, "in_new_process", in_this_process)
    # This process has imported tfrsql already, and so stands in for the release too.
    monkeypatch.setattr(Bench, "release", lambda _: PROJECT)
    import_module(f"benchmarks.cases.{name}").run(Bench(tmp_path, scale=0.0004, repeats=1))
    assert ("The answers agree" if name != "growth" else "Ten times") in capsys.readouterr().out


@pytest.mark.parametrize("name", ["split", "split_growth", "standardize"])
def test_the_benchmarks_of_histories_run_at_a_tiny_scale(name, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(frame, "in_new_process", in_this_process)
    import_module(f"benchmarks.cases.{name}").run(Bench(tmp_path, scale=0.0004, repeats=1))
    assert ("Ten times" if name == "split_growth" else "The answers agree") in capsys.readouterr().out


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
