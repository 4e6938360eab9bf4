import logging

import duckdb
import pytest

import tfrsql


@pytest.fixture(scope="session")
def plain():
    """A connection without the macros, which the readers do not need."""
    with duckdb.connect(config={"threads": 1}) as connection:
        yield connection


@pytest.fixture
def read(tmp_path, plain, caplog):
    """Reads a source, or lines of text as a file, and gives the cleaned table. Keywords are ReadOptions."""
    caplog.set_level(logging.INFO, "tfrsql")

    def run(source, role="births", by=(), columns=None, **options):
        if isinstance(source, bytes) or (isinstance(source, str) and "\n" in source):
            path = tmp_path / "table.csv"
            path.write_bytes(source if isinstance(source, bytes) else source.encode())
            source = path
        return tfrsql.read(source, role, by, columns=columns, read=tfrsql.ReadOptions(**options), con=plain)

    return run
