"""A macro writes its arguments into SQL text, and reads a CSV file by all of its rows."""

import duckdb
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_same_table

ROWS = pd.DataFrame({"year": 2020, "age": [25, 30], "births": [10.0, 20.0]})


@pytest.mark.parametrize("name", ["it's", "@@by@@", "$sql$ $by", "a, [b]", 'say "x" \\', "NULL"])
def test_a_name_stays_text(con, name):
    con.register("awkward", ROWS.assign(**{name: ["a", "b"]}))
    found = con.execute("FROM tfr_births(?, by := ?)", ["awkward", [name]]).df()
    assert list(found[name]) == ["a", "b"] and list(found.births) == [10, 20]


def test_text_that_looks_like_sql_is_not_run(con):
    con.register("plain", ROWS.assign(exposure=100))
    with pytest.raises(duckdb.Error, match="tempo must be"):
        con.execute("FROM tfr_indices('plain', tempo := ?)", ["' || 'centered"]).fetchall()


def test_an_argument_may_be_any_constant(con):
    con.register("plain", ROWS.assign(exposure=100)).execute("SET VARIABLE oldest = 25 + 4")
    call = "tfr_rates(plain, min_age := 25::TINYINT, max_age := getvariable('oldest'), pool_years := 1.0)"
    assert con.execute(f"SELECT max(age), sum(rate) FROM {call}").fetchall()[0][1] == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("written", "read"), [("late.csv", "late.csv"), ("late.CSV.gz", "late.CSV.gz"), ("z.csv", "*.csv")]
)
def test_decimals_after_the_sample_are_exact(con, tmp_path, written, read):
    for other in range(12 * ("*" in read)):
        (tmp_path / f"{other}.csv").write_text("year,age,weight\n2020,25,0\n")
    text = pd.DataFrame({"year": 2020, "age": ["25"] * 30_000 + ["25.6"] * 10})
    text.assign(weight=["1"] * 30_000 + ["0.6"] * 10).to_csv(tmp_path / written, index=False)
    found = con.execute("SELECT age, births FROM tfr_births(?)", [str(tmp_path / read)]).fetchall()
    assert found == [(25, pytest.approx(30_006))]


def test_a_sex_that_is_all_f_is_read(con, tmp_path):
    ROWS.to_csv(births := tmp_path / "b.csv", index=False)
    women = pd.DataFrame({"year": 2020, "age": range(15, 50), "sex": "F", "exposure": 100})
    women.to_csv(population := tmp_path / "w.csv", index=False)
    found = con.execute("FROM tfr_rates(?, ?)", [str(births), str(population)]).df()
    assert found.rate.sum() == pytest.approx(0.3)
    assert_same_table(found, tfrsql.rates(births, population))


def test_true_and_false_in_a_file_still_count(con, tmp_path):
    rows = ROWS.assign(exposure=100, from_survey=True, urban=False)
    rows.to_csv(tmp_path / "b.csv", index=False)
    con.register("flagged", rows)
    in_file, in_table = (
        con.execute("SELECT * EXCLUDE (urban) FROM tfr_indices(?, by := 'urban')", [name]).df()
        for name in (str(tmp_path / "b.csv"), "flagged")
    )
    assert_same_table(in_file, in_table)


def test_a_prepared_call_follows_its_parameters(con):
    con.register("plain", ROWS.assign(exposure=100))
    con.execute("PREPARE total AS SELECT sum(rate) FROM tfr_rates('plain', max_age := $1)")
    assert [con.execute(f"EXECUTE total({age})").fetchall()[0][0] for age in (29, 30)] == pytest.approx(
        [0.1, 0.3]
    )
