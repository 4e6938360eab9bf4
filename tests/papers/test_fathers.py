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
        "folded in": ([(20, 12, 2), (30, 70, 2)], [4, 0.4, 37.5, 0]),
    }
    born = pd.concat([births(rows, case=case) for case, (rows, _) in cases.items()])
    found = tfrsql.fathers(born, pd.concat([men(case=case) for case in cases]), by=["case"]).set_index("case")
    assert_close(found.loc[list(cases), FIGURES], [figures for _, figures in cases.values()])
    assert "over 1% of fathers" in found.note["the mother's age"]
    assert found.note["folded in"] == "under 100 births: the figures are uncertain"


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
        (births(BY_HAND).drop(columns="age").assign(births="many"), men(), "cannot read 'many'"),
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


@pytest.fixture(scope="module")
def born_2011(acre_counts):
    return acre_counts.query("year == 2011").astype({"father_age": float})


@pytest.fixture(scope="module")
def men_2011(acre):
    return acre[1].query("year == 2011 and sex == 'male'")


def each_alone(cases, people, **options):
    """The cases are five years apart, so that no year is judged by another."""
    years = dict(zip(cases, range(1900, 2100, 5), strict=False))
    born = pd.concat([cases[name].assign(year=year) for name, year in years.items()])
    born = born.groupby(["year", "age", "father_age"], dropna=False, as_index=False).births.sum()
    found = tfrsql.fathers(born, pd.concat([people.assign(year=year) for year in years.values()]), **options)
    return found.set_index("year").loc[list(years.values())].set_axis(list(cases))


def assert_asked(found, words):
    assert found[["tfr", "mean_age"]].isna().all(axis=None)
    assert {name: note for name, note in found.note.items() if words.format(name) not in note} == {}


def test_a_code_for_an_unknown_age(born_2011, men_2011):
    codes = [0, 9, 99, 10, 30, 55, 60, 65, 77, 88, 97, 98]
    found = each_alone({code: born_2011.fillna({"father_age": code}) for code in codes}, men_2011)
    assert_close(found.tfr[codes[:3]], [3.028422] * 3, 1e-6)
    assert_asked(found.loc[codes[3:]], "far more fathers are aged {} ")
    coded = born_2011.fillna({"father_age": 98})
    declared = tfrsql.fathers(coded, men_2011, columns={"father_age": "nullif(father_age, 98)"})
    assert_close(declared.tfr, 3.028422, 1e-6)
    assert "accept old_fathers" in tfrsql.fathers(coded, men_2011, accept="heap_of_fathers").note[0]
    assert_close(tfrsql.fathers(coded, men_2011, accept="heap_of_fathers,old_fathers").tfr, 5.065, 1e-3)


def test_a_last_age_that_holds_the_older_ones(born_2011, men_2011):
    cases = {
        age: born_2011.assign(father_age=born_2011.father_age.clip(upper=age)) for age in (45, 55, 59, 60)
    }
    found = each_alone(cases, men_2011)
    assert_asked(found.loc[[45, 55]], "45+")
    assert_close(found.tfr[[59, 60]], [3.028422] * 2, 1e-6)
    labels = cases[45].father_age.map("{:.0f}".format, na_action="ignore").replace("45", "45+")
    assert_close(tfrsql.fathers(cases[45].assign(father_age=labels), men_2011).tfr, 3.028422, 0.1)


def test_a_hole_in_the_fathers_ages(born_2011, men_2011):
    holes = {17: (10, 17), 19: (10, 19), 20: (20, 24), 33: (33, 33), 40: (40, 98), 45: (45, 98), 55: (55, 98)}
    cases = {age: born_2011[~born_2011.father_age.between(*hole)] for age, hole in holes.items()}
    cases[50] = born_2011[~born_2011.father_age.between(50, 70)]
    assert_asked(each_alone(cases, men_2011), "no father is aged {},")
    in_groups = {age: cases[age].assign(father_age=cases[age].father_age // 5 * 5) for age in (19, 45)}
    assert_asked(each_alone(in_groups, men_2011), "no father is aged {},")
    assert tfrsql.fathers(cases[45], men_2011, max_age=44).tfr.notna().all()


def simulated_towns(born, people, sizes):
    """Towns of so many births, drawn from Acre's."""
    draws, shares = np.random.default_rng(1), born.births / born.births.sum()
    towns = [born.assign(town=n, births=draws.multinomial(size, shares)) for n, size in enumerate(sizes)]
    scaled = [
        people.assign(town=n, exposure=people.exposure * size / born.births.sum())
        for n, size in enumerate(sizes)
    ]
    return pd.concat(towns).query("births > 0"), pd.concat(scaled)


def test_small_towns_raise_no_alarm_and_share_what_the_table_proves(born_2011, men_2011):
    known = born_2011.dropna(subset="father_age").groupby(["year", "father_age"], as_index=False).births.sum()
    born, people = simulated_towns(known, men_2011, [6, 20, 60, 200, 600, 2000, 6000] * 30)
    assert tfrsql.fathers(born, people, by="town").tfr.notna().all()
    assert_asked(tfrsql.fathers(born.query("father_age < 45"), people, by="town"), "no father is aged")
    coded = pd.DataFrame(
        {"town": range(210), "year": 2011, "father_age": 98, "births": [1, 2, 6, 0, 0, 0, 0] * 30}
    )
    found = tfrsql.fathers(pd.concat([born, coded]), people, by="town")
    assert found.tfr.isna().tolist() == (found.town % 7 < 3).tolist()


def test_weights_are_not_taken_for_births(born_2011, men_2011):
    rows = (
        born_2011.dropna().sample(150, weights="births", replace=True, random_state=1).drop(columns="births")
    )
    plain = tfrsql.fathers(rows, men_2011.assign(exposure=men_2011.exposure / 100))
    assert_close(tfrsql.fathers(rows.assign(weight=100.0), men_2011).tfr, plain.tfr)
    assert plain.tfr.notna().all()


def test_men_only_from_20(born_2011, men_2011):
    older = men_2011.query("age >= 20")
    assert tfrsql.fathers(born_2011, older).note[0].startswith("the table of men lacks some age")
    assert tfrsql.fathers(born_2011, older, min_age=20).tfr.notna().all()


def test_no_code_is_said_to_be_taken_that_the_table_lacks(caplog):
    with caplog.at_level("INFO", "tfrsql"), pytest.raises(tfrsql.TfrsqlError, match="which rows are the men"):
        tfrsql.fathers(births(BY_HAND), pd.concat([men(sex=0), men(sex=1)]))
    assert "code 2" not in caplog.text


@pytest.mark.parametrize(("last", "has_figures"), [(9000, True), (30000, False)])
def test_a_last_group_that_holds_all_older_men(last, has_figures):
    ages = [*(f"{age}-{age + 4}" for age in range(15, 55, 5)), "55+"]
    people = pd.DataFrame({"year": 2020, "age": ages, "exposure": [10000] * 8 + [last]})
    born = pd.DataFrame({"year": 2020, "father_age": range(15, 60), "births": 100})
    found = by_macro("fathers", {"births": born, "men": people})
    assert found.tfr.notna().tolist() == [has_figures]
    assert_same_table(tfrsql.fathers(born, people), found)
