"""A mapping of the year or the age is never silently undone by the dates."""

from datetime import date
from decimal import Decimal

import pandas as pd
import pytest

import tfrsql

BIRTH = pd.DataFrame(
    [(date(2020, 3, 1), date(1990, 1, 1), 33, 2019)],
    columns=["birth_date", "mother_birth_date", "mager", "fiscal"],
)


def cell(**columns):
    return tfrsql.births(BIRTH, columns=columns)[["year", "age", "births"]].values.tolist()


def test_a_mapped_age_comes_before_the_dates():
    assert (cell(), cell(age="mager")) == ([[2020, 30, 1]], [[2020, 33, 1]])


def test_a_mapped_year_beside_a_date_is_asked_about():
    with pytest.raises(tfrsql.TfrsqlError, match="'birth_date': 'NULL'"):
        cell(year="fiscal")
    assert cell(year="fiscal", age="mager", birth_date="NULL") == [[2019, 33, 1]]


def test_decimal_ids_match_whole_ones():
    women = pd.DataFrame({"woman_id": [Decimal("10.00")], "born": 1100, "interviewed": 1441})
    births = pd.DataFrame({"woman_id": [10], "born": [1430]})
    assert tfrsql.survey_births(women, births).births.sum() == 1
