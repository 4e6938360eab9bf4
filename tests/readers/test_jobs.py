"""Files through whole jobs: official downloads, strata, open orders and the conversions."""

import pandas as pd
import pytest

import tfrsql
from tests.readers.samples import rows
from tests.support import assert_close, assert_same_table
from tfrsql import ReadOptions, TfrsqlError

AGES = range(15, 50)
RATES = pd.DataFrame({"year": 2020, "age": range(15, 50, 5), "rate": [20, 80, 120, 90, 40, 10, 1]})
BIRTHS = pd.DataFrame({"year": 2020, "age": AGES, "births": [0, *range(1, 35)]})
JANUARY = pd.concat(
    [pd.DataFrame({"year": y, "age": AGES, "exposure": n}) for y, n in ((2020, 900), (2021, 1100))]
)


def test_ons_workbook(data):
    result = tfrsql.indices(data / "tables/ons_fertility_by_parity.xlsx").set_index("year")
    assert_close(result.tfr[1990], 1.839237, 5e-7)
    assert result.patfr.notna()[1990]


def test_eurostat_rates_give_its_own_totals(data):
    path = data / "tables/eurostat_demo_frate.tsv"
    table = pd.read_csv(path, sep="\t", index_col=0, dtype=str)
    totals = {
        (key[-2:], int(year)): float(text.split()[0])
        for key in table.index[table.index.str.contains("TOTAL")]
        for year, text in table.loc[key].items()
        if not text.startswith(":")
    }
    result = tfrsql.indices(path, by=["geo"]).set_index(["geo", "year"]).tfr.dropna()
    assert set(result.index) == set(totals)
    assert_close(result[list(totals)], list(totals.values()), 0.001)


def test_eurostat_births_sum_to_its_totals(data, caplog):
    path = data / "tables/eurostat_demo_fordagec.csv"
    totals = pd.read_csv(path).query("age == 'TOTAL'").set_index(["geo", "TIME_PERIOD"]).OBS_VALUE
    assert_close(tfrsql.births(path, by=["geo"]).groupby(["geo", "year"]).births.sum(), totals.sort_index())
    assert "leave out 4,609 births" in caplog.text


def test_countries_are_not_added(data, read):
    with pytest.raises(TfrsqlError, match=r"more than one geo: DE, FI\. Name that column"):
        read(data / "tables/eurostat_demo_fordagec.csv")


def test_cdc_wonder(data):
    path = data / "tables/cdc_wonder_natality.txt"
    expected = pd.read_csv(path, sep="\t").dropna(subset="Births")
    expected["age"] = expected["Age of Mother"].str[:2].replace("Un", "10").astype(int)
    result = tfrsql.births(path)
    assert_close(result.births, expected.groupby(["Year", "age"]).Births.sum())
    assert set(result.age_width) == {5}


def test_wonder_totals_and_suppressed_cells(read, caplog):
    content = (
        '"Notes"\t"Year"\t"Year Code"\t"Age of Mother 9"\t"Age of Mother 9 Code"\tBirths\n'
        '\t"2020"\t"2020"\t"Under 15 years"\t"15"\tSuppressed\n\t"2020"\t"2020"\t"15-19 years"\t"15-19"\t50\n'
        '"Total"\t"2020"\t"2020"\t\t\t55\n"---"\n"1. Rows with suppressed Births are hidden."\n'
    )
    assert rows(read(content), "age", "births") == [(10, None), (15, 50)]
    assert "hides suppressed rows" in caplog.text


def test_eurostats_two_definitions_of_age(read):
    header = "DATAFLOW,freq,age: Age class,agedef,geo,TIME_PERIOD,OBS_VALUE\n"
    completed, reached = (
        f"X,A,Y20: 20 years,{kind},FI,2020,{n}\n" for kind, n in (("COMPLET", 6), ("REACH", 4))
    )
    assert rows(read(header + completed + reached), "age", "births") == [(20, 6)]
    assert rows(read(header + completed + reached, age_reached=True), "age", "births") == [(19, 2), (20, 2)]
    with pytest.raises(TfrsqlError, match=r"Give .*age_reached"):
        read(header + reached)


def test_codes_keep_their_zeros_and_an_open_order_sets_top_order(tmp_path):
    (tmp_path / "b.csv").write_text("region,year,age,1,2,3,4,5,6+\n01,2020,20,6,5,4,3,2,1\n")
    women = JANUARY.assign(region=1)
    result = tfrsql.indices(tmp_path / "b.csv", women, ["region"], per_order=True)
    assert rows(result, "region", "birth_order") == [("01", order) for order in range(1, 7)]
    assert_close(result.tfr * 900, [6, 5, 4, 3, 2, 1])
    with pytest.raises(TfrsqlError, match="Set top_order to 6 or less"):
        tfrsql.indices(tmp_path / "b.csv", women, top_order=7)


def test_a_missing_rate_leaves_its_year_null(tmp_path):
    rates = pd.concat(
        [RATES.assign(rate=RATES.rate / 1000), RATES.assign(year=2021, rate=[":", *["0.1"] * 6])]
    )
    rates.to_csv(tmp_path / "rates.csv", index=False)
    result = tfrsql.indices(tmp_path / "rates.csv")
    assert_close(result.tfr[0], 1.805)
    assert pd.isna(result.tfr[1]) and "missing value" in result.note[1]


def test_rates_per_thousand():
    with pytest.raises(TfrsqlError, match="per 1,000"):
        tfrsql.indices(RATES)
    assert_close(tfrsql.indices(RATES, read=ReadOptions(rates_per=1000)).tfr, 1.805)


def test_january_first_and_age_reached_in_python_and_sql(con):
    result = tfrsql.indices(BIRTHS, JANUARY, read=ReadOptions(january_first=True, age_reached=True))
    assert_close(result.tfr, BIRTHS.births.sum() / 1000)
    as_completed = ((BIRTHS.age + 0.5) * BIRTHS.births).sum() / BIRTHS.births.sum()
    assert_close(result.mean_age, as_completed - 0.5)
    in_sql = con.execute(
        "WITH b AS (FROM tfr_from_age_reached('BIRTHS')), w AS (FROM tfr_from_january_first('JANUARY')) "
        "FROM tfr_indices('b', 'w')"
    )
    assert_same_table(in_sql.df(), result)


def test_a_count_on_one_side_only_is_not_halved(read):
    content = "year,age,parity,women\n2020,20,0,10\n2020,20,1,4\n2021,20,0,20\n2020,21,0,10\n"
    table = read(content, "population", january_first=True)
    assert rows(table, "year", "age", "parity", "exposure") == [
        (2020, 20, 0, 15),
        (2020, 20, 1, 2),
        (2020, 21, 0, None),
    ]


def test_age_reached_in_other_shapes(read):
    registry = read("year,age\n2020,30\n2020,30\n2020,99\n", age_reached=True)
    assert rows(registry, "age", "births") == [(29, 1), (30, 1), (99, 1)]
    both = read("year,age,births,exposure\n2020,30,10,100\n", age_reached=True)
    assert rows(both, "age", "rate") == [(29, 0.05), (30, 0.05)]
    ends = read("year,age,births\n2020,Y10-14,2\n2020,Y15,4\n2020,Y16,8\n", age_reached=True)
    assert rows(ends, "age", "age_width", "births") == [(10, 5, 2), (15, 1, 8), (16, 1, 4)]


@pytest.mark.parametrize(
    ("table", "role", "option", "message"),
    [
        (RATES.assign(rate=0.1), "births", "age_reached", "these are age groups"),
        (pd.concat([RATES[:1]] * 2).assign(rate=0.1), "births", "age_reached", "rates repeat"),
        (JANUARY[:35], "population", "january_first", "Add the next year"),
        (BIRTHS, "births", "january_first", "there is none"),
        (BIRTHS, "births", "rates_per", "for a table of rates"),
    ],
)
def test_a_conversion_that_does_not_fit_is_refused(read, table, role, option, message):
    with pytest.raises(TfrsqlError, match=message):
        read(table, role, **{option: True})
