"""The workbook of a release by tiers: its order, the office's words, the tidy files and the log."""

import logging
import tomllib

import numpy as np
import openpyxl
import pandas as pd
import pytest

import tfrsql
from tests.annual.tables import grid, registry
from tests.support import assert_close

LOOKUP = pd.DataFrame({"area": list("abcd"), "town": ["=Ash", "Elm", "Fir", "Oak"], "county": list("WEWE")})
OPTIONS = {"by": ["county", "town"], "areas": LOOKUP, "subtotals": True, "min_count": 10}


@pytest.fixture(scope="module")
def country():
    births, women = registry({"a": 150, "b": 2000, "c": 2500, "d": 900}, (2020, 2021, 2022))
    return births.assign(
        status=np.where(births.index % 25, "married", "widowed"), origin=births.index % 3
    ), women


@pytest.fixture(scope="module")
def folder(country, tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    (folder / "own.toml").write_text(
        '"[c]" = "…"\n"Live births" = "Nacidos"\n"By area" = "Por área"\ntown = "municipio"', "utf-8"
    )
    files = {
        "words": "own.toml",
        "write_words": "all.toml",
        "csv": "tidy",
        "log": "log.csv",
        "output": "r.xlsx",
    }
    tfrsql.release(
        *country, split=["status", "origin"], **OPTIONS, **{k: folder / name for k, name in files.items()}
    )
    return folder


def test_areas_stand_under_their_parents_in_the_offices_words(folder):
    sheet = openpyxl.load_workbook(folder / "r.xlsx")["Por área"]
    header, *rows = (row[:4] for row in list(sheet.values)[3:10])
    assert header == ("Year", "County", "Municipio", "Nacidos")
    east = [("E", None, 2900), ("E", "Elm", 2000), ("E", "Oak", 900)]
    assert [row[1:] for row in rows] == [*east, ("W", None, 2650), ("W", "=Ash", 150), ("W", "Fir", 2500)]
    assert sheet["B5"].font.bold and not sheet["B6"].font.bold and sheet["C9"].data_type == "s"


@pytest.mark.parametrize("split", ["age", "birth_order", "status"])
def test_the_sheets_the_files_and_the_macro_hide_the_same_cells(country, folder, split):
    expected = tfrsql.breakdown(*country, split=split, **OPTIONS).query("year == 2022 and tier > 0")
    expected = expected.sort_values(["county", "town"], na_position="first", kind="stable")
    tidy = pd.read_csv(folder / "tidy" / f"areas_by_{split}.csv")
    assert expected.births.isna().any() and list(tidy.level) == list(expected.level)
    assert_close(tidy.births.fillna(-1), expected.births.fillna(-1))
    sheet = openpyxl.load_workbook(folder / "r.xlsx")[f"Areas by {split.removeprefix('birth_')}"]
    cells = [cell for row in list(sheet.values)[4:] for cell in row[3 : 3 + expected.level.nunique()]]
    assert cells == ["…" if np.isnan(born) else born for born in expected.births]
    assert "'=Ash" in set(tidy.town)


def test_the_log_says_what_is_hidden_and_why(country, folder):
    log = pd.read_csv(folder / "log.csv").query(
        "entry == 'hidden' and breakdown == 'status' and year == 2022"
    )
    assert (
        len(log)
        == tfrsql.breakdown(*country, split="status", **OPTIONS).query("year == 2022").births.isna().sum()
    )
    (small,) = log[log.message == "the count is under the smallest that may be shown"].itertuples()
    assert (small.town, small.level, small.births) == ("'=Ash", "widowed", 6)


def test_every_text_can_be_given_in_other_words(country, folder, tmp_path):
    texts = tomllib.loads((folder / "all.toml").read_text("utf-8"))
    assert texts["Live births"] == "Nacidos"
    own = tmp_path / "own.toml"
    own.write_text("".join(f'"{text}" = "ж"\n' for text in texts), "utf-8")
    book = openpyxl.load_workbook(
        tfrsql.release(*country, split="status", words=own, output=tmp_path / "r.xlsx", **OPTIONS)
    )
    said = {
        word
        for sheet in book
        for row in sheet.values
        for cell in row
        if isinstance(cell, str)
        for word in cell.split()
    }
    assert {word for word in said if word.isalpha() and word.isascii()} == {
        "E",
        "W",
        "Elm",
        "Fir",
        "Oak",
        "tfrsql",
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Year = Jahr", "not TOML.*line 1"),
        ("Year = 1", "Year is not text"),
        ('Year = "{n}"', "have {n}, which ours lack"),
    ],
)
def test_words_with_a_mistake_are_refused(country, tmp_path, text, message):
    (tmp_path / "own.toml").write_text(text)
    with pytest.raises(tfrsql.TfrsqlError, match=message.replace("{", r"\{")):
        tfrsql.release(*country, words=tmp_path / "own.toml", output=tmp_path / "r.xlsx")


def test_a_refusal_is_spelt_out_in_the_log_alone(country, tmp_path):
    with pytest.raises(tfrsql.TfrsqlError) as refused:
        tfrsql.release(
            *country, **OPTIONS | {"areas": LOOKUP[1:]}, output=tmp_path / "r.xlsx", log=tmp_path / "log.csv"
        )
    assert "'a'" not in str(refused.value) and "does not list 'a'" in (tmp_path / "log.csv").read_text(
        "utf-8"
    )
    assert not (tmp_path / "r.xlsx").exists()


def test_a_harmless_run_has_no_notice(country, caplog):
    with caplog.at_level(logging.INFO, "tfrsql"):
        tfrsql.summary(country[0].rename(columns={"age": "mother_age"}), country[1], min_count=10)
    assert caplog.messages == []


@pytest.mark.parametrize("min_count", [None, 10])
def test_the_report_leads_with_the_year_before_and_names_no_village(country, tmp_path, min_count):
    people = grid(area=list("abcd"), year=(2020, 2021, 2022)).assign(people=200_000)
    given = OPTIONS | {
        "min_count": min_count,
        "people": people,
        "survivors": grid(age=range(10, 55)).assign(lived=0.9),
    }
    page = tfrsql.report(*country, output=tmp_path / "r.html", **given).read_text("utf-8")
    opening = page[
        page.index("In 2022 the total") : page.index("Headline figures", page.index("In 2022 the total"))
    ]
    assert " in 2021" in opening.split("</")[0] and "3 TFRs of 2022 that rest on 400 births" in opening
    assert "Ash" not in opening
    assert all(
        words in page for words in ("Crude birth rate", "Net reproduction rate", "Each county in 2022")
    )


def test_a_slip_in_the_words_is_named(country, tmp_path, caplog):
    (tmp_path / "own.toml").write_text('"live birth" = "Nacidos"\n"Of another release" = "Otro"', "utf-8")
    tfrsql.release(*country, words=tmp_path / "own.toml", output=tmp_path / "r.xlsx")
    slips = [message for message in caplog.messages if "not used" in message]
    assert slips == ["The words have 'live birth', which was not used. Our text is 'Live births'."]


@pytest.mark.parametrize("log", ["pub/log.csv", "pub/inner/log.csv", "link/log.csv", "link/../pub/log.csv"])
def test_the_log_stays_out_of_the_folder_for_publication(country, tmp_path, log):
    (tmp_path / "pub" / "inner").mkdir(parents=True)
    (tmp_path / "link").symlink_to("pub")
    with pytest.raises(tfrsql.TfrsqlError, match="Put the log elsewhere"):
        tfrsql.release(*country, output=tmp_path / "r.xlsx", csv=tmp_path / "pub", log=tmp_path / log)
    assert not list(tmp_path.rglob("*.csv"))


def test_the_tidy_files_have_notes_without_advice(country, tmp_path):
    births, women = country
    blanks = births.assign(birth_order=births.birth_order.mask(births.age < 24))
    tfrsql.release(blanks, women, output=tmp_path / "r.xlsx", csv=tmp_path / "tidy")
    notes = set(pd.read_csv(tmp_path / "tidy" / "headline_figures.csv").note)
    assert notes == {"mothers of unknown birth order differ in age from the rest"}
