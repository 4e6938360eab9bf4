"""Simulated surveys, whose true relative risks and standardized TFR are known."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close
from tests.surveys.test_standardized import CONTROLS, make_cells
from tfrsql.simulation.histories import history_tables

REPEATS, WOMEN = 60, 2000
BASELINE = {"education": "low", "birthplace": "urban"}


def coverage(result, name, truth):
    assert result[[f"{name}_lower", f"{name}_upper"]].notna().all().all()
    return np.mean((result[f"{name}_lower"] <= truth) & (truth <= result[f"{name}_upper"]))


@pytest.fixture(scope="module")
def repeats():
    """Women are drawn independently, so one large survey is cut into many."""
    tables = history_tables(REPEATS * WOMEN, 2024, seed=1)
    women = tables["women"].assign(repeat=lambda table: (table["woman_id"] - 1) // WOMEN)
    women["stratum"] = women["repeat"]
    with tfrsql.connect() as con:
        for name, table in (tables | {"women": women}).items():
            con.register(name, table)
        con.execute("""
            CREATE TABLE cells AS FROM tfr_survey_cells(
                'women', 'births', by := ['repeat', 'education', 'birthplace'],
                changes := 'changes', years := '2015-2024'
            )
        """)
        options = {"controls": ["parity", *BASELINE], "baseline": BASELINE, "con": con}
        yield {
            "pooled": tfrsql.relative_risks("cells", **options).merge(
                tables["risks"], on=["control", "level"]
            ),
            "risks": tfrsql.relative_risks("cells", by=["repeat"], **options).merge(
                tables["risks"], on=["control", "level"]
            ),
            "tfr": tfrsql.standardized("cells", by=["repeat"], **options).merge(tables["truth"], on="year"),
        }


def test_a_large_survey_recovers_the_relative_risks(repeats):
    risks = repeats["pooled"].query("not is_baseline")
    assert len(risks) == 9 and risks["log_risk_se"].max() < 0.05
    assert_close(
        (risks["log_risk"] - np.log(risks["relative_risk_y"])) / risks["log_risk_se"], np.zeros(9), 3
    )


def test_intervals_cover_the_relative_risks(repeats):
    risks = repeats["risks"].query("not is_baseline")
    assert len(risks) == 9 * REPEATS
    assert 0.92 <= coverage(risks, "relative_risk", risks["relative_risk_y"]) <= 0.98


def test_intervals_cover_the_standardized_tfr(repeats):
    result = repeats["tfr"]
    assert len(result) == 10 * REPEATS
    assert 0.92 <= coverage(result, "tfr_standardized", result["tfr_standardized_y"]) <= 0.98


def test_only_intervals_that_respect_the_clusters_cover_where_clusters_differ():
    cells = pd.concat(
        [make_cells(seed, clusters=45).query("year == 2000").assign(repeat=seed) for seed in range(200)]
    )
    rates = []
    for given in (cells, cells.drop(columns="cluster")):
        risks = tfrsql.relative_risks(given, CONTROLS, ["repeat"]).query(
            "control == 'parity' and not is_baseline"
        )
        rates.append(coverage(risks, "relative_risk", risks["level"].map({"1": 1.3, "2": 0.5})))
    assert 0.92 <= rates[0] <= 0.98 and rates[1] < 0.88
