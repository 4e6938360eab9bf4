"""A condition applies to every table that has or implies its columns."""

from contextlib import contextmanager

import pandas as pd
import pytest

from tfrsql import ReadOptions, TfrsqlError
from tfrsql.readers import open_tables

REGISTRY = pd.DataFrame(
    {
        "birth_date": pd.to_datetime(["2021-02-28", "2023-07-01", "2024-01-01"]),
        "mother_birth_date": pd.to_datetime(["1996-02-29", "1998-07-01", "1993-01-02"]),
    }
)
WOMEN = pd.DataFrame({"Jahr": [2021, 2023, 2024], "age": [24, 25, 30], "women": 100})


@pytest.mark.parametrize(
    "where, births, women",
    [
        ("year <= 2023", 2, 2),
        ("Jahr <= 2023", 2, 2),
        ("(year <= 2023 AND Jahr > 2021)", 1, 1),
        (["year <= 2023", "year > 2021"], 1, 1),
        ("year = '2024' OR age = 24", 2, 2),
        ("age >= 25", 2, 2),
        ("CAST(age AS VARCHAR) <> 'Total'", 3, 3),
        ("month = 7 OR quarter = 4", 1, 3),
        ("population: year < 2023", 3, 1),
        ("births: year < 2023", 1, 3),
    ],
)
def test_dates_imply_the_year_and_age(plain, where, births, women):
    with opened(plain, REGISTRY, WOMEN, where) as tables:
        assert [len(table) for table in tables] == [births, women]
        assert list(tables[0]) == list(REGISTRY)


@contextmanager
def opened(con, births, women, where):
    sources = {"births": births, "population": women}
    with open_tables(con, sources, {}, {}, ReadOptions(where=where)) as inputs:
        yield [con.sql(sql).df() for sql in inputs.selects.values()]


def test_a_label_or_a_date_of_the_women_leaves_the_registry_whole(plain):
    days = pd.to_datetime(["2021-01-01", "2021-07-01", "2021-07-01"])
    women = pd.DataFrame({"year": days, "age": ["24", "24", "All of them"], "women": 100})
    with opened(plain, REGISTRY, women, "month(year) = 7 AND age <> 'All of them'") as tables:
        assert [len(table) for table in tables] == [3, 1]


@pytest.mark.parametrize("where, said", [("cohort = 1990", "fits no table"), ("census: age = 24", "census")])
def test_one_that_applies_to_no_table_is_an_error(plain, where, said):
    with pytest.raises(TfrsqlError, match=said), opened(plain, REGISTRY, WOMEN, where):
        pass


@pytest.mark.parametrize(
    "where", ["\"MEASURE: Measure\" = '11: Births'", "MEASURE = '11'", "OBS_STATUS = 'A' AND year = 2020"]
)
def test_a_header_is_taken_as_the_file_shows_it(read, where):
    text = "DATAFLOW,MEASURE: Measure,AGE: Age,TIME_PERIOD: Time,OBS_VALUE,OBS_STATUS\n"
    text += "X,11: Births,20: 20,2020,5,A\nX,12: Women,20: 20,2020,90,E\n"
    assert read(text, where=where).births.tolist() == [5]


@pytest.mark.parametrize(
    "where", ["child_dob < '2024-01-01'", "child_dob < DATE '2024-01-01'", "year < 2024"]
)
def test_dates_are_compared_as_dates_however_they_are_spelt(read, where):
    assert read("child_dob,age\n31/12/2023,20\n01/02/2024,21\n", where=where).age.tolist() == [20]
