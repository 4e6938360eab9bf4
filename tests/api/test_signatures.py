"""The jobs' functions are generated, with signatures that a type checker can use."""

import sys

import pytest

import tfrsql
from tests.programs import run_program
from tests.support import PROJECT
from tfrsql.reference.signatures import JOBS_FILE, module

PROGRAM = """\
import tfrsql

tfrsql.indices("b.csv", "w.csv", by=["region"], tempo_span=2, tempo="trailing").to_csv()
tfrsql.relation(tfrsql.rates, "b.csv", top_order=3).to_parquet("rates.parquet")
tfrsql.standardized("cells.csv", ["education"], baseline={"education": "low"})
tfrsql.indices("b.csv", tempo_spam=2)  # wrong
tfrsql.indices("b.csv", tempo_span="2")  # wrong
tfrsql.life_table("b.csv", method="cubic")  # wrong
tfrsql.relation(tfrsql.rates, "b.csv", tempo_spam=2)  # wrong
tfrsql.survey_indices("w.csv", tempo_spam=2)  # wrong
"""


def test_the_functions_are_up_to_date():
    assert JOBS_FILE.read_text(encoding="utf-8") == module(), "run: make sql"


def test_mypy_rejects_wrong_options_and_no_others(tmp_path):
    pytest.importorskip("mypy")
    (program := tmp_path / "program.py").write_text(PROGRAM)
    words = [sys.executable, "-m", "mypy", "--follow-imports=silent", program]
    printed = run_program(words, cwd=PROJECT, exits_with=1).stdout.splitlines()
    refused = {int(line.split(":")[1]) for line in printed if ": error:" in line}
    assert refused == {number for number, line in enumerate(PROGRAM.splitlines(), 1) if "# wrong" in line}


def test_a_misspelt_option_is_our_error():
    with pytest.raises(tfrsql.TfrsqlError, match=r"no option tempo_spam\. The options are .*tempo_span"):
        tfrsql.indices("births.csv", tempo_spam=2)
