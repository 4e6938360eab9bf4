"""A made-up country. Regions A and B have 30,000 and 10,000 women at each age from 15 to 49, in 2019-2024.

Their rates are the same, in four birth orders, and add up to a TFR of exactly 1.75.
"""

from functools import cache
from math import exp

import duckdb
import pandas as pd

TFR = 1.75
YEARS, AGES = range(2019, 2025), range(15, 50)
NATIONAL_BIRTHS = "SELECT year, age, birth_order, sum(births) AS births FROM births GROUP BY ALL"
NATIONAL_WOMEN = "SELECT year, age, sum(exposure) AS exposure FROM women GROUP BY ALL"
_PER_10_000 = {1: 8000, 2: 6000, 3: 2500, 4: 1000}

_TABLES = """
    CREATE TABLE women AS
    SELECT region, year::INT AS year, age::INT AS age, exposure::DOUBLE AS exposure
    FROM (VALUES ('A', 30000), ('B', 10000)) r (region, exposure), range(2019, 2025) y (year),
        range(15, 50) a (age);

    CREATE TABLE births AS
    SELECT region, year, age, birth_order::INT AS birth_order, (per_10_000 * exposure / 10000)::INT AS births
    FROM women JOIN schedule USING (age);

    -- A row for each birth of the first two years, on days all through the year.
    CREATE TABLE registry AS
    SELECT region, age, birth_order,
        make_date(year, 1, 1) + (row_number() OVER (ORDER BY year, region, age, birth_order) % 365)::INT
            AS birth_date
    FROM (SELECT *, unnest(range(births)) FROM births WHERE year <= 2020);
"""


def _schedule():
    """Whole numbers of births to 10,000 women, on a bell curve for each order."""
    for order, total in _PER_10_000.items():
        curve = {age: exp(-(((age - 25 - 2 * order) / 6) ** 2) / 2) for age in AGES}
        counts = {age: round(total * height / sum(curve.values())) for age, height in curve.items()}
        counts[25 + 2 * order] += total - sum(counts.values())
        yield from ((age, order, count) for age, count in counts.items())


@cache
def _country():
    con = duckdb.connect()
    con.register("schedule", pd.DataFrame(_schedule(), columns=["age", "birth_order", "per_10_000"]))
    return con.execute(_TABLES)


def table(query):
    """The result of a query on births, women and registry, with dates as dates."""
    rows = _country().sql(f"FROM ({query}) ORDER BY ALL")
    frame = rows.df()
    dates = [name for name, kind in zip(rows.columns, rows.types, strict=True) if str(kind) == "DATE"]
    return frame.assign(**{name: frame[name].dt.date for name in dates})
