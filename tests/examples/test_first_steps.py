"""The first examples: the shell, pandas, the notebook and the README's chart."""

import io
import re
import runpy
import sys

import duckdb
import nbformat
import pandas as pd
import pytest
from matplotlib import pyplot
from nbclient import NotebookClient

import tfrsql
from tests.docs.pages import Block
from tests.docs.scratch import Scratch
from tests.plots.drawn import lines
from tests.programs import environment, run_program, run_shell
from tests.support import PROJECT, assert_close
from tfrsql.compiler.catalog import MACRO_FILE

EXAMPLES = PROJECT / "examples"


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """What the examples need of a checkout after `make demo`."""
    folder = tmp_path_factory.mktemp("checkout")
    tfrsql.simulate(folder / "demo")
    (folder / "sql").mkdir()
    (folder / "sql" / "tfrsql.sql").write_text(MACRO_FILE.read_text(encoding="utf-8"), encoding="utf-8")
    (folder / "examples").symlink_to(EXAMPLES)
    return folder


@pytest.fixture(scope="module")
def truth(checkout):
    return duckdb.connect().read_parquet(str(checkout / "demo" / "truth.parquet")).df()


def test_the_duckdb_shell_finds_each_regions_family_size(checkout, truth):
    script = (EXAMPLES / "shell" / "timing_by_region.sql").read_text()
    shown = pd.read_csv(io.StringIO(run_shell(script, "-csv", cwd=checkout).stdout))
    expected = truth.query("2005 <= year <= 2014").groupby("region").mean()
    assert_close(shown.tfr, expected.tfr, 0.02)
    assert_close(shown.tfr_adj, expected.cfr, 0.04)


def test_the_building_blocks_rebuild_two_indices(checkout):
    script = (EXAMPLES / "shell" / "building_blocks.sql").read_text()
    script += "SELECT year, tfr_adj, tfr_suv_n FROM tfr_indices('demo/births.parquet', 'demo/women.parquet');"
    _, *shown = run_shell(script, "-csv", "-nullvalue", "", cwd=checkout).stdout.split(
        "year,tfr_adj,tfr_suv_n"
    )
    rebuilt, whole = (pd.read_csv(io.StringIO(rows), header=None, index_col=0) for rows in shown)
    assert_close(rebuilt.loc[1976:2023, 1], whole.loc[1976:2023, 1])
    assert_close(rebuilt.loc[2016:, 2], whole.loc[2016:, 2])


def test_the_release_writes_its_tables_unless_the_data_has_an_error(checkout, truth, monkeypatch):
    monkeypatch.chdir(checkout)
    scratch = Scratch(checkout)

    def release(women, folder, exits_with):
        command = f"sh examples/shell/yearly_release.sh demo/births.parquet {women} {folder}"
        return scratch.sh(Block("", "sh", command, "", None, exits_with))

    printed = release("demo/women.parquet", "release", 0)
    assert f"{pd.read_csv('release/country.csv').tfr.iloc[-1]:.3f}" in printed
    assert_close(pd.read_csv("release/regions.csv").tfr, truth.tfr, 0.08)

    negative = duckdb.connect().sql("SELECT * REPLACE (-exposure AS exposure) FROM 'demo/women.parquet'")
    negative.write_parquet("negative.parquet")
    release("negative.parquet", "stopped", 1)
    assert [path.name for path in (checkout / "stopped").iterdir()] == ["findings.csv"]


def test_pandas_gets_what_the_python_function_gives(checkout):
    printed = run_program([sys.executable, EXAMPLES / "pandas" / "round_trip.py"], cwd=checkout).stdout
    shown = pd.read_csv(io.StringIO(printed), sep=r"\s+", skiprows=1)
    files = [checkout / "demo" / f"{name}.parquet" for name in ("births", "women")]
    north = tfrsql.indices(*files, per_order=True, read=tfrsql.ReadOptions(where="region <= 2"))
    columns = ["year", "tfr", "tfr_adj", "mean_age"]
    expected = north.query("birth_order == 1 and year % 10 == 0")[columns]
    assert_close(shown.query("area == 'North'")[columns], expected, 0.0005)
    assert list(shown.area.unique()) == ["North", "South"]


def test_the_notebook_runs_and_its_figures_bear_out_its_words(tmp_path, data):
    notebook = nbformat.read(EXAMPLES / "notebook" / "paper.ipynb", as_version=4)
    assert not any(cell.get("outputs") for cell in notebook.cells)
    (tmp_path / "data").symlink_to(data)
    settings = environment(
        MPLBACKEND="module://matplotlib_inline.backend_inline",
        IPYTHONDIR=str(tmp_path),
        JUPYTER_RUNTIME_DIR=str(tmp_path),
    )
    NotebookClient(notebook, timeout=900).execute(cwd=tmp_path, env=settings)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum("image/png" in output.get("data", {}) for output in outputs) == 3
    printed = "".join(output.text for output in notebook.cells[-1].outputs)
    tempo, lowest, lowest_cohort = map(float, re.findall(r"\d\.\d\d", printed))
    assert tempo > 0.5 and lowest_cohort - lowest > 0.2
    assert "Tempo & 0.250 (" in (tmp_path / "rise.tex").read_text()
    assert (tmp_path / "fertility.pdf").read_bytes().startswith(b"%PDF")


def test_the_readmes_chart_shows_what_its_title_says(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["chart.py", str(tmp_path / "chart.svg")])
    pyplot.switch_backend("agg")
    names = runpy.run_path(str(EXAMPLES / "chart.py"))
    pyplot.close(names["figure"])
    drawn, truth = lines(names["ax"]), names["true_cfr"]
    assert_close(drawn["Tempo-adjusted TFR"].get_ydata()[1:-1], [truth] * 38, 0.08)
    assert truth - drawn["TFR"].get_ydata().min() > 0.3
    for path in (tmp_path / "chart.svg", PROJECT / "docs" / "postponement.svg"):
        assert all(text in path.read_text() for text in [*drawn, names["ax"].get_title("left")])
