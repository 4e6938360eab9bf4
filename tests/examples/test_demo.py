"""What `make demo` runs."""

import io
import sys

import openpyxl
import pandas as pd

from tests.programs import run_program
from tests.report.pages import Page
from tests.support import PROJECT, assert_close


def test_the_demo_sets_the_indices_beside_the_truth_and_writes_a_report_and_a_release(tmp_path):
    printed = run_program([sys.executable, PROJECT / "examples" / "demo.py"], cwd=tmp_path).stdout
    table = pd.read_csv(io.StringIO(printed.split("\n\n")[1]), sep=r"\s+")
    assert len(table) >= 10 and (table.true_cfr - table.tfr).max() > 0.3
    assert_close(table.tfr_adj, table.true_cfr, 0.12)
    assert max(map(len, printed.splitlines()[:-1])) <= 100
    page = Page(tmp_path / "demo" / "report.html")
    assert "demo/report.html" in printed and "<h1>A simulated country</h1>" in page.html
    assert_close(page.csv("indices").set_index("year").patfr[table.year], table.patfr, 0.005)
    book = openpyxl.load_workbook(tmp_path / "demo" / "release.xlsx", read_only=True)
    assert "[c] hidden" in book["By area"]["A2"].value
    assert "twin_rate" in run_program(["sh", "-c", printed.splitlines()[-1]], cwd=tmp_path).stdout
