import csv
import datetime
import io
import json
import os
from pathlib import Path

import openpyxl
import pyarrow.parquet
import pytest

from tests.small_country import as_strata, counts, women

AWKWARD = """
SELECT * FROM (VALUES
    ('=1+1', 9007199254740993, 0.1::DOUBLE + 0.2, DATE '2020-02-29'),
    ('a,"b"' || chr(9) || chr(10) || 'Łódź', NULL, NULL, NULL),
    ('007', -1, 1e-300, NULL)
) AS t("re,""gion", births, tfr, day)
"""
NAMES = ['re,"gion', "births", "tfr", "day"]
TEXT = 'a,"b"\t\nŁódź'


@pytest.mark.parametrize("format, delimiter", [("csv", ","), ("tsv", "\t")])
def test_delimited_text_keeps_every_digit_and_character(cli, format, delimiter):
    printed = cli("query", AWKWARD, "--format", format).out
    assert list(csv.reader(io.StringIO(printed), delimiter=delimiter)) == [
        NAMES,
        ["=1+1", "9007199254740993", "0.3", "2020-02-29"],
        [TEXT, "", "", ""],
        ["007", "-1", "1e-300", ""],
    ]
    assert cli("query", AWKWARD, "--output", f"out.{format}").out == ""
    assert Path(f"out.{format}").read_text(encoding="utf-8") == printed


@pytest.mark.parametrize("format", ["csv", "json"])
def test_text_loses_floating_point_noise_and_no_real_digit(cli, format):
    noisy = {3952840.9699999993: 3952840.97, -1.4999999999999998: -1.5, 999.9999999999999: 1000.0}
    exact = [0.0, 1 / 3, 1.00000000000001, 9.99999999999999, 123456789.000001, 9007199254740001.0, 1e-300]
    given = ", ".join(f"'{number!r}'" for number in [*noisy, *exact])
    printed = cli("query", f"SELECT unnest([{given}])::DOUBLE AS x", "--format", format).out
    found = [row["x"] for row in json.loads(printed)] if format == "json" else map(float, printed.split()[1:])
    assert list(found) == [*noisy.values(), *exact]


def test_a_pipe_gets_csv_in_which_null_differs_from_empty_text(cli):
    assert cli("query", "SELECT NULL AS a, '' AS b").out == 'a,b\n,""\n'


def test_json_keeps_types_and_digits(cli):
    cli("query", AWKWARD, "--output", "out.JSON")
    assert [list(row.items()) for row in json.loads(Path("out.JSON").read_text(encoding="utf-8"))] == [
        list(zip(NAMES, values, strict=True))
        for values in [
            ("=1+1", 9007199254740993, 0.3, "2020-02-29"),
            (TEXT, None, None, None),
            ("007", -1, 1e-300, None),
        ]
    ]


def test_json_is_valid_with_no_rows_many_rows_and_nan(cli):
    def parsed(sql):
        return json.loads(cli("query", sql, "--format", "json").out, parse_constant=pytest.fail)

    assert parsed("SELECT 1 WHERE FALSE") == []
    assert parsed("SELECT range AS n FROM range(20000)") == [{"n": n} for n in range(20000)]
    assert parsed("SELECT 'nan'::DOUBLE AS a, 1 / 0 AS b, [1] AS c") == [{"a": None, "b": None, "c": [1]}]


def test_sums_stay_integers_in_parquet(cli):
    cli("query", "SELECT sum(9007199254740993) AS births, 1 / 3 AS tfr", "--output", "out.parquet")
    assert pyarrow.parquet.read_table("out.parquet").to_pylist() == [
        {"births": 9007199254740993, "tfr": 1 / 3}
    ]
    assert os.listdir() == ["out.parquet"]


def test_excel_holds_no_formula(cli):
    cli("query", AWKWARD, "--output", "out.xlsx")
    header, first, second, third = openpyxl.load_workbook("out.xlsx").active.iter_rows()
    assert [cell.value for cell in header] == NAMES
    assert (first[0].value, first[0].data_type) == ("=1+1", "s")
    assert first[1].value == "9007199254740993"
    assert first[3].value == datetime.datetime(2020, 2, 29)
    assert [cell.value for cell in second] == [TEXT, None, None, None]
    assert [cell.value for cell in third] == ["007", -1, 1e-300, None]
    assert os.listdir() == ["out.xlsx"]


def test_a_stratum_that_starts_with_an_equals_sign_stays_text_in_excel(cli):
    for name, table in (("b", counts([2000])), ("w", women([2000]))):
        as_strata({"=1+1": table, "007": table}).to_csv(f"{name}.csv", index=False)
    cli("indices", "b.csv", "w.csv", "--by", "case", "--output", "out.xlsx")
    _, *rows = openpyxl.load_workbook("out.xlsx").active.iter_rows()
    assert [(row[0].value, row[0].data_type, row[3].data_type) for row in rows] == [
        ("007", "s", "n"),
        ("=1+1", "s", "n"),
    ]


def test_what_excel_would_cut_off_is_refused(cli):
    assert "does not fit Excel" in cli("query", "SELECT repeat('x', 40000)", "-o", "a.xlsx", exits_with=1).err
    assert os.listdir() == []


@pytest.mark.parametrize(
    "flags, message",
    [
        (["--output", "out.txt"], "give --format"),
        (["--output", "out.csv", "--format", "json"], "does not go with"),
        (["--output", "."], "is a directory"),
        (["--threads", "0"], "--threads"),
        (["--memory-limit", "lots"], "such as 500MB"),
    ],
)
def test_wrong_usage_exits_with_2(cli, flags, message):
    assert message in cli("query", "SELECT 1", *flags, exits_with=2).err


def test_a_format_settles_an_unknown_extension(cli):
    cli("query", "SELECT 1 AS a", "--output", "out.txt", "--format", "table")
    assert Path("out.txt").read_text() == "a\n-\n1\n"


def test_a_missing_folder_is_found_before_the_work(cli):
    printed = cli("query", "SELECT error('ran')", "--output", "absent/out.csv", exits_with=1)
    assert "the folder absent does not exist" in printed.err


def test_a_named_pipe_is_written_to_and_not_replaced(cli):
    os.mkfifo("out.csv")
    reader = os.open("out.csv", os.O_RDONLY | os.O_NONBLOCK)
    cli("query", "SELECT 1 AS a", "--output", "out.csv")
    assert os.read(reader, 100) == b"a\n1\n"
    os.close(reader)
