"""Which years a decomposition compares when none are given."""

import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close


@pytest.mark.parametrize(
    ("options", "years"),
    [
        ({}, (1933, 2010)),
        ({"parts": "tempo"}, (1934, 2009)),
        ({"parts": "tempo", "from_year": 1976}, (1976, 2009)),
        ({"parts": "parity"}, (1962, 2010)),
    ],
)
def test_the_usa_whose_births_run_past_its_women(usa, options, years):
    result = tfrsql.decomposition(**usa, **options)
    assert set(zip(result.from_year, result.to_year, strict=True)) == {years}
    assert_close(result.effect.sum(), result.difference[0])


def test_each_stratum_has_its_own_years_and_one_year_is_no_comparison():
    keys = [["early", "late", "once"], range(2000, 2004), range(15, 50)]
    rows = pd.MultiIndex.from_product(keys, names=["area", "year", "age"]).to_frame(index=False)
    has_women = rows.eval("area == 'early' and year < 2003 or area == 'late' and year > 2000 or year == 2001")
    births, women = rows.eval("births = year - 1950"), rows[has_women].assign(exposure=1000.0)
    result = tfrsql.decomposition(births, women, by=["area"], ages_per_group=60)
    assert result[["from_year", "to_year"]].to_numpy().tolist() == [[2000, 2002], [2001, 2003], [2000, 2003]]
    assert_close(result.effect[:2], [0.07, 0.07])
    assert pd.isna(result.effect[2]) and "no women" in result.note[2]


def test_the_mean_age_is_compared_across_years_without_birth_orders(data):
    files = [data / "hfd" / "east_germany" / f"DEUTE{name}.txt" for name in ("birthsRRbo", "exposRR")]
    result = tfrsql.mean_age_decomposition(*files).dropna(subset="timing_effect").set_index("year")
    assert result.from_year[2009] == 1989 and result.from_year[2010] == 2009
    assert list(result.index[result.note.str.contains("over several periods", na=False)]) == [2009]
    assert_close(result.change.sum(), result.mean_age.iloc[-1] - result.from_mean_age.iloc[0])


def test_where_tempo_is_too_noisy_in_every_year_the_note_says_so():
    keys = [range(2000, 2006), range(15, 50)]
    rows = pd.MultiIndex.from_product(keys, names=["year", "age"]).to_frame(index=False)
    result = tfrsql.decomposition(
        rows.assign(birth_order=1, births=1), rows.assign(exposure=50.0), parts="tempo"
    )
    assert set(zip(result.from_year, result.to_year, strict=True)) == {(2001, 2004)}
    assert "too noisy" in result.note[0] and "neighbouring" not in result.note[0]
