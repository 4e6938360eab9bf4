"""The check names the true cause, and is strict about all that it warns of."""

import pandas as pd
import pytest

import tfrsql
from tests.programs import run_tfrsql
from tests.small_country import changed, counts, plus, women

B, W = counts(), women()


def test_a_readers_warning_is_a_finding(tmp_path):
    B.assign(area=1).to_csv(tmp_path / "births.csv", index=False)
    W.assign(area=1).to_csv(tmp_path / "pjan.csv", index=False)
    done = run_tfrsql(
        "check",
        "births.csv",
        "pjan.csv",
        "--by",
        "area",
        "--strict",
        "-o",
        "f.csv",
        cwd=tmp_path,
        exits_with=1,
    )
    assert "0 errors, 1 warning." in done.stderr
    first = pd.read_csv(tmp_path / "f.csv").iloc[0]
    assert (first.finding, first.found_in) == ("doubtful_reading", "whole input; pjan.csv")
    assert "--january-first" in first.remedy
    in_python = tfrsql.check(tmp_path / "births.csv", tmp_path / "pjan.csv", by="area")
    assert in_python.finding.tolist() == pd.read_csv(tmp_path / "f.csv").finding.tolist()
    assert "january_first" in in_python.remedy[0] and pd.api.types.is_numeric_dtype(in_python.area)


@pytest.mark.parametrize(("unknown", "severity"), [(2, "info"), (10, "warning")])
def test_a_handful_of_unknown_ages_in_a_small_area(unknown, severity):
    births = pd.DataFrame({"year": 2002, "age": [*range(20, 40), None], "births": [2] * 20 + [unknown]})
    found = tfrsql.check(births, W.query("year == 2002").assign(exposure=25))
    assert found.query("finding == 'unknown_age'").severity.tolist() == [severity]


@pytest.mark.parametrize(
    ("births", "cause"),
    [
        (
            changed(B, "birth_order == 1 and age < 25", birth_order=None),
            "Mothers of unknown birth order differ",
        ),
        (plus(B, (2002, 30, 9, 60)), "Birth order 9 may be a code"),
        (B.groupby(["year", "age"], as_index=False).births.sum(), "Most births need a birth_order"),
    ],
    ids=["unlike", "code", "none"],
)
def test_why_there_are_no_figures_by_order(births, cause):
    (remedy,) = tfrsql.check(births, W).query("finding == 'supports_tempo'").remedy
    assert cause in remedy and ("Most births" in remedy) == ("Most births" in cause)


def test_mapped_figures_are_no_column_to_sum_over():
    halves = pd.concat(
        [W.assign(area=name, persons=W.exposure * part) for name, part in (("a", 0.3), ("b", 0.7))]
    )
    found = tfrsql.check(B, halves.drop(columns="exposure"), columns={"exposure": "persons"})
    assert not found.found_in.str.contains("persons").any() and found.found_in.str.contains("over area").any()


def test_a_registry_without_ages_is_offered_the_mothers_date():
    registry = pd.DataFrame({"birth_date": ["2002-03-04"], "moth_dob": ["1980-01-02"]})
    (message,) = tfrsql.check(registry, W).message
    assert "mother_birth_date" in message
