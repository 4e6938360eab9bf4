"""Made-up and real downloads of statistical offices, read in place with the command line's arguments."""

import io
import json
import logging
from pathlib import Path

import pandas as pd
import pytest
from click.testing import CliRunner

import tfrsql
from tests.support import SHARED_DATA, assert_close, require
from tfrsql import TfrsqlError
from tfrsql.cli import main

CASES = SHARED_DATA.parent / "cases"
# Arithmetic shows what is wrong in these, so they belong to the SQL and its tests.
NOT_FOR_THE_READERS = (
    "survey_of_mothers_only",
    "survey_with_men",
)
# These are refused, with these words, and give their figure with the flag that the refusal names.
REFUSED = {
    "nchs_foreign_residents": ("restatus", "--where", "RESTATUS <> 4"),
    "registry_weight_is_the_babys": ("weight looks like the baby", "--column", "weight=1"),
}


def _open_cases():
    """Those of the wrong figures, false alarms and refused files that an earlier release had."""
    listed = json.loads((CASES / "open.json").read_text(encoding="utf-8")) if CASES.is_dir() else []
    found = [pytest.param(case, id=case["folder"]) for case in listed]
    return found or [pytest.param(None, id="absent")]


def _cases():
    if not CASES.is_dir():
        return [pytest.param(None, id="absent")]
    cases = json.loads((CASES / "cases.json").read_text(encoding="utf-8"))
    return [
        pytest.param(case, id=case["folder"]) for case in cases if case["folder"] not in NOT_FOR_THE_READERS
    ]


@pytest.fixture
def command(caplog):
    caplog.set_level(logging.INFO, "tfrsql")

    def run(*arguments):
        done = CliRunner().invoke(main, [*map(str, arguments), "--format", "csv"], catch_exceptions=False)
        assert done.exit_code == 0, done.stderr
        return pd.read_csv(io.StringIO(done.stdout)), done.stderr + caplog.text

    return run


@pytest.mark.parametrize("case", _cases())
def test_a_case_gives_its_figure(case, command, monkeypatch):
    require(case, "../shared/cases is absent")
    monkeypatch.chdir(CASES / case["folder"])
    words, *flag = REFUSED.get(case["folder"], [None])
    if words:
        assert case["or_refuse"] and words in CliRunner().invoke(main, case["arguments"]).stderr
    result, _ = command(*case["arguments"], *flag)
    assert result.tfr.isna().tolist() == [figure is None for figure in case["tfr"]]
    assert_close(result.tfr.dropna(), [figure for figure in case["tfr"] if figure is not None], 1e-5)


@pytest.mark.parametrize("case", _open_cases())
def test_a_doubtful_case_is_right_or_asked_about(case, monkeypatch):
    require(case, "../shared/cases is absent")
    monkeypatch.chdir(CASES / case["folder"])
    arguments = [*case["arguments"], "--format", "json"]
    if (layout := Path(__file__).with_name("layouts") / f"{case['folder']}.toml").exists():
        assert "start from: tfrsql layout" in CliRunner().invoke(main, arguments).stderr
        assert len(layout.read_text(encoding="utf-8").splitlines()) < 15
        arguments += ["--layout", str(layout)]
    done = CliRunner().invoke(main, arguments, catch_exceptions=False)
    if done.exit_code:
        assert case.get("or_refuse") and done.exit_code == 1 and "Error: " in done.stderr
        return
    found = [row for row in json.loads(done.stdout) if row.items() >= case.get("where", {}).items()]
    for row, right in zip(found, case["right"], strict=True):
        if (figure := row[case.get("column", "tfr")]) is None:
            assert right is None or (case.get("or_refuse") and row["note"])
        else:
            assert_close(figure, right, case.get("tolerance", 1e-3))


@pytest.mark.parametrize(
    ("name", "where", "year", "last_age", "women"),
    [
        ("dst_FOLK1A_codes.csv", "OMRÅDE = '000'", 2020, 37, 822_563),
        ("hagstofa_MAN02005.csv", "Municipality = 'Capital region'", 2014, 49, 50_755),
    ],
)
def test_real_populations(data, read, name, where, year, last_age, women):
    table = read(data / "tables" / name, "population", where=where)
    table = table[(table.year == year) & table.age.between(15, last_age) & table.sex.isin(["F", 2])]
    assert table.exposure.sum() == women


def test_one_accented_name_late_in_a_file(data, read):
    assert "Suðurnes" in set(read(data / "tables/hagstofa_MAN02005.csv", "population").Municipality)


def test_a_country_is_not_added_to_its_regions_and_some_towns(data, read):
    women = read(data / "tables/dst_FOLK1A_codes.csv", "population")
    found = tfrsql.summary(women[["year", "age"]].drop_duplicates().assign(births=900), women, max_age=35)
    assert found.tfr.isna().all() and found.note.str.contains("values of område include others").all()


def test_statistics_canada(data, command, read):
    path = data / "tables/statcan_13100418.csv"
    result, _ = command("indices", path, "--rates-per", 1000, "--where", "GEO LIKE 'Canada%'")
    assert_close(result.set_index("year").tfr[[1991, 2022]], [1.7255, 1.3320], 1e-6)
    with pytest.raises(TfrsqlError, match=r"line 165: '7 7.9' in VALUE"):
        read(path, by=["GEO"], rates_per=1000)


def test_the_census_bureaus_international_database(data, read, caplog):
    path = data / "tables/uscensus_idb_asfr.csv"
    rates = read(path, by=["country_name"], rates_per=1000)
    tfr = (rates.rate * rates.age_width).groupby([rates.country_name, rates.year]).sum()
    assert_close(tfr["Slovenia", 2022], 1.411, 0.007)
    own = pd.read_csv(path).set_index(["country_name", "year"]).total_fertility_rate
    assert (tfr - own).abs().median() < 0.00031
    assert "WARNING" not in caplog.text


def test_world_population_prospects(data, command):
    result, _ = command(
        "births", data / "tables/un_wpp2017_births_china.xlsx", "--where", "Time = '2010 - 2015'"
    )
    assert result.births.sum() == 87_017
