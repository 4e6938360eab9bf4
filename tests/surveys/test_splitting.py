"""The split and the standard errors against a row for each month."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close, assert_same_table
from tests.surveys.references import woman_months


def weighted_sums(months, keys):
    weighted = months.assign(births=months["births"] * months["weight"], exposure=months["weight"] / 12)
    return weighted.groupby(keys, dropna=False, as_index=False)[["births", "exposure"]].sum()


def test_cells_by_every_key_with_late_entry(sample):
    women = sample["women"].head(300)
    women = women.assign(
        entered=women["born"] + np.random.default_rng(1).integers(0, 170 + women["woman_id"] % 9 * 25)
    )
    women = women[women["entered"] < women["interviewed"]]
    births, changes = (
        sample[name][sample[name]["woman_id"].isin(women["woman_id"])] for name in ("births", "changes")
    )
    months = woman_months(women, births, changes)
    months = months.assign(
        parity=months["parity"].clip(upper=5), duration=(months["month"] - months["last_birth"]) // 9 * 9
    )
    keys = ["birthplace", "education", "year", "age", "parity", "duration"]
    cells = tfrsql.survey_cells(women, births, keys[:2], changes=changes, duration_width=9, clusters=False)
    expected = weighted_sums(months, keys)
    assert_same_table(cells[expected.columns].astype({"duration": float}), expected)
    assert cells["note"].isna().all()


def test_tables_for_the_period_indices(sample, months):
    tables, recent = (sample["women"], sample["births"]), months[months["year"].between(2000, 2020)]
    population = tfrsql.survey_population(*tables, years="2000-2020").query("exposure > 0")
    expected = weighted_sums(recent, ["year", "age", "parity"]).drop(columns="births")
    assert_same_table(population[expected.columns], expected)
    children = recent.loc[recent.index.repeat(recent["births"])]
    children = children.assign(
        birth_order=children["parity"] + children.groupby(level=0).cumcount() + 1, births=1
    )
    expected = weighted_sums(children, ["year", "age", "birth_order"]).drop(columns="exposure")
    assert_same_table(
        tfrsql.survey_births(*tables, years="2000-2020").query("births > 0")[expected.columns], expected
    )


def test_every_period_index_in_sql_is_that_of_python(con, sample):
    con.register("survey_women", sample["women"])
    con.register("survey_children", sample["births"])
    result = con.execute("""
        WITH b AS (FROM tfr_survey_births('survey_women', 'survey_children', years := '1995-2024')),
            p AS (FROM tfr_survey_population('survey_women', 'survey_children', years := '1995-2024'))
        FROM tfr_indices('b', 'p', pool_years := 10)
    """).df()
    expected = tfrsql.survey_indices(sample["women"], sample["births"], years="1995-2024", pool_years=10)
    assert_same_table(result, expected)
    assert result.loc[1, ["tfr", "tfr_adj", "patfr", "tfr_suv_n", "tfr_suv_r"]].notna().all()


def estimates(sums):
    """The TFR, the general fertility rate and the mean age, from births and exposure by five-year group."""
    rates = sums[:, 0] / sums[:, 1]
    return np.array(
        [5 * rates.sum(), sums[:, 0].sum() / sums[:6, 1].sum(), np.arange(17.5, 50, 5) @ rates / rates.sum()]
    )


@pytest.mark.parametrize("se", ["taylor", "jackknife"])
def test_errors_of_every_measure(sample, months, se):
    recent = months[months["month"] >= months["interviewed"] - 120]
    sums = weighted_sums(recent.assign(group=recent["age"] // 5), ["cluster", "group"])
    parts = sums.set_index(["cluster", "group"]).unstack(fill_value=0).stack().to_numpy().reshape(-1, 7, 2)
    total, point = parts.sum(axis=0), estimates(parts.sum(axis=0))
    if se == "jackknife":
        variance = (len(parts) - 1) * np.mean(
            [(estimates(total - part) - point) ** 2 for part in parts], axis=0
        )
    else:
        slopes = pd.DataFrame([estimates(total + 1e-20j * part).imag / 1e-20 for part in parts])
        by_stratum = slopes.groupby(sample["women"].groupby("cluster")["stratum"].first().to_numpy())
        variance = (by_stratum.var() * by_stratum.count()).sum()
    result = tfrsql.survey(sample["women"], sample["births"], months=120, se=se)
    assert_close(result[["tfr", "gfr", "mean_age"]], point)
    assert_close(result[["tfr_se", "gfr_se", "mean_age_se"]], np.sqrt(variance))
    assert result["note"].isna().all()
