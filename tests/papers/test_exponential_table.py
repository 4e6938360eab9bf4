"""The exponential life table, against SciPy's matrix exponential and the Poisson distribution."""

import numpy as np
import pandas as pd
import pytest
from scipy.linalg import expm
from scipy.stats import poisson

import tfrsql
from tests.support import assert_close, assert_same_table
from tfrsql.udfs.exponential_at_risk import at_risk


@pytest.mark.parametrize("largest", [0, 0.3, 1, 100])
@pytest.mark.parametrize("orders", [1, 2, 8])
def test_the_udf_matches_scipy(largest, orders):
    intensities = np.random.default_rng(orders).uniform(0, largest, (6, orders))
    shares, expected = np.eye(orders)[0], []
    for rates in intensities:
        generator = np.diag(np.append(-rates[:-1], 0)) + np.diag(rates[:-1], -1)
        # The lower half of this system adds up the years lived.
        zeros = np.zeros((orders, orders))
        system = np.block([[generator, zeros], [np.eye(orders), zeros]])
        shares, lived = np.split(expm(system)[:, :orders] @ shares, 2)
        expected.append(lived)
    assert_close(at_risk(intensities.ravel().tolist(), orders), expected, 1e-12)


def test_one_intensity_for_all_parities_gives_the_poisson_distribution(con):
    # Each parity has 1,000 women and 60 births at each of 35 ages. The small town has too few births.
    con.execute("""
        CREATE TABLE women AS
        SELECT place, 2020 AS year, age, parity, size AS exposure
        FROM range(15, 50) a(age), range(5) p(parity), (VALUES ('city', 1000), ('town', 1)) s(place, size);
        CREATE TABLE born AS
        SELECT place, year, age, parity + 1 AS birth_order, 0.06 * exposure AS births FROM women
    """)
    result = con.execute("FROM tfr_exponential_life_table('born', 'women', by := ['place'])").df()
    assert_same_table(tfrsql.exponential_life_table("born", "women", by=["place"], con=con), result)
    assert list(result.columns) == list(tfrsql.life_table("born", "women", by=["place"], con=con).columns)
    city, town = (rows for _, rows in result.groupby("place"))
    assert_close(city.query("age == 49").cumulative[:4], poisson.sf(range(4), 2.1))
    assert_close(city.births.sum(), 2.1)
    assert_close(city.groupby("age").at_risk.sum(), np.ones(35))
    assert town[["at_risk", "births", "cumulative"]].isna().all(axis=None)
    assert town.note.str.contains("under 100 births").all()


def test_the_linear_table_is_close_to_it_in_the_usa(data):
    usa = data / "hfd/usa/USAbirthsRRbo.txt", data / "hfd/usa/USAexposRR.txt"
    exact = tfrsql.exponential_life_table(*usa).groupby("year").births.agg(pd.Series.sum, skipna=False)
    linear = tfrsql.indices(*usa).set_index("year").patfr.loc[:2010]
    assert exact.isna().equals(linear.isna())
    assert_close(exact.dropna(), linear.dropna(), 0.001)
