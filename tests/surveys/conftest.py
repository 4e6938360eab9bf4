import pandas as pd
import pytest

from tests.cli.conftest import cli  # noqa: F401
from tests.surveys.references import woman_months
from tfrsql.simulation.histories import history_tables


@pytest.fixture(scope="session")
def sample():
    """A small simulated survey, with plain text in place of categories."""
    tables = history_tables(1200, 2024, seed=3)
    return {
        name: table.astype(
            {column: str for column in table if isinstance(table[column].dtype, pd.CategoricalDtype)}
        )
        for name, table in tables.items()
    }


@pytest.fixture(scope="session")
def months(sample):
    return woman_months(sample["women"], sample["births"], sample["changes"])
