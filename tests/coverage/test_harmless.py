"""Clean data gets no NULL and no finding."""

import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.coverage.asking import ask
from tests.support import assert_close
from tests.ways_in.country import NATIONAL_BIRTHS, NATIONAL_WOMEN, TFR, table

GROUP_RATES = np.array([0.008, 0.045, 0.095, 0.1, 0.05, 0.011, 0.0007])


def test_600_towns_in_five_year_ages_without_their_rows_of_0():
    rng = np.random.default_rng(600)
    axes = {"town": range(600), "year": range(2019, 2024), "age": range(15, 50, 5)}
    women = pd.MultiIndex.from_product(axes.values(), names=list(axes)).to_frame(index=False)
    sizes = np.exp(rng.uniform(np.log(60), np.log(20_000), 600))
    women["exposure"] = rng.poisson(sizes[women.town]) + 1.0
    shapes = rng.lognormal(0, 0.25, (600, 7))[women.town, women.age // 5 - 3]
    born = rng.poisson(women.exposure * GROUP_RATES[women.age // 5 - 3] * shapes)
    births = women.drop(columns="exposure").assign(age_width=5, births=born).query("births > 0")
    found = tfrsql.indices(births, women, by=["town"], totals=True)
    assert found.tfr.count() == len(found) == 601 * 5 and set(found.note) == {"no birth order"}
    assert_close(
        found.query("not is_total").tfr, (5 * born / women.exposure).groupby([women.town, women.year]).sum()
    )


def test_every_country_of_the_human_fertility_database(data):
    files = (data / "hfd/all_countries" / name for name in ("birthsRR.txt", "exposRR.txt"))
    found = tfrsql.indices(*files, by=["code"])
    assert found.tfr.count() == len(found) > 1000 and set(found.note) == {"no birth order"}


def labelled(rows, amount, column, **shares):
    return pd.concat(
        table(rows).assign(**{column: label}).eval(f"{amount} = {amount} * {share}")
        for label, share in shares.items()
    )


@pytest.mark.parametrize(
    ("column", "shares"),
    [("ethnicity", {"W": 0.7, "H": 0.3}), ("region", {"Alzira": 0.83, "Tous": 0.11, "Alle": 0.06})],
)
def test_a_label_alone_leaves_nothing_out(column, shares):
    births = labelled(NATIONAL_BIRTHS, "births", column, **shares)
    women = labelled(NATIONAL_WOMEN, "exposure", column, **shares)
    assert_close(tfrsql.indices(births, women).births, [40_000 * TFR] * 6, 1e-6)
    assert_close(tfrsql.indices(births, women, by=[column], totals=True).tfr, [TFR] * 6 * (len(shares) + 1))


def test_a_merger_has_a_total_and_no_empty_rows():
    merged = "SELECT * REPLACE (if(year > 2021, 'AB', region) AS region) FROM {}"
    found = ask("indices", merged.format("births"), merged.format("women"), by=["region"], totals=True)
    assert_close(found.tfr, [TFR] * (3 * 3 + 6))


def test_a_stratum_that_is_not_in_yet_leaves_no_total():
    late = "FROM {} WHERE region = 'A' OR year < 2024"
    found = ask("indices", late.format("births"), late.format("women"), by=["region"], totals=True)
    assert found[found.tfr.isna()][["is_total", "year"]].to_numpy().tolist() == [[True, 2024]]


def test_an_open_age_is_no_end():
    label = "if(age >= 35, '35+', concat(age // 5 * 5, '-', age // 5 * 5 + 4))"
    births = f"SELECT year, {label} AS age, sum(births) AS births FROM births GROUP BY ALL"
    women = "SELECT year, age // 5 * 5 AS age, sum(exposure) AS exposure FROM women GROUP BY ALL"
    assert_close(ask("indices", births, women).tfr, [TFR] * 6)
    assert_close(tfrsql.indices(table(births), table(women)).tfr, [TFR] * 6)


def test_woman_years_by_quarter_are_added():
    women = "SELECT * EXCLUDE (exposure), exposure / 4 AS person_years FROM women, range(1, 5) AS t (quarter)"
    assert_close(ask("indices", "FROM births", women).tfr, [TFR] * 6)
    assert_close(tfrsql.indices(table("FROM births"), table(women)).tfr, [TFR] * 6)


def test_births_with_their_women_are_summed_over_a_column_that_splits_both():
    both = table("FROM births JOIN women USING (region, year, age)")
    assert_close(tfrsql.indices(both).tfr, [TFR] * 6)
    same_women = pd.concat(both.query("region == 'A'").assign(child=sex) for sex in ("boy", "girl"))
    with pytest.raises(tfrsql.TfrsqlError, match="cannot be summed"):
        tfrsql.indices(same_women)
