"""A monthly TFR from monthly totals."""

import calendar

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.annual.tables import grid, registered_late
from tests.support import assert_close, assert_same_table

PUBLISHED = ["CHE", "CZE", "FIN", "GBRTENW", "HUN", "LTU", "NLD", "NOR", "SVN", "SWE", "USA"]
MONTHS = list(calendar.month_name)[1:]


def published(path):
    wide = pd.read_csv(path, na_values=".").rename(columns={"CountryCode": "code", "Year": "year"})
    long = wide.melt(["code", "year"], [f"TFR{name}" for name in MONTHS], "month", "published")
    return long.assign(month=long.month.str[3:].map(lambda name: MONTHS.index(name) + 1)).dropna()


@pytest.fixture(scope="module")
def germany(data):
    annual = (data / f"extensions/hfd/DEUTNP{name}RR.txt" for name in ("births", "expos"))
    read = tfrsql.ReadOptions(where=["totals: CountryCode = 'DEUTNP'"])
    return tfrsql.monthly(data / "extensions/stff/stff.csv", *annual, read=read).assign(code="DEUTNP")


def test_the_hfds_published_months(data, germany):
    annual = [data / f"hfd/all_countries/{name}RR.txt" for name in ("births", "expos")]
    found = tfrsql.monthly(data / "extensions/stff/stff.csv", *annual, ["code"])
    found = pd.concat([found[found.code.isin(PUBLISHED)], germany]).dropna(subset="tfr")
    found = found[found.year < found.groupby("code").year.transform("max")]
    both = found.merge(published(data / "extensions/stff/stff.csv"))
    apart = (both.tfr - both.published).abs()
    assert len(both) == 1524 and round(apart.max(), 4) == 0.0071 and (apart > 0.0056).sum() == 4
    assert_close(both.query("code == 'USA' and year == 2005 and month == 1").tfr, [1.947964], 1e-6)


def test_germanys_adjusted_series(data, germany):
    july = germany.query("year == 2015 and month == 7")
    assert_close([*july.tfr, *july.tfr_seasonally_adjusted], [1.636487, 1.491896], 1e-6)
    both = germany.dropna(subset="tfr").merge(published(data / "extensions/stff/germany_adjusted.csv"))
    apart = (both.tfr_seasonally_adjusted / both.published - 1).abs()
    assert len(both) == 72 and round(100 * apart.mean(), 2) == 0.5 and round(100 * apart.max(), 2) == 1.55


@pytest.fixture(scope="module")
def steady():
    """A TFR of 1.5 among 1,000 women of each age, with a fixed season, and women for seven more years."""
    women = grid(year=range(2010, 2022), age=range(15, 45)).assign(exposure=1000)
    rates = np.tile(np.sin(np.linspace(0.05, 3.09, 30)) ** 2, 5)
    births = (
        women.query("year < 2015").assign(births=1500 * rates / rates[:30].sum()).drop(columns="exposure")
    )
    totals = grid(year=range(2010, 2022), month=range(1, 13))
    days = [calendar.monthrange(*key)[1] / (365 + calendar.isleap(key[0])) for key in totals.to_numpy()]
    return (
        totals.assign(births=1500 * np.array(days) * (1 + 0.1 * np.sin(totals.month * np.pi / 6))),
        births,
        women,
    )


def test_a_fixed_season_comes_out_flat_for_five_years_after_the_rates(steady):
    found = tfrsql.monthly(*steady)
    known = found.query("year < 2020")
    assert_close(known.tfr, 1.5 * (1 + 0.1 * np.sin(known.month * np.pi / 6)))
    assert_close(known.tfr_seasonally_adjusted, [1.5] * 120)
    assert list(known.note.notna()) == [False] * 60 + [True] * 60 and "that of 2014" in known.note.iloc[-1]
    assert found.query("year >= 2020").tfr.isna().all() and "no rates by age" in found.note.iloc[-1]


def test_the_hfds_long_form_and_the_wide_one(con, steady, tmp_path):
    totals, births, women = steady
    long = totals.astype({"month": str}).rename(columns=str.capitalize).assign(PopName="XYZ", LDB=1)
    whole = long.groupby("Year", as_index=False).Births.sum().assign(Month="TOT", PopName="XYZ", LDB=1)
    unknown = whole.assign(Month="UNK", Births=1)
    wide = totals.pivot_table("births", "year", "month").set_axis(MONTHS, axis="columns").reset_index()
    expected = tfrsql.monthly(*steady)
    con.register("births", births).register("women", women)
    for table in (pd.concat([long, whole, unknown, long.assign(LDB=0)]), wide):
        table.to_csv(path := tmp_path / "months.csv", index=False)
        assert_same_table(tfrsql.monthly(path, births, women), expected, 1e-9)
        assert_same_table(
            con.execute("FROM tfr_monthly(?, 'births', 'women')", [str(path)]).df(), expected, 1e-9
        )


def test_totals_that_count_twice_or_lack_a_month(steady):
    totals, *annual = steady
    twice = tfrsql.monthly(pd.concat([totals, totals]), *annual)
    assert twice.tfr.isna().all() and "differ by over a tenth" in twice.note[0]
    holed = tfrsql.monthly(totals.drop(30), *annual).query("year < 2020")
    assert list(holed.index[holed.tfr.isna()]) == [30] and "missing" in holed.note[30]
    with pytest.raises(tfrsql.TfrsqlError, match="needs the columns year, month"):
        tfrsql.monthly(totals.drop(columns="month"), *annual)


def test_a_registrys_last_months_are_unfinished():
    births, women = registered_late({"a": (20_000, 30)})
    last = tfrsql.monthly(births, births, women).query("year == 2021")
    assert list(last.month[last.tfr.isna()]) in ([10, 11, 12], [9, 10, 11, 12])
    estimated = tfrsql.monthly(births, births, women, late="estimate").query("year == 2021")
    assert (abs(estimated.tfr / last.tfr.mean() - 1) < 0.15).all()
    with pytest.raises(tfrsql.TfrsqlError, match="has dates of registration"):
        tfrsql.monthly(births, births.drop(columns="registration_date"), women)
