"""Linked registers, periods before the interview, and the jackknife of the period indices."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close
from tests.surveys.test_cases import AT_26, births, women


def test_a_register_has_whole_calendar_years_and_poisson_errors(sample, months):
    """It opens in July 2021, and closes in the first half of 2025."""
    register = sample["women"][["woman_id", "born", "interviewed"]].assign(entered=12 * 121 + 7)
    result = tfrsql.survey(register, sample["births"], linked=True)
    cells = months.query("2022 <= year <= 2024").groupby(["year", months["age"] // 5])["births"]
    rates, variances = 12 * cells.sum() / cells.size(), 144 * cells.sum() / cells.size() ** 2
    assert result["year"].tolist() == [2022, 2023, 2024]
    assert_close(result["tfr"], 5 * rates.groupby("year").sum())
    assert_close(result["tfr_se"], 5 * np.sqrt(variances.groupby("year").sum()))

    indices = tfrsql.survey_indices(register, sample["births"], linked=True)
    assert indices["year"].tolist() == [2022, 2023, 2024] and (indices["tfr_se"] > 0).all()


def test_a_woman_who_leaves_and_returns():
    stays = women(AT_26, AT_26, woman_id=1, entered=[1405, 1429], interviewed=[1417, 1441], job="no")
    changes = pd.DataFrame({"woman_id": [1], "changed": 1420, "job": "yes"})
    cells = tfrsql.survey_cells(stays, births([1422, 1434]), ["job"], changes=changes, linked=True)
    cells = cells.sort_values(["year", "parity"])
    assert cells["job"].tolist() == ["no", "yes", "yes"] and cells["note"].isna().all()
    expected = [[2017, 0, 0, 1], [2019, 1, 1, 0.5], [2019, 2, 0, 0.5]]
    assert_close(cells[["year", "parity", "births", "exposure"]], expected)


def test_stays_that_overlap_are_refused():
    stays = women(AT_26, AT_26, woman_id=1, entered=[1405, 1416], interviewed=[1417, 1441])
    with pytest.raises(tfrsql.TfrsqlError, match="Repeated woman_id values: 1"):
        tfrsql.survey(stays, births([1410]), linked=True)


def test_rates_for_the_periods_before_the_interview(sample, months):
    def under_50(table):
        return table[table["interviewed"] - table["born"] < 600]

    result = tfrsql.survey_trend(under_50(sample["women"]), sample["births"])
    lived = under_50(months).assign(
        before=lambda rows: (rows["interviewed"] - rows["month"] - 1) // 60 * 5,
        weighted=lambda rows: rows["weight"] * rows["births"],
    )
    sums = lived.query("before < 15").groupby(["before", lived["age"] // 5])[["weighted", "weight"]].sum()
    seen = result.query("exposure > 0")
    assert_close(seen["rate"], 12 * sums["weighted"] / sums["weight"])
    assert_close(seen.query("truncated")[["years_before_to", "age"]], [[4, 45], [9, 40], [14, 35]])
    unseen = result.query("exposure == 0")
    assert len(unseen) == 3 and unseen["truncated"].all() and unseen["rate"].isna().all()


def test_the_period_indices_have_the_errors_of_leaving_out_each_cluster(sample):
    given = sample["women"].assign(cluster=sample["women"]["cluster"] % 3, stratum=1)
    options = {"years": "1995-2024", "pool_years": 10, "top_order": 3}
    result = tfrsql.survey_indices(given, sample["births"], replicates=100, **options)

    kept = [given[given["cluster"] != left].assign(left=left) for left in range(4)]
    tables = (
        pd.concat(table.assign(woman_id=table["woman_id"] + 10_000 * left) for left, table in enumerate(same))
        for same in (kept, [sample["births"]] * 4)
    )
    apart = tfrsql.survey_indices(*tables, ["left"], **options)
    for name in ("tfr", "mean_age", "patfr", "tfr_suv_n"):
        figures = apart[name].to_numpy(float).reshape(4, 3)
        assert_close(result[name], figures[3])
        assert_close(result[f"{name}_se"], np.sqrt(2 / 3 * ((figures[:3] - figures[3]) ** 2).sum(axis=0)))


def test_the_jackknife_macro_is_null_where_a_replicate_lacks_the_figure(con):
    errors = con.execute("""
        SELECT tfr_jackknife_se(whole, replicate), tfr_jackknife_se(holed, replicate)
        FROM (VALUES (0, 2, 2), (1, 1, 1), (2, 4, NULL)) AS given (replicate, whole, holed)
    """).fetchall()
    assert errors == [(pytest.approx(2.5**0.5), None)]


def test_a_survey_is_not_passed_off_as_protected():
    with pytest.raises(tfrsql.TfrsqlError, match="min_count protects complete counts"):
        tfrsql.survey_indices("women.csv", "births.csv", min_count=5)
