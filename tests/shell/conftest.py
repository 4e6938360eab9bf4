import shutil

import pytest

import tfrsql
from tests.small_country import births_and_women


@pytest.fixture(scope="session")
def prepared(tmp_path_factory):
    """A folder with b.parquet, w.parquet and installed.duckdb, which tests leave as they are."""
    folder = tmp_path_factory.mktemp("prepared")
    for name, table in zip("bw", births_and_women(), strict=True):
        table.to_parquet(folder / f"{name}.parquet")
    tfrsql.install(folder / "installed.duckdb")
    return folder


@pytest.fixture
def installed(prepared, tmp_path):
    return shutil.copy(prepared / "installed.duckdb", tmp_path / "copy.duckdb")
