"""Deming and Stephan's fitting: by hand, against a Poisson regression, and on known cells."""

import re

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm

import tfrsql
from tests.small_country import as_strata, changed, counts, plus, without, women
from tests.support import PROJECT, assert_close, assert_same_table
from tfrsql.udfs.deming_stephan import fit

CELL = ["year", "age", "birth_order"]


def totals(births):
    """By five-year group and order, and by single age."""
    grouped = births.assign(age=births.age // 5 * 5)
    return [
        table.groupby(keys, as_index=False, dropna=False).births.sum()
        for table, keys in ((grouped, CELL), (births, CELL[:2]))
    ]


def test_a_table_of_four_cells_keeps_its_odds_ratio():
    assert_close(fit([2, 1, 1, 2], [30, 30], [30, 30]), [20, 10, 10, 20], 1e-7)
    assert_close(fit([1, 1, 1, 1], [10, 30], [24, 16]), [6, 4, 18, 12], 1e-7)
    assert_close(fit([4, 0, 1, 2], [10, 30], [24, 16]), [10, 0, 14, 16], 1e-7)
    assert fit([1, 1, 0, 0], [0, 0], [0, 0]) == [0, 0, 0, 0]


def test_the_fit_is_that_of_a_poisson_regression_on_rows_and_columns():
    start, seen = np.random.default_rng(1).gamma(1, 100, (2, 5, 4))
    design = np.c_[np.kron(np.eye(5), np.ones((4, 1))), np.kron(np.ones((5, 1)), np.eye(4))[:, 1:]]
    regression = sm.GLM(seen.ravel(), design, sm.families.Poisson(), offset=np.log(start.ravel())).fit()
    assert_close(fit(start.ravel(), seen.sum(axis=1), seen.sum(axis=0)), regression.fittedvalues, 1e-5)


@pytest.mark.parametrize(
    "start",
    [[0, 0, 1, 1], [1, 0, 1, 0], [0, 1, 1, 1], [1, 0, 0, 1]],
    ids=["an empty row", "an empty column", "a row with too little room", "two blocks"],
)
def test_totals_out_of_reach_give_no_figures(start):
    assert fit(start, [30, 10], [24, 16]) == [None] * 4


# The full years differ in their odds ratios. The others have those of their nearest, and other totals.
FULL = pd.concat([counts([2000]), changed(counts([2004]), "age % 2 == 0 and birth_order == 2", births=5.0)])
TRUE = pd.concat(
    FULL[FULL.year == start].assign(year=year, births=lambda t: t.births * (1 + t.age % 3) / t.birth_order)
    for year, start in {1999: 2000, 2001: 2000, 2002: 2000, 2003: 2004}.items()
)
ORDERS, AGES = totals(TRUE)


@pytest.fixture(scope="module")
def filled():
    return tfrsql.fill_orders(FULL, ORDERS, AGES)


def test_each_year_starts_from_the_nearest_full_one_and_is_marked(filled):
    years = filled.drop_duplicates("year")
    assert years.year.tolist() == list(range(1999, 2005))
    assert years.estimated.tolist() == [True, False, True, True, True, False]
    assert years.start_year.fillna(0).tolist() == [2000, 0, 2000, 2000, 2004, 0]
    assert filled.note.isna().all()
    assert_same_table(filled[[*CELL, "births"]], pd.concat([FULL, TRUE]).sort_values(CELL), 1e-5)


def test_the_single_ages_may_stand_in_the_births_and_full_years_are_never_refitted(filled):
    births = pd.concat([FULL, AGES.assign(birth_order=pd.NA).astype(FULL.dtypes)])
    assert_same_table(tfrsql.fill_orders(births, pd.concat([ORDERS, totals(FULL)[0]])), filled)


def test_the_macro_takes_labels_and_feeds_tfr_indices(con):
    labelled = ORDERS.assign(
        age=[f"{age}-{age + 4}" for age in ORDERS.age], birth_order=ORDERS.birth_order.astype(str)
    ).replace({"birth_order": {"5": "5+"}})
    tables = {"b": FULL, "o": labelled, "a": AGES, "w": women(range(1999, 2005))}
    for name, table in tables.items():
        con.register(name, table)
    result = con.execute(
        "WITH filled AS (FROM tfr_fill_orders('b', 'o', 'a')) "
        "FROM tfr_indices('filled', 'w', history := 'stationary', accept := 'rates_step')"
    ).df()
    for name in tables:
        con.unregister(name)
    assert_same_table(
        result,
        tfrsql.indices(pd.concat([FULL, TRUE]), tables["w"], history="stationary", accept="rates_step"),
        1e-6,
    )


def test_all_years_share_the_lowest_open_order():
    result = tfrsql.fill_orders(FULL, ORDERS.assign(birth_order=ORDERS.birth_order.clip(upper=3)), AGES)
    assert set(result.birth_order) == {1, 2, 3}
    assert_close(result.births.sum(), FULL.births.sum() + TRUE.births.sum(), 1e-6)


ONE = counts([2001])
ONE_ORDERS, ONE_AGES = totals(ONE)
START = counts([2000])
CASES = {
    "clean": (START, ONE_ORDERS, ONE_AGES),
    "unknowns": (START, *totals(plus(ONE, (2001, 31, None, 40), (2001, None, 2, 7), (2001, None, None, 3)))),
    "rounded": (START, changed(ONE_ORDERS, "age == 25", births=lambda births: births + 0.05), ONE_AGES),
    "no births in start_year": (without(START, "age >= 40 and birth_order == 3"), ONE_ORDERS, ONE_AGES),
    "missing": (START, changed(ONE_ORDERS, "age == 20 and birth_order == 1", births=np.nan), ONE_AGES),
    "no orders": (START, ONE_ORDERS[:0], ONE_AGES),
    "no ages": (START, ONE_ORDERS, ONE_AGES[:0]),
    "grouped ages": (START, ONE_ORDERS, ONE_ORDERS.groupby(CELL[:2], as_index=False).births.sum()),
    None: (START[:0], ONE_ORDERS, ONE_AGES),
}
STRATA = [as_strata({case: tables[number] for case, tables in CASES.items()}) for number in range(3)]


@pytest.fixture(scope="module")
def strata():
    return tfrsql.fill_orders(*STRATA, by=["case"]).query("year == 2001").fillna({"case": "no start"})


@pytest.mark.parametrize(
    ("case", "note"),
    [
        ("no births in start_year", "put the totals of the age group from 40 out of reach"),
        ("missing", "missing value in the totals"),
        ("no orders", "order_totals lacks this year"),
        ("no ages", "no births by single age"),
        ("grouped ages", "no births by single age"),
        ("no start", "no year of this area or group has births by single age and order"),
    ],
)
def test_a_year_that_cannot_be_fitted_keeps_its_births_and_says_why(strata, case, note):
    rows = strata[strata.case == case]
    assert_close(rows.births.sum(), ONE.births.sum())
    assert rows.note.str.contains(note).all() and not rows.estimated.any()
    assert rows.birth_order.isna().all() or case == "no ages"


def test_the_other_strata_are_fitted_with_their_unknowns(strata):
    assert_close(strata.query("case == 'clean'").births, ONE.births, 1e-6)
    assert_close(totals(strata.query("case == 'rounded'"))[1].births, ONE_AGES.births, 1e-5)
    for fitted, given in zip(totals(strata.query("case == 'unknowns'")), CASES["unknowns"][1:], strict=True):
        assert_same_table(fitted, given, 1e-5)
    assert set(strata.case[strata.estimated]) == {"clean", "rounded", "unknowns"}


def test_replace_zeros_brings_the_totals_within_reach():
    result = tfrsql.fill_orders(*CASES["no births in start_year"], replace_zeros=0.01).query("year == 2001")
    for fitted, given in zip(totals(result), (ONE_ORDERS, ONE_AGES), strict=True):
        assert_same_table(fitted, given, 1e-5)


def test_a_year_that_was_not_fitted_has_only_its_tfr_in_the_indices():
    result = tfrsql.indices(
        tfrsql.fill_orders(*CASES["no births in start_year"]), women(), history="stationary"
    ).iloc[1]
    assert_close(result.tfr, ONE.births.sum() / 10_000)
    assert pd.isna(result.patfr) and "unknown birth order" in result.note


def test_a_partial_year_of_a_registry_stays_partial():
    rows = counts([2000, 2002]).pipe(lambda table: table.loc[table.index.repeat(table.births // 4)])
    months = 1 + np.arange(len(rows)) % np.where(rows.year == 2000, 12, 6)
    registry = rows.assign(birth_date=pd.to_datetime({"year": rows.year, "month": months, "day": 15}))
    filled = tfrsql.fill_orders(registry.drop(columns="births"), ONE_ORDERS, ONE_AGES, replace_zeros=0.01)
    result = tfrsql.indices(filled, women(), accept="rates_step")
    assert result.tfr.notna().tolist() == [True, True, False] and "only part of the year" in result.note[2]


@pytest.mark.parametrize(
    ("tables", "options", "message"),
    [
        (
            (START, plus(ONE_ORDERS, (2001, 25, 1, 10)), ONE_AGES),
            {},
            "disagree in 2001 in the age group from 25: 6353 births by single age, but 6363 by order",
        ),
        ((START, ONE_ORDERS, without(ONE_AGES, "age >= 45")), {}, "from 45: 0 births by single age"),
        ((START, ONE_ORDERS, plus(ONE_AGES, (2001, None, 9))), {}, "at unknown ages: 9 births"),
        ((STRATA[0], STRATA[1].assign(births=1), STRATA[2]), {"by": "case"}, "2001 for 'case': "),
        ((START, ONE_AGES, ONE_ORDERS), {}, "order_totals has no column birth_order"),
        ((START.drop(columns="birth_order"), ONE_ORDERS, ONE_AGES), {}, "Add such a year"),
        ((START.assign(rate=0.01).drop(columns="births"), ONE_ORDERS, ONE_AGES), {}, "the births are rates"),
        ((START, ONE_ORDERS.assign(births=-1), ONE_AGES), {}, "order_totals has negative"),
        ((STRATA[0], ONE_ORDERS, STRATA[2]), {"by": "case"}, "order_totals has no column 'case'"),
        (CASES["clean"], {"top_order": 6}, "Set it to 5 or less"),
        (CASES["clean"], {"replace_zeros": -1}, "replace_zeros must be"),
    ],
)
def test_errors(tables, options, message):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.fill_orders(*tables, **options)


def test_the_usa_of_1950_to_1964_has_the_errors_that_the_docs_give(data):
    true = tfrsql.births(data / "hfd/usa/USAbirthsRRbo.txt")[[*CELL, "births"]]
    hidden = true.year.between(1950, 1964)
    tables = true[~hidden], *totals(true[hidden])
    refused = tfrsql.fill_orders(*tables).dropna(subset="note")
    assert set(refused.year) == set(range(1958, 1964)) and refused.note.str.contains("from 50").all()

    fitted = tfrsql.fill_orders(*tables, replace_zeros=0.01)
    assert set(fitted.year[fitted.estimated]) == set(range(1950, 1965))

    def errors(keys, **options):
        ours, theirs = (
            tfrsql.indices(births, data / "hfd/usa/USAexposRR.txt", **options)
            .set_index(keys)
            .drop(columns="note")
            for births in (fitted, true)
        )
        assert ours.isna().equals(theirs.isna())
        return (ours - theirs).abs()

    options = {"history": "stationary"}
    total, by_order = errors("year", **options), errors(["year", "birth_order"], per_order=True, **options)
    page = (PROJECT / "docs/grouped-ages.md").read_text(encoding="utf-8")
    shown = re.findall(r"(?m)^\| `\w+` \|(?: [\d.]+ \|){4}$", page)
    measured = {
        name: [
            total.loc[1950:1964, name].mean(),
            total.loc[1950:1964, name].max(),
            by_order.loc[1950:1964, name].max(),
            total.loc[1965:2009, name].max(),
        ]
        for name in total.columns.drop(["births", "tfr_se", "spurious_bias", "parity_effect"])
    }
    rows = [f"| `{name}` |" + "".join(f" {gap:.4f} |" for gap in gaps) for name, gaps in measured.items()]
    assert shown == rows, "docs/grouped-ages.md should have:\n" + "\n".join(rows)
