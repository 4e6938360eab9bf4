"""A program written against the release prints the same today."""

import re
import sys
from pathlib import Path

import pandas as pd

from tests.programs import run_program
from tests.release.checkout import importing
from tests.release.differences import agree
from tests.small_country import births_and_women
from tests.support import PROJECT

FIGURE = re.compile(r"-?\d+(?:\.\d+(?:e[-+]?\d+)?|e[-+]?\d+)")
# The changelog has these.
CHANGED = {
    "rests on an assumed stationary history": "assumes that the first year's rates also held before it",
    "all strata": "whole input",
    "'note': dtype('O')": f"'note': {pd.Series(['text']).dtype!r}",
}


def printed(source, folder):
    folder.mkdir()
    for name, table in zip(("births", "women"), births_and_women(), strict=True):
        table.to_csv(folder / f"{name}.csv", index=False)
    program = [sys.executable, "-P", Path(__file__).with_name("program.py")]
    return run_program(program, cwd=folder, env=importing(source)).stdout


def test_it_prints_the_same(release, tmp_path):
    was, now = printed(release, tmp_path / "release"), printed(PROJECT, tmp_path / "now")
    assert re.findall(r"exit code (\d)", was) == list("00000012") and "refused: negative births" in was
    for words, new in CHANGED.items():
        was = was.replace(words, new)
    for ours, theirs in zip(now.splitlines(), was.splitlines(), strict=True):
        assert FIGURE.sub("#", ours) == FIGURE.sub("#", theirs)
        figures = (map(float, FIGURE.findall(line)) for line in (ours, theirs))
        assert all(map(agree, *figures)), f"{ours}\nwas\n{theirs}"
