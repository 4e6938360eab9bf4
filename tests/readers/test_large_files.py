"""A large text file streams, and a row that its sample missed is neither skipped nor misread."""

import gzip
import io
import sys

import pytest

from tfrsql import ReadOptions, TfrsqlError
from tfrsql.engine import clear_errors
from tfrsql.readers import open_tables, with_second_look
from tfrsql.readers.formats import streamed

ROWS, DEEP = 40_000, 21_234


@pytest.fixture(autouse=True)
def every_file_is_large(monkeypatch):
    monkeypatch.setattr(streamed, "LARGE_BYTES", 1000)


def registry(path, line=None):
    lines = [b"region,birth_date,age,birth_order", *[b"01,2020-01-31,30,1"] * ROWS]
    lines[DEEP - 1] = line or lines[1]
    content = b"\n".join(lines) + b"\n"
    path.write_bytes(gzip.compress(content) if path.suffix == ".gz" else content)
    return path


def summary(con, source, select="count(*), count(age), max(floor(age))"):
    def attempt(read):
        with clear_errors(), open_tables(con, {"births": source}, {}, {}, read) as inputs:
            sql = inputs.selects["births"]
            return sql, con.execute(f"SELECT {select}, min(birth_date) FROM ({sql})").fetchall()[0][:-1]

    return with_second_look(ReadOptions(), attempt)


@pytest.mark.parametrize("name", ["births.csv", "births.csv.gz"])
def test_a_clean_file_goes_straight_to_duckdb(plain, tmp_path, name):
    sql, found = summary(plain, registry(tmp_path / name), "count(*), min(region)")
    assert found == (ROWS, "01")
    assert name in sql and sql.count("read_csv") == 1


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        (b"01,2020-01-31,unknown,1", (ROWS, ROWS - 1, 30)),
        (b"01,2020-01-31,.,1", (ROWS, ROWS - 1, 30)),
        (b"01,2020-01-31,30.9,1", (ROWS, ROWS, 30)),
        (b"01,31/01/2020,30,1", (ROWS, ROWS, 30)),
        (b"region,birth_date,age,birth_order", (ROWS - 1, ROWS - 1, 30)),
    ],
)
def test_an_ordinary_row_that_the_sample_missed_is_read(plain, tmp_path, line, expected):
    assert summary(plain, registry(tmp_path / "births.csv", line))[1] == expected


@pytest.mark.parametrize("name", ["births.csv", "births.csv.gz"])
@pytest.mark.parametrize(
    ("line", "problem"),
    [
        (b"01,2020-01-31,30", " has 3 fields"),
        (b"01,2020-01-31,30,1,7", " has 5 fields"),
        (b"01,2020-01-31,3O,1", ": '3O' in age"),
        (b"01,2020-02-31,30,1", ": '2020-02-31' in birth_date"),
        (b'"01,2020-01-31,30,1', " opens a quote"),
    ],
)
def test_a_bad_row_is_reported_with_its_line(plain, tmp_path, name, line, problem):
    with pytest.raises(TfrsqlError, match=f"{name}, line {DEEP}{problem}"):
        summary(plain, registry(tmp_path / name, line))


def test_standard_input_is_read_only_once(plain, tmp_path, monkeypatch):
    content = registry(tmp_path / "births.csv", b"01,2020-01-31,unknown,1").read_bytes()
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(content)))
    assert summary(plain, "-")[1] == (ROWS, ROWS - 1, 30)


@pytest.mark.parametrize(("rare", "expected"), [("1.000", 1000), ("2,5", 2.5), ("x", 0), ("", 0)])
def test_a_rare_count_in_another_form_is_not_rounded(plain, tmp_path, rare, expected):
    lines = ["birth_date;age;births", *["2020-01-31;30;7"] * ROWS]
    lines[DEEP : DEEP + 3] = [f"2020-01-31;30;{rare}"] * 3
    (path := tmp_path / "births.csv").write_text("\n".join(lines))
    assert summary(plain, path, "sum(births)")[1] == (7 * (ROWS - 3) + 3 * expected,)


@pytest.mark.parametrize("compression", ["gzip", "zstd"])
def test_a_download_that_was_cut_short_is_refused(plain, tmp_path, compression):
    whole, cut = tmp_path / "whole", tmp_path / "cut"
    lines = (
        "SELECT DATE '2020-01-31' AS birth_date, 30 AS age, sha256(range::VARCHAR) AS id FROM range(20000)"
    )
    plain.execute(f"COPY ({lines}) TO '{whole}' (FORMAT csv, COMPRESSION {compression})")
    assert summary(plain, whole)[1] == (20_000, 20_000, 30)
    for share in (0.5, 0.7, 0.9, 0.999):
        cut.write_bytes(whole.read_bytes()[: int(share * whole.stat().st_size)])
        with pytest.raises(TfrsqlError, match="Is the download complete"):
            summary(plain, cut)
