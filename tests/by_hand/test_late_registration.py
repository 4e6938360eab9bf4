"""A period that is not yet fully registered has no figures, nor have orders whose blanks are not random."""

import duckdb
import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.annual.tables import registered_late, run
from tests.support import assert_close

UNFINISHED = "not yet fully registered"


@pytest.fixture(scope="module")
def slow():
    return registered_late({"a": (5000, 30)})


def unfinished(found):
    marked = found.note.str.contains(UNFINISHED, na=False)
    assert (marked == found.tfr.isna()).all()
    return sorted(found.year[marked])


@pytest.mark.parametrize("job", ["indices", "summary", "small_areas"])
def test_the_last_year_has_no_figures_unless_accepted(slow, job):
    assert unfinished(run(job, *slow)) == [2021]
    as_it_stands = run(job, slow[0].drop(columns="registration_date"), slow[1])
    assert_close(run(job, *slow, accept="unfinished_period").tfr, as_it_stands.tfr)


def test_only_the_last_months_are_unfinished(slow):
    found = run("indices", *slow, period="month").query("year == 2021")
    assert list(found.month[found.tfr.isna()]) in ([10, 11, 12], [9, 10, 11, 12])


def test_a_stray_date_does_not_move_the_end(slow):
    births = slow[0].copy()
    births.loc[:2, "registration_date"] = pd.to_datetime(["2022-01-28", "2022-06-30", "2091-01-01"])
    assert unfinished(run("indices", births, slow[1])) == [2021]


@pytest.mark.parametrize(
    "tables",
    [
        registered_late({"a": (5000, 30)}, until="2023-01-01"),
        registered_late({"a": (5000, 1)}),
        registered_late({"a": (60, 0)}),
    ],
    ids=["closed", "prompt", "small"],
)
def test_a_finished_registry_has_no_word_of_it(tables):
    found = run("indices", *tables)
    assert found.tfr.notna().all() and not found.note.str.contains("registered", na=False).any()


def test_a_large_stratum_has_its_own_delays_and_a_small_one_those_of_all():
    tables = registered_late({"prompt": (3000, 1), "slow": (9000, 40), "village": (40, 1)})
    found = run("indices", *tables, by=["area"], totals=True).query("year == 2021")
    assert list(found.tfr.notna()) == [True, False, False, False]


def test_a_stratum_whose_feed_stops_early_is_unfinished():
    births, women = registered_late({"on": (3000, 30), "stopped": (3000, 30)}, until="2023-01-01")
    births = births[(births.area == "on") | (births.registration_date <= "2021-12-31")]
    found = run("indices", births, women, by=["area"])
    assert unfinished(found) == [2021] and list(found.area[found.tfr.isna()]) == ["stopped"]


def test_closed_towns_are_finished():
    tables = registered_late({f"town {n}": (150 + 20 * n, 30) for n in range(30)}, until="2023-01-01")
    assert not run("indices", *tables, by=["area"]).note.str.contains("registered", na=False).any()


@pytest.mark.parametrize(
    "loaded",
    [
        lambda born, _: pd.to_datetime((born.dt.year + 1).astype(str) + "-03-31"),
        lambda born, _: pd.Timestamp("2023-03-01"),
        lambda _, registered: registered.clip(lower=pd.Timestamp("2021-01-15")),
    ],
    ids=["each year", "all at once", "migrated"],
)
def test_a_load_of_records_is_no_delay(loaded):
    births, women = registered_late({"a": (5000, 30)}, until="2023-01-01")
    births["registration_date"] = loaded(births.birth_date, births.registration_date)
    assert unfinished(run("indices", births, women)) == []


def test_progression_has_no_ratios_from_such_years(slow):
    births = slow[0].assign(months_since_previous=12 + slow[0].index % 20)
    young_first = (births.birth_date.dt.year == 2016) & (births.age < 25)
    births["birth_order"] = births.birth_order.mask(young_first)
    found = run("progression", births, max_duration=3).query("parity == 1").set_index("year")
    assert list(found.index[found.progression_ratio.notna()]) == [2020]
    assert UNFINISHED in found.note[2021] and "differ in age" in found.note[2016]


def test_one_year_alone_is_unfinished_or_says_that_it_cannot_tell():
    assert unfinished(run("indices", *registered_late({"a": (5000, 30)}, [2021]))) == [2021]
    assert "too short a history" in run("indices", *registered_late({"a": (5000, 1)}, [2021])).note[0]


def test_births_alone_and_counts_do_not_pass_it_on(slow):
    assert list(run("summary", slow[0]).mean_age_of_mothers.isna()) == [False] * 5 + [True]
    with pytest.raises(tfrsql.TfrsqlError, match=f"2021 are {UNFINISHED}"):
        tfrsql.births(slow[0])
    assert tfrsql.births(slow[0], accept="unfinished_period").births.sum() == len(slow[0])


def test_the_same_from_a_typed_file_and_in_the_report(slow, tmp_path):
    births = slow[0].rename(columns={"registration_date": "Date of registration"})
    births.to_csv(path := tmp_path / "births.csv", index=False, date_format="%d.%m.%Y")
    assert unfinished(tfrsql.indices(path, slow[1])) == [2021]
    assert UNFINISHED in tfrsql.report(path, slow[1], output=tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_date_that_cannot_be_read_is_refused(slow):
    births = slow[0].assign(registration_date=slow[0].registration_date.dt.strftime("%d.%m.%Y"))
    with pytest.raises(duckdb.Error, match="registration_date"):
        run("indices", births, slow[1])


def test_acre_at_the_end_of_2018(acre):
    births = acre[0][~(acre[0].registration_date > "2018-12-31") & (acre[0].birth_date < "2019")]
    found = run("indices", births, acre[1]).query("year >= 2010")
    assert unfinished(found) == [2018]
    assert_close(run("indices", births, acre[1], accept="unfinished_period").tfr.iloc[-1:], [1.997374], 1e-6)
    assert_close(run("indices", *acre).query("year == 2018").tfr, [2.144403], 1e-6)


def test_acres_blank_orders_are_not_spread(acre):
    births = acre[0].query("birth_date >= '2010'").drop(columns="registration_date")
    order = births.pop("previous_live_births").replace(99, np.nan) + 1

    def first_births(order, **options):
        found = run("indices_by_order", births.assign(birth_order=order), acre[1], **options)
        return found.query("birth_order == 1").set_index("year")

    found = first_births(order)
    assert_close([found.tfr[2010]], [0.678188], 1e-6)
    assert pd.isna(found.tfr[2015]) and "differ in age" in found.note[2015]
    assert_close([first_births(order, accept="unlike_unknown_orders").tfr[2015]], [0.358759], 1e-6)
    shuffled = order.fillna(1).mask(np.random.default_rng(1).random(len(order)) < 0.2)
    assert first_births(shuffled).tfr.notna().all()


def test_acre_tells_its_towns(acre):
    """A small town's own blanks could be chance."""
    births = acre[0][acre[0].birth_date.dt.year == 2015].drop(columns="registration_date")
    births = births.assign(birth_order=births.pop("previous_live_births").replace(99, np.nan) + 1)
    found = run("breakdown", births, by=["municipality"], split="birth_order").query("level == '1'")
    assert found.births.sum() == (births.birth_order == 1).sum()
    blank = births.birth_order.isna().groupby(births.municipality).mean()[found.municipality].to_numpy()
    assert (blank > 0.06).sum() > 10 and found.note[blank > 0.06].str.contains(
        "differ in age|lack their order"
    ).all()
