"""Findings that cannot be kept to a stratum, and data that must have none."""

import duckdb
import pandas as pd
import pytest

import tfrsql
from tests.small_country import WOMEN, YEARLY_BIRTHS, as_strata, changed, counts, summary, without, women
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.compiler.options import resolve
from tfrsql.compiler.rules import respelled
from tfrsql.ways_in import Way

B, W = counts(), women()
RATES = B.assign(rate=B.births / WOMEN).drop(columns="births")


def in_sql(job, births, population=None, **options):
    """Without the readers, which mend or refuse some of this input themselves."""
    tables = {"births": births, "population": population, "census": options.pop("census", None)}
    names = {name: f"given_{name}" for name, table in tables.items() if table is not None}
    with duckdb.connect() as con:
        for name, given in names.items():
            con.register(given, tables[name])
        return con.execute(query(jobs()[job], resolve(jobs()[job].options, names | options))).df()


def check(*tables, **options):
    return in_sql("tfr_check", *tables, **options)


REFUSED = {
    "missing columns": (
        (B.drop(columns="age"), W.drop(columns="exposure")),
        [("missing_column", "births"), ("missing_column", "population")],
    ),
    "no population": ((B,), [("no_population", None)]),
    "no rows": ((B[:0], W), [("invalid_input", None)]),
    "per 1,000": (
        (RATES.query("age == 30").assign(rate=50),),
        [("rates_per_thousand", "births; 2000-2005; age 30")],
    ),
    "repeated rates": ((pd.concat([RATES, RATES[:1]]),), [("repeated_keys", "births; 2000; age 15")]),
    "several at once": (
        (
            changed(B.astype({"age": str}), "year == 2001 and age == '49'", age="Total"),
            changed(W, "year == 2003 and age == 20", exposure=-5),
        ),
        [("invalid_value", "population; 2003; age 20"), ("unreadable_value", "births; 2001; 'Total'")],
    ),
    "groups without a width": (
        (B.query("age % 5 == 0"), W),
        [("age_groups", "2000-2005; ages 20, 25, 30, 35")],
    ),
}


@pytest.mark.parametrize("case", REFUSED)
def test_what_indices_refuses_is_listed_as_an_error(case):
    tables, expected = REFUSED[case]
    errors = check(*tables).query("severity == 'error'")
    assert [(finding, place) for _, finding, place, _ in summary(errors)] == expected
    with pytest.raises(duckdb.Error, match="tfrsql: ") as refusal:
        in_sql("tfr_rates", *tables)
    assert errors.remedy.notna().all()
    assert any(
        respelled(row.remedy, Way.SQL) in str(refusal.value) or row.message[1:] in str(refusal.value)
        for row in errors.itertuples()
    )


def test_an_id_as_a_stratum_is_one_error():
    births = pd.DataFrame({"id": range(100_001), "year": 2000, "age": 99})
    assert summary(check(births, W[:1].assign(id=0), by=["id"])) == [
        ("error", "invalid_strata", "whole input", None)
    ]


@pytest.mark.parametrize(
    "options, said",
    [({"top_order": 1}, "top_order must be"), ({"by": ["severity"]}, "column of the findings")],
)
def test_a_wrong_option_is_raised(options, said):
    with pytest.raises(tfrsql.TfrsqlError, match=said):
        tfrsql.check(B.assign(severity=1), W.assign(severity=1), **options)


def test_holes_that_every_stratum_has():
    births = without(B, "year in (2001, 2002) or (year == 2004 and age in (43, 44))")
    population = without(W, "year == 2005 or (year == 2004 and age in (43, 44))")
    found = check(*(as_strata({"a": table, "b": table}) for table in (births, population)), by=["case"])
    assert found.finding[found.case.notna()].tolist() == ["ages_without_births"] * 2
    assert summary(found[found.case.isna()]) == [
        ("warning", "missing_ages", "whole input; population; 2004; ages 43-44", 2),
        ("warning", "missing_years", "whole input; births; 2001-2002", 2),
        ("warning", "year_without_women", "whole input; population; 2005", 2 * YEARLY_BIRTHS),
    ]


def test_a_total_beside_its_parts():
    births, population = (
        as_strata(
            {
                name: table.assign(**{column: table[column] * n})
                for name, n in zip("abT", (1, 2, 3), strict=True)
            }
        )
        for table, column in ((B, "births"), (W, "exposure"))
    )
    assert summary(check(births, population, by=["case"])) == [
        ("info", "total_stratum", "births; 2000-2005", 18 * YEARLY_BIRTHS)
    ]
    assert [row[:3] for row in summary(check(births, population)) if row[1] != "summed_rows"] == [
        ("error", "total_rows", "2000-2005; 't'")
    ]
    places = (table.rename(columns={"case": "region"}) for table in (births, population))
    assert [row[:3] for row in summary(check(*places)) if row[1] != "summed_rows"] == [
        ("warning", "unlabelled_total", "2000-2005"),
        ("info", "totals_left_out", "births; 2000-2005"),
        ("info", "totals_left_out", "population; 2000-2005"),
    ]
    parts = summary(check(births.query("case != 'T'"), population.query("case != 'T'")))
    assert [row[:2] for row in parts] == [("info", "summed_rows")] * 2


def test_a_cohort_with_more_first_births_than_women():
    years = range(1980, 2015)
    births = changed(counts(years), "year - age == 1965 and birth_order == 1", births=lambda n: 1.5 * n)
    per_woman = births.query("year - age == 1965 and birth_order == 1").births.sum() / WOMEN
    found = check(births, women(years))
    assert summary(found) == [
        ("warning", "too_many_first_births", f"births; {per_woman:.2f} a woman born in 1965", 1)
    ]
    last = in_sql("tfr_indices", births, women(years)).iloc[-1]
    assert pd.isna(last.patfr) and last.tfr > 0 and "more first births than women" in last.note


def test_a_registry_that_ends_in_june_and_narrowed_ages():
    days = pd.date_range("2000-01-01", "2001-06-30").repeat(35)
    registry = pd.DataFrame({"birth_date": days, "age": list(range(15, 50)) * (len(days) // 35)})
    assert summary(check(registry, W, max_age=39)) == [
        ("warning", "partial_period", "births; 2001", 181 * 35),
        ("info", "births_dropped", "births; 2000; ages 40-49", 3660),
    ]


@pytest.mark.parametrize(
    "tables, options",
    [
        ((B, W), {}),
        ((RATES,), {"history": "stationary"}),
        ((B.groupby(["year", "age"]).births.sum().reset_index(), W), {}),
    ],
    ids=["short", "stationary rates", "no order"],
)
def test_the_support_is_what_indices_gives(tables, options):
    found, figures = check(*tables, **options).set_index("finding"), in_sql("tfr_indices", *tables, **options)
    assert len(found) == 3
    for finding, column in {
        "supports_tfr": "tfr",
        "supports_tempo": "tfr_adj",
        "supports_parity": "patfr",
    }.items():
        assert found.affected[finding] == figures[column].count()
        assert pd.isna(found.remedy[finding]) == figures[column].notna().all()
