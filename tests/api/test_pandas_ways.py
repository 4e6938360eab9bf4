"""Options take what a pandas user has at hand, and results come back in that user's own types."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.cli.conftest import cli  # noqa: F401
from tests.support import assert_close
from tfrsql.compiler.catalog import jobs

LEVELS = ["low", "mid", "high"]


def tables(kind, labels=LEVELS):
    keys = pd.MultiIndex.from_product([labels, [2000], range(15, 50)], names=["school", "year", "age"])
    rows = keys.to_frame(index=False).astype({"school": kind})
    return rows.assign(births=np.repeat([90, 70, 40], 35)), rows.assign(exposure=1000.0)


@pytest.mark.parametrize(
    "kind",
    [
        pd.CategoricalDtype([*LEVELS, "unused"], ordered=True),
        pd.CategoricalDtype(LEVELS),
        pd.CategoricalDtype([3, 1, 2], ordered=True),
        pd.cut([1], [0, 5, 10, 100]).dtype,
    ],
    ids=["text", "unordered", "numbers", "intervals"],
)
def test_a_categorical_comes_back_with_its_rows_in_order(kind):
    births, women = tables(kind, kind.categories[:3])
    result = tfrsql.indices(births, women, by=np.array(["school"]), totals=np.True_)
    assert result.school.dtype == kind and list(result.school.cat.codes) == [0, 1, 2, -1]
    assert_close(result.tfr, 35 * np.array([0.09, 0.07, 0.04, 0.2 / 3]))


def test_one_table_with_categories_under_another_name_is_enough():
    births, women = tables(kind := pd.CategoricalDtype(LEVELS, ordered=True))
    births, women = births.set_index("school"), women.astype({"school": str})
    result = tfrsql.rates(births, women, by="level_reached", columns={"level_reached": "school"})
    assert result.level_reached.dtype == kind and result.level_reached.is_monotonic_increasing
    assert result.query("level_reached == 'mid'").age.is_monotonic_increasing
    assert list(tfrsql.breakdown(births, women, split="school").level) == LEVELS


def test_a_label_outside_the_categories_is_kept():
    births, women = tables(str)
    births = births[births.school != "mid"].astype({"school": pd.CategoricalDtype(["low", "high"], True)})
    assert list(tfrsql.indices(births, women, by=["school"]).school) == ["low", "high", "mid"]


def test_an_empty_note_is_missing_in_one_way(data):
    births, women = tables(str)
    survey = data / "dhs_model" / "women.csv"
    notes = [
        tfrsql.rates(births, women).note,
        tfrsql.survey(survey, se="jackknife").note,
        tfrsql.survey(survey, se="jackknife", years=range(2012, 2016), max_age=44).note,
        tfrsql.survey_indices(survey, years=(2010, 2015), max_age=39).note,
    ]
    assert notes[1].isna().all() and 0 < notes[2].isna().sum() < len(notes[2])
    assert {note.dtype for note in notes} == {pd.Series(["text"]).dtype}
    assert len({repr(one) for note in notes for one in note if not (isinstance(one, str) and one)}) == 1


@pytest.mark.parametrize(
    ("job", "name", "given", "expected"),
    [
        ("survey", "years", range(2005, 2015), "2005-2014"),
        ("survey", "years", (2005, np.int64(2014)), "2005-2014"),
        ("survey", "years", np.array([2006, 2005, 2007]), "2005-2007"),
        ("survey", "years", np.int32(2005), "2005"),
        ("survey", "by", pd.Index(["a", "b"]), ["a", "b"]),
        ("survey", "accept", pd.Series(["a", "b"]), "a, b"),
        ("survey_progression", "bands", range(1, 30, 12), "1, 13, 25"),
        ("hazard_model", "age_knots", np.arange(20, 31, 5), [20, 25, 30]),
        ("decomposition", "from_level", 2, "2"),
    ],
)
def test_options_take_collections(job, name, given, expected):
    assert jobs()[f"tfr_{job}"].options[name].checked(given) == expected


@pytest.mark.parametrize("years", [[2005, 2014], range(2000, 2010, 5), [], ["a", "b"], [2005.5]])
def test_years_with_gaps_are_refused(years):
    with pytest.raises(tfrsql.TfrsqlError, match="years must be whole years without gaps"):
        tfrsql.survey("women.csv", years=years)


def test_the_command_line_takes_lists(cli, data):  # noqa: F811
    survey = ["survey", str(data / "dhs_model" / "women.csv")]
    listed = cli(*survey, "--by", "v025,v106", "--years", "2013,2014").out
    assert listed.startswith("v025,v106,year,") and ",2013," in listed and ",2014," in listed
