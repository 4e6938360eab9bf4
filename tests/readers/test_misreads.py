"""Tables that would give a wrong figure if they were taken at face value."""

import numpy as np
import pandas as pd
import pyreadstat
import pytest

import tfrsql
from tests.readers.samples import counted, grid, rows
from tfrsql import TfrsqlError

SAVERS = {
    "csv": lambda frame, path: frame.to_csv(path, index=False),
    "parquet": pd.DataFrame.to_parquet,
    "stata": lambda frame, path: frame.to_stata(path, write_index=False),
}


@pytest.fixture(params=SAVERS)
def saved(request, tmp_path):
    def save(frame):
        SAVERS[request.param](frame, tmp_path / "table")
        return tmp_path / "table"

    return save


def by_area(*areas):
    cells = grid(area=areas, year=[2020], age=range(20, 30))
    return cells.assign(value=np.random.default_rng(1).integers(100, 900, len(cells)))


def summed(cells, area):
    return cells.groupby(["year", "age"], as_index=False).value.sum().assign(area=area)


@pytest.mark.parametrize("role", ["births", "population"])
def test_a_total_under_a_name_of_its_own(read, saved, role):
    tables = []
    for total, *areas in [("Wales", "Cardiff", "Swansea"), (0, 1, 2), (None, "A", "B")]:
        parts = by_area(*areas)
        tables.append(read(saved(pd.concat([parts, summed(parts, total)])), role))
    assert counted(tables, role) == [parts.value.sum()] * 3


def test_a_country_with_its_regions_and_their_districts(read, saved):
    districts = by_area("A1", "A2", "B1", "B2")
    levels = [districts, summed(districts[:20], "A"), summed(districts[20:], "B"), summed(districts, "Land")]
    assert counted([read(saved(pd.concat(levels)))]) == [districts.value.sum()]


def test_a_fixed_share_of_a_half_is_no_total_of_a_trait(read, saved):
    women = summed(by_area("A"), "").drop(columns="area")
    shares = pd.concat([women.assign(education=str(n), value=women.value * n) for n in (5, 3, 2)])
    assert counted([read(saved(shares), "population")], "population") == [10 * women.value.sum()]


def test_a_total_without_an_age_in_any_format(read, saved):
    births = pd.DataFrame({"year": 2020, "age": [20, 21, 22, None], "births": [60, 30, 20, 110]})
    assert counted([read(saved(births))]) == [110]


def test_both_and_all_may_be_answers(read):
    assert len(read("year,age,insured,weight\n2020,20,All,1\n2020,21,Some,1\n")) == 2
    counts = "foreign_parents,year,age,births\nnone,2020,20,9\none,2020,20,4\nboth,2020,20,2\n"
    assert read(counts).births.sum() == read(counts, by=["foreign_parents"]).births.sum() == 15
    sexes = "Sex,year,age,births\nBoth,2020,20,9\nF,2020,20,4\nM,2020,20,5\n"
    assert counted([read(counts)]) == [15] and counted([read(sexes)]) == [9]


def test_counts_under_an_unknown_name_are_no_registry(saved):
    cells = grid(year=[2019, 2020], age=range(15, 50), birth_order=[1, 2, 3]).assign(watoto=7)
    without_empty_cells = cells.query("14 + 2 * birth_order < age < 43 + birth_order")
    for source in (saved(without_empty_cells), without_empty_cells):
        with pytest.raises(TfrsqlError, match=r"give columns=.'births': 'COLUMN'"):
            tfrsql.births(source)


@pytest.mark.parametrize("size", [15, 40, 200, 3000])
def test_a_registry_is_not_taken_for_counts(size):
    for seed in range(10):
        ages = np.random.default_rng(seed).normal(30, 5.5, size).astype(int)
        assert tfrsql.births(pd.DataFrame({"year": 2020, "age": ages, "weeks": 39})).births.sum() == size


def test_row_numbers_are_no_counts(read):
    table = read("Number,year,age\n" + "".join(f"{n},2020,30\n" for n in range(1, 13)))
    assert "births" not in table and tfrsql.births(table).births.tolist() == [12]


@pytest.mark.parametrize("role", ["births", "women"])
def test_weights_with_thousands(read, role):
    lines = "".join(f'2020,30,1000,1400,"{weight}"\n' for weight in ("1,234", "987", "2,500"))
    assert read("year,age,born,interviewed,weight\n" + lines, role).weight.tolist() == [1234, 987, 2500]


@pytest.mark.parametrize(
    ("name", "men", "women"), [("Geschlecht", "1", "2"), ("SEX_LBL", "Males", "Females")]
)
def test_men_are_told_from_women_under_any_header(read, name, men, women):
    table = read(f"{name},year,age,population\n{men},2020,20,11\n{women},2020,20,10\n", "population")
    assert counted([table], "population") == [10]


def test_a_population_with_the_date_of_its_count(read, caplog):
    quarterly = "Year,age,women\n" + "".join(f"2020-{month:02}-01,20,{month}\n" for month in (1, 4, 7, 10))
    with pytest.raises(TfrsqlError, match=r"several dates in a year.*month\(Year\) = 7"):
        read(quarterly, "population")
    assert rows(read(quarterly, "population", where="month(Year) = 7"), "year", "exposure") == [(2020, 7)]
    year_ends = "year,age,women\n2019-12-31,20,10\n2020-12-31,20,20\n"
    read(year_ends, "population")
    assert "counted on 31 December" in caplog.text and "january_first" in caplog.text
    table = read(year_ends, "population", columns={"population.year": "year(year)+1"}, january_first=True)
    assert rows(table, "year", "exposure") == [(2020, 15)]


def test_a_column_of_a_wide_table_is_not_dropped_in_silence(read, caplog):
    with pytest.raises(TfrsqlError, match="'3 na zaidi' stands beside those for each birth order"):
        read("year,age,1,2,3 na zaidi\n2020,20,5,4,3\n")
    read("year,age,1,2,prumer\n2020,20,5,4,1.44\n")
    assert "left out the column 'prumer'" in caplog.text


@pytest.mark.parametrize(
    "text",
    [
        "year,age,1,2,vyssi\n2020,20,5,4,3\n",
        "year;age;First;Second;vyssi\n2020;20;5 000;4 000;3 000\n",
        "year,15-19,20-24,vyssi\n2020,5,4,3\n",
        "year,vyssi,20-24,25+\n2020,5,4,3\n",
        "year,15-19,vyssi,25+\n2020,5,4,3\n",
    ],
)
def test_a_column_that_may_be_a_lacking_age_or_order_is_asked_about(read, text):
    with pytest.raises(TfrsqlError, match="'vyssi' stands beside"):
        read(text)


@pytest.mark.parametrize(
    "text", ["year,age,1,2+,twins\n2020,20,5,4,3\n", "year,code,15-19,20+\n2020,3,5,4\n"]
)
def test_a_column_beside_a_whole_series_is_no_part_of_it(read, text):
    assert read(text).births.tolist() == [5, 4]


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("Jahr;Alter;Bevölkerung;darunter weiblich\n2020;20;200;97\n", "about twice darunter weiblich"),
        ("year,age,population,Males\n2020,20,200,103\n", "about twice Males"),
        ("Population by age, both sexes\nAge,2019,2020\n20,200,201\n", "it holds both sexes"),
        ("Male population by age\nAge,2019,2020\n20,200,201\n", "it holds men"),
        ("Hombres por edad\nEdad,2019,2020\n20,200,201\n", "it holds men"),
    ],
)
def test_other_people_are_not_taken_for_women(read, text, problem):
    with pytest.raises(TfrsqlError, match=problem):
        read(text, "population")


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Women on the Isle of Man\nAge,2019,2020\n20,5,6\n", {}),
        ("Isle of Man\nAge,2019,2020\n20,5,6\n", {"layout": {"holds": "women"}}),
        ("Both sexes\nyear,age,who,population\n2019,20,female,5\n2020,20,male,6\n", {}),
    ],
)
def test_a_title_gives_way_to_what_is_declared(read, text, options):
    assert read(text, "population", **options).exposure.tolist() == [5, 6]


@pytest.mark.parametrize("figure", ["15052 1)", "15 052 12)", "15052¹", "15052²⁾", "15052 (1)", "15052[3]"])
def test_a_footnote_mark_is_no_part_of_a_figure(read, figure):
    assert read(f"year,age,births\n2020,20,{figure}\n2020,21,7\n").births.tolist() == [15052, 7]


@pytest.mark.parametrize("form", ["csv", "parquet"])
def test_a_folders_name_does_not_replace_a_column(read, tmp_path, form):
    for region in ("01", "02"):
        (folder := tmp_path / "year=2024" / f"region={region}").mkdir(parents=True)
        SAVERS[form](pd.DataFrame({"Year": [2020], "age": 20, "births": int(region)}), folder / "part")
    assert rows(read(tmp_path / "year=2024"), "region", "year", "births") == [
        ("01", 2020, 1),
        ("02", 2020, 2),
    ]
    assert rows(read(folder / "part"), "year", "births") == [(2020, 2)]


def labelled(path, labels, **columns):
    frame = pd.DataFrame({"year": 2020, "age": 20, "births": 1, **columns})
    pyreadstat.write_sav(frame, str(path), variable_value_labels=labels)
    return path


def test_a_code_that_is_labelled_as_missing_is_no_count(read, tmp_path):
    path = labelled(tmp_path / "t.sav", {"births": {0: "None", 9999: "Suppressed"}}, births=[0, 5, 9999])
    assert rows(read(path), "births") == [(0,), (5,), (None,)]


def test_a_code_with_a_label_that_is_not_understood_is_no_order(read, tmp_path):
    labels = {"birth_order": {2: "Kind Nr. 2", 8: "Refused", 9: "weiss nicht"}}
    path = labelled(tmp_path / "t.sav", labels, birth_order=[1, 2, 8, 9])
    with pytest.raises(TfrsqlError, match="'weiss nicht' in birth_order is not a birth order"):
        read(path)
    for marker in ("weiss nicht", 9):
        assert rows(read(path, missing=[marker]), "birth_order") == [(1,), (2,), (None,), (None,)]


def test_files_that_are_read_together_share_their_labels(read, tmp_path):
    labelled(tmp_path / "a.sav", {"age": {1: "15-19"}}, age=[1])
    labelled(tmp_path / "b.sav", {"age": {2: "20-24"}}, age=[2])
    assert read(tmp_path / "*.sav").age.tolist() == [15, 20]
    labelled(tmp_path / "c.sav", {"age": {1: "25-29"}}, age=[1])
    with pytest.raises(TfrsqlError, match="labels the code 1 of age '25-29', but another file"):
        read(tmp_path / "*.sav")


def test_statas_months_are_no_century_month_codes(read, tmp_path):
    women = pd.DataFrame(
        {"born": pd.to_datetime(["1959-11-01", None]), "interviewed": pd.Timestamp("2005-03-01")}
    )
    women.to_stata(tmp_path / "w.dta", write_index=False, convert_dates={"born": "tm", "interviewed": "tm"})
    interview = pd.Timestamp("2005-03-15")
    assert rows(read(tmp_path / "w.dta", "women"), "born", "interviewed") == [
        (pd.Timestamp("1959-11-15"), interview),
        (None, interview),
    ]


@pytest.mark.parametrize("line", ["1100,1000,2100", '"1,100","1,000","2,100"'])
def test_a_total_of_both_sexes_is_no_exposure(read, line):
    content = f"Time,age,m,f,total\n2020,20,{line}\n"
    with pytest.raises(TfrsqlError, match=r"sum of m and f.*'exposure': 'COLUMN'"):
        read(content, "population")
    assert rows(read(content, "population", columns={"exposure": "f"}), "year", "exposure") == [(2020, 1000)]


def test_measures_are_not_added(read):
    content = "year,age,town,Indicator,value\n2020,20,A,Births,5\n2020,20,B,Births,4\n2020,20,A,Women,90\n"
    with pytest.raises(TfrsqlError, match=r"more than one Indicator: Births, Women.*where="):
        read(content)
    assert read(content, where="Indicator = 'Births'").births.sum() == 9


def test_counts_that_have_lost_their_column_are_no_registry(saved):
    with pytest.raises(TfrsqlError, match="no column births or rate"):
        tfrsql.births(saved(grid(year=[2020], age=range(15, 50), birth_order=[1, 2])))


def test_a_recode_from_spss_with_a_condition_on_its_labels(read, tmp_path):
    women = pd.DataFrame({"V008": 1441, "V011": 1100, "V025": [1, 2], "B3$01": [1430, 1431], "B3$02": 1400})
    pyreadstat.write_sav(women, str(path := tmp_path / "w.sav"), variable_value_labels={"V025": {2: "rural"}})
    for condition in ("v025 = 'rural'", "v025 = 2"):
        assert rows(read(path, "women", where=condition), "V025", "b3_01", "b3_02") == [(2, 1431, 1400)]
