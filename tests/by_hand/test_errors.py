"""Bad input fails with its cause and its remedy."""

import duckdb
import pandas as pd
import pytest

from tests.by_hand.tables import ask, counts, stacked, table, women

BIRTHS = counts((2020, 25, 1, 300), (2020, 30, 2, 200))
REGISTRY = table("year age birth_order", (2020, 25, 1))
RATES = women().rename(columns={"exposure": "rate"}).assign(rate=0.05, birth_order=1)
BOTH = women().assign(birth_order=1, births=50)
BY_PARITY = pd.concat([women().assign(parity=parity) for parity in (0, 1)])
FIVES = range(15, 50, 5)

CASES = {
    "there are no births": ([BIRTHS.head(0), women()], {}),
    "no column age": ([BIRTHS.drop(columns="age"), women()], {}),
    "no column year or birth_date": ([REGISTRY.drop(columns="year"), women()], {}),
    "the population has no column exposure": ([BIRTHS, women().drop(columns="exposure")], {}),
    "need a population": ([BIRTHS], {}),
    "rates need no population": ([RATES, women()], {}),
    "no column 'regoin'": ([stacked(north=REGISTRY), stacked(north=women())], {"by": ["regoin"]}),
    "its own population": ([stacked(north=BIRTHS), women()], {"by": ["region"]}),
    "one of tfrsql's own columns": ([BIRTHS, women()], {"by": ["age"]}),
    "negative births": ([BIRTHS.assign(births=[-1, 5]), women()], {}),
    "negative number of women": ([BIRTHS, women(exposure=-1)], {}),
    "probably parity": ([REGISTRY.assign(birth_order=0), women()], {}),
    "per 1,000": ([RATES.assign(rate=50)], {}),
    "cannot be summed": ([pd.concat([RATES, RATES])], {}),
    "exposure differs": ([pd.concat([BOTH, BOTH.assign(birth_order=2, exposure=900)])], {}),
    "women must be F, female": ([BIRTHS, women().assign(sex="M")], {}),
    "so they are totals": ([BIRTHS, pd.concat([BY_PARITY, women(exposure=2000)]).convert_dtypes()], {}),
    "Set it to 2 or less": ([BIRTHS, BY_PARITY], {"top_order": 3}),
    "only at multiples of 5": ([counts(*[(2020, age, 1, 50) for age in FIVES]), women()], {}),
    "do not nest": ([counts((2020, 23, 1, 50)).assign(age_width=5), women(ages=FIVES)], {}),
    "cannot read 'Total'": ([BIRTHS.assign(age=["25", "Total"]), women()], {}),
    "cannot read '31/01/2020'": ([table("birth_date age", ("31/01/2020", 25)), women()], {}),
    "the census has no year in common": ([BIRTHS, women()], {"census": BY_PARITY.assign(year=1990, women=5)}),
    "from 2 to 8": ([BIRTHS, women()], {"top_order": 9}),
    "the lower one first": ([BIRTHS, women()], {"min_age": 40, "max_age": 20}),
    "'centered', 'trailing' or 'previous'": ([BIRTHS, women()], {"tempo": "leading"}),
    "tempo_span must be": ([BIRTHS, women()], {"tempo_span": 0}),
    "'observed' or 'stationary'": ([BIRTHS, women()], {"history": "stable"}),
}


@pytest.mark.parametrize("message", CASES)
def test_bad_input(con, message):
    tables, options = CASES[message]
    with pytest.raises(duckdb.Error, match=f"tfrsql: .*{message}"):
        ask(con, "tfr_indices", *tables, **options)


@pytest.mark.parametrize("columns", ["year", "count(*)"])
def test_an_error_is_raised_whatever_is_selected(con, columns):
    con.execute("CREATE TABLE births AS SELECT 2020 AS year, 25 AS age, -1 AS births, 10 AS exposure")
    with pytest.raises(duckdb.Error, match="negative births"):
        con.execute(f"SELECT {columns} FROM tfr_indices(births) LIMIT 1").fetchall()


def test_an_id_as_a_stratum_is_refused(con):
    con.execute(
        "CREATE TABLE both_ AS SELECT range AS id, 2020 AS year, 25 AS age, 0.1 AS rate FROM range(100001)"
    )
    with pytest.raises(duckdb.Error, match="probably names an id"):
        con.execute("FROM tfr_indices('both_', by := ['id'])").fetchall()
