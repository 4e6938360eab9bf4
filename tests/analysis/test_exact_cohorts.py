"""Cohorts in Lexis triangles, their spread of ages, and their forecasts."""

import duckdb
import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.engines.comparing import by_macro
from tests.support import PROJECT, assert_close

AGES = range(15, 50)


def triangles(case, rate, women=lambda cohort: 1000.0, years=range(1950, 1991)):
    rows = [
        (case, year, age, year - age - upper, women(year - age - upper), rate(year, age, year - age - upper))
        for year in years
        for age in AGES
        for upper in (0, 1)
    ]
    table = pd.DataFrame(rows, columns=["case", "year", "age", "cohort", "exposure", "rate"])
    return table.assign(births=table.exposure * table.rate)


def by_cohort(year, age, cohort):
    return 0.04 + 0.01 * (cohort % 2)


def uneven(cohort):
    return 1000.0 + 700 * (cohort % 3)


def two_tables(table):
    keys = ["case", "year", "age", "cohort"]
    return {"births": table[[*keys, "births"]], "population": table[[*keys, "exposure"]]}


@pytest.fixture(scope="module")
def cohorts():
    table = pd.concat(
        [
            triangles("own rates", by_cohort, uneven),
            triangles("even", lambda year, age, cohort: 0.04 + 0.001 * (year - 1950)),
            triangles("steady", lambda year, age, cohort: age / 1000),
            triangles("falling", lambda year, age, cohort: 0.02 * min(1992 - year, 6)),
            triangles(
                "no basis", lambda year, age, cohort: 0.05, years=[*range(1950, 1986), 1987, 1988, 1989, 1990]
            ),
            triangles("no women", by_cohort).eval(
                "exposure = exposure * (cohort != 1937 or year != 1967 or age != 29)"
            ),
            triangles("open age", by_cohort, uneven),
        ],
        ignore_index=True,
    )
    tables = two_tables(table)
    tables["births"] = tables["births"].assign(
        cohort=table.cohort.where((table.case != "open age") | (table.age != 49))
    )
    result = by_macro("cohorts", tables, by=["case"], forecast="trend", with_sd=True, accept="levels_differ")
    return result.set_index(["case", "cohort"])


def test_each_cohort_has_its_own_rates_however_uneven_their_sizes(cohorts):
    assert_close(cohorts.loc["own rates"].cfr[[1936, 1937]], [35 * 0.04, 35 * 0.05])


def test_even_triangles_give_the_mean_of_the_squares(cohorts):
    assert_close(cohorts.cfr["even", 1937], sum(0.04 + 0.001 * (1937 + age + 0.5 - 1950) for age in AGES))


def test_births_with_no_cohort_are_split_by_exposure(cohorts):
    def square(younger):
        both = (younger, younger - 1)
        return np.average([by_cohort(0, 0, one) for one in both], weights=[uneven(one) for one in both])

    assert_close(cohorts.cfr["open age", 1937], 34 * 0.05 + (square(1937) + square(1938)) / 2)


def test_births_in_a_triangle_without_women_end_that_cohort_alone(cohorts):
    ended = cohorts.loc["no women", 1937]
    assert np.isnan(ended.cfr) and ended.last_age == 28 and "incomplete" in ended.note
    assert_close(cohorts.cfr["no women", 1936], 35 * 0.04)


def test_the_spread_of_ages(cohorts):
    ages = np.array(AGES)
    assert_close(cohorts.sd_age["steady", 1937], np.sqrt(np.cov(ages + 0.5, aweights=ages, ddof=0)))
    assert np.isnan(cohorts.sd_age["steady", 1950])


def test_a_forecast_keeps_complete_cohorts_and_steady_rates(cohorts):
    steady = cohorts.loc["steady"]
    assert_close(steady.cfr_forecast.loc[1935:1958], [sum(AGES) / 1000] * 24)
    assert steady.cfr.loc[1942:].isna().all()
    assert steady.cfr_forecast.loc[1959:].isna().all() and "before age 32" in steady.note[1959]


def test_a_falling_trend_stops_at_zero(cohorts):
    cohort = cohorts.loc["falling", 1950]
    assert cohort.last_age == 40
    assert_close(cohort.cfr_forecast - cohort.cfr_so_far, (0.02 + 0) / 2)


def test_a_cohort_that_lived_through_a_missing_year_has_no_forecast(cohorts):
    assert cohorts.loc["no basis"].cfr_forecast.loc[1940:].isna().all()


def test_a_registry_has_its_mothers_years_of_birth():
    """One birth a year at age 20, to 10 women of the older cohort."""
    years = range(1990, 2000)
    births = pd.DataFrame(
        [(f"{year}-03-01", f"{year - 21}-09-01") for year in years]
        + [(f"{year}-10-01", f"{year - 17}-02-01") for year in years],
        columns=["birth_date", "mother_birth_date"],
    ).apply(pd.to_datetime)
    women = triangles("", by_cohort, lambda cohort: cohort - 1900.0, years)[
        ["year", "age", "cohort", "exposure"]
    ]
    result = by_macro("cohorts", {"births": births, "population": women}).set_index("cohort")
    assert_close(result.cfr_so_far[[1975, 1976]], [2 / 150, 2 / 152])


def test_births_alone_with_a_cohort_are_noted():
    tables = two_tables(triangles("", by_cohort))
    tables["population"] = tables["population"].groupby(["year", "age"], as_index=False).exposure.sum()
    cohort = by_macro("cohorts", tables).set_index("cohort").loc[1937]
    assert_close(cohort.cfr, 35 * 0.045)
    assert "only the births have a cohort" in cohort.note


def test_a_cohort_that_cannot_have_the_age_is_refused():
    tables = two_tables(triangles("", by_cohort, years=[2000, 2001]))
    tables["births"] = tables["births"].assign(cohort=lambda table: table.cohort.mask(table.age == 30, 1960))
    with pytest.raises(duckdb.Error, match="in the births, the cohort 1960 cannot be aged 30 in 2000"):
        by_macro("cohorts", tables)


def test_east_germany_matches_all_60_published_figures(data):
    folder = data / "hfd" / "east_germany"
    published = pd.read_csv(folder / "DEUTEtfrVHbo.txt", skiprows=2, sep=r"\s+", index_col="Cohort")
    ours = tfrsql.cohorts(
        folder / "DEUTEbirthsTRbo.txt", folder / "DEUTEexposTR.txt", per_order=True, max_age=39
    )
    by_order = ours.pivot(index="cohort", columns="birth_order", values="cfr_so_far").loc[published.index]
    by_order.insert(0, "all", by_order.sum(axis=1, skipna=False))
    assert by_order.size == 60
    assert_close(by_order, published.filter(like="CCF40"), 0.0005)
    # These come from the file's column Total. Its orders are rounded, and do not quite add up to it.
    assert_close(by_order.loc[[1946, 1950], "all"], [1.858410, 1.783835], 5e-6)


@pytest.mark.parametrize(
    ("forecast", "expected"), [("frozen", [2.123368, 2.207292]), ("trend", [2.125323, 2.210471])]
)
def test_forecasts_for_the_usa(usa, forecast, expected):
    result = by_macro("cohorts", usa, forecast=forecast).set_index("cohort")
    assert_close(result.cfr_forecast[[1970, 1975]], expected, 1e-6)
    assert np.isnan(result.cfr_forecast[1980])


def to_come(rates, last_year, last_age, forecast):
    """A second implementation. `rates` is an array by year and by age from 12."""
    last, slope = rates[last_year], (rates[last_year] - rates[last_year - 4]) / 4 * (forecast == "trend")
    ahead = np.arange(12, 56) - last_age - 1
    halves = (np.maximum(last + np.minimum(ahead + upper, 5) * slope, 0)[ahead >= 0] for upper in (0, 1))
    return sum(half.sum() for half in halves) / 2


@pytest.fixture(scope="module")
def countries(hfd):
    births, women = hfd("births", "all_countries/birthsRR"), hfd("exposure", "all_countries/exposRR")
    return births.merge(women).eval("rate = births / exposure")[["code", "year", "age", "rate"]]


def by_year(rows):
    return rows.pivot(index="year", columns="age", values="rate").reindex(range(2031)).to_numpy()


def test_the_second_implementation_forecasts_alike(countries):
    rows = countries.query("code == 'SWE' and 1950 <= year <= 1995")
    young = by_macro("cohorts", {"births": rows}, forecast="trend").query("32 <= last_age < 49")
    expected = [to_come(by_year(rows), 1995, age, "trend") for age in young.last_age]
    assert_close(young.cfr_forecast - young.cfr_so_far, expected)


@pytest.mark.parametrize("forecast", ["trend", "frozen"])
def test_the_back_test_in_the_manual(countries, forecast):
    ages, errors = np.arange(12, 56), {29: [], 32: [], 34: [], 39: []}
    for _, rows in countries.groupby("code"):
        rates = by_year(rows)
        for cohort in range(1850, 1975):
            own = (rates[cohort + ages, ages - 12] + rates[cohort + ages + 1, ages - 12]) / 2
            for age, found in errors.items() if np.isfinite(own[:38]).all() else ():
                found.append(
                    abs(to_come(rates, cohort + age + 1, age, forecast) - np.nansum(own[ages > age]))
                )
    row = " | ".join(f"{np.mean(found):.3f} ({np.quantile(found, 0.95):.2f})" for found in errors.values())
    page = (PROJECT / "docs" / "analysis.md").read_text(encoding="utf-8")
    assert f"| `{forecast}` | {row} |" in page and f"{len(errors[32])} complete cohorts" in page
