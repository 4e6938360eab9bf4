"""Births at ages 25 and 26 only, so that the mean age is 25.5 plus the share at 26."""

import pandas as pd

from tests.by_hand.tables import ask, assert_null, counts, only, stacked, women
from tests.support import assert_close

YEARS = range(2018, 2023)


def shifting(shares_at_26, order=1, total=600):
    return counts(
        *[
            (year, age, order, round(total * share))
            for year, at_26 in shares_at_26.items()
            for age, share in ((25, 1 - at_26), (26, at_26))
        ]
    )


RISING = shifting(dict(zip(YEARS, [0, 0.1, 0.4, 0.5, 0.6], strict=True)))


def test_centered_trailing_and_longer_spans(con):
    def in_2020(**options):
        result = ask(con, "tfr_indices_by_order", RISING, women(YEARS), top_order=2, **options)
        row = only(result, year=2020, birth_order=1)
        return [row.mean_age_change, row.tfr_adj]

    assert_close(in_2020(), [0.2, 0.6 / 0.8])
    assert_close(in_2020(tempo_span=2), [0.15, 0.6 / 0.85])
    assert_close(in_2020(tempo="trailing", mean_age_digits=0), [0, 0.6])


def test_years_match_by_value(con):
    result = ask(con, "tfr_indices", RISING[RISING.year.isin([2018, 2019, 2021])], women(YEARS))
    assert result.year.tolist() == [2018, 2019, 2021]
    assert_null(only(result, year=2019), "tfr_adj", "neighbouring years")


def test_noise_and_shocks(con):
    three = [2019, 2020, 2021]
    steady = shifting(dict.fromkeys(three, 0.5))
    leap = counts((2019, 25, 2, 10), (2020, 25, 2, 10), (2021, 30, 2, 10))
    births = stacked(
        small_order=pd.concat([steady, leap]),
        large_order=pd.concat([steady, leap.assign(births=300)]),
        shock=pd.concat(
            [counts((2019, 25, 1, 600), (2020, 25, 1, 600)), counts((2021, 26, 1, 480), (2021, 27, 1, 120))]
        ),
    )
    population = stacked(**dict.fromkeys(births.region.unique(), women(three)))
    result = ask(con, "tfr_indices", births, population, by=["region"]).query("year == 2020")
    small, shock = only(result, region="small_order"), only(result, region="shock")
    assert_close([small.tfr_adj, shock.tfr_adj], [0.61, 0.6 / 0.4])
    assert "left unadjusted" in small.note
    assert "does not hold" in shock.note
    assert_null(only(result, region="large_order"), "tfr_adj", "tempo_span")


def test_the_two_adjustments_as_scalars(con):
    adjusted = con.execute(
        "SELECT tfr_adjust(0.81, 0.1), tfr_adjust_survival(1 - 0.1 ** 0.9, 0.1)"
    ).fetchone()
    assert_close(adjusted, [0.9, 0.9])
    assert con.execute("SELECT tfr_adjust(1, 1), tfr_adjust_survival(0.5, 1)").fetchone() == (None, None)
