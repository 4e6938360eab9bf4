"""Samples that are not what they seem: with men, without the childless, cut short, or in another calendar."""

import duckdb
import pandas as pd
import pytest

import tfrsql
from tests.support import SHARED_DATA, assert_close, assert_same_table, require
from tests.surveys.test_cases import AT_26, births, women

CASES = SHARED_DATA.parent / "cases"


def shared(path):
    require(path.exists(), "the shared data is absent")
    return path


def by_macro(con, call, **tables):
    for name, table in tables.items():
        con.register(name, table)
    return con.execute(f"FROM {call}").df()


def test_men_are_left_out():
    folder = shared(CASES / "survey_with_men")
    result = tfrsql.survey(folder / "people.csv", folder / "births.csv")
    assert_close(result["tfr"], 35 / 12)
    assert "men and people of unknown sex, left out: 280" in result["note"].item()


def test_men_under_another_name_take_their_children_with_them(con):
    tables = {"people": women(AT_26, AT_26, Gender=[2, 1]), "children": births([1420], [1410, 1430])}
    call = "tfr_survey('people', 'children', min_age := 26, max_age := 28{})"
    result = by_macro(con, call.format(""), **tables)
    assert_close(result["tfr"], 1)
    assert "with no woman" not in result["note"].item()
    assert_close(by_macro(con, call.format(", by := ['gender']"))["tfr"], [2, 1])
    assert_close(by_macro(con, call.format(", accept := 'male_respondents'"))["tfr"], 1.5)


def test_codes_for_sex_that_leave_no_mother_are_refused():
    with pytest.raises(tfrsql.TfrsqlError, match="Code women as f"):
        tfrsql.survey(women(AT_26, AT_26, sex=[1, 2]), births([1420]))


def test_mothers_only():
    tables = [shared(CASES / "survey_of_mothers_only") / name for name in ("women.csv", "births.csv")]
    with pytest.raises(tfrsql.TfrsqlError, match="childless seem to be missing"):
        tfrsql.survey(*tables)
    result = tfrsql.survey(*tables, accept="mothers_only")
    assert result["tfr"].item() > 0 and "every woman has a birth" in result["note"].item()


def test_a_childrens_recode_gives_recent_rates_and_nothing_else():
    folder = shared(SHARED_DATA / "dhs_model")
    recode = pd.read_csv(folder / "women.csv")
    children = pd.read_csv(folder / "births.csv").merge(recode[["caseid", "v008"]]).query("v008 - b3 < 60")
    result = tfrsql.survey(recode, children)
    assert_close(result["tfr"], 4.718102311)
    assert "lack" not in result["note"].item()
    for job, options in ((tfrsql.survey, {"months": 120}), (tfrsql.survey_births, {"months": 36})):
        with pytest.raises(tfrsql.TfrsqlError, match=f"births list {len(children)} of the 23666"):
            job(recode, children, **options)
    accepted = tfrsql.survey_births(recode, children, months=36, accept="cut_histories")
    assert accepted["note"].str.contains(f"histories lack: {23666 - len(children)}").all()


def test_a_subgroup_has_its_own_all_women_factor(con):
    recode = pd.read_csv(next(shared(SHARED_DATA / "dhs_ever_married").glob("*.csv")))
    result = by_macro(con, "tfr_survey('urban')", urban=recode.query("v025 == 'urban'"))
    assert_close(result["tfr"], 1.654, 5e-4)
    assert "all-women factor" not in str(result["note"].item())


@pytest.mark.parametrize(
    ("survey", "interview", "offset", "year"),
    [("NP4", 697, 519, 1999), ("NP7", 2082, -681, 2015), ("ET7", 1303, 92, 2014)],
)
def test_each_calendar(con, survey, interview, offset, year):
    recode = pd.DataFrame(
        {"v000": [survey], "v008": interview, "v011": interview - 300, "b3_01": interview - 5}
    )
    result = by_macro(con, "tfr_survey_births('recode', months := 36)", recode=recode)
    assert set(result["year"]) == {year} and f"by {offset} months" in result["note"][0]
    if survey == "NP4":
        with pytest.raises(tfrsql.TfrsqlError, match=r"calendar_offset.*519"):
            tfrsql.survey_births(recode, calendar_offset=-681)


def test_the_year_of_the_interviews_and_a_cohort_of_17_are_no_headline():
    recode = shared(SHARED_DATA / "dhs_model" / "women.csv")
    tables = tfrsql.survey_births(recode, max_age=24), tfrsql.survey_population(recode, max_age=24)
    assert set(tables[0].dropna(subset="note")["year"]) == {2015}
    tables = [table.drop(columns="note") for table in tables]
    last = tfrsql.indices(*tables, max_age=24).tail(2)
    assert last["tfr"].notna().tolist() == [True, False] and "only part of the year" in last["note"].iloc[1]
    cohorts = tfrsql.cohorts(*tables, max_age=24)
    assert cohorts["cohort"][cohorts["note"].str.contains("50 respondents", na=False)].tolist() == [1965]


def test_no_births_give_an_interval():
    """Two women of weight 2 for three years are 6 woman-years, with at most 3.689 births expected."""
    tables = women(AT_26, AT_26, weight=2), births([1380])
    total, rates = (job(*tables, min_age=26, max_age=28) for job in (tfrsql.survey, tfrsql.survey_rates))
    assert_close(total[["tfr", "tfr_lower", "tfr_upper"]], [0, 0, 3 * 3.6888795 / 6], 1e-7)
    assert_close(rates[["rate", "rate_lower", "rate_upper"]], [0, 0, 3.6888795 / 6], 1e-7)


def two_women(con, way, options="", **columns):
    """The TFR of two women over three years, of whom the first has one birth: 0.5 if they count alike."""
    tables = {"people": women(AT_26, AT_26, **columns), "children": births([1420])}
    if way == "macro":
        call = f"tfr_survey('people', 'children', min_age := 26, max_age := 28, accept := '{options}')"
        return by_macro(con, call, **tables)
    return tfrsql.survey(*tables.values(), min_age=26, max_age=28, accept=options or None)


@pytest.mark.parametrize(
    "columns, right",
    [
        ({"female": [1, 0]}, 1),
        ({"Is Male": [False, True]}, 1),
        ({"gndr": [2, 1]}, 1),
        ({"anweight": 2.0, "birth_weight": [3100, 0], "weight_kg": [60, 70]}, 0.5),
        ({"weight": [3, 1], "height": [160, 170]}, 0.75),
        ({"weight": [150, 50]}, 0.75),
    ],
    ids=str,
)
@pytest.mark.parametrize("way", ["macro", "function"])
def test_columns_that_bear_on_who_counts_are_applied(con, way, columns, right):
    assert_close(two_women(con, way, **columns)["tfr"], right)


@pytest.mark.parametrize(
    "columns, said, accepted",
    [
        ({"PERWEIGHT": [3.0, 1.0]}, "(?i)PERWEIGHT looks like", "unused_weight"),
        ({"wt_final": [3.0, 1.0]}, "wt_final looks like", "unused_weight"),
        ({"weight": [140, 140.001], "height_in": 65}, "body weight", "body_weight"),
        ({"female": [1, 2]}, "other answers", "male_respondents"),
    ],
    ids=str,
)
def test_or_asked_about(con, columns, said, accepted):
    assert_close(two_women(con, "macro", accepted, **columns)["tfr"], 0.5, 1e-5)
    with pytest.raises(tfrsql.TfrsqlError, match=said):
        two_women(con, "function", **columns)
    with pytest.raises(duckdb.Error, match=said):
        two_women(con, "macro", **columns)


def test_a_weight_that_is_set_and_labels_for_sex_are_taken(tmp_path):
    people = women(AT_26, AT_26, AT_26, factor=[150, 50, 70], height=160, sex=[1, 1, 2])
    people.to_stata(tmp_path / "w.dta", value_labels={"sex": {1: "Female", 2: "Male"}}, write_index=False)
    options = {"min_age": 26, "max_age": 28, "columns": {"weight": "factor"}}
    assert_close(tfrsql.survey(tmp_path / "w.dta", births([1420], [], [1420]), **options)["tfr"], 0.75)


def test_unused_slots_make_no_mothers():
    people = women(*[AT_26] * 200)
    slots = births(*[[1420, 8888], [8888, 8888]] * 100)
    assert_close(tfrsql.survey(people, slots, min_age=26, max_age=28)["tfr"], 0.5)
    with pytest.raises(tfrsql.TfrsqlError, match="Every woman has a birth"):
        tfrsql.survey(people, births([8888], *[[1420]] * 199))


def test_no_figure_depends_on_the_connections_settings(sample):
    """Each birth is in the last hour of its month in UTC, and so in the next month in Tokyo."""
    dated = """
        CREATE TABLE children AS
        SELECT woman_id, CAST(tfr_cmc_date(born + 1) - INTERVAL 1 HOUR || '+00' AS TIMESTAMPTZ) AS born
        FROM coded
    """
    given = sample["women"].drop(columns="weight")
    with tfrsql.connect() as con:
        con.register("coded", sample["births"])
        con.execute(dated)
        calls = [
            "tfr_survey('women', {}, months := 121)",
            "tfr_survey_progression('women', {}, replicates := 2, months := 121)",
        ]
        expected = [by_macro(con, call.format("'coded'"), women=given) for call in calls]
        con.execute("SET integer_division = true; SET default_order = 'DESC'; SET TimeZone = 'Asia/Tokyo'")
        for call, table in zip(calls, expected, strict=True):
            assert_same_table(by_macro(con, call.format("'children'")), table)
