import pytest

from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.engine import open_connection


@pytest.fixture(scope="session")
def hfd(data):
    def read(kind, name):
        options = {"path": str(data / "hfd" / f"{name}.txt"), "triangles": False}
        with open_connection() as con:
            return con.execute(query(jobs()[f"read_hfd_{kind}"], options)).df().dropna(axis=1, how="all")

    return read


@pytest.fixture(scope="session")
def usa(hfd):
    return {"births": hfd("births", "usa/USAbirthsRRbo"), "population": hfd("exposure", "usa/USAexposRR")}
