"""A registry in Parquet is counted through the calendar, and gives what a table of the same rows gives."""

import pandas as pd
import pytest

import tfrsql

# Mothers are born within days of the child's birthday, leap days included, so that a slip of one day shows.
ROWS = """
SELECT
    DATE '1995-01-01' + CAST(n % 2557 AS INTEGER) AS birth_date,
    birth_date - CAST(round(365.25 * (15 + hash(n) % 15 + hash(n, 1) % 15)) + n % 9 - 4 AS INTEGER)
        AS mother_birth_date,
    1 + n % 4 AS birth_order,
    CAST(hash(n, 2) % 3 AS INTEGER) AS region
FROM range(60000) AS numbers (n)
"""


def with_rows(*dates):
    added = ", ".join(f"({child}::DATE, {mother}::DATE, 1, 0)" for child, mother in dates)
    return f"FROM rows UNION ALL VALUES {added}"


REGISTRIES = {
    "whole years": "FROM rows",
    "to the end of a month": "FROM rows WHERE birth_date <= DATE '2001-08-31'",
    "to the middle of a month": "FROM rows WHERE birth_date <= DATE '2001-08-17'",
    "from the first of a month": "FROM rows WHERE birth_date >= DATE '1995-04-01'",
    "from the middle of a month": "FROM rows WHERE birth_date >= DATE '1995-04-09'",
    "known to the month": "SELECT * REPLACE (date_trunc('month', birth_date)::DATE + 14 AS birth_date) "
    "FROM rows",
    "few births": "FROM rows WHERE hash(birth_date, mother_birth_date) % 900 = 0",
    "unknown dates": with_rows(("NULL", "'1970-03-01'"), ("'1996-05-05'", "NULL"), ("NULL", "NULL")),
    "stray dates": with_rows(("'20019-01-02'", "'1970-03-01'"), ("'1996-05-05'", "'9999-12-31'")),
    "the calendar's ends": with_rows(
        *((f"'2059-09-{day}'", "'2030-09-18'") for day in range(16, 22)),
        *((f"'1900-04-{day}'", f"'1880-04-{day}'") for day in range(12, 18)),
    ),
    "a parish register": "SELECT * REPLACE ((birth_date - INTERVAL 200 YEAR)::DATE AS birth_date, "
    "(mother_birth_date - INTERVAL 200 YEAR)::DATE AS mother_birth_date) FROM rows",
    "ages where dates lack": "SELECT * REPLACE (if(region = 1, NULL, mother_birth_date) "
    "AS mother_birth_date), tfr_age_at_birth(birth_date, mother_birth_date) AS age FROM rows",
    "stillbirths last": "SELECT *, if(birth_date > DATE '2001-12-20', 'stillbirth', 'live birth') AS outcome "
    "FROM rows",
}


@pytest.mark.parametrize(
    "name, period",
    [
        *((name, "year") for name in REGISTRIES),
        ("whole years", "quarter"),
        ("to the middle of a month", "month"),
    ],
)
def test_the_counts_are_those_of_a_table(con, tmp_path, name, period):
    path = str(tmp_path / "births.parquet")
    con.execute(f"CREATE OR REPLACE TABLE registry AS WITH rows AS ({ROWS}) {REGISTRIES[name]}")
    con.table("registry").to_parquet(path)
    call = "FROM tfr_births(?, by := ['region'], period := ?)"
    expected = con.execute(call, ["registry", period]).df()
    assert expected.births.sum() > 40
    pd.testing.assert_frame_equal(con.execute(call, [path, period]).df(), expected)


def test_the_last_date_is_that_of_the_last_birth(con, tmp_path):
    path = tmp_path / "births.parquet"
    con.sql(f"WITH rows AS ({ROWS}) {REGISTRIES['to the middle of a month']}").to_parquet(str(path))
    last = tfrsql.births(path, con=con).groupby("year").covers_to.max().astype(str)
    assert last.loc[2000:].tolist() == ["2000-12-31", "2001-08-17"]
