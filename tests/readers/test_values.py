"""Numbers, markers, dates and headers: the right value, or a question with the flag that answers it."""

import pandas as pd
import pytest

import tfrsql
from tests.readers.samples import rows
from tfrsql import TfrsqlError


def figures(*values, name="births", mark=";"):
    lines = [f"year{mark}age{mark}{name}", *(f"2020{mark}{20 + n}{mark}{v}" for n, v in enumerate(values))]
    return "\n".join(lines) + "\n"


def dates(*values):
    return "birth_date;age\n" + "".join(f"{value};30\n" for value in values)


@pytest.mark.parametrize(
    "marker", ["", ".", "..", ":", ": c", "-", "x", "[u]", "n/a", "Suppressed", "<5", "#N/A"]
)
def test_a_missing_or_suppressed_cell_is_never_zero(read, marker):
    assert rows(read(figures("0.1", marker, name="rate")), "age", "rate") == [(20, 0.1), (21, None)]


def test_markers_of_the_callers_own(read):
    assert read(figures(5, "-", "", "nil"), zero=["-", "", "nil"]).births.tolist() == [5, 0, 0, 0]
    assert rows(read(figures(5, -9, "k.A."), missing=[-9, "k.A."]), "births") == [(5,), (None,), (None,)]
    table = read("year,month,age,birth_order\n2020,9,30,9\n", missing=[9])
    assert rows(table, "month", "birth_order") == [(9, None)]


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (["12 p", "13*", "14 [e]", "1e3", "\uff11\uff12"], [12, 13, 14, 1000, 12]),
        (["1.234", "0.5"], [1.234, 0.5]),
        (["1.234", "2,5"], [1234, 2.5]),
        (["1.234", "2.345", "3.456", "987"], [1234, 2345, 3456, 987]),
        (["1,234", "1,234,567", "12,34,567"], [1234, 1234567, 1234567]),
    ],
)
def test_numbers(read, values, expected):
    assert read(figures(*values)).births.tolist() == expected


@pytest.mark.parametrize(
    "values", [["1.234", "2.345"], ["1,234", "2,345"], ["1.234", "2.345", "3.456", "9876"]]
)
def test_three_digits_after_a_mark_need_the_decimal_mark(read, values):
    with pytest.raises(TfrsqlError, match=r"line \d: .* decimals or thousands.*decimal="):
        read(figures(*values))
    seen, other = (".", ",") if "." in values[0] else (",", ".")
    assert read(figures(*values), decimal=seen).births[0] == 1.234
    assert read(figures(*values), decimal=other).births[0] == 1234


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (figures(1, "about 2"), "line 3: 'about 2' in births is not a number"),
        (figures("1.5", "2.5", "3,5"), "line 4: '3,5' in births is not a number with the decimal mark"),
        ("Year,MAGER,births\n2020,15-19,1\n2020,Oct-14,2\n", "line 3: 'Oct-14' in MAGER is not an age"),
        ("year,age,births\n2019/x,20,1\n", "line 2: '2019/x' in year is not a year"),
        (dates("13/01/2020", "31/02/2020"), "line 3: '31/02/2020' in birth_date is not a date"),
        (dates("13/01/2020", "14/01/2020", "01/15/2020"), "line 4: .* in another order"),
        (dates("01/02/2020", "03/04/2020"), "01 February 2020 .* or 02 January 2020 .*date_format="),
        (dates(21915, 21920), "date_format.* to excel, sas or unix"),
        (dates(2019, 2020), "is a year, not a date"),
        (dates(*(f"2020-0{n}-01" for n in range(1, 7)), "13/01/2020"), "swapped"),
        ("year,age,births\n2020,20,1\n2020,21,2,3\n", "line 3 has 4 fields"),
        ('year,age,births\n2020,20,1\n2020,"21,2\n2020,22,3\n', "line 3 opens a quote"),
        ("year,age,parity,births\n2020,20,0,1\n", r"birth_order.: .parity\+1"),
        ("year,mager,mother_age\n2020,20,21\n", "mager and mother_age could each be age"),
        ("year,umri,births\n2020,20,1\n", "The columns are year, umri, births.*'age': 'COLUMN'"),
        ("2020,20,1\n2020,21,2\n", "has no header"),
        ("year,age,births\n", "but no rows"),
        (b"", "is empty"),
        ("<!DOCTYPE html>\n<html><title>Log in</title></html>\n", "is a web page .* login page"),
        ('{"version": "2.0", "class": "dataset", "value": {"0": 1}}\n', "is not valid JSON-stat"),
        (b"table.csv".ljust(257, b"\0") + b"ustar", "is a tar archive"),
        ("%PDF-1.7\n", "is a PDF"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00", "is not text"),
        (b"PAR1 cut short", "Is it complete"),
        (b"\x1f\x8b\x08\x00 cut short", "Is the download complete"),
    ],
)
def test_a_refusal_names_its_cause(read, content, message):
    with pytest.raises(TfrsqlError, match=message):
        read(content)


@pytest.mark.parametrize(
    ("value", "date_format", "expected"),
    [
        ("01/02/2020", "%d/%m/%Y", "2020-02-01"),
        ("01/02/2020", "%m/%d/%Y", "2020-01-02"),
        ("1122020", "%d%m%Y", "2020-12-01"),
        ("010268", "%d%m%y", "1968-02-01"),
        ("2020-01-02", "%Y-%d-%m", "2020-02-01"),
        ("21915", "sas", "2020-01-01"),
        ("18262", "unix", "2020-01-01"),
    ],
)
def test_date_format(read, value, date_format, expected):
    assert read(dates(value), date_format=date_format).birth_date[0] == pd.Timestamp(expected)


def test_one_column_of_dates_settles_the_order_of_the_other(read):
    table = read("birth_date,mother_birth_date\n01/02/2020,25/12/1990\n00/00/0000,99/99/9999\n")
    assert rows(table, "birth_date") == [(pd.Timestamp("2020-02-01"),), (None,)]


def test_common_names_are_taken_and_reported(read, caplog):
    table = read("Year,Mother's age,Order,Live births\n2020,20,1st,5\n")
    assert rows(table, "year", "age", "birth_order", "births") == [(2020, 20, 1, 5)]
    assert "Mother's age for age" in caplog.text and "Live births for births" in caplog.text
    assert read(figures(0.1, name="ASFR")).rate[0] == 0.1
    assert read(figures(7, name="women"), "population").exposure[0] == 7
    assert read("year,age,population,females\n2020,20,15,7\n", "population").exposure[0] == 7


def test_python_says_what_was_taken_on_standard_error(plain, capsys, monkeypatch):
    monkeypatch.setattr("tfrsql.readers.messages.log.hasHandlers", lambda: False)
    tfrsql.read(pd.DataFrame({"year": [2020], "mother_age": [20]}), con=plain)
    assert capsys.readouterr().err == "births: took mother_age for age\n"


def test_a_date_of_birth_beside_a_year_is_not_taken_for_the_childs(read):
    assert "birth_date" not in read("year,age,dob\n2020,30,1990-01-01\n")


def test_value_labels_stand_for_their_codes(read, tmp_path):
    frame = pd.DataFrame({"year": 2020, "age": ["15-19", "20-24"], "region": ["A", "B"], "births": [1, 2]})
    frame.astype({"age": "category", "region": "category"}).to_stata(tmp_path / "t.dta", write_index=False)
    table = read(tmp_path / "t.dta", by=["region"])
    assert rows(table, "region", "age", "age_width") == [("A", 15, 5), ("B", 20, 5)]


def test_sheets_are_chosen_or_listed(read, tmp_path):
    with pd.ExcelWriter(path := tmp_path / "book.xlsx", engine="openpyxl") as book:
        for year in (2019, 2020):
            pd.DataFrame({"year": [year], "age": 20, "births": 1}).to_excel(book, sheet_name=f"Y{year}")
    with pytest.raises(TfrsqlError, match=r"Y2019, Y2020\. Choose with .*sheet="):
        read(path)
    assert (read(path, sheet="y2019").year[0], read(f"{path}:Y2020").year[0]) == (2019, 2020)


def test_a_legacy_encoding_can_be_named(read):
    content = "region,year,age,births\nŁódź,2020,20,1\n".encode("cp1250")
    assert read(content, encoding="cp1250").region[0] == "Łódź"


def test_a_condition_may_use_the_files_names_or_ours(read):
    content = "Jahr,Alter,Geburten\n2019,20-24,1\n2020,25-29,2\n"
    for condition in (
        "Jahr = 2020",
        "year = 2020",
        "age >= 25",
        "Geburten > 0 AND year BETWEEN 2020 AND 2021",
    ):
        assert read(content, where=condition).births.tolist() == [2]
    with pytest.raises(TfrsqlError, match="fits no table"):
        read(content, where="yaer = 2020")


def test_strata_that_differ_only_in_case_are_queried(read, caplog):
    read("region,year,age,births\nNorth,2020,20,1\nNORTH,2020,21,1\n", by=["region"])
    assert "'NORTH' and 'North' in region are taken as two" in caplog.text


def test_a_condition_on_numbers_waits_until_labels_are_read(read):
    content = "Year,age,births\n2019,20-24,1\n2020 (p),25-29,2\nTotal,25-29,2\n"
    for condition in ("year = 2020", "age IN (25, 30) AND Year <> 2019", "Year = '2020 (p)'"):
        assert read(content, where=condition).births.tolist() == [2]
