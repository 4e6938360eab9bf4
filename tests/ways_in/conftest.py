"""A fixture for each way in: a function from an input to its indices."""

import shutil
from functools import partial

import pytest

import tfrsql
from tests.support import PROJECT, require
from tests.ways_in import ways
from tests.ways_in.inputs import INPUTS


@pytest.fixture(scope="session")
def way_macro():
    with tfrsql.connect() as con:
        yield partial(ways.by_macro, con)


@pytest.fixture
def way_frames():
    return ways.from_frames


@pytest.fixture
def way_files(tmp_path):
    return partial(ways.from_files, tmp_path)


@pytest.fixture
def way_command(tmp_path, capfd):
    return partial(ways.by_command, tmp_path, capfd)


@pytest.fixture
def way_duckdb(on_duckdb):
    return partial(ways.on_engine, on_duckdb)


@pytest.fixture
def way_postgres(on_postgres):
    return partial(ways.on_engine, on_postgres)


@pytest.fixture
def way_spark(on_spark):
    return partial(ways.on_engine, on_spark)


@pytest.fixture(scope="session")
def way_dbt(request, tmp_path_factory):
    program = shutil.which("dbt", path=PROJECT / ".venv-dbt" / "bin") or shutil.which("dbt")
    require(program, "dbt is not installed: make .venv-dbt/ready")
    # Only the inputs of the selected tests are built.
    chosen = [item.callspec.params for item in request.session.items if hasattr(item, "callspec")]
    names = {params["name"] for params in chosen if params.get("way_in") == "dbt"}
    names |= {INPUTS[name].as_quiet_as for name in names} - {None}
    return ways.Dbt(program, tmp_path_factory.mktemp("dbt"), [INPUTS[name] for name in sorted(names)])
