"""Headers of several lines or keys, ages inside names, periods, and what a refusal shows."""

import shlex
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tfrsql
from tests.programs import run_program
from tests.readers.samples import rows
from tfrsql import TfrsqlError
from tfrsql.readers.formats.grid import Grid
from tfrsql.readers.reading import Reading

BODY = "15-19,11,10,21,20\n20-24,31,30,41,40\n"
WOMEN = [(2020, 15, 10), (2020, 20, 30), (2021, 15, 20), (2021, 20, 40)]


@pytest.mark.parametrize(
    "header",
    [
        "Age,2020 Males,2020 Females,2021 Males,2021 Females",
        "Age,male_2020,female_2020,male_2021,female_2021",
        "Age,Persons 2020 Men,Persons 2020 Women,Persons 2021 Men,Persons 2021 Women",
        "Age,2020,,2021,\n,Males,Females,Males,Females",
        "Age,2020,2020,2021,2021\nAge,Males,Females,Males,Females",
        ",2020,,2021,\nAge,Males,Females,Males,Females",
        ",2020,2020,2021,2021\nAge,M,F,M,F",
        "Title\n,2020,,2021,\n,männlich,weiblich,männlich,weiblich\n,Anzahl,Anzahl,Anzahl,Anzahl",
        ",31.12.2020,,31.12.2021,\n,männlich,weiblich,männlich,weiblich",
        "Age,Population,,,\n,2020,,2021,\n,Males,Females,Males,Females",
    ],
)
def test_years_over_sexes(read, header):
    table = read(f"{header}\n{BODY}25-29,1,,1,\n", "population")
    assert rows(table[(table.sex == "F") & (table.age < 25)], "year", "age", "exposure") == WOMEN


@pytest.mark.parametrize(
    "text",
    [
        "Age,Males,,Females,\n,2020,2021,2020,2021\n15-19,11,21,10,20\n20-24,31,41,30,40\n",
        ",Males,,Females,\nAge,2020,2021,2020,2021\n15-19,11,21,10,20\n20-24,31,41,30,40\n",
        "Year,Males,,Females,\n,15-19,20-24,15-19,20-24\n2020,11,31,10,30\n2021,21,41,20,40\n",
        "year,m_15_19,m_20_24,f_15_19,f_20_24\n2020,11,31,10,30\n2021,21,41,20,40\n",
        "Age,2020 Total,2020 Women,2021 Total,2021 Women\n15-19,21,10,41,20\n20-24,61,30,81,40\n",
    ],
)
def test_sexes_over_years_or_ages(read, text):
    table = read(text, "population")
    assert rows(table[table.sex == "F"], "year", "age", "exposure") == WOMEN


def test_years_over_orders_with_totals(read):
    table = read("Age,2020,,,2021,,\n,Total,1st,2nd+,Total,1st,2nd+\n20,5,3,2,9,5,4\n21,3,2,1,7,4,3\n")
    assert rows(table[table.age == 20], "year", "birth_order", "births") == [
        (2020, 1, 3), (2020, 2, 2), (2021, 1, 5), (2021, 2, 4)
    ]  # fmt: skip


@pytest.mark.parametrize(
    "header",
    [
        "Age,Births 2020,Rate 2020,Births 2021,Rate 2021",
        "Age,2020,,2021,\n,Married,Single,Married,Single",
        "Age,,2020,,2021\n,Males,Females,Males,Females",
    ],
)
def test_columns_of_unknown_kinds_are_not_added(read, header):
    with pytest.raises(TfrsqlError):
        read(f"{header}\n{BODY}", "population")


def test_a_label_at_the_right_of_its_span_is_not_moved(read):
    with pytest.raises(TfrsqlError):
        read(
            ",2021,,2020,Age\nFemales,Males,Females,Males,\n20,21,10,11,15-19\n40,41,30,31,20-24\n",
            "population",
        )


@pytest.mark.parametrize(
    "text",
    [
        "year,age,fx1,fx2\n2020,20,0.03,0.02\n",
        "year,age,order,rate\n(year),(years),,per woman\n2020,20,1,0.03\n2020,20,2,0.02\n",
    ],
)
def test_prefixes_and_units(read, text):
    assert rows(read(text), "birth_order", "rate") == [(1, 0.03), (2, 0.02)]


@pytest.mark.parametrize("name", ["2019-2020", "% women 2020"])
def test_a_column_beside_the_years_is_left_out_with_a_warning(read, caplog, name):
    assert read(f"age,2019,2020,{name}\n20,5,6,1\n").births.tolist() == [5, 6]
    assert f"left out the column {name!r}" in caplog.text


def test_unknown_words_beside_each_year(read):
    table = read("alder;Levende 2020;Levende 2021\n20;5;6\n")
    assert rows(table, "year", "births") == [(2020, 5), (2021, 6)]


@pytest.mark.parametrize(
    "text",
    [
        "Title,,,\n ,Under 20,20-24,25-29\n2020,11,22,33\n",
        "Année;Naissances;;\n;15-19 ans;20-24 ans;25-29 ans\n2020 (p);11;22;33\n",
        "Year,Total Live births,- 19 Live births,20 - 24 Live births,25 - 29 Live births\n2020,66,11,22,33\n",
        "Leeftijd moeder;Jaar van registratie;Kinderen "
        "(aantal)\n15-19;2020;11\n20-24;2020;22\n25-29;2020;33\n",
    ],
)
def test_headers_as_offices_write_them(read, text):
    assert rows(read(text), "year", "age", "births") == [(2020, 15, 11), (2020, 20, 22), (2020, 25, 33)]


def test_counts_on_31_december_are_those_of_the_next_new_year(read):
    table = read(
        ";31.12.2019;31.12.2020\n" + "".join(f"{a} Jahre;10;20\n" for a in (20, 21, 22)),
        "population",
        january_first=True,
    )
    assert rows(table[table.age == 21].dropna(subset="exposure"), "year", "exposure") == [(2020, 15)]


def series(*names):
    ages = ("under 20 years", "20 to 24 years", "25 to 29 years", "30 years and over")
    return "year,indicator,value\n" + "".join(f'2020,"{n}, {age}",7\n' for n in names for age in ages)


def test_one_series_by_age_is_taken_and_two_are_a_question(read):
    table = read(
        series("Live births")
        + '2020,"Live births, all ages",28\n2020,Deaths at 15-49,3\n2020,Total population,900\n'
    )
    assert rows(table, "age", "births") == [(15, 7), (20, 7), (25, 7), (30, 7)]
    with pytest.raises(TfrsqlError, match="several series") as refused:
        read(series("Live births", "Stillbirths"))
    assert len(read(series("Live births", "Stillbirths"), where=refused.value.remedies[0][1])) == 4
    with pytest.raises(TfrsqlError, match="has an age that"):
        read(series("Births").replace("under 20", "15 to 19") + "2020,Girls 10-14,3\n")


def test_periods_count_under_their_middle_year(read, caplog):
    assert read("year,age,rate\n2010 - 2015,20,0.1\n2015 - 2020,20,0.1\n").year.tolist() == [2012, 2017]
    assert "middle year" in caplog.text
    assert read("age,2010-2014,2015-2019\n20,0.1,0.1\n").year.tolist() == [2012, 2017]
    assert read("year,age,births\n2019/20,20,1\n2020/21,20,1\n").year.tolist() == [2019, 2020]
    with pytest.raises(TfrsqlError, match="overlap"):
        read("year,age,rate\n2010-2014,20,0.1\n2012,20,0.1\n")


def test_the_births_of_five_years_are_not_set_against_the_women_of_one(read):
    text = "year,age,births,women\n2010-2014,20,500,1000\n"
    with pytest.raises(TfrsqlError, match="sums over several years"):
        read(text)
    assert rows(read(text, columns={"exposure": "women * 5"}), "exposure") == [(5000,)]
    assert len(read(text.replace("women", "person_years"))) == 1


def test_quarters_are_parts_of_births_but_not_of_women(read):
    text = "year,age,value\n2020K1,20,5\n2020K3,20,6\n"
    assert rows(read(text), "year", "quarter", "births") == [(2020, 1, 5), (2020, 3, 6)]
    with pytest.raises(TfrsqlError, match="several dates in a year") as refused:
        read(text, "population")
    assert rows(read(text, "population", where=refused.value.remedies[0][1]), "year", "exposure") == [
        (2020, 6)
    ]


def test_a_refusal_shows_the_table_and_a_command_that_works(tmp_path):
    lines = [f"{kind},2020,{age},0.05\n" for kind in "AB" for age in range(15, 50)]
    (tmp_path / "my rates.csv").write_text("indicator,year,age,rate\n" + "".join(lines))
    start = [sys.executable, "-m", "tfrsql", "rates", str(tmp_path / "my rates.csv")]
    said = run_program(start, exits_with=1).stderr
    assert "indicator | year | age | rate" in said
    assert "2020,15," in run_program(shlex.split(said.splitlines()[-1])).stdout


CELLS = st.sampled_from(
    ["", "", "Age", "Year", "2020", "2021", "Males", "Females", "15-19", "Under", "20", "7.5", ".."]
)


@settings(max_examples=300)
@given(st.lists(st.lists(CELLS, min_size=1, max_size=5), min_size=1, max_size=5))
def test_no_header_takes_a_row_of_figures(lines):
    body = [[f"{age} years", "101", "102", "103", "104"] for age in (20, 21, 22)]
    try:
        found = [
            cells
            for _, cells in Grid(
                Reading(None, (), {}, tfrsql.ReadOptions(), None), enumerate([*lines, *body], 1), "t"
            )
        ]
    except TfrsqlError:
        return
    assert [cells[:5] for cells in found[-3:]] == body


def test_a_provisional_year_is_a_year(tmp_path):
    path = tmp_path / "births.csv"
    path.write_text("Age of mother,2020 (r),2021p\n20,5,7\n21,6,8\n")
    assert tfrsql.read(path, "births").groupby("year").births.sum().to_dict() == {2020: 11, 2021: 15}
