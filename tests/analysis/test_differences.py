"""tfr_decomposition and its chart."""

import duckdb
import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import tfrsql
from tests.engines.comparing import by_macro
from tests.support import assert_close


def decomposed(tables, **options):
    result = by_macro("decomposition", tables, **options)
    sums = result.groupby([*options.get("by", []), "from_year"]).effect.transform("sum")
    known = result.effect.notna()
    assert_close(sums[known], result.difference[known], 1e-12)
    assert result.note[~known].notna().all() and result.difference[~known].isna().all()
    return result


def test_the_usa_by_age_and_order(usa):
    result = decomposed(usa, from_year=1990, to_year=2010, per_order=True)
    young, first = result.part.astype(int) < 30, result.birth_order == 1
    sums = [result.difference[0], result.effect[first].sum(), result.effect[young].sum()]
    assert_close(sums, [-0.141048, -0.097887, -0.324331], 1e-6)


def test_the_usa_by_quantum_and_tempo(usa):
    result = decomposed(usa, from_year=1976, to_year=1990, parts="tempo", per_order=True)
    assert_close(result.groupby("part").effect.sum(), [0.080710, 0.249537], 1e-6)
    assert_close(result.query("birth_order == 1").effect, [0.029576, 0.148023], 1e-6)


def test_the_usa_by_parity_both_ways_round(usa):
    result = decomposed(usa, from_year=1990, to_year=2010, parts="parity")
    assert list(result.part) == ["0", "1", "2", "3", "4+"]
    assert_close(result.effect, [-0.169537, -0.007343, 0.035175, 0.011018, -0.001982], 1e-6)
    assert_close(decomposed(usa, from_year=2010, to_year=1990, parts="parity").effect, -result.effect, 1e-12)


def cells(case, area, level, women, rate, ages=range(15, 50), width=1, year=2020):
    rows = pd.DataFrame({"case": case, "area": area, "education": level, "year": year, "age": ages})
    return rows.assign(age_width=width, exposure=float(women * width), births=women * width * rate)


def two_tables(*parts):
    table = pd.concat(parts, ignore_index=True)
    return {"births": table.drop(columns="exposure"), "population": table.drop(columns="births")}


@pytest.fixture(scope="module")
def compositions():
    def town(case):
        return [cells(case, "town", "low", 200, 0.06), cells(case, "town", "high", 800, 0.04)]

    tables = two_tables(
        *(
            part
            for case in ("plain", "empty", "no women", "same", "alone", "total", "groups")
            for part in town(case)
        ),
        cells("plain", "country", "low", 600, 0.08),
        cells("plain", "country", "high", 400, 0.05),
        cells("groups", "country", "low", 600, 0.08, range(15, 50, 5), 5),
        cells("groups", "country", "high", 400, 0.05, range(15, 50, 5), 5),
        cells("total", "country", "low", 600, 0.08),
        cells("total", "country", "high", 400, 0.05),
        cells("total", "country", "Total", 1000, 0.068),
        cells("empty", "country", "low", 600, 0.08),
        cells("no women", "country", "low", 600, 0.08),
        cells("no women", "country", "high", 400, 0.05).assign(exposure=0.0),
        *(part.assign(area="country") for part in town("same")),
    )
    sides = {"compare": "area", "from_level": "town", "to_level": "country"}
    result = decomposed(
        tables, by=["case"], parts="composition", covariate="education", per_level=True, **sides
    )
    return result.set_index("case")


@pytest.mark.parametrize("case", ["plain", "total", "groups"])
def test_composition_and_each_levels_rates_by_hand(compositions, case):
    rows = compositions.loc[case]
    assert list(rows.level.fillna(rows.part)) == ["composition", "high", "low"]
    assert_close(rows.effect, 35 * np.array([0.4 * (0.07 - 0.045), 0.6 * 0.01, 0.4 * 0.02]))


def test_a_level_without_women_takes_the_other_sides_rate(compositions):
    assert_close(compositions.effect["empty"], 35 * np.array([0.8 * (0.07 - 0.04), 0, 0.6 * 0.02]))
    assert "high has no women" in compositions.note["empty"].iloc[0]


def test_equal_sides_give_zeros(compositions):
    assert_close(compositions.effect["same"], [0, 0, 0], 1e-15)


@pytest.mark.parametrize(
    ("case", "reason"), [("no women", "no women"), ("alone", "only one of the two sides")]
)
def test_a_side_without_a_figure_leaves_no_parts(compositions, case, reason):
    rows = compositions.loc[[case]]
    assert rows.effect.isna().all() and rows.note.str.contains(reason).all()


def test_urban_against_rural_women_in_the_dhs_model_data(data):
    folder, by = data / "dhs_model", ["v025", "v106"]
    histories = {"women": folder / "women.csv", "births": folder / "births.csv", "by": by, "months": 36}
    split = tfrsql.survey_cells(**histories, clusters=False).assign(
        year=2015, age=lambda rows: rows.age // 5 * 5
    )
    table = split.groupby([*by, "year", "age"], as_index=False)[["births", "exposure"]].sum()
    sides = {"compare": "v025", "from_level": "urban", "to_level": "rural"}
    result = tfrsql.decomposition(table.assign(age_width=5), parts="composition", covariate="v106", **sides)
    assert_close(result.effect, [0.737557, 1.456877], 1e-6)


@pytest.fixture(scope="module")
def two_years():
    return two_tables(
        cells("a", "town", "low", 100, 0.05, year=2000),
        cells("a", "town", "low", 100, 0.04, range(15, 50, 5), 5),
    )


@pytest.fixture(scope="module")
def by_age(two_years):
    return decomposed(two_years)


def test_the_first_and_last_years_are_compared_in_the_coarser_groups(by_age):
    assert list(by_age.part) == [f"{age}-{age + 4}" for age in range(15, 50, 5)]
    assert (by_age.from_year[0], by_age.to_year[0]) == (2000, 2020)
    assert_close(by_age.effect, [-0.05] * 7)


def test_the_chart_has_a_bar_for_each_part_and_their_sum(by_age):
    ax = tfrsql.plot_decomposition(by_age, Figure().subplots())
    assert_close([bar.get_height() for bar in ax.patches], [-0.05] * 7 + [-0.35])
    assert [label.get_text() for label in ax.get_xticklabels()] == [*by_age.part, "Total"]
    with pytest.raises(tfrsql.TfrsqlError, match="several years"):
        tfrsql.plot_decomposition(pd.concat([by_age, by_age.assign(from_year=2001)]))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"parts": "composition"}, "covariate goes with"),
        ({"compare": "area", "from_level": "town", "to_level": "city"}, "area has no value 'city'"),
        ({"to_year": 2021}, "to_year is not a year of the births"),
    ],
)
def test_refusals(two_years, options, message):
    with pytest.raises(duckdb.Error, match=message):
        by_macro("decomposition", two_years, **options)
