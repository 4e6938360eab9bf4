"""No function or command writes over a file that it reads."""

import os
import signal
from pathlib import Path

import duckdb
import pandas as pd
import pytest

import tfrsql
from tests.programs import run_tfrsql
from tfrsql.scratch import scratch_folder


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path))


SPELLINGS = [
    "in/{}:births",
    ["x.csv", "in/{}"],
    "in/d*",
    "**/{}",
    "in",
    "links",
    "links/{}",
    "hard",
    "~/in/{}",
]


@pytest.mark.parametrize("spelling", SPELLINGS, ids=str)
@pytest.mark.parametrize("function, name", [(tfrsql.release, "data.xlsx"), (tfrsql.report, "data.html")])
def test_an_input_is_not_written_over(function, name, spelling):
    for folder in ("in", "links"):
        os.mkdir(folder)
    (own := Path("in", name)).write_text("year,age,births\n2020,20,1\n")
    Path("links", name).symlink_to(own.absolute())
    os.link(own, "hard")
    source = spelling.format(name) if isinstance(spelling, str) else [Path(s.format(name)) for s in spelling]
    for tables in ({"births": source}, {"births": pd.DataFrame(), "census": source}):
        with pytest.raises(tfrsql.TfrsqlError, match="also an input"):
            function(**tables, output=own)
    assert own.read_text() == "year,age,births\n2020,20,1\n"


@pytest.mark.parametrize(
    "arguments",
    [
        ["query", "FROM kept", "--database", "office.duckdb"],
        ["births", "b.csv", "--where", "year IN (FROM 'years.csv')"],
    ],
)
def test_nor_is_a_file_that_sql_reads(arguments):
    Path("years.csv").write_text("year\n2020\n")
    Path("b.csv").write_text("year,age\n2020,20\n")
    with duckdb.connect("office.duckdb") as con:
        con.execute("CREATE VIEW kept AS FROM 'years.csv'")
    assert "also an input" in run_tfrsql(*arguments, "-o", "years.csv", exits_with=1).stderr


def test_a_programs_own_signal_handler_stays():
    def own(number, frame):
        pass

    earlier = signal.signal(signal.SIGTERM, own)
    try:
        with scratch_folder() as folder:
            assert signal.getsignal(signal.SIGTERM) is own
        assert signal.getsignal(signal.SIGTERM) is own and not folder.exists()
    finally:
        signal.signal(signal.SIGTERM, earlier)
