"""The dbt project of docs/pipeline.md builds the indices, and keeps them when the next load is bad."""

import os
import shutil
import sys
from pathlib import Path

import duckdb
import pandas as pd
import pytest

import tfrsql
from tests.docs.pages import blocks_tested_in
from tests.programs import environment, run_program
from tests.support import PROJECT, assert_close, require


@pytest.mark.outside
def test_the_dbt_project(tmp_path):
    dbt = shutil.which("dbt", path=PROJECT / ".venv-dbt" / "bin") or shutil.which("dbt")
    require(dbt, "dbt is not installed: make .venv-dbt/ready")
    path = os.pathsep.join([str(Path(sys.executable).parent), str(Path(dbt).parent), os.environ["PATH"]])
    there = {"cwd": tmp_path, "env": environment(PATH=path, DBT_SEND_ANONYMOUS_USAGE_STATS="false")}
    files = tfrsql.simulate(tmp_path / "lake", births_per_year=4000, years=3)
    expected = tfrsql.indices(files["births"], files["women"], by=["region"])

    (block,) = blocks_tested_in(__file__)
    run_program(["bash", "-ec", block.code], **there)
    pd.read_parquet(files["women"]).assign(exposure=-99).to_parquet(files["women"])
    assert "SKIP relation main.indices" in run_program([dbt, "build"], exits_with=1, **there).stdout

    with duckdb.connect(tmp_path / "fertility.duckdb") as con:
        assert_close(con.sql("FROM indices ORDER BY region, year").df().tfr, expected.tfr, 1e-9)
