"""R's duckdb package runs the macro file, and gives Python's figures."""

import io
import shutil

import pandas as pd
import pytest

import tfrsql
from tests.docs.pages import blocks_tested_in
from tests.programs import run_program
from tests.support import PROJECT, assert_close, assert_same_table, require

HAS_PACKAGES = 'cat(all(c("duckdb", "dplyr", "dbplyr") %in% rownames(installed.packages())))'


@pytest.fixture(scope="module")
def rscript():
    """That which .ci/run installs, or else the machine's."""
    program = shutil.which("Rscript", path=PROJECT / ".venv-r" / "bin") or shutil.which("Rscript")
    is_ready = program and run_program([program, "-e", HAS_PACKAGES]).stdout == "TRUE"
    require(is_ready, "R with duckdb, dplyr and dbplyr is not installed")
    return program


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("r")
    tfrsql.simulate(folder / "demo", births_per_year=6000, regions=2, years=35)
    (folder / "sql").symlink_to(PROJECT / "sql")
    return folder


def test_the_script_gives_the_figures_of_python(rscript, folder):
    files = [folder / "demo" / f"{name}.parquet" for name in ("births", "women")]
    printed = run_program(
        [rscript, PROJECT / "examples/r/indices.R", *files, "indices.csv"], cwd=folder
    ).stdout
    expected = tfrsql.indices(*files, by=["region"])
    assert expected[["tfr", "tfr_adj", "patfr", "note"]].notna().any().all()
    assert_same_table(pd.read_csv(folder / "indices.csv"), expected)
    timing = (expected.tfr_adj - expected.tfr).groupby(expected.region).mean()
    assert_close([float(line.split()[-1]) for line in printed.splitlines()[-2:]], timing, 0.0005)


def test_the_examples_of_the_manual_give_the_figures_of_python(rscript, folder):
    code = "".join(block.code for block in blocks_tested_in(__file__) if block.place.startswith("r.md"))
    script = f"last <- {{\n{code}}}\nwrite.csv(last, row.names = FALSE, na = '')"
    (folder / "manual.R").write_text(script)
    found = pd.read_csv(io.StringIO(run_program([rscript, "manual.R"], cwd=folder).stdout))
    expected = tfrsql.summary(folder / "demo/births.parquet", folder / "demo/women.parquet")
    assert_same_table(found, expected.query("year >= 2020")[["year", "tfr", "mean_age", "note"]])


def test_the_readmes_example_gives_the_figures_of_python(rscript, folder):
    (block,) = (block for block in blocks_tested_in(__file__) if block.place.startswith("README.md"))
    (folder / "readme.R").write_text(
        f"{block.code}write.csv(indices, 'readme.csv', row.names = FALSE, na = '')"
    )
    run_program([rscript, "readme.R"], cwd=folder)
    expected = tfrsql.indices(folder / "demo/births.parquet", folder / "demo/women.parquet", by=["region"])
    assert_same_table(pd.read_csv(folder / "readme.csv"), expected)
