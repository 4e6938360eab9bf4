"""A doubt reaches every figure that rests on it, and no other."""

import pytest

import tfrsql
from tests.coverage.asking import as_cases, ask
from tests.support import assert_close, assert_same_table
from tests.ways_in.country import TFR

B, W = "FROM births", "FROM women"
MANY_AGELESS = """SELECT * REPLACE (if(year = 2021, 0.7, 1) * births AS births) FROM births UNION ALL
    SELECT region, year, NULL, birth_order, 0.3 * sum(births) FROM births WHERE year = 2021 GROUP BY ALL"""


@pytest.fixture(scope="module")
def notes():
    return ask("notes", MANY_AGELESS, W, history="stationary", top_order=4)


def years_with(notes, measure, finding):
    return notes.query("measure == @measure and finding == @finding").year.tolist()


def test_a_doubt_reaches_the_neighbours_tempo_and_later_parities(notes):
    assert years_with(notes, "tfr_adj", "noted_neighbour") == [2020, 2022]
    assert years_with(notes, "patfr", "noted_past") == [2022, 2023, 2024]


def test_unknown_orders_reach_the_neighbours_tempo():
    births = """SELECT * REPLACE (if(year = 2021, 0.91, 1) * births AS births) FROM births UNION ALL
        SELECT region, year, age, NULL, 0.09 * sum(births) FROM births WHERE year = 2021 GROUP BY ALL"""
    assert years_with(ask("notes", births, W), "tfr_adj", "noted_neighbour") == [2020, 2022]


def test_a_reader_of_the_tfr_sees_only_what_touches_it(notes):
    (row,) = notes.query("measure == 'tfr'").itertuples()
    assert (row.year, row.message) == (2021, "over 1% of births have unknown age or order and were spread")


def test_the_notes_are_those_of_the_indices(notes):
    indices = ask("indices", MANY_AGELESS, W, history="stationary", top_order=4)
    listed = notes.query("measure == 'tfr_suv_n_adj'").groupby("year").message.agg("; ".join)
    assert listed.tolist() == indices.note.tolist()


def test_one_stratums_ages_do_not_make_another_null():
    wide = f"{W} UNION ALL SELECT region, year, age - 3, exposure FROM women WHERE age < 18"
    young = f"{B} UNION ALL SELECT 'A', 2021, 14, 1, 4"
    found = ask("indices", as_cases({"a": B, "b": young}), as_cases({"a": wide, "b": W}), by=["kind"])
    assert_close(found.query("year == 2021").tfr, [TFR, TFR + 4 / 40_000])


def test_no_births_give_an_interval():
    births = as_cases({"a": B, "b": "SELECT * REPLACE (0 AS births) FROM births"})
    found = ask("intervals", births, as_cases({"a": W, "b": W}), by=["kind"], draws=50)
    row = found.query("kind == 'b' and year == 2021 and measure == 'tfr'")
    assert_close(row[["estimate", "estimate_lower", "estimate_upper"]], [0, 0, 3.68888 / 40_000], 1e-9)


def census(year, parities):
    """A tenth of the women at each parity listed, and the rest at the first."""
    shares = [1 - 0.1 * (len(parities) - 1)] + [0.1] * (len(parities) - 1)
    listed = ", ".join(map(str, zip(parities, shares, strict=True)))
    return f"""SELECT year, age, parity, sum(exposure) * share AS women
        FROM women, (VALUES {listed}) AS t (parity, share)
        WHERE year = {year} GROUP BY year, age, parity, share"""


def test_a_census_that_would_mislead_is_not_used():
    whole = census(2019, [0, 1, 2, 3])
    censuses = {
        "whole": whole,
        "from 1": census(2019, [1, 2, 3, 4]),
        "two open parities": f"{whole} UNION ALL {census(2022, [0, 1])}",
    }
    tables = (as_cases(dict.fromkeys(censuses, rows)) for rows in (B, W))
    found = ask("indices", *tables, as_cases(censuses), by=["kind"]).set_index(["kind", "year"])
    assert found.patfr["from 1"].isna().all() and "none is childless" in found.note["from 1", 2019]
    assert_close(found.patfr["two open parities"], found.patfr["whole"])
    assert "end at a lower parity" in found.note["two open parities", 2022]


def test_a_handful_of_births_in_a_high_order_is_no_shock(data):
    korea = tfrsql.indices(next((data / "hfd/korea").glob("*asfr*")))
    assert korea.tfr_adj.count() > 15 and not korea.note.str.contains("does not hold").any()


@pytest.mark.parametrize("job", ["indices_by_order", "check", "cohorts", "life_table"])
def test_no_figure_depends_on_a_setting(job):
    settings = (
        "SET integer_division = true; SET default_order = 'DESC'; SET default_null_order = 'NULLS_FIRST'"
    )
    births = MANY_AGELESS.replace("0.7", "2").replace("0.3 *", "")
    tables = (f"SELECT * REPLACE (births::INT AS births) FROM ({births})", W)
    options = {"by": ["region"], "history": "stationary"}
    assert_same_table(ask(job, *tables, settings=settings, **options), ask(job, *tables, **options))


def test_no_date_depends_on_the_time_zone():
    zoned = "SELECT * REPLACE (birth_date::TIMESTAMP AT TIME ZONE 'UTC' AS birth_date) FROM registry"
    for zone in ("America/Los_Angeles", "Asia/Tokyo"):
        assert_close(ask("indices", zoned, W, settings=f"SET TimeZone = '{zone}'").tfr, [TFR, TFR])
