"""The workbook, and the report under disclosure control."""

import logging
import re

import openpyxl
import pandas as pd
import pytest

import tfrsql
from tests.annual.tables import registry, run
from tests.programs import run_tfrsql
from tests.report.pages import Page
from tests.support import assert_close
from tfrsql.engine import open_connection

AREAS = {"=1+1": 4000, "007": 3000, "Secret": 7, "Partner": 137, **{f"Town {n}": 200 + n for n in range(8)}}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    """The births call the age by another name, which the readers would mention."""
    folder, (births, women) = tmp_path_factory.mktemp("release"), registry({**AREAS, None: 300})
    births.rename(columns={"age": "age_group"}).to_parquet(folder / "births.parquet")
    women.to_parquet(folder / "women.parquet")
    return folder / "births.parquet", folder / "women.parquet"


@pytest.fixture(scope="module")
def book(files):
    path = files[0].with_name("release.xlsx")
    done = run_tfrsql("release", *files, "--by", "area", "--min-count", "10", "--title", "=2+2", "-o", path)
    assert done.stderr.splitlines() == [f"Wrote {path}."] and not done.stdout
    return openpyxl.load_workbook(path)


def table(sheet):
    header, *rows = sheet.iter_rows(min_row=4, values_only=True)
    return pd.DataFrame(rows, columns=header)


def test_the_workbook_has_its_sheets_in_words(book):
    tables = ["Headline figures", "By age", "By order", "By area", "Areas by age", "Areas by order"]
    assert book.sheetnames == ["Contents", *tables, "Notes and methods"]
    assert [cell.value for cell in book["Contents"]["A"] if cell.hyperlink] == book.sheetnames[1:]
    for name in tables:
        assert book[name].freeze_panes[1:] == "5" and not any("_" in heading for heading in table(book[name]))
    notes = dict(book["Notes and methods"].iter_rows(values_only=True))
    assert "under 10 births" in notes["Confidentiality"]
    cited = set(re.findall(r"\[\d+]", str([list(book[name].values) for name in tables])))
    assert cited and cited <= notes.keys()


def test_a_sheet_that_is_hidden_whole_is_still_there(tmp_path):
    tables = registry({"Secret": 7, "Partner": 4000})
    book = openpyxl.load_workbook(tfrsql.release(*tables, ["area"], min_count=10, output=tmp_path / "r.xlsx"))
    assert table(book["Areas by age"]).iloc[:, 2].tolist() == ["[c]", "[c]"]


def test_text_stays_text_and_the_numbers_are_the_macros(book):
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"n", "s"}
    assert (
        book["Contents"]["A1"].value == "=2+2" and book["Headline figures"]["C5"].number_format == "#,##0.00"
    )
    areas = table(book["By area"]).query("Year == 2021").set_index("Area")
    expected = run("small_areas", *registry({**AREAS, None: 300}), by=["area"], min_count=10)
    expected = expected.query("year == 2021").dropna(subset="tfr").set_index("area")
    assert {"=1+1", "007"} < set(expected.index)
    titles = ["Live births", "Total fertility rate", "Smoothed fertility rate"]
    assert_close(areas.loc[expected.index, titles], expected[["births", "tfr", "tfr_shrunk"]])
    assert list(table(book["Headline figures"])["Live births"]) == [sum(AREAS.values()) + 300] * 2


def test_hidden_cells_are_marked_in_every_sheet(book):
    """The partner is the next smallest."""
    for name in ("By area", "Areas by age", "Areas by order"):
        rows = table(book[name]).query("Area in ('Secret', 'Partner')")
        assert len(rows) and (rows.drop(columns=["Year", "Area", "Notes"], errors="ignore") == "[c]").all(
            axis=None
        )
        assert "[c] hidden" in book[name]["A2"].value
    assert any("[c]" in row and row[2] != row[3] != "[c]" for row in book["Areas by age"].values)


def test_the_registry_is_scanned_once_and_births_alone_will_do(files, tmp_path):
    registry({"a": 20_000, "b": 9000})[0].to_parquet(births := tmp_path / "births.parquet")
    reads = "SELECT sum(bytes) FROM duckdb_logs_parsed('FileSystem') WHERE op = 'READ' AND path = ?"
    with open_connection() as con:
        con.execute(
            "SET enable_external_file_cache = false; CALL enable_logging('FileSystem', storage = 'memory')"
        )
        path = tfrsql.release(births, by=["area"], output=tmp_path / "alone.xlsx", con=con)
        [(for_the_release,)] = con.execute(reads, [str(births)]).fetchall()
        tfrsql.summary(births, by=["area"], con=con)
        [(in_all,)] = con.execute(reads, [str(births)]).fetchall()
    assert 0 < for_the_release <= in_all - for_the_release
    headline = table(openpyxl.load_workbook(path)["Headline figures"])
    assert list(headline)[1:] == [
        "Live births",
        "Boys for each girl",
        "Twins per 1,000 births",
        "Mean age of mothers",
    ]


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("release.csv", {}, "must end in .xlsx"),
        ("release.xlsx", {"by": ["county"]}, "county"),
        ("release.xlsx", {"min_count": 0}, "min_count must be"),
    ],
)
def test_a_failure_leaves_the_earlier_workbook(files, tmp_path, name, options, message):
    (tmp_path / "release.xlsx").write_text("earlier")
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.release(*files, output=tmp_path / name, **options)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"release.xlsx": "earlier"}


def test_a_protected_report_offers_nothing_that_is_hidden(files, tmp_path, caplog):
    with caplog.at_level(logging.INFO, "tfrsql"):
        path = tfrsql.report(
            *files, ["area"], min_count=10, spread_unknown=True, output=tmp_path / "report.html"
        )
    assert caplog.messages == []
    page = Page(path)
    files = {name: page.csv(name) for name in re.findall(r'download="([^"]+)\.csv"', page.html)}
    assert {"summary", "births-by-age", "small-areas", "strata-latest"} <= files.keys()
    assert not files.keys() & {"findings", "rates", "age-profiles", "indices-by-order"}
    for name, rows in files.items():
        figures = rows.drop(columns=["year", "area", "level", "note"], errors="ignore")
        if "area" in rows:
            assert figures[rows.area.isin(["Secret", "Partner"])].isna().all(axis=None), name
        if "tfr" in rows:
            assert_close(rows.tfr.dropna(), rows.tfr.dropna().round(2), 1e-12)
    assert "Which areas really differ" in page.charts and "disclosure control" in page.text("absent")
    assert "birth order" not in page.text("limits") and "age_group" not in page.html
