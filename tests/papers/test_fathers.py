"""Men's fertility, by hand and for Acre against a separate program."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.engines.comparing import by_macro
from tests.support import assert_close, assert_same_table

FIGURES = ["births", "tfr", "mean_age", "share_unknown"]
BY_HAND = [(20, 20, 3), (20, 30, 1), (20, None, 4), (30, 30, 4)]


def births(rows, **further):
    table = pd.DataFrame(rows, columns=["age", "father_age", "births"]).assign(year=2020, **further)
    return table.astype({"age": "Int64", "father_age": "Int64"})


def men(number=10.0, **further):
    return pd.DataFrame({"year": 2020, "age": range(15, 60), "exposure": number, **further})


def test_by_hand():
    cases = {
        "the mother's age": (BY_HAND, [12, 1.2, 25.5, 1 / 3]),
        "her age group": ([(21, 20, 2), (22, 99, 2), (30, 30, 4)], [8, 0.8, 25.5, 0.25]),
        "all fathers": ([(21, 20, 2), (40, 5, 4), (None, None, 2), (30, 30, 6)], [14, 1.4, 28, 6 / 14]),
        "folded in": ([(20, 12, 5), (30, 70, 5)], [10, 1, 37.5, 0]),
    }
    born = pd.concat([births(rows, case=case) for case, (rows, _) in cases.items()])
    found = tfrsql.fathers(born, pd.concat([men(case=case) for case in cases]), by=["case"]).set_index("case")
    assert_close(found.loc[list(cases), FIGURES], [figures for _, figures in cases.values()])
    assert "over 1% of fathers" in found.note["the mother's age"] and pd.isna(found.note["folded in"])


def test_without_the_mothers_age():
    born = births(BY_HAND).groupby(["year", "father_age"], dropna=False, as_index=False).births.sum()
    found = by_macro("fathers", {"births": born, "men": men()})
    assert_close(found[["tfr", "mean_age"]], [1.2, (4.5 * 20.5 + 7.5 * 30.5) / 12])
    assert "the mother's age" in found.note[0]
    assert_same_table(tfrsql.fathers(born, men()), found)


def test_dates_give_the_fathers_age_and_a_repeated_birth_counts_once():
    days = pd.date_range("2020-01-01", "2020-12-31", periods=24).normalize()
    born = pd.DataFrame({"birth_id": range(24), "birth_date": days, "age": 25})
    born["father_birth_date"] = days - pd.DateOffset(years=30) + pd.to_timedelta([0, 2] * 12, unit="D")
    found = tfrsql.fathers(pd.concat([born, born[:1]]), men())
    assert_close(found[FIGURES], [24, 2.4, 30, 0])


def test_what_leaves_no_figures():
    born = pd.concat([births(BY_HAND, case="no men"), births([(20, 20, 4), (20, None, 5)], case="unknown")])
    people = pd.concat([men(case="no men").query("age != 57"), men(case="unknown")])
    found = tfrsql.fathers(born, people, by=["case"])
    assert found[["tfr", "mean_age"]].isna().all(axis=None)
    assert "lacks some age from 15 to 59" in found.note[0] and "over half" in found.note[1]


@pytest.mark.parametrize(
    ("born", "people", "message"),
    [
        (births(BY_HAND).drop(columns="father_age"), men(), "no column father_age"),
        (births(BY_HAND).assign(father_age="old"), men(), "father_age 'old'"),
        (births(BY_HAND), men(sex="F"), "has no men"),
        (births(BY_HAND), pd.concat([men(sex="H"), men(sex="M")]), "which rows are the men"),
        (births(BY_HAND), pd.concat([men(gender=0), men(gender=1)]), "which rows are the men"),
    ],
)
def test_refusals(born, people, message):
    with pytest.raises(Exception, match=message):
        by_macro("fathers", {"births": born, "men": people})


def test_a_column_for_each_sex():
    people = men().rename(columns={"exposure": "Males"}).assign(Females=40.0, Total=50.0)
    assert_close(tfrsql.fathers(births(BY_HAND), people).tfr, 1.2)
    with pytest.raises(tfrsql.TfrsqlError, match="holds women"):
        tfrsql.fathers(births(BY_HAND), people[["year", "age", "Females"]])


@pytest.fixture(scope="module")
def acre(data):
    folder = data / "extensions/acre"
    return pd.read_parquet(folder / "births.parquet"), pd.read_csv(folder / "population.csv")


@pytest.fixture(scope="module")
def acre_counts(acre):
    born = acre[0].assign(year=pd.to_datetime(acre[0].birth_date).dt.year).query("2011 <= year <= 2012")
    return born.groupby(["year", "age", "father_age"], dropna=False).size().rename("births").reset_index()


def test_acre(data):
    folder = data / "extensions/acre"
    found = tfrsql.fathers(folder / "births.parquet", folder / "population.csv").set_index("year")
    assert found.tfr.dropna().index.tolist() == [2011, 2012]
    assert_close([*found.tfr[[2011, 2012]], found.mean_age[2011]], [3.028422, 2.773692, 32.352002], 1e-6)
    assert_close(found.share_unknown[2011], 0.38, 0.005)
    assert "no men in the population" in found.note[2005]


def test_acre_without_the_mothers_age(acre, acre_counts):
    born = acre_counts.groupby(["year", "father_age"], dropna=False, as_index=False).births.sum()
    assert_close(tfrsql.fathers(born, acre[1]).loc[0, ["tfr", "mean_age"]], [3.038860, 32.492198], 1e-6)


def test_totals_and_sexes_in_further_columns_do_not_count(acre, acre_counts):
    group = acre_counts.father_age.where(acre_counts.father_age.between(10, 98)).clip(15, 59) // 5 * 5
    labels = [None if np.isnan(age) else f"{age:.0f}-{age + 4:.0f}" for age in group.astype(float)]
    keys = ["year", "age", "father_age"]
    parts = acre_counts.assign(father_age=labels).groupby(keys, dropna=False, as_index=False).births.sum()
    totals = parts.groupby(keys[:2], dropna=False, as_index=False).births.sum().assign(father_age="Total")
    tables = {"births": pd.concat([parts, totals]), "men": acre[1].rename(columns={"sex": "gender"})}
    found = by_macro("fathers", tables)
    assert_close(found.tfr, [3.028422, 2.773692], 1e-6)
    assert_same_table(tfrsql.fathers(**tables), found)


def test_the_judges_findings_hold(acre, acre_counts):
    twice = pd.concat([acre_counts.assign(source="a"), acre_counts.assign(source="b")])
    found = tfrsql.fathers(twice, acre[1])
    assert len(found) == 2 and found.tfr.isna().all() and found.note.str.contains("source").all()


@pytest.mark.parametrize(("first", "last"), [(20, 24), (33, 33), (40, 98)])
def test_a_hole_in_the_fathers_ages(acre, acre_counts, first, last):
    born = acre_counts[~acre_counts.father_age.between(first, last).fillna(False)].dropna(subset="father_age")
    found = tfrsql.fathers(born, acre[1])
    assert (
        found.tfr.isna().all()
        and found.note.str.contains(f"no father is aged {first}").tolist() == [True] * 2
    )
