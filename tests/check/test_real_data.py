"""Clean data must pass the gate, and the command must be one."""

import json

import pytest

import tfrsql
from tests.programs import run_tfrsql
from tests.small_country import as_strata, changed, counts, plus, summary, women


@pytest.fixture(scope="module")
def simulated(tmp_path_factory):
    folder = tmp_path_factory.mktemp("simulated")
    run_tfrsql("simulate", folder, "--births-per-year", "12000", "--years", "35")
    return folder / "births.parquet", folder / "women.parquet"


@pytest.mark.parametrize("options", [{"by": ["region"]}, {"period": "month"}, {"pool_years": 5}], ids=str)
def test_a_simulated_registry_has_no_error_or_warning(simulated, options):
    assert set(tfrsql.check(*simulated, **options).severity) == {"info"}


def test_the_usa_lacks_only_its_last_years_of_women(data):
    found = tfrsql.check(data / "hfd/usa/USAbirthsRRbo.txt", data / "hfd/usa/USAexposRR.txt")
    assert [row[:3] for row in summary(found)] == [("warning", "year_without_women", "population; 2011-2019")]


def test_the_code_9_in_the_us_registry_is_found(data):
    found = tfrsql.check(
        data / "registries/us_2021_births_sample.csv",
        data / "registries/us_2021_women.csv",
        columns={
            "births.year": "DOB_YY",
            "births.age": "MAGER",
            "birth_order": "LBO_REC",
            "weight": "3669.928",
            "population.age": "age_from",
            "exposure": "women",
        },
    )
    assert [row[:2] for row in summary(found) if row[0] != "info"] == [("warning", "order_spike")]


@pytest.fixture
def files(tmp_path):
    def write(births, population):
        births.to_csv(tmp_path / "b.csv", index=False)
        population.to_csv(tmp_path / "w.csv", index=False)
        return tmp_path / "b.csv", tmp_path / "w.csv"

    return write


def test_an_error_exits_with_1_after_the_findings_are_written(files, tmp_path):
    tables = files(counts(), changed(women(), "year == 2002 and age == 30", exposure=0))
    done = run_tfrsql("check", *tables, "--output", tmp_path / "found.json", exits_with=1)
    assert json.loads((tmp_path / "found.json").read_text())[0]["finding"] == "births_without_women"
    assert done.stderr.endswith("1 error, 1 warning.\n")


def test_warnings_fail_only_a_strict_check_and_are_gathered_for_reading(files):
    names = [f"region\x1b{number}" for number in range(10)]
    tables = files(
        *(as_strata(dict.fromkeys(names, table)) for table in (plus(counts(), (2002, 99, 1, 30)), women()))
    )
    run_tfrsql("check", *tables, "--by", "case", "--strict", exits_with=1)
    shown = run_tfrsql("check", *tables, "--by", "case", "--format", "table").stdout
    assert shown.count("warning: age_code") == 1 and "and 2 more" in shown
    assert "  - case region\\x1b0; births; 2002; age 99: 30 births, 0.1" in shown
    assert max(map(len, shown.splitlines())) <= 100


def test_a_table_that_the_readers_refuse_is_a_finding_like_the_others(files):
    births = changed(counts().astype({"births": object}), "year == 2000 and age == 16", births="many")
    tables = files(births.assign(case=1), women().assign(case=1))
    found = tfrsql.check(*tables, by="case")
    assert list(found.columns) == list(tfrsql.check(counts().assign(case=1), tables[1], by="case").columns)
    assert summary(found) == [("error", "unreadable_table", "whole input; b.csv, line 7", None)]
    shown = run_tfrsql("check", *tables, "--format", "table", exits_with=1).stdout
    assert shown.startswith("error: unreadable_table\n  'many' in births")
