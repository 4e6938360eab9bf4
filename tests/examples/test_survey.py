"""The scripts in examples/survey."""

import io
import sys

import pandas as pd

from tests.programs import run_program
from tests.support import PROJECT, assert_close


def printed_tables(script, folder):
    """Each table has a title above it, and an empty line below."""
    printed = run_program([sys.executable, PROJECT / "examples" / "survey" / script], cwd=folder).stdout
    parts = printed.replace("in education", "in_education").strip().split("\n\n")
    return [pd.read_csv(io.StringIO(part), sep=r"\s+", skiprows=1) for part in parts]


def test_from_histories_to_indices(tmp_path):
    recent, rates, indices = printed_tables("indices.py", tmp_path)
    assert recent["birthplace"].tolist() == ["rural", "urban"]
    assert recent["tfr"].min() < 5 * rates["rate"].sum() < recent["tfr"].max()
    assert indices["year"].tolist() == list(range(1995, 2025, 5))
    assert indices.drop(columns="tfr_adj").notna().all().all()
    # Births are postponed throughout the simulated years.
    assert (indices["tfr_adj"] > indices["tfr"]).tolist() == [False, True, True, True, True, False]


def test_the_table_and_the_figure_of_hoem_and_muresan(tmp_path):
    risks, result = printed_tables("hoem_muresan.py", tmp_path)
    table_1 = [1, 0.86, 0.45, 0.74, 0.78, 1.65, 0.73, 0.32, 1, 0.72, 1.19, 1]
    assert_close(risks["true_risk"], table_1)
    assert_close(risks["relative_risk"] / table_1, [1] * 12, 0.1)
    errors = (result["tfr_standardized"] - result["true_standardized"]) / result["tfr_standardized_se"]
    assert_close(errors, [0] * 30, 3)
    assert (result["tfr"] < result["tfr_standardized"]).all()
    assert (tmp_path / "standardized.png").read_bytes().startswith(b"\x89PNG")
