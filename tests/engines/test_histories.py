"""The later jobs and checks for birth histories, on every engine."""

import pandas as pd
import pytest

from tests.engines.comparing import assert_agree, once_by_macro
from tests.support import assert_close
from tfrsql.simulation.histories import history_tables


@pytest.fixture(scope="module")
def tables():
    made = history_tables(400, 2024, seed=5)
    return {"women": made["women"].astype({"birthplace": str}), "births": made["births"]}


@pytest.mark.parametrize(
    ("job", "options"),
    [
        ("survey_trend", {"by": ["birthplace"]}),
        ("survey", {"linked": True, "max_age": 24}),
        ("survey_births", {"replicates": 3, "years": "2024-2025", "by": ["birthplace"]}),
    ],
)
def test_the_same_result(engine, tables, job, options):
    assert_agree(engine.run(job, tables, **options), once_by_macro(job, tables, **options))


def test_the_total_is_apart_from_an_unknown_stratum(engine, tables):
    women = tables["women"].assign(birthplace=lambda rows: rows.birthplace.where(rows.woman_id % 2 > 0))
    given, options = {**tables, "women": women}, {"by": ["birthplace"], "totals": True}
    assert_agree(engine.run("survey", given, **options), once_by_macro("survey", given, **options))


def test_progression_is_the_same_but_for_padtfr(engine, tables):
    options = {"months": 360, "replicates": 4, "top_order": 3, "by": ["birthplace"], "totals": True}
    found = engine.run("survey_progression", tables, **options)
    shared = ["parity", "progression_ratio", "progression_ratio_se", "pdtfr", "pdtfr_se"]
    assert_agree(found[shared], once_by_macro("survey_progression", tables, **options)[shared])
    assert found["padtfr"].isna().all() and found["note"].str.contains("no padtfr").all()


def test_men_lacking_births_and_unused_weights(engine):
    people = {"woman_id": [1, 2], "born": 1093, "interviewed": 1441, "gender": ["F", "M"], "wmweight": 2.0}
    tables = {
        "women": pd.DataFrame(people | {"children_ever_born": [1, 0]}),
        "births": pd.DataFrame({"woman_id": [1], "born": 1420}),
    }
    found = engine.run("survey", tables, min_age=26, max_age=28)
    assert_close(found["tfr"], 1)
    assert_agree(found, once_by_macro("survey", tables, min_age=26, max_age=28))
    flagged = tables["women"].drop(columns="gender").assign(female=[1, 0])
    assert_close(engine.run("survey", {**tables, "women": flagged}, min_age=26, max_age=28)["tfr"], 1)
    weighted = flagged.assign(female=1, wmweight=[2.0, 1.0])
    with pytest.raises(engine.error, match="wmweight looks like a sampling weight"):
        engine.run("survey", {**tables, "women": weighted}, min_age=26, max_age=28)
    tables["women"]["children_ever_born"] = 2
    with pytest.raises(engine.error, match="births list 1 of the 2"):
        engine.run("survey", tables, min_age=26, max_age=28)


def test_dates_are_read_alike_under_any_date_style_and_zone(on_postgres):
    days = pd.to_datetime(["1991-01-15", "2020-01-15", "2017-01-31 23:00"], format="ISO8601")
    tables = {
        "women": pd.DataFrame({"woman_id": [1], "born": days[0].date(), "interviewed": days[1].date()}),
        "births": pd.DataFrame({"woman_id": [1], "born": days[2].tz_localize("UTC")}),
    }
    on_postgres.con.execute("SET DateStyle = 'SQL, DMY'; SET TimeZone = 'Asia/Tokyo'")
    try:
        found = on_postgres.run("survey_episodes", tables)
    finally:
        on_postgres.con.execute("RESET DateStyle; RESET TimeZone")
    assert found["last_month"].tolist() == [1405, 1440]
