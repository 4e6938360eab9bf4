"""Files of the Human Fertility Database, in Python and through the macros."""

import duckdb
import pytest

import tfrsql
from tests.readers.samples import rows
from tests.support import assert_close, assert_same_table
from tfrsql import TfrsqlError
from tfrsql.readers import open_tables

TITLE = "Simulated, Live births\nLast modified: 01/01/2020\n"


@pytest.mark.parametrize(
    ("name", "role", "macro", "key", "expected"),
    [
        ("usa/USAbirthsRRbo", "births", "births", {"year": 1933, "age": 13, "birth_order": 1}, 531.69),
        ("usa/USAexposRR", "population", "exposure", {"year": 1933, "age": 12}, 1237992),
        ("usa/USAexposRRpa", "population", "parity", {"year": 1963, "age": 13, "parity": 1}, 212.63),
        (
            "east_germany/DEUTEexposTR",
            "population",
            "exposure",
            {"year": 1956, "age": 12},
            60168.83 + 63834.83,
        ),
    ],
)
def test_each_kind_is_known_by_its_content(data, read, con, tmp_path, name, role, macro, key, expected):
    (copy := tmp_path / "download").write_bytes((data / f"hfd/{name}.txt").read_bytes())
    table = read(copy, role)
    figure = "births" if role == "births" else "exposure"
    assert_close(table.set_index(list(key))[figure].loc[tuple(key.values())], expected, 1e-6)
    in_sql = con.execute(f"FROM read_hfd_{macro}(?)", [str(copy)]).df()
    assert_same_table(in_sql[[*key, figure]], table[[*key, figure]])


def test_triangles_sum_to_squares(data, read):
    triangles, squares = (read(data / f"hfd/east_germany/DEUTEbirths{kind}bo.txt") for kind in ("TR", "RR"))
    keys = ["year", "age", "birth_order"]
    assert_same_table(triangles[[*keys, "births"]], squares[[*keys, "births"]], 0.011)


def test_rates_sum_to_the_published_tfr(data, read):
    rates = read(data / "hfd/east_germany/DEUTEasfrRRbo.txt")
    published = (data / "hfd/east_germany/DEUTEtfrRRbo.txt").read_text().splitlines()[3].split()
    assert_close(rates[rates.year == int(published[0])].rate.sum(), float(published[1]), 0.001)


def test_all_countries_need_a_choice(data, read):
    path = data / "hfd/all_countries/exposRR.txt"
    with pytest.raises(TfrsqlError, match=r"more than one code: AUT.*the option by"):
        read(path, "population")
    usa = read(path, "population", where="code = 'USA'")
    assert_close(usa.exposure, read(data / "hfd/usa/USAexposRR.txt", "population").exposure)


def test_a_full_stop_is_missing_and_a_total_stands_in_for_missing_orders(read):
    table = read(TITLE + "Year Age Total B1 B2p\n2000 12- 3.00 . .\n2000 55+ 3.00 1.00 .\n")
    assert rows(table, "age", "birth_order", "births") == [(12, None, 3), (55, 1, 1), (55, 2, None)]


@pytest.mark.parametrize(
    ("body", "role", "message"),
    [
        ("Year Age Total\n2000 20 1.00\n2000 21\n", "births", "line 5 has 2 fields"),
        ("Year Age Total\n2000 20 1.0x\n", "births", "line 4 has 1.0x for Total"),
        ("Year Age Total\n2000 20 1.00\n2000 20 1.00\n", "births", "listed twice"),
        ("Year TFR\n2000 1.5\n", "births", "has the columns Year, TFR"),
        ("Year Age Cohort ASFR\n2000 20 1980 0.1\n", "births", "triangles cannot be added"),
        ("Year Age Total\n2000 20 1.00\n", "population", "no column exposure"),
    ],
)
def test_the_wrong_or_a_damaged_file_is_refused(read, body, role, message):
    with pytest.raises(TfrsqlError, match=message):
        read(TITLE + body, role)


def test_women_are_not_taken_for_births(read):
    with pytest.raises(TfrsqlError, match="holds women, not births"):
        tfrsql.births(read(TITLE + "Year Age Exposure\n2000 20 1.00\n"))


def test_the_macros_refuse_a_login_page(con, tmp_path):
    (path := tmp_path / "file.txt").write_text("<html>Log in</html>")
    with pytest.raises(duckdb.Error, match="login page"):
        con.execute("FROM read_hfd(?)", [str(path)])


def test_a_job_gets_the_triangles_with_their_cohort(data, plain):
    files = {
        "births": data / "hfd/east_germany/DEUTEbirthsTRbo.txt",
        "population": data / "hfd/east_germany/DEUTEexposTR.txt",
    }
    with open_tables(plain, files, {"population": None}, {}, tfrsql.ReadOptions()) as inputs:
        assert all("cohort" in plain.sql(select).columns for select in inputs.selects.values())
    squares = [path.with_name(path.name.replace("TR", "RR")) for path in files.values()]
    assert_close(
        tfrsql.indices(*files.values(), con=plain).tfr, tfrsql.indices(*squares, con=plain).tfr, 1e-4
    )


def test_ages_at_which_nobody_is_followed_spoil_no_year(data, plain):
    births, by_parity, women = (
        data / f"hfd/usa/USA{name}.txt" for name in ("birthsRRbo", "exposRRpa", "exposRR")
    )
    found, expected = (
        tfrsql.indices(births, path, con=plain).set_index("year").tfr.loc[1963:1975]
        for path in (by_parity, women)
    )
    assert_close(found, expected, 0.001)


def test_files_by_cohort_by_age_reached_and_by_month(read, caplog):
    table = read(TITLE + "Cohort Age ASFR\n1979 20 0.10000\n1980 20 0.20000\n1981 20 .\n")
    assert (
        rows(table, "year", "age", "rate") == [(2000, 20, pytest.approx(0.15))] and "by cohort" in caplog.text
    )
    reached = TITLE + "Year ARDY Cohort Total\n2000 20 1980 4.00\n2000 21 1979 8.00\n"
    assert rows(read(reached, age_reached=True).groupby("age").sum().reset_index(), "age", "births") == [
        (19, 2),
        (20, 6),
        (21, 4),
    ]
    with pytest.raises(TfrsqlError, match=r"Give .*age_reached"):
        read(reached)
    with pytest.raises(TfrsqlError, match="births by month"):
        read("PopName,Area,Year,YearReg,Month,Vital,Births,LDB\nNOR,1,2000,2000,1,1,50,1\n")
