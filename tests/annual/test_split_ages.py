"""Five-year ages split into single ages, against the single ages that they were made from."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.annual.tables import run
from tests.support import assert_close

WIDTHS = {12: 3, **dict.fromkeys(range(15, 50, 5), 5), 50: 6}


def grouped(table, amount, widths=WIDTHS):
    starts = np.array(list(widths))
    table = table.assign(age=starts[np.searchsorted(starts, table.age, "right") - 1])
    summed = table.groupby([name for name in table if name != amount], as_index=False)[amount].sum()
    return summed.assign(age_width=summed.age.map(widths))


@pytest.fixture(scope="module")
def found(usa):
    births, women = usa
    wide = {12: 3, 15: 5, 20: 10, 30: 5, 35: 5, 40: 5, 45: 5, 50: 6}
    cases = {
        "true": (births.assign(age_width=1), women.assign(age_width=1)),
        "grouped": (grouped(births, "births"), grouped(women, "exposure")),
        "single women": (grouped(births, "births"), women.assign(age_width=1)),
    }
    tables = (pd.concat([case[n].assign(case=name) for name, case in cases.items()]) for n in (0, 1))
    result = run("indices", *tables, by=["case"], split_ages=True).set_index(["case", "year"])
    too_wide = run("indices", grouped(births, "births", wide).query("year > 2008"), women, split_ages=True)
    assert too_wide.patfr.isna().all() and too_wide.note.str.contains("need single ages").all()
    return result


def test_the_usa_in_2000(found, usa):
    assert_close(
        found.patfr[:, 2000][["true", "grouped", "single women"]], [2.043457, 2.044748, 2.046978], 1e-6
    )
    assert_close(found.loc[("grouped", 2000), ["tfr_suv_n", "tfr_suv_r"]], [2.073471, 2.121382], 1e-6)
    births, women = (
        grouped(t.query("year == 2000"), n) for t, n in zip(usa, ["births", "exposure"], strict=True)
    )
    rates = births.groupby("age").births.sum() / women.set_index("age").exposure
    assert_close(found.tfr["grouped", 2000], rates @ pd.Series(WIDTHS))
    assert found.loc["grouped"].dropna(subset="patfr").note.str.contains("split into single ages").all()
    assert not found.loc["true"].note.str.contains("split", na=False).any()


@pytest.mark.parametrize(
    ("index", "limits"),
    {
        "patfr": (0.039, 0.010),
        "tfr_suv_n": (0.019, 0.006),
        "tfr_suv_r": (0.024, 0.008),
        "tfr_suv_n_adj": (0.059, 0.050),
    }.items(),
)
def test_the_largest_errors_are_those_of_the_manual(found, index, limits):
    errors = [
        (found[index][case] - found[index]["true"]).dropna().abs() for case in ("grouped", "single women")
    ]
    assert min(map(len, errors)) > 40
    assert_close([np.ceil(1000 * error.max()) / 1000 for error in errors], limits)


def test_a_grouped_census(usa, data):
    census = tfrsql.read(data / "hfd/usa/USAexposRRpa.txt", "census").query("year == 2000")
    births, women = (table.query("year == 2000") for table in usa)
    census = grouped(census[["year", "age", "parity", "women"]], "women")
    result = run(
        "indices", grouped(births, "births"), grouped(women, "exposure"), census=census, split_ages=True
    )
    assert_close(result.patfr, [2.046066], 1e-6)
