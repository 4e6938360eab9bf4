"""Every command that takes a file gives the same result for one that a spreadsheet has saved."""

import io
import re

import duckdb
import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner

from tests.readers.samples import grid
from tests.small_country import counts, women
from tests.support import assert_same_table
from tfrsql.cli import main


def tables():
    random = np.random.default_rng(3)
    born = random.integers(900, 1250, 150)
    mothers = random.integers(0, len(born), 400)
    months = born[mothers] + random.integers(200, 480, len(mothers))
    ids = np.array([f"{number:03}" for number in range(len(born))])
    weights = random.uniform(500, 3000, len(born)).round(1)
    cells = grid(year=[2019, 2020], age=range(15, 50, 5), parity=[0, 1])
    schedule = grid(age=range(15, 45), birth_order=[1, 2])
    return {
        "births": counts(),
        "population": women(),
        "women": pd.DataFrame({"woman_id": ids, "born": born, "interviewed": 1441, "weight": weights}),
        "children": pd.DataFrame({"woman_id": ids[mothers], "born": months}).query("born < 1441"),
        "cells": cells.assign(
            births=random.integers(90, 2000, len(cells)), exposure=20_000.5, squared_weights=1500.5
        ),
        "schedule": schedule.assign(intensity=random.uniform(0.01, 0.2, len(schedule)).round(4)),
    }


def as_saved(name, frame):
    """German numbers in UTF-16, a title, a footnote and headers as words. Births lose their ids' zeros."""
    if name == "children":
        frame = frame.astype({"woman_id": int})
    marks = str.maketrans(",.", ".,")
    figures = frame.columns.intersection(["births", "exposure", "weight", "squared_weights", "intensity"])
    frame = frame.assign(**{c: frame[c].map(lambda n: f"{n:,}".translate(marks)) for c in figures})
    body = frame.rename(columns=lambda c: c.replace("_", " ").title()).to_csv(sep=";", index=False)
    return f"Table 1\n\n{body}\nSource: simulated\n".encode("utf-16")


def tfrsql(line):
    result = CliRunner().invoke(main, [*line.split(), "--threads", "1"], catch_exceptions=False)
    assert result.exit_code == 0, result.stderr
    return result.stdout


def result_of(line):
    return pd.read_csv(io.StringIO(tfrsql(line)))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tables")
    for kind in ("clean", "saved"):
        (folder / kind).mkdir()

    def write(name, frame):
        frame.to_csv(folder / "clean" / name, index=False)
        (folder / "saved" / name).write_bytes(as_saved(name, frame))

    for name, frame in tables().items():
        write(name, frame)
    write("episodes", result_of(f"split {folder}/clean/women {folder}/clean/children --into episodes"))
    return folder


@pytest.fixture(autouse=True)
def in_the_folder(folder, monkeypatch):
    monkeypatch.chdir(folder)


@pytest.mark.parametrize(
    "line",
    [
        "indices {0}/births {0}/population",
        "check {0}/births {0}/population",
        "survey {0}/women {0}/children",
        "split {0}/women {0}/children --months 24",
        "standardize {0}/cells --controls parity",
        "hazard-model {0}/episodes --max-order 1 --age-knots 25",
        "schedule-scenario {0}/schedule --intensity-factor 0.8",
    ],
    ids=lambda line: line.split()[0],
)
def test_a_saved_file_gives_the_result_of_a_clean_one(line):
    assert_same_table(result_of(line.format("saved")), result_of(line.format("clean")))


def test_the_report_shows_the_figures_of_the_clean_files(folder):
    tfrsql("report saved/births saved/population --output report.html")
    tfr = result_of("indices clean/births clean/population").tfr.iloc[-1]
    assert re.search(
        rf"\b{tfr:.2f}\b", re.sub("(?s)<svg.*?</svg>", "", (folder / "report.html").read_text("utf-8"))
    )


def test_both_tables_in_one_workbook_or_database():
    with pd.ExcelWriter("both.xlsx", engine="openpyxl") as book, duckdb.connect("both.duckdb") as con:
        for name in ("births", "population"):
            tables()[name].to_excel(book, sheet_name=name.title(), index=False)
            con.from_df(tables()[name]).create(name)
    expected = result_of("rates clean/births clean/population")
    for files in ("both.xlsx both.duckdb", "both.duckdb:births both.xlsx:Population"):
        assert_same_table(result_of(f"rates {files}"), expected)


def test_standard_input_for_a_command_that_reads_its_table_twice(folder):
    line = "survey-indices {} clean/children --months 24 --threads 1"
    piped = CliRunner().invoke(main, line.format("-").split(), input=(folder / "saved/women").read_bytes())
    assert piped.exit_code == 0, piped.stderr
    assert_same_table(pd.read_csv(io.StringIO(piped.stdout)), result_of(line.format("clean/women")))
