"""Counts on 1 January or 31 December never pass for the mean, and a condition on years chooses the means."""

import pandas as pd
import pytest

import tfrsql
from tests.readers.samples import rows
from tfrsql import ReadOptions, TfrsqlError

AGES = range(15, 50)
COUNTS = {2020: 900, 2021: 1100, 2022: 1400, 2023: 2600}
BIRTHS = pd.DataFrame(
    [(year, age, 50) for year in (2020, 2021, 2022) for age in AGES], columns=["year", "age", "births"]
)
TFR = {2020: 1.75, 2021: 1.4, 2022: 0.875}


@pytest.fixture
def women(tmp_path):
    def written(year="{0}", header="year", title="", name="women.csv"):
        lines = [f"{year.format(y, y - 1)},{age},{n}\n" for y, n in COUNTS.items() for age in AGES]
        (tmp_path / name).write_text(f"{title}{header},age,women\n" + "".join(lines))
        return tmp_path / name

    return written


def tfr(*tables, columns=None, min_count=None, **read):
    result = tfrsql.indices(*tables, columns=columns, min_count=min_count, read=ReadOptions(**read))
    return dict(zip(result.year, result.tfr, strict=True))


DECLARED = [
    {"year": "{0}-01-01"},
    {"year": "01.01.{0}", "header": "ref_date"},
    {"year": "{1}-12-31"},
    {"title": "Women on 1 January\n"},
    {"year": "{1}", "title": "Women at the end of the year\n"},
]


@pytest.mark.parametrize("form", DECLARED, ids=str)
def test_a_declared_day_is_not_taken_for_the_mean(women, form):
    with pytest.raises(TfrsqlError, match=r"counted on (1 January|31 December).*january_first"):
        tfr(BIRTHS, women(**form))


def test_a_protected_call_gives_the_same_remedy(women):
    with pytest.raises(TfrsqlError, match=r"counted on 1 January.*january_first"):
        tfr(BIRTHS, women("{0}-01-01"), min_count=10)


def test_dates_that_only_label_the_years_can_be_declared_so(women, caplog):
    found = tfr(BIRTHS, women("{0}-01-01"), layout={"population": {"counted_on": "mid-year"}})
    assert found[2020] == pytest.approx(1750 / 900) and "counted on" not in caplog.text


def test_a_name_is_a_hint_that_a_protected_call_shows(women, caplog):
    tfr(BIRTHS, women(name="pjan.csv"), min_count=10)
    assert "seems to be counted on 1 January" in caplog.text and "withheld" not in caplog.text


@pytest.mark.parametrize("form", [{}, {"header": "Jahr"}, *DECLARED], ids=str)
@pytest.mark.parametrize(("where", "years"), [("year = 2021", [2021]), ("year <> 2021", [2020, 2022])])
def test_a_condition_on_years_chooses_the_means(women, form, where, years):
    assert tfr(BIRTHS, women(**form), where=where, january_first=True) == pytest.approx(
        {year: TFR[year] for year in years}
    )


def test_so_does_one_on_the_files_own_name_or_under_a_layout(women):
    births, expected = BIRTHS.rename(columns={"year": "Jahr"}), pytest.approx({2021: 1.4})
    assert tfr(births, women(header="Jahr"), where="Jahr = 2021", january_first=True) == expected
    layout = {"population": {"counted_on": "31 December", "columns": {"year": "Jahr"}}}
    assert tfr(births, women("{1}", "Jahr"), where="Jahr = 2021", layout=layout) == expected
    shifted = {"population.year": "year + 1"}
    assert tfr(BIRTHS, women("{1}"), columns=shifted, where="year = 2021", january_first=True) == expected


def test_so_does_one_on_births_with_their_women_beside_them():
    both = BIRTHS.assign(exposure=BIRTHS.year.map(COUNTS))
    assert tfr(both, where="year = 2020", january_first=True) == pytest.approx({2020: 1.75})


def test_faults_in_other_years_are_still_left_out(read):
    content = "year,age,women\n2019,20,many\n2020,20,10\n2021,20,20\n"
    table = read(content, "population", where="year >= 2020", january_first=True)
    assert rows(table, "year", "exposure") == [(2020, 15)]


def test_a_condition_for_the_population_chooses_its_counts(women, caplog):
    caplog.set_level("INFO", "tfrsql")
    found = tfr(BIRTHS, women(), where="population: year <= 2022", january_first=True)
    assert found[2021] == pytest.approx(1.4) and pd.isna(found[2022])
    assert "the mean for 2022 needs the count of 1 January 2023" in caplog.text
