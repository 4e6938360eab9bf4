"""What tests of every kind share."""

import os
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
import pytest

PROJECT = Path(__file__).resolve().parent.parent
IS_DUCKDB_1 = duckdb.__version__.startswith("1.")
SHARED_DATA = PROJECT.parent / "shared" / "data"


def require(present, reason):
    """Skip where something outside the project is absent, but fail in CI."""
    if not present:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)


def assert_close(actual, expected, tolerance=1e-9):
    """Numbers agree. A NULL, a NaN, no numbers at all or another length fails."""
    actual, expected = (
        np.array(pd.Series(np.ravel(side)).astype("Float64").fillna(np.nan), dtype=float)
        for side in (actual, expected)
    )
    assert actual.size == expected.size > 0, f"{actual.size} numbers against {expected.size}"
    assert np.isfinite(actual).all() and np.isfinite(expected).all(), f"missing figures: {actual}, {expected}"
    gap = np.abs(actual - expected).max()
    assert gap <= tolerance, f"largest difference {gap:.3g} exceeds {tolerance:g}"


def assert_same_table(actual, expected, tolerance=1e-9):
    """The same columns and rows in the same order, with NULLs in the same places.

    Figures over 10,000 are compared per 10,000. A sum of millions moves by more than 1e-9 with the order of
    its terms, which threads and engines choose freely.
    """
    assert list(actual.columns) == list(expected.columns)
    assert len(actual) == len(expected) > 0
    for name in expected.columns:
        left, right = actual[name].reset_index(drop=True), expected[name].reset_index(drop=True)
        assert left.isna().tolist() == right.isna().tolist(), f"NULLs differ in {name}"
        left, right = left.dropna(), right.dropna()
        if len(right) and pd.api.types.is_float_dtype(right):
            try:
                size = (right.abs() / 10_000).clip(lower=1)
                assert_close(left / size, right / size, tolerance)
            except AssertionError as error:
                raise AssertionError(f"{name}: {error}") from None
        else:
            assert left.tolist() == right.tolist(), f"{name} differs"
