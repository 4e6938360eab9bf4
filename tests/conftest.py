import pandas as pd
import pytest
from hypothesis import HealthCheck, settings

import tfrsql
from tests.engines.fixtures import engine, on_duckdb, on_postgres, on_spark  # noqa: F401
from tests.support import PROJECT, SHARED_DATA, require

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# A test is marked `outside` if it has one of these as a fixture, as a parameter or in its path.
OUTSIDE = {"postgres", "spark", "dbt", "browser", "packaging", "examples"}
# So is one that runs an earlier release, through one of these fixtures.
OF_A_RELEASE = {"release", "each_release"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        parameters = item.callspec.params.values() if hasattr(item, "callspec") else ()
        names = [*item.fixturenames, *item.path.with_suffix("").relative_to(PROJECT).parts]
        names += [value for value in parameters if isinstance(value, str)]
        bare = {name.removeprefix("on_").removeprefix("test_") for name in names}
        if OUTSIDE & bare or OF_A_RELEASE.intersection(item.fixturenames):
            item.add_marker("outside")


@pytest.fixture(scope="session")
def data():
    """The folder of real data with published answers."""
    require(SHARED_DATA.is_dir(), "../shared/data is absent")
    return SHARED_DATA


@pytest.fixture(scope="session")
def _registered():
    with tfrsql.connect() as connection:
        yield connection


@pytest.fixture
def con(_registered):
    """A connection with the macros. Tables that a test makes are gone afterwards."""
    _registered.execute("BEGIN")
    yield _registered
    _registered.execute("ROLLBACK")


@pytest.fixture(scope="session")
def acre(data):
    births = pd.read_parquet(data / "extensions/acre/births.parquet")
    births = births.astype({"birth_date": "datetime64[s]", "registration_date": "datetime64[s]"})
    return births, pd.read_csv(data / "extensions/acre/population.csv")
