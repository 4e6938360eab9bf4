"""What `make demo` runs."""

import io
import sys

import pandas as pd

from tests.programs import run_program
from tests.support import PROJECT, assert_close


def test_the_demo_sets_the_indices_beside_the_truth(tmp_path):
    printed = run_program([sys.executable, PROJECT / "examples" / "demo.py"], cwd=tmp_path).stdout
    table = pd.read_csv(io.StringIO(printed.split("\n\n")[1]), sep=r"\s+")
    assert len(table) >= 10 and (table.true_cfr - table.tfr).max() > 0.3
    assert_close(table.tfr_adj, table.true_cfr, 0.12)
    assert max(map(len, printed.splitlines())) <= 100
    assert (tmp_path / "demo" / "births.parquet").exists()
