"""A survey's total is the same call without `by`, standard errors included."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.engines.comparing import by_macro
from tests.support import assert_close, assert_same_table


def assert_total_and_strata(job, *tables, by, ignoring=(), **options):
    result = job(*tables, by=by, totals=True, **options).drop(columns=list(ignoring))
    is_total = result.pop("is_total")
    assert is_total.is_monotonic_increasing and result.loc[is_total, by].isna().all(axis=None)
    assert_same_table(result[is_total].drop(columns=by), job(*tables, **options).drop(columns=list(ignoring)))
    assert_same_table(result[~is_total], job(*tables, by=by, **options).drop(columns=list(ignoring)))
    return result[is_total]


@pytest.mark.parametrize(
    ("job", "options"),
    [
        (tfrsql.survey, {}),
        (tfrsql.survey, {"se": "jackknife", "years": "2012-2013", "max_age": 44}),
        (tfrsql.survey_rates, {}),
        (tfrsql.survey_trend, {}),
        (tfrsql.survey_progression, {"replicates": 5, "top_order": 3}),
        (tfrsql.survey_indices, {"replicates": 4, "years": "2010-2011", "max_age": 39}),
    ],
)
def test_the_dhs_model_data(data, job, options):
    total = assert_total_and_strata(job, data / "dhs_model" / "women.csv", by=["v025"], **options)
    assert total.filter(like="_se").notna().any(axis=None)


def test_the_total_has_the_whole_samples_all_women_factors(data):
    women = pd.read_csv(data / "dhs_ever_married" / "women.csv")
    women["awfactu"] = women["awfactt"] + 20
    total = assert_total_and_strata(tfrsql.survey, women, by=["v025"], se="jackknife")
    assert_close(total[["tfr", "tfr_se"]], [2.403971, 0.112332], 1e-6)


def test_an_unknown_stratum_and_one_that_changes(sample):
    women = sample["women"].assign(birthplace=lambda rows: rows.birthplace.where(rows.woman_id % 3 > 0))
    assert_total_and_strata(tfrsql.survey, women, sample["births"], by=["birthplace"])
    assert_total_and_strata(
        tfrsql.survey, women, sample["births"], by=["education"], changes=sample["changes"]
    )


def test_men_are_not_added_to_women(sample):
    women = sample["women"].assign(gender=np.where(sample["women"].woman_id % 2, "f", "m"))
    result = tfrsql.survey(women, sample["births"], by=["gender"], totals=True)
    assert_close(result.tfr, [tfrsql.survey(women, sample["births"]).tfr[0]] * 2)
    assert result.note.str.contains("men").all()


def test_without_strata_the_one_row_is_the_total(sample):
    result = by_macro("survey", {name: sample[name] for name in ("women", "births")}, totals=True)
    assert result.is_total.tolist() == [True]


def test_subtotals_of_the_indices(sample):
    women = sample["women"].assign(half=sample["women"].woman_id % 2)
    options = {"years": "2020-2024", "pool_years": 5, "max_age": 39}
    result = tfrsql.survey_indices(women, sample["births"], ["half", "birthplace"], subtotals=True, **options)
    halves = tfrsql.survey_indices(women, sample["births"], ["half"], **options)
    assert_same_table(result[result.tier == 1][list(halves)], halves)
    assert result.tier.iloc[-1] == 0 and result.half.dtype == "Int64"
