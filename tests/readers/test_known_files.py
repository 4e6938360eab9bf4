"""Files that are known by their columns, and what is said of weights and sums."""

import pandas as pd
import pytest

import tfrsql
from tests.readers.samples import rows
from tests.support import assert_close
from tfrsql import TfrsqlError


def test_mics(read, caplog):
    women = read("HH1,HH2,LN,WDOI,WDOB,wmweight\n1,02,3,1441,1100,0.5\n1,3,1,1441,,0\n", "women")
    assert rows(women, "woman_id", "born", "interviewed", "weight", "cluster") == [
        ("1-2-3", 1100, 1441, 0.5, 1)
    ]
    assert "weighted by wmweight" in caplog.text


def test_an_ipums_extract_gives_the_figure_of_its_recode(data, plain):
    recode = pd.read_csv(data / "dhs_ever_married/women.csv").rename(columns=str.lower)
    names = {"v011": "DOBCMC", "v008": "INTDATECMC", "v021": "IDHSPSU", "v022": "IDHSSTRATA"}
    births = recode.filter(regex="^b3_").rename(columns=lambda name: f"KIDDOBCMC{name[2:]}").fillna(9999)
    extract = recode[list(names)].rename(columns=names).join(births)
    extract = extract.assign(PERWEIGHT=recode.v005 / 1e6, AWFACTT=recode.awfactt / 100, SAMPLE=1)
    assert_close(tfrsql.survey(extract, con=plain).tfr, 2.403971455, 1e-8)
    with pytest.raises(TfrsqlError, match="more than one SAMPLE"):
        tfrsql.read(extract.assign(SAMPLE=extract.index % 2), "women", con=plain)


@pytest.mark.parametrize("names", ["v008,v011,b3_01,v025", "INTDATECMC,DOBCMC,KIDDOBCMC_01,URBAN"])
def test_a_subgroup_has_its_own_factor(tmp_path, plain, caplog, names):
    text = f"{names},AWFACTT,AWFACTU\n1441,1093,1420,1,150,200\n1441,1093,1420,2,150,125\n"
    (path := tmp_path / "women.csv").write_text(text)
    residence = names.split(",")[-1]

    def tfr(where=None, by=()):
        read = tfrsql.ReadOptions(where=where)
        return tfrsql.survey(path, by=by, min_age=26, max_age=28, read=read, con=plain).tfr

    assert_close(tfr(by=[residence]), [0.5, 0.8])
    assert_close(tfr(f"{residence} = 1"), 0.5)
    assert "may not suit" not in caplog.text
    assert_close(tfr(f"{residence} > 0"), 1 / 1.5)
    assert "may not suit" in caplog.text


@pytest.mark.parametrize("dates", ["1430,", "2019-02-10,"])
def test_numbered_birth_columns(read, dates):
    table = read(f"born,interviewed,child1_dob,child2_dob\n1100,1441,{dates}\n", "women")
    assert rows(table, "b3_01", "b3_02") == [(1430, None)]


def test_years_of_birth_are_not_taken_for_codes(read):
    assert "b3_01" not in read("born,interviewed,birth_1\n1100,1441,2015\n", "women")


def test_nchs_orders_and_weights(read, caplog):
    table = read("DOB_YY,MAGER,LBO_REC,RECWT,RESTATUS\n2020,20,1,2,1\n2020,21,9,1,3\n")
    assert rows(table, "age", "birth_order", "weight") == [(20, 1, 2), (21, None, 1)]
    assert "WARNING" not in caplog.text


@pytest.mark.parametrize(
    ("name", "is_likely"), [("sample_weight", True), ("FINALWGT", True), ("birth_wt", False)]
)
def test_a_likely_weight_that_is_not_used(read, name, is_likely):
    table = read(f"year,age,{name}\n2020,20,2\n")
    if is_likely:
        with pytest.raises(TfrsqlError, match=f"{name.lower()} looks like a sampling weight"):
            tfrsql.births(table)
    else:
        assert tfrsql.births(table).births.tolist() == [1]


def test_summed_columns_are_named_whatever_their_type_or_source():
    frame = pd.DataFrame({"year": 2020, "age": [20, 20, 21, 21, 22, 22], "area": [1, 2] * 3, "source": "x"})
    found = tfrsql.check(frame[::2][["year", "age"]].assign(births=1), frame.assign(women=range(1, 7)))
    assert found.query("finding == 'summed_rows'").found_in.tolist() == ["population; 2020; over area"]


@pytest.mark.parametrize("column", ["weight", "region"])
def test_types_do_not_depend_on_the_sample(tmp_path, monkeypatch, plain, column):
    monkeypatch.setattr("tfrsql.readers.formats.streamed.LARGE_BYTES", 0)
    frame = pd.DataFrame({"year": 2020, "age": 20, "weight": "1", "region": "1"}, index=range(60_000))
    frame.loc[35_100, column] = "1.4"
    frame.to_csv(tmp_path / "t.csv", index=False)
    counts = tfrsql.births(tmp_path / "t.csv", by=["region"], con=plain)
    assert_close(counts.births, [60_000.4] if column == "weight" else [59_999, 1], 1e-6)


def hmd(title, *lines):
    return "\n".join(
        [
            f"Norland, {title}, \tLast modified: 01 Jan 2024",
            "",
            "  Year  Age  Female  Male  Total",
            *lines,
            "",
        ]
    )


def test_the_mortality_databases_population(read, caplog):
    lines = [
        "  1959-  20  9.00  9.00  18.00",
        "  1959+  20  10.00  11.00  21.00",
        "  1960  20  12.00  11.00  23.00",
    ]
    assert rows(read(hmd("Population size (1-year)", *lines), "population"), "year", "exposure") == [
        (1959, 10),
        (1960, 12),
    ]
    assert "january_first" in caplog.text and "territory" in caplog.text


@pytest.mark.parametrize(
    ("title", "role", "message"),
    [
        ("Deaths (period 1x1)", "population", "holds no women"),
        ("Exposure to risk (cohort 1x1)", "population", "holds no women"),
        ("Exposure to risk (period 1x1)", "births", "holds women, not births"),
    ],
)
def test_the_wrong_file_of_the_mortality_database(read, title, role, message):
    with pytest.raises(TfrsqlError, match=message):
        read(hmd(title, "  1960  20  12.00  11.00  23.00"), role)


def sdmx(flow, *cells):
    lines = [f"ESTAT:{flow}(1.0),{age},2020,{value}\n" for age, value in cells]
    return "DATAFLOW,age,TIME_PERIOD,OBS_VALUE\n" + "".join(lines)


def test_eurostats_dataflow_says_what_the_figures_are(read, caplog):
    assert "rate" in read(sdmx("DEMO_FRATE", ("Y49", 0)))
    with pytest.raises(TfrsqlError, match="holds women, not births"):
        read(sdmx("DEMO_PJAN", ("Y20", 5)))
    with pytest.raises(TfrsqlError, match="not women"):
        read(sdmx("DEMO_FASEC", ("Y20", 5)), "population")
    women = read(sdmx("DEMO_PJAN", ("Y20", 5), ("Open-ended age class", 3)), "population")
    assert rows(women, "age", "exposure") == [(20, 5)] and "january_first" in caplog.text


@pytest.mark.parametrize(("total", "is_odd"), [(1.0, False), (1.3, True), (0.04, False)])
def test_rates_are_compared_with_their_total(read, caplog, total, is_odd):
    read(sdmx("DEMO_FRATE", ("Y20-24", 0.1), ("Y25-29", 0.1), ("TOTAL", total)))
    assert ("do not add up" in caplog.text) == is_odd
