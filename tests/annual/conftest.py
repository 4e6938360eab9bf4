import pandas as pd
import pytest


def _hfd(path, **names):
    """Open ages are 12 and 55."""
    table = pd.read_csv(path, sep=r"\s+", skiprows=2, dtype={"Age": str})
    table = table.assign(Age=table.Age.str.rstrip("+-").astype(int))
    return table.rename(columns={"Year": "year", "Age": "age", "Code": "code", **names})


@pytest.fixture(scope="session")
def usa(data):
    """Births by order, and women, to 2010."""
    orders = {"B1": 1, "B2": 2, "B3": 3, "B4": 4, "B5p": 5}
    wide = _hfd(data / "hfd/usa/USAbirthsRRbo.txt", **orders).query("year <= 2010")
    births = wide.melt(["year", "age"], list(orders.values()), "birth_order", "births")
    women = _hfd(data / "hfd/usa/USAexposRR.txt", Exposure="exposure").query("year <= 2010")
    return births.astype({"birth_order": int}), women


@pytest.fixture(scope="session")
def countries(data):
    """Births and women of every country in 2005."""
    folder = data / "hfd/all_countries"
    births, women = (
        _hfd(folder / "birthsRR.txt", Total="births"),
        _hfd(folder / "exposRR.txt", Exposure="exposure"),
    )
    return births.query("year == 2005"), women.query("year == 2005")
