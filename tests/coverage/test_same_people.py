"""Births and women that are not the same people give the right figure, or none and the reason.

Each input is a stratum of one call. In 2021 it must give the TFR listed, and a note with the words listed.
"""

import duckdb
import pandas as pd
import pytest

import tfrsql
from tests.coverage.asking import as_cases, ask
from tests.support import assert_close, assert_same_table
from tests.ways_in.country import NATIONAL_BIRTHS, NATIONAL_WOMEN, TFR, table
from tests.ways_in.inputs import split, with_total

B, W = "FROM births", "FROM women"
BY_MONTH = """SELECT * REPLACE (births / 12 AS births) FROM births, range(1, 13) AS months (month)"""
BY_QUARTER = """SELECT * REPLACE (births / 4 AS births) FROM births, range(1, 5) AS quarters (quarter)"""
AGELESS = "SELECT region, year, {} AS age, sum(exposure) * {} AS exposure FROM women GROUP BY ALL"
FEWER = "SELECT * REPLACE (exposure * 0.9 AS exposure) FROM women UNION ALL BY NAME "

CASES = {
    "clean": (B, W, TFR, None),
    "births lack B": (f"{B} WHERE region = 'A'", W, None, "region has women but lacks births"),
    "births lack B in one year": (
        f"{B} WHERE region = 'A' OR year <> 2021",
        W,
        None,
        "has women but lacks births",
    ),
    "births lack B at 25-29": (
        f"{B} WHERE region = 'A' OR age // 5 <> 5",
        W,
        None,
        "has women but lacks births",
    ),
    "women lack B": (B, f"{W} WHERE region = 'A'", None, "region has births but lacks women"),
    "women lack B at 25-29": (
        B,
        f"{W} WHERE region = 'A' OR age // 5 <> 5",
        None,
        "has births but lacks women",
    ),
    "B is spelt two ways": (
        B,
        "SELECT * REPLACE (replace(region, 'B', 'Bee') AS region) FROM women",
        TFR,
        None,
    ),
    "some births have no region": (
        "SELECT * REPLACE (births * 0.9 AS births) FROM births UNION ALL "
        "SELECT 'unknown', year, age, birth_order, sum(births) * 0.1 FROM births GROUP BY ALL",
        W,
        TFR,
        None,
    ),
    "women twice": (B, f"{W} UNION ALL {W}", None, "counted twice"),
    "women of B twice": (B, f"{W} UNION ALL {W} WHERE region = 'B'", None, "counted twice"),
    "births twice": (f"{B} UNION ALL {B} WHERE year = 2021", W, None, "counted twice"),
    "both twice": (f"{B} UNION ALL {B}", f"{W} UNION ALL {W}", None, "counted twice"),
    "two variants": (
        B,
        split("women", "exposure", "variant", low=0.99, high=1.01),
        None,
        "variant holds several estimates",
    ),
    "two sources of unequal size": (split("births", "births", "source", home=0.1, clinic=0.9), W, TFR, None),
    "four quarters": (
        B,
        split("women", "exposure", "half", a=0.98, b=1, c=1, d=1.02),
        TFR,
        "their mean is used",
    ),
    "woman-years by quarter": (
        B,
        split("women", "exposure", "half", a=0.25, b=0.25, c=0.25, d=0.25),
        None,
        "counts or woman-years",
    ),
    "a tenth of the women have no age": (
        B,
        FEWER + AGELESS.format("NULL", 0.1),
        TFR,
        "women have unknown age",
    ),
    "a tenth of the women are 999": (B, FEWER + AGELESS.format(999, 0.1), TFR, "women have unknown age"),
    "a total of the women has no age": (B, f"{W} UNION ALL BY NAME {AGELESS.format('NULL', 1)}", TFR, None),
    "births stop at 39": (f"{B} WHERE age <= 39", W, None, "older mothers are missing"),
    "births start at 25": (f"{B} WHERE age >= 25", W, None, "older mothers are missing"),
    "births skip 30-34": (f"{B} WHERE age // 5 <> 6", W, None, "skip some ages"),
    "counts by month": (BY_MONTH, W, TFR, None),
    "month 13 is the total": (
        f"{BY_MONTH} UNION ALL BY NAME SELECT *, 13 AS month {B}",
        W,
        None,
        "is the sum of the others",
    ),
    "half the births have no month": (
        f"SELECT * REPLACE (births * 0.55 AS births) FROM ({BY_MONTH}) "
        f"UNION ALL BY NAME SELECT * REPLACE (births * 0.45 AS births) {B}",
        W,
        TFR,
        None,
    ),
    "no April or May": (f"{BY_MONTH} WHERE year <> 2021 OR month NOT IN (4, 5)", W, None, "some months"),
    "two quarters": (f"{BY_QUARTER} WHERE year <> 2021 OR quarter <= 2", W, None, "some months"),
    "no second births in a year": (
        f"{B} WHERE year <> 2021 OR birth_order <> 2",
        W,
        None,
        "a birth order is missing",
    ),
    "no second births at all": (f"{B} WHERE birth_order <> 2", W, None, "a birth order is missing"),
    "orders from 2": (
        "SELECT * REPLACE (birth_order + 1 AS birth_order) FROM births",
        W,
        None,
        "start above 1",
    ),
}


@pytest.fixture(scope="module")
def indices():
    births, women = (as_cases({name: case[at] for name, case in CASES.items()}) for at in (0, 1))
    return ask("indices", births, women, by=["kind"], history="stationary", top_order=4)


@pytest.mark.parametrize("name", CASES)
def test_the_right_figure_or_the_reason(indices, name):
    rows = indices[indices.year == 2021].set_index("kind")
    row, (_, _, tfr, said) = rows.loc[name], CASES[name]
    if tfr is None:
        assert row[["tfr", "tfr_adj", "patfr"]].isna().all()
    else:
        assert_close(row.tfr, tfr)
    assert said in row.note if said else row.note == rows.loc["clean"].note


def test_no_patfr_is_0_and_other_years_stand(indices):
    assert (indices.patfr.dropna() > 0.5).all() and indices.query(
        "kind == 'orders from 2'"
    ).patfr.isna().all()
    assert_close(indices.query("kind == 'no April or May' and year != 2021").tfr, [TFR] * 5)


def test_every_question_can_be_overruled():
    cases = {name: case for name, case in CASES.items() if case[2] is None}
    accept = [
        "levels_differ",
        "repeated_rows",
        "ages_cut_short",
        "ages_without_births",
        "missing_months",
        "missing_order",
        "total_rows",
        "women_at_dates",
        "no_first_births",
        "rates_step",
    ]
    births, women = (as_cases({name: case[at] for name, case in cases.items()}) for at in (0, 1))
    found = ask("indices", births, women, by=["kind"], accept=accept).query("year == 2021").set_index("kind")
    assert len(found) == len(cases) and found.tfr.notna().all()
    overruled = ["births lack B", "women lack B", "women twice", "woman-years by quarter"]
    assert_close(found.tfr[overruled], [1.3125, 7 / 3, 0.875, TFR])


DATES = "SELECT * REPLACE (exposure * (0.99 + 0.02 * n) AS exposure), make_date(year, 1 + 6 * n, 1) AS taken"
ALONE = {
    "a total under a name": (B, with_total("women", "exposure", "region", "'Ruritania'"), TFR, "their total"),
    "women on two dates": (B, f"SELECT * EXCLUDE (n) FROM ({DATES} FROM women, range(2) t (n))", TFR, "mean"),
    "sex is blank in B": (
        B,
        "SELECT *, if(region = 'A', 'F', NULL) AS sex FROM women",
        None,
        "sex is not given",
    ),
    "gender is blank in B": (
        B,
        "SELECT *, if(region = 'A', 'F', '') AS gender FROM women",
        None,
        "sex is not",
    ),
    "unlabelled copies of births": (
        f"{NATIONAL_BIRTHS} UNION ALL {NATIONAL_BIRTHS}",
        NATIONAL_WOMEN,
        None,
        "twice",
    ),
    "counts stop at the second quarter": (
        f"{BY_QUARTER} WHERE (year, quarter) < (2021, 3)",
        W,
        None,
        "only part of",
    ),
}


@pytest.mark.parametrize("name", ALONE)
def test_what_cannot_be_kept_to_a_stratum(name):
    births, women, tfr, said = ALONE[name]
    row = ask("indices", births, women).set_index("year").loc[2021]
    assert said in row.note
    if tfr is None:
        assert pd.isna(row.tfr)
    else:
        assert_close(row.tfr, tfr)


def test_a_registry_with_holes_gives_the_same_as_its_counts():
    holes = """FROM registry
        WHERE NOT (year(birth_date) = 2019 AND region = 'A' AND month(birth_date) IN (4, 5))
        AND NOT (region = 'B' AND birth_date >= '2020-07-01')"""
    direct = ask("indices", holes, W, by=["region"])
    assert direct.tfr.isna().tolist() == [True, False, False, True]
    assert_close(direct.tfr.dropna(), [TFR, TFR])
    counted = tfrsql.births(table(holes), by=["region"])
    assert ask("indices", counted, W, by=["region"]).note.tolist() == direct.note.tolist()


def test_placeholder_dates_leave_every_year_without_figures():
    moved = """SELECT * REPLACE (if(hash(rowid) % 20 = 0, DATE '1900-01-01', birth_date) AS birth_date)
        FROM registry"""
    found = ask("indices", moved, W).query("year > 1900")
    assert len(found) == 2 and found.tfr.isna().all()
    assert found.note.str.contains("over 1% of births have no year").all()


def test_the_babys_weight_is_refused_but_a_sampling_weight_is_used():
    weighed = "SELECT *, 2.8 + hash(rowid) % 13 / 10 AS weight FROM registry"
    with pytest.raises(duckdb.Error, match="weight looks like the baby's"):
        ask("indices", weighed, W)
    assert_close(ask("indices", weighed, W, accept="babys_weight").tfr, [3.4 * TFR] * 2, 0.02)
    many = "SELECT * REPLACE (exposure * 3.4 AS exposure) FROM women"
    assert_close(ask("indices", "SELECT *, 3.4 AS weight FROM registry", many).tfr, [TFR] * 2)


def test_the_check_sees_a_region_that_a_registry_lacks_and_names_what_is_summed():
    found = ask("check", "SELECT *, rowid AS id FROM registry WHERE region = 'A'", W).set_index("finding")
    assert found.found_in["levels_differ"] == "2019-2020; 'b'"
    assert found.severity["levels_differ"] == "error" and "over region" in found.found_in["summed_rows"]


def test_a_count_that_is_missing_on_1_january_leaves_both_its_years_without_figures():
    women = table("FROM women WHERE NOT (region = 'B' AND year = 2021 AND age = 30)")
    found = tfrsql.indices(table(B), women, read=tfrsql.ReadOptions(january_first=True)).set_index("year")
    assert found.tfr[[2020, 2021]].isna().all() and "missing value" in found.note[2020]
    assert_close(found.tfr[[2019, 2022, 2023]], [TFR] * 3)


@pytest.mark.parametrize("name", ["births lack B", "women lack B at 25-29", "women twice", "four quarters"])
def test_python_gives_what_the_macro_does(indices, name):
    births, women = map(table, CASES[name][:2])
    found = tfrsql.indices(births, women, history="stationary", top_order=4)
    assert_same_table(found, indices[indices.kind == name].drop(columns="kind"))


@pytest.mark.parametrize("size", [{"births_per_year": 6000, "regions": 60, "years": 8}, {}])
def test_simulated_towns_and_regions_get_no_note_on_their_tfr(tmp_path, size):
    files = tfrsql.simulate(tmp_path, **size)
    notes = tfrsql.notes(files["births"], files["women"], by=["region"])
    assert len(notes) > 100 and set(notes.query("measure == 'tfr'").finding) <= {"empty_ages", "no_births"}
