"""Files of SPSS, SAS, Stata, R and spreadsheets."""

import lzma
import zipfile
from pathlib import Path

import pandas as pd
import pyreadstat
import pytest
import rdata
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.readers.samples import r_vector, rows
from tfrsql import TfrsqlError
from tfrsql.readers.formats.opendocument import merged_rows


@pytest.fixture
def sas(tmp_path):
    """A made-up table and its catalog, which were written with ReadStat, as pyreadstat cannot."""
    for packed in (Path(__file__).parent / "sas").iterdir():
        (tmp_path / packed.stem).write_bytes(lzma.decompress(packed.read_bytes()))
    return tmp_path / "women.sas7bdat"


def test_spss_labels_of_text_codes(read, tmp_path):
    frame = pd.DataFrame(
        {"year": 2020, "age": ["y", "y"], "q1": ["a", "b"], "area": "N", "population": [10, 11]}
    )
    labels = {"q1": {"a": "Female", "b": "Male"}, "age": {"y": "15-19"}, "area": {"N": "North"}}
    pyreadstat.write_sav(frame, str(tmp_path / "t.sav"), variable_value_labels=labels)
    table = read(tmp_path / "t.sav", "population", by=["area"])
    assert rows(table, "area", "age", "sex", "exposure") == [("N", 15, "F", 10), ("N", 15, "Male", 11)]


def test_sas_labels_come_from_the_catalog_beside_the_data(read, sas):
    table = read(sas, "population")
    assert rows(table[table.sex == "F"], "age", "exposure") == [(15, 1001), (20, 1002)]


def test_a_damaged_file_is_refused(read, sas):
    with pytest.raises(TfrsqlError, match="Is the download complete"):
        read(sas.read_bytes()[:1500])


@pytest.mark.parametrize(
    ("display", "number", "day"),
    [
        ("%td", 10988, "1990-01-31"),
        ("%tdDD/NN/CCYY", 10988, "1990-01-31"),
        ("%tcDDmonCCYY", 10988 * 86_400_000 + 5e7, "1990-01-31"),
        ("%tw", 30 * 52 + 1, "1990-01-11"),
        ("%tm", 360, "1990-01-15"),
        ("%tq", 121, "1990-05-15"),
        ("%th", 61, "1990-10-01"),
        ("%ty", 1990, "1990-07-01"),
    ],
)
def test_stata_dates(read, tmp_path, display, number, day):
    frame = pd.DataFrame({"born": [float(number), None], "interviewed": 1441})
    pyreadstat.write_dta(frame, str(tmp_path / "t.dta"), variable_format={"born": display})
    assert rows(read(tmp_path / "t.dta", "women"), "born") == [(pd.Timestamp(day),), (None,)]


def test_r_files(read, tmp_path):
    frame = pd.DataFrame({"year": 2020, "age": pd.Categorical(["20-24", "15-19"]), "births": [5.0, None]})
    frame.columns, frame["age"] = (
        frame.columns.astype(object),
        frame.age.cat.rename_categories(pd.Index(["15-19", "20-24"], dtype=object)),
    )
    rdata.write_rds(tmp_path / "t.rds", frame)
    rdata.write_rda(tmp_path / "t.rda", {"a": frame, "b": frame.assign(year=2021)}, compression="xz")
    assert rows(read(tmp_path / "t.rds"), "age", "births") == [(15, None), (20, 5)]
    assert set(read(f"{tmp_path}/t.rda:b").year) == {2021}
    with pytest.raises(TfrsqlError, match="the data frames a, b"):
        read(tmp_path / "t.rda")
    with pytest.raises(TfrsqlError, match="cannot be read as an R file"):
        read(b"X\n\x00\x00\x00\x03 cut short")


def test_r_dates_times_and_labelled_codes(read):
    def of_class(names, values, **attributes):
        return r_vector(values, **attributes, **{"class": r_vector(names.split())})

    columns = {
        "birth_date": of_class("POSIXct POSIXt", [1577833200], tzone=r_vector(["Asia/Tokyo"])),
        "mother_birth_date": of_class("Date", [7335]),
        "birth_order": of_class(
            "haven_labelled vctrs_vctr double", [7], labels=r_vector([7], names=r_vector(["Second"]))
        ),
    }
    frame = of_class("tbl_df tbl data.frame", columns, **{"row.names": r_vector(["1"])})
    table = read(f"A\n2\n262656\n131840\n{frame}\n")
    assert rows(table, *columns) == [(pd.Timestamp("2020-01-01 08:00"), pd.Timestamp("1990-01-31"), 2)]


SHEET = [["year", "age", "rate"], [2020, 20, 0.1], [None, 21, 0.2], [2021, 20, 0.3], [None, 21, 0.4]]
FILLED = [(2020, 0.1), (2020, 0.2), (2021, 0.3), (2021, 0.4)]


def ods(path, body):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(path, "w") as members:
        members.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        members.writestr("META-INF/manifest.xml", "<manifest/>")
        members.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="S">'
            f"{body}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return path


def test_merged_cells_of_opendocument(read, tmp_path):
    def cell(value):
        if value is None:
            return "<table:covered-table-cell/>"
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        span = ' table:number-rows-spanned="2"' * (value in (2020, 2021))
        return f"<table:table-cell office:value-type={kind}{span}><text:p>{value}</text:p></table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in SHEET)
    assert rows(read(ods(tmp_path / "t.ods", body)), "year", "rate") == FILLED
    with pytest.raises(TfrsqlError, match="nested over 100"):
        merged_rows(ods(tmp_path / "t.ods", "<a>" * 200 + "</a>" * 200), "S", "t")


@settings(max_examples=20)
@given(st.integers(1, 10**6), st.integers(1, 10**4), st.integers(2, 9))
def test_repeated_rows_and_cells_move_a_merged_range(tmp_path, top, left, height):
    body = (
        f'<table:table-row table:number-rows-repeated="{top}"/><table:table-row>'
        f'<table:table-cell table:number-columns-repeated="{left}"/>'
        f'<table:table-cell table:number-rows-spanned="{height}"/></table:table-row>'
    )
    assert merged_rows(ods(tmp_path / "t.ods", body), "S", "t") == [((top, left), (top + height - 1, left))]


def test_merged_cells_of_old_excel(read, tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    for row, cells in enumerate(SHEET):
        for column, value in enumerate(cells):
            if value is not None:
                sheet.write_merge(row, row + (value in (2020, 2021)), column, column, value)
    book.save(tmp_path / "t.xls")
    assert rows(read(tmp_path / "t.xls"), "year", "rate") == FILLED
