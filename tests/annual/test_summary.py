"""The headline measures and the breakdowns."""

import duckdb
import pandas as pd
import pytest

from tests.annual.tables import grid, registry, run
from tests.support import assert_close, assert_same_table


def test_the_usa(usa):
    survivors = pd.DataFrame({"age": range(100)}).eval("lived = 1 - 0.0005 * (age + 0.5)")
    people = pd.DataFrame({"year": [2000], "people": [282e6]})
    births, women = (table.query("year in (1970, 2000)") for table in usa)
    found = run("summary", births, women, sex_ratio=1.05, survivors=survivors, people=people).set_index(
        "year"
    )
    names = ["gfr", "grr", "nrr", "sd_age", "median_age", "mean_age_of_mothers"]
    assert_close(
        found.loc[2000, names], [65.841865, 1.001747, 0.988029, 6.043436, 27.104674, 27.675308], 1e-6
    )
    assert_close(found.cbr[2000], found.births[2000] / 282e3)
    # NCHS counts completed years.
    assert_close(found.mean_age_of_mothers - 0.5, [24.6, 27.2], 0.05)
    assert pd.isna(found.cbr[1970]) and found.note[1970] == "the table of people lacks this period"
    assert found.twin_rate.isna().all() and pd.isna(found.note[2000])


@pytest.fixture(scope="module")
def country():
    births, women = registry({"a": 3000, "b": 500, "girls": 50, "unsexed": 50, None: 20})
    births.loc[births.area == "girls", "child_sex"] = "M"
    births.loc[(births.area == "unsexed").fillna(False), ["child_sex", "plurality"]] = "U", 9
    return births, women


@pytest.fixture(scope="module")
def summary(country):
    survivors = grid(area=[None, "b"], age=range(0, 60, 5)).assign(lived=lambda t: 5 - 2.5 * (t.area == "b"))
    people = grid(area=["a", "b", "girls", "unsexed"], year=[2020, 2021], people=[1e5])
    return run("summary", *country, by=["area"], totals=True, survivors=survivors, people=people)


def test_a_registry_gives_what_pandas_counts(country, summary):
    births, women = (table.query("year == 2021") for table in country)
    total = summary.query("is_total and year == 2021").iloc[0]
    sexes, pluralities = births.child_sex.value_counts(), births.plurality.value_counts()
    assert_close(
        total[["births", "gfr", "cbr", "sex_ratio", "twin_rate", "mean_age_of_mothers", "grr", "nrr"]],
        [
            3620,
            1000 * 3620 / women.query("age < 45").exposure.sum(),
            3620 / 400,
            sexes.M / sexes.F,
            1000 * pluralities[2] / pluralities[[1, 2, 3]].sum(),
            births.age.mean() + 0.5,
            *[total.tfr * sexes.F / (sexes.M + sexes.F)] * 2,
        ],
    )
    rows = summary.query("year == 2021").set_index("area")
    assert_close(rows.nrr[["a", "b"]] / rows.grr[["a", "b"]], [1, 0.5])
    assert rows.loc[["girls", "unsexed"], ["sex_ratio", "grr"]].isna().all(axis=None)
    assert "no child's sex is F" in rows.note["girls"] and "single or multiple" in rows.note["unsexed"]


def test_counts_of_births_alone_give_what_needs_no_women(country, summary):
    counts = country[0].value_counts(dropna=False).rename("births").reset_index()
    found = run("summary", counts, by=["area"], totals=True)
    same = ["area", "year", "births", "sex_ratio", "twin_rate", "mean_age_of_mothers"]
    assert_same_table(found[same], summary[same])
    assert (
        found[["tfr", "gfr", "mean_age"]].isna().all(axis=None)
        and found.query("area == 'a'").note.isna().all()
    )


def test_ages_are_grouped_with_their_shares_and_rates(country):
    births, women = (table.query("year == 2020") for table in country)
    found = run("breakdown", births, women)
    counted = births.groupby(births.age.clip(15, 40) // 5).size()
    assert list(found.level) == ["under 20", "20-24", "25-29", "30-34", "35-39", "40+"]
    assert_close(found.births, counted)
    assert_close(found.share, counted / len(births))
    assert_close(found.rate, counted / women.query("age < 45").groupby(women.age // 5).exposure.sum())


def test_orders_are_folded_and_as_registered_without_women():
    births = pd.DataFrame(
        {
            "age": [20, 20, 20, 30, 30, None],
            "birth_order": [1, 2, None, 3, 4, 1],
            "births": [6, 2, 4, 3, 1, 6],
        }
    ).assign(year=2020)
    found = run("breakdown", births, split="birth_order", top_order=3)
    assert list(found.level) == ["1", "2", "3+", "not stated"] and found.rate.isna().all()
    assert_close(found.births, [12, 2, 4, 4])
    assert_close(found.share.sum(), 1)


def test_a_life_table_of_100_000_women_is_refused(country):
    with pytest.raises(duckdb.Error, match="divide the years lived"):
        run("summary", *country, survivors=grid(age=range(60), lived=[99_000]))


def test_chances_by_age_group_are_no_years_lived(country):
    with pytest.raises(duckdb.Error, match="seems to hold chances"):
        run("summary", *country, survivors=grid(age=range(15, 50, 5), lived=[0.98]))


def test_people_in_thousands_give_no_crude_rate(usa):
    births, women = (table.query("year == 2000") for table in usa)
    found = run("summary", births, women, people=pd.DataFrame({"year": [2000], "people": [282e3]}))
    assert found.cbr.isna().all() and "in thousands" in found.note.item()
