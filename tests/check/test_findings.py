"""Each fault is a stratum of one call, which must get the findings listed and no others."""

import pandas as pd
import pytest

import tfrsql
from tests.small_country import YEARLY_BIRTHS, as_strata, changed, counts, plus, summary, without, women
from tfrsql.compiler.catalog import models
from tfrsql.compiler.notation import rules_of
from tfrsql.reference.cases import declared

B, W = counts(), women()
AT_30 = B.query("year == 2002 and age == 30").births.sum()
BY_ORDER = B.query("year == 2002").groupby("birth_order", as_index=False).births.sum()
BY_AGE = B.query("year == 2002").groupby("age", as_index=False).births.sum()
DOUBLED = ("warning", "births_jump", "births; 2002-2003; +100% in 2002, -50% in 2003", 2 * YEARLY_BIRTHS)

CASES = {
    "clean": (B, W, []),
    "a few of unknown age": (plus(B, (2002, None, 1, 7)), W, [("info", "unknown_age", "births; 2002", 7)]),
    "many of unknown age": (
        plus(B, (2001, None, 1, 5), (2002, None, 1, 100), (2002, None, 2, 100), (2004, None, 1, 5)),
        W,
        [("warning", "unknown_age", "births; 2001-2002, 2004", 210)],
    ),
    "over 1% of unknown age by chance": (
        plus(B, (2002, None, 1, YEARLY_BIRTHS // 95)),
        W,
        [("info", "unknown_age", "births; 2002", YEARLY_BIRTHS // 95)],
    ),
    "age 99": (plus(B, (2002, 99, 1, 30)), W, [("warning", "age_code", "births; 2002; age 99", 30)]),
    "impossible ages": (
        plus(B, (2002, 3, 1, 1), (2003, 75, 1, 2)),
        W,
        [("warning", "impossible_age", "births; 2002-2003; age 3, age 75", 3)],
    ),
    "unknown order": (plus(B, (2002, 30, None, 400)), W, [("warning", "unknown_order", "births; 2002", 400)]),
    "order 99": (plus(B, (2002, 30, 99, 4)), W, [("warning", "order_code", "births; 2002; order 99", 4)]),
    "order 41": (
        plus(B, (2002, 30, 41, 1)),
        W,
        [("warning", "impossible_order", "births; 2002; order 41", 1)],
    ),
    "order 9": (plus(B, (2002, 30, 9, 60)), W, [("warning", "order_spike", "births; 2002; order 9", 60)]),
    "no year": (
        plus(B, (None, 30, 1, 2), (20019, 30, 1, 1)),
        W,
        [("warning", "unknown_year", "births; year 20019", 3)],
    ),
    "suppressed births": (
        changed(B, "year == 2002 and age == 30 and birth_order == 5", births=None),
        W,
        [("warning", "missing_value", "births; 2002; age 30", 1)],
    ),
    "missing women": (
        B,
        changed(W, "year == 2002 and age in (30, 31)", exposure=None),
        [("warning", "missing_value", "population; 2002; ages 30-31", 2)],
    ),
    "a repeated row": (
        plus(B, (2002, 30, 1, 17)),
        W,
        [("warning", "repeated_keys", "births; 2002; age 30", 1)],
    ),
    "repeated women": (
        B,
        plus(W, (2002, 49, 9000)),
        [("warning", "repeated_keys", "population; 2002; age 49", 1)],
    ),
    "a year loaded twice": (
        pd.concat([B, B.query("year == 2002")]),
        W,
        [
            ("error", "repeated_rows", "2002", 1),
            DOUBLED,
            ("warning", "rates_step", "2002", 1),
            ("warning", "repeated_keys", "births; 2002; ages 15-49", 175),
        ],
    ),
    "totals over age": (
        pd.concat([B, BY_ORDER.assign(year=2002)]),
        W,
        [("warning", "total_of_ages", "births; 2002", YEARLY_BIRTHS)],
    ),
    "totals over order": (
        pd.concat([B, BY_AGE.assign(year=2002)]),
        W,
        [("warning", "total_of_orders", "births; 2002", YEARLY_BIRTHS)],
    ),
    "two parts and their total": (
        B,
        pd.concat([W.assign(exposure=2000), W.assign(exposure=3000), W.assign(exposure=5000)]),
        [("error", "total_rows", "2000-2005", 6)],
    ),
    "births only": (
        B,
        W[:0],
        [("error", "stratum_without_women", "population; 2000-2005", 6 * YEARLY_BIRTHS)],
    ),
    "a few births only": (
        plus(B[:0], (2002, 30, 1, 3)),
        W[:0],
        [("warning", "stratum_without_women", "population; 2002", 3)],
    ),
    "women only": (B[:0], W, [("warning", "stratum_without_births", "births; 2000-2005", 6)]),
    "a year of births lacking": (
        without(B, "year == 2002"),
        W,
        [("warning", "year_without_births", "births; 2002", 1)],
    ),
    "a year of women lacking": (
        B,
        without(W, "year == 2002"),
        [("warning", "year_without_women", "population; 2002", YEARLY_BIRTHS)],
    ),
    "an age of women lacking": (
        B,
        without(W, "year == 2002 and age == 30"),
        [("error", "births_without_women", "population; 2002; age 30", AT_30)],
    ),
    "an age of births lacking": (
        without(B, "year == 2002 and age == 30"),
        W,
        [("warning", "ages_without_births", "births; 2002; age 30", 1)],
    ),
    "an age of both lacking": (
        without(B, "year == 2002 and age == 44"),
        without(W, "year == 2002 and age == 44"),
        [("warning", "empty_ages", "population; 2002; age 44", 1)],
    ),
    "a digit too many": (
        changed(B, "year == 2002 and age == 30 and birth_order == 3", births=lambda births: 10 * births),
        W,
        [("warning", "rates_step", "2002", 1)],
    ),
    "a birth at 14": (plus(B, (2002, 14, 1, 1)), W, [("info", "births_folded", "births; 2002; age 14", 1)]),
    "women revised": (
        B,
        changed(W, "year >= 2003", exposure=12_000),
        [("warning", "women_jump", "population; 2003; +20% in 2003", 70_000)],
    ),
    "a digit lost": (
        B,
        changed(W, "year == 2005 and age == 44", exposure=1000),
        [("warning", "rates_step", "2005", 1)],
    ),
    "a cohort halved": (
        B,
        changed(W, "year == 2005 and age == 44", exposure=4500),
        [("warning", "cohort_jump", "population; 2005; age 44", 5500)],
    ),
    "a sample without its weight": (
        B,
        W.assign(exposure=1e6),
        [("warning", "implausible_tfr", "2000-2005", 6)],
    ),
    "negative births": (
        changed(B, "year == 2002 and age == 49 and birth_order < 3", births=-1),
        W,
        [("error", "invalid_value", "births; 2002; age 49", 2)],
    ),
    "parity for order": (
        changed(B, "year > 0", birth_order=lambda order: order - 1),
        W,
        [("error", "order_is_parity", "births; 2000-2005; ages 15-49", 210)],
    ),
    None: (plus(B, (2002, None, 1, 7)), W, [("info", "unknown_age", "births; 2002", 7)]),
}


@pytest.fixture(scope="module")
def findings():
    births, population = (as_strata({case: parts[at] for case, parts in CASES.items()}) for at in (0, 1))
    with tfrsql.connect() as con:
        con.register("b", births)
        con.register("w", population)
        return con.execute("FROM tfr_check('b', 'w', by := ['case'])").df()


@pytest.mark.parametrize("case", CASES)
def test_a_fault_is_found_in_its_stratum_alone(findings, case):
    assert (
        summary(findings[findings.case.isna() if case is None else findings.case == case]) == CASES[case][2]
    )


def test_every_finding_has_a_message_and_a_remedy(findings):
    assert findings.message.str.endswith(".").all() and findings.remedy.str.endswith(".").all()
    assert findings.message.notna().all() and findings.remedy.notna().all()


def test_the_share_is_that_of_the_worst_year(findings):
    (row,) = findings[findings.case == "many of unknown age"].itertuples()
    assert (row.year, row.last_year, row.affected_unit) == (2001, 2004, "births")
    assert row.share == pytest.approx(200 / (YEARLY_BIRTHS + 200))


def test_no_index_is_promised_for_input_that_is_refused(findings):
    assert not findings.finding.str.startswith("supports_").any()


def test_the_docs_list_exactly_the_findings_that_exist():
    reported = rules_of(models()["check_refusals"]) + rules_of(models()["check_support"])
    reported = [rule for rule in reported if rule.severity or rule.listed_as]
    reported += [rule for rule in rules_of(models()["findings"]) if rule.severity]
    named = [rule.listed_as or rule.name for rule in reported]
    named += ["no_population", "rates_per_thousand", "order_is_parity", "babys_weight"]
    listed = [name for findings in declared("findings").values() for name in findings]
    assert set(listed) == {*named, "unreadable_table", "doubtful_reading"}
