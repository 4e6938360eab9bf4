"""Help, one name in place of a list, a read-only database, and macros that need Python."""

import duckdb
import pytest

from tests import small_country
from tests.programs import run_shell, run_tfrsql
from tests.support import assert_same_table
from tfrsql.compiler.catalog import MACRO_FILE, jobs
from tfrsql.compiler.macros import macro_names


@pytest.fixture(scope="module")
def plain():
    return duckdb.connect().execute(MACRO_FILE.read_text(encoding="utf-8"))


def test_help_lists_every_macro(plain):
    listed = plain.sql("FROM tfr_help()").df().set_index("macro")
    assert {*listed.index, "tfr_help"} == set(macro_names())
    assert listed.purpose.str.len().min() > 10
    assert listed.example["tfr_indices"] == "FROM tfr_indices('births', 'population')"


def test_help_on_one_macro(plain):
    entries = plain.sql("FROM tfr_help('tfr_indices')").df()
    options = entries.query("kind == 'option'").set_index("name")
    assert list(options.index) == list(jobs()["tfr_indices"].options) and options.default["min_age"] == "12"
    assert {"tfr", "tfr_se", "note"} <= set(entries.query("kind == 'column'").name)
    assert entries.meaning.str.len().min() > 5
    with pytest.raises(duckdb.Error, match="tfrsql: there is no macro tfr_indexes"):
        plain.execute("FROM tfr_help('tfr_indexes')").fetchall()


def test_one_name_is_a_list_of_one(plain):
    plain.register("counts", small_country.counts().assign(region=lambda rows: rows.age % 2))
    one, listed = (
        plain.sql(f"FROM tfr_births('counts', by := {by})").df() for by in ("'region'", "['region']")
    )
    assert set(one.region) == {0, 1}
    assert_same_table(one, listed)


def test_a_macro_that_needs_python_says_so(plain):
    with pytest.raises(duckdb.Error, match=r"^[^\n]*tfrsql: tfr_standardized calls Python"):
        plain.execute("SELECT year, tfr FROM tfr_standardized('cells', controls := ['parity'])")


def test_the_macros_load_into_a_read_only_database(tmp_path):
    with duckdb.connect(database := tmp_path / "office.duckdb") as con:
        con.from_df(small_country.counts()).to_table("counts")
    script = run_tfrsql("sql", "--temporary").stdout + "SELECT sum(births) FROM tfr_births('counts');"
    printed = run_shell(script, "-readonly", "-csv", "-noheader", database).stdout
    assert float(printed) == pytest.approx(small_country.counts().births.sum())
