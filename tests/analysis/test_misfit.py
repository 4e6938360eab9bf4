"""Direct standardization, and the note where the model's risks vary."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.engines.comparing import by_macro
from tests.support import assert_close
from tfrsql.poisson.misfit import worst_misfit

RATES = np.array([0.03, 0.09, 0.11, 0.09, 0.04, 0.01, 0.001])
AGES = np.arange(15, 50, 5)


def cells(case, spread, women=1e8):
    """The same rates in two years. Only the second level's share of the young women changes."""
    parts = []
    for year in (2000, 2010):
        share = np.where((AGES < 25) & (year == 2010), 0.6, 0.2)
        for level, own, rates in [
            ("a", 1 - share, RATES),
            ("b", share, RATES * np.exp(np.linspace(-spread, spread, 7))),
        ]:
            keys = {"case": case, "year": year, "age": AGES, "level": level}
            parts.append(pd.DataFrame({**keys, "exposure": women * own, "births": women * own * rates}))
    return pd.concat(parts, ignore_index=True)


@pytest.fixture(scope="module")
def fitted():
    random = np.random.default_rng(1)
    draws = [cells(f"true {draw}", 0, 10 ** random.uniform(2.5, 7)) for draw in range(60)]
    draws = [one.assign(births=random.poisson(one.births)) for one in draws]
    table = pd.concat([cells("large", 1.5), cells("small", 0.1), cells("middling", 0.25), *draws])
    return tfrsql.standardized(table, ["level"], ["case"]).set_index("case")


def test_an_invented_trend_is_noted_and_the_figures_stay(fitted):
    first, second = fitted.tfr_standardized["large"]
    assert_close(second / first - 1, -0.066, 0.0005)
    assert (
        fitted.note["large"]
        .str.contains("risks of level vary by age: see tfrsql's direct_standardized")
        .all()
    )


def test_a_small_misfit_and_chance_are_not_noted(fitted):
    assert len(fitted) == 126 and not fitted.note.drop("large").fillna("").str.contains("vary").any()


@pytest.mark.parametrize(("spread", "women", "size"), [(1.5, 1e6, 0.259430), (0.1, 1e8, 0.016596)])
def test_the_size_of_the_misfit(spread, women, size):
    table = cells("", spread, women)
    expected = table.exposure
    for _ in range(200):
        for keys in (["year", "age"], ["level"]):
            sums = table.assign(expected=expected).groupby(keys)[["births", "expected"]].transform("sum")
            expected = expected * sums.births / sums.expected
    codes = {name: pd.factorize(table[name])[0] for name in ("level", "age", "year")}
    worst = worst_misfit({"level": codes.pop("level")}, codes, table.births.to_numpy(), expected.to_numpy())
    assert worst.against == "age"
    assert_close(worst.size, size, 1e-6)


def direct(table, **options):
    return by_macro("direct_standardized", {"cells": table}, **options)


def test_the_direct_tfr_is_flat_and_names_a_level_without_women():
    table = pd.concat([cells("whole", 1.5), cells("holed", 1.5).query("not (level == 'b' and age == 30)")])
    result = direct(table, controls=["level"], by=["case"]).set_index("case")
    assert_close(result.tfr_direct["whole"].diff().iloc[1], 0)
    assert result.tfr["whole"].diff().iloc[1] < -0.1
    assert result.tfr_direct["holed"].isna().all() and result.tfr["holed"].notna().all()
    assert result.note["holed"].str.contains("no women with level=b at age 30").all()


def test_a_years_own_women_as_the_standard_give_its_tfr():
    result = direct(cells("", 1.5), controls=["level"], standard_year=2010)
    assert_close(result.tfr_direct, [result.tfr[1]] * 2)


def test_the_dhs_model_data_by_education(data):
    table = pd.read_csv(data / "dhs_model" / "glm_cells_60m.csv").rename(
        columns={"agegr": "age", "pys": "exposure"}
    )
    result = tfrsql.direct_standardized(table.assign(year=2015), ["v106"], ["v025"])
    assert_close(result.tfr_direct, [5.584344, 4.109326], 1e-6)


def test_the_usa_by_parity(usa, hfd):
    births = usa["births"].eval("parity = birth_order - 1")
    table = births.merge(hfd("parity", "usa/USAexposRRpa")).query("year in (1970, 2000) and 15 <= age <= 49")
    table = table.assign(age=table.age // 5 * 5).groupby(["year", "age", "parity"], as_index=False).sum()
    table = table[["year", "age", "parity", "births", "exposure"]]
    result = direct(table, controls=["parity"])
    assert_close([*result.tfr_direct, result.tfr_direct_se[1]], [2.460446, 2.038749, 0.001039], 1e-6)
    assert tfrsql.standardized(table, ["parity"]).note.str.contains("risks of parity vary by age").all()
