"""With min_count, no error quotes a value of the input."""

import traceback

import duckdb
import pytest

import tfrsql
from tests import small_country
from tests.engines.comparing import by_macro
from tests.programs import run_tfrsql

SECRET = "Jane Roe"


def spoilt(**changes):
    births = small_country.counts().astype({"age": str})
    return {
        "births": small_country.changed(births, "age == '37'", **changes),
        "population": small_country.women(),
    }


@pytest.mark.parametrize(
    ("changes", "value", "cause"),
    [
        ({"age": SECRET}, SECRET, r"cannot read '\[...\]' in the births' age"),
        ({"births": -20.0}, "age 37", "negative births"),
    ],
)
def test_a_macro_names_the_cause_and_not_the_value(changes, value, cause):
    with pytest.raises(duckdb.Error, match=value):
        by_macro("summary", spoilt(**changes))
    with pytest.raises(duckdb.Error, match=f"{cause}.*use tfr_check") as raised:
        by_macro("summary", spoilt(**changes), min_count=5)
    assert value not in str(raised.value)


@pytest.mark.parametrize("columns", [{}, {"age": "CAST(age AS INTEGER)"}], ids=["reader", "engine"])
def test_nor_does_a_traceback(columns):
    with pytest.raises(tfrsql.TfrsqlError, match=SECRET):
        tfrsql.indices(**spoilt(age=SECRET), columns=columns)
    with pytest.raises(tfrsql.TfrsqlError, match=r"use tfrsql\.check") as raised:
        tfrsql.indices(**spoilt(age=SECRET), columns=columns, min_count=5)
    assert SECRET not in "".join(traceback.format_exception(raised.value))


def test_nor_does_a_command(tmp_path):
    for role, table in spoilt(age=SECRET).items():
        table.to_csv(tmp_path / f"{role}.csv", index=False)
    words = ["release", "births.csv", "population.csv", "--min-count", "5", "-o", "release.xlsx"]
    said = run_tfrsql(*words, cwd=tmp_path, exits_with=1).stderr
    assert "births.csv" in said and "use tfrsql check" in said and SECRET not in said


def test_a_mistyped_path_is_still_named():
    with pytest.raises(tfrsql.TfrsqlError, match="no file or table 'absent"):
        tfrsql.indices("absent.csv", min_count=5)


def test_a_missing_column_is_named_without_the_first_rows(tmp_path):
    path = tmp_path / "births.csv"
    path.write_text(f"year,mother\n2002,{SECRET}\n")
    with pytest.raises(tfrsql.TfrsqlError, match=SECRET):
        tfrsql.summary(path)
    with pytest.raises(tfrsql.TfrsqlError, match="no column age") as raised:
        tfrsql.summary(path, min_count=5)
    assert SECRET not in "".join(traceback.format_exception(raised.value))
