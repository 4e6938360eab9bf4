"""A wheel and a git URL each give a command that works outside the checkout, without the extras."""

import io
import os
import shutil
import sys

import pandas as pd
import pytest

from tests.docs.pages import blocks_tested_in
from tests.programs import run_program
from tests.support import PROJECT, assert_close, require

AS_A_USER = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    run_program([sys.executable, "-m", "venv", folder], env=AS_A_USER)
    return folder / "bin"


def a_wheel(folder):
    """Built from the source archive, so that both are seen to be whole."""
    run_program([sys.executable, "-m", "build", "--outdir", folder, PROJECT], env=AS_A_USER)
    return next(folder.glob("*.whl"))


def a_git_url(folder):
    require(shutil.which("git") and (PROJECT / ".git").exists(), "this is not a git checkout")
    return f"git+{PROJECT.as_uri()}"


@pytest.mark.parametrize("source", [a_wheel, a_git_url])
def test_an_install_gives_the_indices_of_the_usa(source, programs, data, tmp_path):
    def run(program, *words, **expected):
        return run_program([programs / program, *words], env=AS_A_USER, cwd=tmp_path, **expected)

    run("pip", "uninstall", "--yes", "tfrsql")
    run("pip", "install", source(tmp_path))
    files = [data / "hfd/usa" / name for name in ("USAbirthsRRbo.txt", "USAexposRR.txt")]
    indices = pd.read_csv(io.StringIO(run("tfrsql", "indices", *files).stdout), index_col="year")
    assert_close(
        indices.loc[2000, ["tfr", "tfr_adj", "patfr"]].astype(float), [2.053581, 2.334452, 2.043457], 1e-6
    )
    assert "FROM `b`" in run("tfrsql", "compile", "births", "--dialect", "spark", "--births", "b").stdout
    assert "'.[report]'" in run("tfrsql", "report", *files, "--output", "report.html", exits_with=1).stderr


def test_the_readmes_install_brings_the_extras(tmp_path):
    clone = tmp_path / "clone"
    shutil.copytree(PROJECT, clone, ignore=shutil.ignore_patterns(".*", "demo", "__pycache__"))
    (block,) = blocks_tested_in(__file__)
    uses = (
        "tfrsql simulate trial --years 3 && tfrsql report trial/births.parquet trial/women.parquet -o r.html"
    )
    path = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
    run_program(["bash", "-ec", block.code + uses], cwd=clone, env=AS_A_USER | {"PATH": path})
    assert "<svg" in (clone / "r.html").read_text(encoding="utf-8")
