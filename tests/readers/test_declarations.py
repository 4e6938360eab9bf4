"""What a file declares about its figures is used."""

import io

import openpyxl
import pandas as pd
import pytest
import xlsxwriter

import tfrsql
from tests.readers.samples import r_vector, rows
from tests.readers.test_cubes import jsonstat, px, saved
from tests.support import assert_close
from tfrsql import TfrsqlError

CELL = {"age": ["20"], "year": ["2020"]}
PLACES = {"region": ["North", "Ash", "Elm", "South", "Oak"], **CELL}
BIRTHS = [10, 4, 5, 20, 7]


def places(child=None, **extension):
    content = jsonstat(PLACES, BIRTHS)
    content["dimension"]["region"]["extension"] = extension
    content["dimension"]["region"]["category"]["child"] = child
    return saved(content)


def px_places(more):
    return px(PLACES, " ".join(map(str, BIRTHS)), f'CODES("region")="N","A","E","S","O";{more}')


TWO_ROOTS = places({"c0": ["c1", "c2"], "c3": ["c4"]})


@pytest.mark.parametrize(
    "content, where, right",
    [
        (TWO_ROOTS, None, 30),
        (TWO_ROOTS, "region <> 'North'", 29),
        (places({"c3": ["c0", "c4"], "c0": ["c1", "c2"]}), "region <> 'North'", 20),
        (places(eliminationValueCode="c3"), None, 20),
        (px_places('HIERARCHIES("region")="N","N":"A","N":"E","S","S":"O";'), None, 30),
        (px_places('ELIMINATION("region")="S";'), None, 20),
    ],
    ids=range(6),
)
def test_a_whole_stands_for_its_parts(read, content, where, right):
    assert read(content, where=where).births.sum() == right


def test_wholes_that_overlap_or_would_enter_a_total_are_asked_about(read, tmp_path, plain):
    with pytest.raises(TfrsqlError, match="North, South in region overlap"):
        read(places({"c0": ["c1", "c2"], "c3": ["c2", "c4"]}))
    assert len(read(TWO_ROOTS, by=["region"])) == 5
    with pytest.raises(TfrsqlError, match=r"North, South in region hold\(s\) other areas"):
        tfrsql.indices(tmp_path / "table.csv", by=["region"], totals=True, con=plain)


def test_the_total_of_the_sexes_is_not_the_women(read):
    text = px({"who": ["Everybody", "Men", "Women"], **CELL}, "21 11 10", 'ELIMINATION("who")="Everybody";')
    women = read(text, "population")
    assert 10 in women.exposure.tolist()


def with_unit(unit):
    content = jsonstat({"contents": ["Births"], **CELL}, [1.001])
    content["dimension"]["contents"]["category"]["unit"] = {"c0": unit}
    return saved(content)


@pytest.mark.parametrize(
    "content",
    [
        *(
            px(CELL, "1.001", f'UNITS="{unit}";')
            for unit in ("thousands", "1000 persons", "Anzahl (in 1 000)")
        ),
        px({"what": ["Births"], **CELL}, "1.001", 'CONTVARIABLE="what";UNITS("Births")="tusental";'),
        with_unit({"multiplier": 3}),
        with_unit({"base": "thousand persons"}),
        "AGE,TIME_PERIOD,OBS_VALUE,UNIT_MULT\n20,2020,1.001,3\n",
        "unit,age,TIME_PERIOD,OBS_VALUE\nTHS,Y20,2020,1.001\n",
        "REF_DATE,GEO,Age,SCALAR_FACTOR,VALUE\n2020,A,20,thousands,1.001\n",
    ],
    ids=range(9),
)
def test_thousands_are_multiplied_out(read, content):
    assert read(content, "population").exposure.tolist() == [1001]


@pytest.mark.parametrize("unit", ["per 1,000 women", "births/1000", "number", "1000 naista kohti"])
def test_other_units_are_not(read, unit):
    assert read(px(CELL, "7", f'UNITS="{unit}";')).births.tolist() == [7]


YEARS = {"age": ["20"], "year": ["2019", "2020"]}
COUNTS = "\nyear,age,women\n2019,20,100\n2020,20,300\n"


@pytest.mark.parametrize(
    "content, year",
    [
        (px(YEARS, "100 300", 'REFPERIOD="31 December";'), 2020),
        (px(YEARS, "100 300", 'REFPERIOD="31.12.";'), 2020),
        (px(YEARS, "100 300", 'REFPERIOD="1 January";'), 2019),
        ("Women at the end of the year" + COUNTS, 2020),
        ("Women on 1 January (printed 31 December 2021)" + COUNTS, 2019),
        ("Women (printed 1 July 2021)" + COUNTS, 2019),
    ],
    ids=range(6),
)
def test_the_day_of_a_count(read, content, year):
    assert rows(read(content, "population", january_first=True), "year", "exposure") == [(year, 200)]


def test_a_day_that_does_not_suit_or_is_unsure_is_asked_about(read):
    with pytest.raises(TfrsqlError, match="mean over the year already"):
        read("Mid-year population" + COUNTS, "population", january_first=True)
    unsure = "Women 31 December 2020" + COUNTS
    with pytest.raises(TfrsqlError, match=r"population\.year"):
        read(unsure, "population", january_first=True)
    said = read(unsure, "population", columns={"population.year": "year+1"}, january_first=True)
    assert said.year.tolist() == [2020]


def test_each_territory_is_averaged_on_its_own(read):
    counts = {"2018": 80, "2019": 100, "2020-": 120, "2020+": 500, "2021": 520}
    lines = [f"  {year}  {age}  {n}.00  1.00  1.00\n" for year, n in counts.items() for age in (20, 21)]
    text = "Norland, Population size\tLast modified: 31 Dec 2024\n\n  Year  Age  Female  Male  Total\n"
    women = read(text + "".join(lines), "population", january_first=True)
    assert rows(women[women.age == 21], "year", "exposure") == [(2018, 90), (2019, 110), (2020, 510)]


@pytest.mark.parametrize(
    "more, right",
    [
        ({"status": {"0": "-", "1": ".."}}, [0, None]),
        ({"status": [None, "-"]}, [None, 0]),
        ({"status": ["-", "z"], "extension": {"status": {"label": {"-": "secret", "z": "nil"}}}}, [None, 0]),
    ],
)
def test_a_status_that_means_zero(read, more, right):
    table = read(saved(jsonstat(YEARS, [None, None], **more)))
    assert [births for _, births in rows(table, "year", "births")] == right


@pytest.mark.parametrize(
    "legend, right", [("- = nil", 0), ("Symbols: - nil; .. secret", 0), ("- secret", None)]
)
def test_a_legend_for_the_dash(read, legend, right):
    table = read(f"year,age,births\n2020,20,5\n2020,21,-\n\n{legend}\n")
    assert rows(table, "age", "births") == [(20, 5), (21, right)]


@pytest.mark.parametrize("results, right", [((0, 0), [None, None]), ((7, 0), [7, 0])])
def test_a_formula_that_was_never_calculated_is_missing(read, results, right):
    with xlsxwriter.Workbook(content := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_row("B2", ["year", "age", "births"])
        for row, result in enumerate(results, 2):
            sheet.write_row(row, 1, [2020, 18 + row])
            sheet.write_formula(row, 3, "=3+4", None, result)
    assert [births for _, births in rows(read(content.getvalue()), "age", "births")] == right


def test_one_with_no_result_at_all_is_named(read, caplog):
    book = openpyxl.Workbook()
    for row in (["year", "age", "births"], [2020, 20, 5], [2020, 21, "=3+4"]):
        book.active.append(row)
    book.save(content := io.BytesIO())
    assert rows(read(content.getvalue()), "age", "births") == [(20, 5), (21, None)]
    assert "from row 3" in caplog.text


def r_frame(**columns):
    frame = r_vector(columns, **{"class": r_vector(["data.frame"]), "row.names": r_vector(["1"])})
    return f"A\n2\n262656\n131840\n{frame}\n"


@pytest.mark.parametrize("attribute", ["labels", "value.labels"])
def test_r_labels_need_no_class(read, attribute):
    order = r_vector([7], **{attribute: r_vector([7], names=r_vector(["Second"]))})
    table = read(r_frame(year=r_vector([2020]), age=r_vector([20]), birth_order=order))
    assert table.birth_order.tolist() == [2]


def test_r_times_without_a_zone(read, monkeypatch):
    def frame(name, seconds):
        times = r_vector([seconds], **{"class": r_vector(["POSIXct", "POSIXt"])})
        return r_frame(
            **{name: times}, **({} if name == "child_dob" else {"year": r_vector([2020])}), age=r_vector([20])
        )

    new_year, hour = 1577836800, 3600
    monkeypatch.delenv("TZ", raising=False)
    assert read(frame("child_dob", new_year)).birth_date.tolist() == [pd.Timestamp("2020-01-01")]
    assert len(read(frame("entered_at", new_year - hour))) == 1
    with pytest.raises(TfrsqlError, match="child_dob has times without a zone"):
        read(frame("child_dob", new_year - hour))
    monkeypatch.setenv("TZ", "Europe/Oslo")
    assert read(frame("child_dob", new_year - hour)).birth_date.tolist() == [pd.Timestamp("2020-01-01")]


@pytest.mark.parametrize(
    "alder, birch, right",
    [
        ([9000, 9000, 12000], [3000, 3000, None], [9000, None]),
        ([9000, 9000, 12000], [3000, 3000, 0], [9000, None]),
        ([12000, 9000, 9000], [None, 3000, 3000], [None, 9000]),
        ([9000, 9000, 9200], [3000, 3000, None], [9000, 9100]),
        ([9000, 9000, 12000], [3000, 3000, 3000], [9000, 10500]),
    ],
)
def test_counts_are_not_averaged_across_a_merger_or_a_split(read, alder, birch, right):
    towns = {"town": ["Alder"] * 3 + ["Birch"] * 3, "year": [2020, 2021, 2022] * 2, "women": alder + birch}
    women = read(pd.DataFrame(towns).dropna().assign(age=20), "population", ["town"], january_first=True)
    assert [exposure for _, exposure in rows(women[women.town == "Alder"], "year", "exposure")] == right


def test_a_file_by_cohort_gives_each_cohorts_own_figures(tmp_path, plain):
    def by_cohort(name, figure):
        """Cohorts alternate between a low and a high figure, and are seen from 1960 to 2005."""
        lines = [
            f"{cohort}  {age}  {figure[cohort % 2] if 1960 <= cohort + age <= 2005 else '.'}\n"
            for cohort in range(1911, 1991)
            for age in range(15, 50)
        ]
        (path := tmp_path / name).write_text(
            f"VH\nLast modified: 2020\nCohort  Age  {name}\n{''.join(lines)}"
        )
        return path

    counts = by_cohort("Total", ["600.00", "800.00"]), by_cohort("Exposure", ["15000.00", "16000.00"])
    for tables in ([by_cohort("ASFR", ["0.04000", "0.05000"])], counts):
        found = tfrsql.cohorts(*tables, con=plain).set_index("cohort")
        assert_close(found.cfr[[1945, 1946, 1955, 1956]], [1.75, 1.4, 1.75, 1.4])
        assert_close(found.loc[1980, ["cfr_so_far", "last_age"]].astype(float), [0.44, 25])
    by_year = pd.DataFrame({"year": [2000], "age": 20, "exposure": 15000})
    with pytest.raises(TfrsqlError, match="the other table is by cohort"):
        tfrsql.cohorts(counts[0], by_year, con=plain)
