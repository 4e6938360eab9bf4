"""The indices by duration: by hand, against a separate program's figures, and against simulated lives."""

import io

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.support import SHARED_DATA, assert_close, assert_same_table, require

TOTALS = ["pdtfr", "padtfr"]
FIGURES = ["progression_ratio", *TOTALS]
ERRORS = [f"{name}_se" for name in FIGURES]


def copies(histories, times, case):
    """Women born in month 1000 and seen in 1192, each so many times."""
    lives = {f"{case} {number}": dates for number, dates in enumerate(histories * times)}
    women = pd.DataFrame({"woman_id": list(lives), "born": 1000, "interviewed": 1192, "case": case})
    births = [(woman, born) for woman, dates in lives.items() for born in dates]
    return women, pd.DataFrame(births, columns=["woman_id", "born"])


@pytest.fixture(scope="module")
def by_hand():
    four = [[1191], [1185, 1185], [1179, 1188], []]
    cases = [
        copies(four, 30, "enough"),
        copies(four, 2, "few"),
        copies([[1191], []], 100, "no mothers seen"),
        copies([[1180], [1180], [1181]], 40, "certain"),
    ]
    women, births = (pd.concat(tables) for tables in zip(*cases, strict=True))
    options = {"top_order": 3, "bands": "1,13", "months": 12, "min_age": 15, "max_age": 15, "replicates": 5}
    return tfrsql.survey_progression(women, births, ["case"], **options).set_index("case")


def test_four_women_by_hand(by_hand):
    result = by_hand.loc["enough"]
    first, second = 1 - (14 / 15) ** 12, 1 - (8 / 9) ** 12 / 2
    table = sum((14 / 15) ** m / 15 * (1 - (8 / 9) ** (11 - m) / 2) for m in range(12))
    assert_close(result["progression_ratio"], [first, second, 0])
    assert_close(result[TOTALS], [[first + first * second, first + table]] * 3)
    assert_close([first + first * second, table], [1.057583, 0.417807], 5e-7)
    assert "pdtfr ignores age and intervals of 13 months or more" in result["note"].iloc[0]


def test_what_the_data_cannot_support_is_null_with_a_reason(by_hand):
    few, unseen = by_hand.loc["few"], by_hand.loc["no mothers seen"]
    assert_close(few["progression_ratio"], by_hand.loc["enough", "progression_ratio"])
    assert few[TOTALS].isna().all().all() and few["note"].str.contains("under 100 births").all()
    assert unseen["progression_ratio"].notna().tolist() == [True, False, False]
    assert unseen[TOTALS].isna().all().all()
    for reason in ("no ratio", "no pdtfr", "no padtfr: over 10%"):
        assert reason in unseen["note"].iloc[1]


def test_a_high_chance_in_one_parity_alone(by_hand):
    assert_close(by_hand.loc["certain", "padtfr"], [1 - (1 / 4) ** 12] * 3)


@pytest.mark.parametrize(
    ("years", "expected"), [("2002", [2.168004, 2.169233]), ("2011_2013", [1.879793, 1.890227])]
)
def test_the_national_survey_of_family_growth(years, expected):
    require(SHARED_DATA.exists(), "the shared data is absent")
    women, births = (SHARED_DATA / "nsfg" / f"{name}_{years}.csv" for name in ("women", "births"))
    columns = {"women.born": "cmbirth", "interviewed": "cmintvw", "births.born": "datend"}
    result = tfrsql.survey_progression(women, births, columns=columns, max_age=44, replicates=2)
    assert_close(result[TOTALS], [expected] * 5, 5e-7)


def test_the_dhs_model_data_by_the_command(cli):
    require(SHARED_DATA.exists(), "the shared data is absent")
    printed = cli("survey-progression", SHARED_DATA / "dhs_model" / "women.csv", "--replicates", "2")
    result = pd.read_csv(io.StringIO(printed.out))
    assert_close(result.loc[0, FIGURES], [0.957780, 5.083281, 4.487202], 5e-7)
    assert set(result["note"]) == {"pdtfr ignores age and intervals over ten years"}


@pytest.mark.parametrize("se", ["jackknife", "taylor"])
def test_errors_are_those_of_reweighted_samples(sample, se):
    """Each stratum is the sample with one cluster left out, or with its weights raised a little."""
    women, births = sample["women"], sample["births"]
    women = women.assign(cluster=women["cluster"] % 4, stratum=women["cluster"] % 2)
    step = -1 if se == "jackknife" else 1e-6
    tables = [
        (
            women.assign(
                woman_id=women["woman_id"] + 10_000 * changed,
                weight=women["weight"] * (1 + step * (women["cluster"] == changed)),
                changed_cluster=changed,
            ),
            births.assign(woman_id=births["woman_id"] + 10_000 * changed),
        )
        for changed in range(5)
    ]
    stacked = (pd.concat(table) for table in zip(*tables, strict=True))
    result = tfrsql.survey_progression(*stacked, ["changed_cluster"], months=360, top_order=3, se=se)
    figures = result[FIGURES].to_numpy(float).reshape(5, 3, 3)
    slopes = (figures[:4] - figures[4]) / step
    if se == "jackknife":
        assert_close(result[ERRORS].tail(3), np.sqrt(3 / 4 * (slopes**2).sum(axis=0)))
    else:
        # Ours is a slope over a share of 1e-4, which bounds its relative error.
        expected = np.sqrt(sum(2 * np.var(slopes[stratum::2], axis=0, ddof=1) for stratum in (0, 1)))
        assert_close(result[ERRORS].tail(3) / expected, np.ones(9), 1e-4)


def simulated_lives(case, count, random):
    """Whole lives under chances that never change, and the mean number of children that they come to."""
    born = 1441 - random.integers(15 * 12, 65 * 12, count)
    parity, waited, found = np.zeros(count, int), np.zeros(count, int), []
    by_duration = np.repeat([0.001, 0.015, 0.025, 0.018, 0.01, 0.004, 0], [12, 12, 12, 12, 24, 48, 1])
    for month in range(15 * 12, 50 * 12):
        by_age = 1.2 * np.exp(-(((month / 12 - 28) / 10) ** 2)) if case == "age too" else 1
        first = 0.009 * by_age if case == "age too" else 0.012 * (month < 30 * 12)
        later = by_age * by_duration.take(waited, mode="clip") * np.where(parity == 1, 1, 0.3)
        delivers = random.random(count) < np.where(parity == 0, first, later)
        children = 1 + (random.random(delivers.sum()) < 0.015)
        mothers = np.repeat(np.flatnonzero(delivers), children)
        found.append(pd.DataFrame({"woman_id": mothers, "born": born[mothers] + month}))
        parity[delivers] += children
        waited = np.where(delivers, 1, waited + 1)
    women = pd.DataFrame({"woman_id": range(count), "born": born, "interviewed": 1441})
    return women, pd.concat(found).query("born < 1441"), parity.mean()


@pytest.mark.parametrize(("case", "recovering"), [("duration only", TOTALS), ("age too", ["padtfr"])])
def test_a_known_truth_is_recovered(case, recovering):
    women, births, truth = simulated_lives(case, 100_000, np.random.default_rng(12))
    result = tfrsql.survey_progression(women, births, months=180, replicates=20).iloc[0]
    assert 1.5 < truth < 2.5 and 0.002 < result["padtfr_se"] < 0.015
    assert_close(result[recovering], [truth] * len(recovering), 0.03)


def test_bands_as_a_list_in_sql(sample):
    with tfrsql.connect() as con:
        con.register("women", sample["women"])
        con.register("births", sample["births"])
        as_list, as_text = (
            con.sql(f"FROM tfr_survey_progression('women', 'births', bands := {bands})").df()
            for bands in ("[1, 24, 48]", "'1,24,48'")
        )
    assert len(as_text) == 5
    assert_same_table(as_list, as_text)


def test_bands_must_rise(sample):
    with pytest.raises(tfrsql.TfrsqlError, match="bands must be"):
        tfrsql.survey_progression(sample["women"], sample["births"], bands="1,24,12", replicates=2)
