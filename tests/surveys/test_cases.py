"""Small histories worked by hand. Interviews are in month 1441, so the window is 1405 to 1440."""

import duckdb
import numpy as np
import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close, assert_same_table

AT_26 = 1093  # 25-29 throughout the window


def women(*born, **columns):
    return pd.DataFrame({"woman_id": range(1, len(born) + 1), "born": born, "interviewed": 1441} | columns)


def births(*of_each_woman):
    rows = [(woman, born) for woman, dates in enumerate(of_each_woman, start=1) for born in dates]
    return pd.DataFrame(rows, columns=["woman_id", "born"])


def observed(*tables, **options):
    return tfrsql.survey_rates(*tables, **options).query("exposure > 0")


def test_edges_of_the_window_and_of_an_age_group():
    rates = observed(women(1183, 1183), births([1404, 1405, 1441], [1422, 1423]))
    assert_close(rates[["age", "births", "exposure"]], [[15, 2, 3], [20, 1, 3]])


def test_twins_take_successive_orders_and_are_two_events_at_the_earlier_parity():
    tables = women(AT_26), births([1410, 1430, 1430])
    counts = tfrsql.survey_births(*tables, months=36).query("births > 0")
    assert_close(counts[["birth_order", "births"]], [[1, 1], [2, 1], [3, 1]])
    cells = (
        tfrsql.survey_cells(*tables, months=36)
        .groupby("parity", as_index=False)[["births", "exposure"]]
        .sum()
    )
    assert_close(cells, [[0, 1, 6 / 12], [1, 2, 20 / 12], [3, 0, 10 / 12]])
    by_order = tfrsql.survey_indices(*tables, per_order=True, months=36, min_age=26, max_age=28)
    assert_close(by_order["tfr"].head(3), [1, 1, 1])
    assert not np.isinf(by_order.select_dtypes("float")).any().any()


def test_all_women_factor_multiplies_exposure_only():
    tables = women(AT_26, exposure_factor=2), births([1420])
    assert_close(observed(*tables)["rate"], 1 / 6)
    by_parity = tfrsql.survey_population(*tables, months=36).groupby("parity")["exposure"].sum()
    assert_close(by_parity, [3 + 16 / 12, 20 / 12])


def test_a_covariate_that_changes():
    changes = pd.DataFrame({"woman_id": [1], "changed": [1429], "married": [True]})
    rates = observed(women(AT_26, married=False), births([1439]), ["married"], changes=changes)
    assert rates["married"].tolist() == [False, True]
    assert_close(rates[["births", "exposure"]], [[0, 2], [1, 1]])


def test_a_change_leaves_the_other_covariates_as_they_were():
    changes = pd.DataFrame(
        {"woman_id": 1, "changed": [1429, 1417], "job": ["yes", None], "home": [None, "town"]}
    )
    rates = observed(women(AT_26, job="no", home="farm"), births([1439]), ["home", "job"], changes=changes)
    assert (rates["home"] + " " + rates["job"]).tolist() == ["farm no", "town no", "town yes"]
    assert_close(rates["exposure"], [1, 1, 1])


def test_placeholder_dates_are_no_births_and_are_counted():
    cells = tfrsql.survey_cells(women(AT_26), births([0, 8888, 1420]), months=36)
    assert_close(cells.groupby("parity")["births"].sum(), [1, 0])
    assert set(cells["note"]) == {"births with a placeholder date, left out: 2"}


def test_another_calendar(con):
    assert str(con.execute("SELECT tfr_cmc_date(1297 + 92)").fetchall()[0][0]) == "2015-09-01"
    tables = women(1000, interviewed=1310), births([1297])
    assert tfrsql.survey_births(*tables, calendar_offset=92).query("births > 0")["year"].tolist() == [2015]


def test_look_alike_columns_of_a_recode():
    recode = pd.DataFrame({"caseid": ["1"], "v011": AT_26, "v008": 1441, "b3_01": 1430, "b3_x_01": 1420})
    assert_close(observed(recode)["births"], 1)


def test_one_cluster_holds_an_age_group():
    tables = women(877, 930, 930, cluster=[1, 1, 2]), births([1430], [1420], [])
    rates = observed(*tables, se="jackknife").set_index("age")
    assert_close(rates.loc[45, ["births", "exposure", "rate"]], [1, 2, 0.5])
    assert pd.isna(rates.loc[45, "rate_se"]) and "one cluster" in rates.loc[45, "note"]
    total = tfrsql.survey(*tables, se="jackknife", min_age=40).iloc[0]
    assert total["tfr"] > 2.5 and pd.isna(total["tfr_se"]) and "one cluster" in total["note"]


def test_late_entry_keeps_earlier_births_in_the_parity():
    cells = tfrsql.survey_cells(women(AT_26, entered=1429), births([1410, 1435]))
    by_parity = cells.groupby("parity", as_index=False)[["births", "exposure"]].sum()
    assert_close(by_parity, [[1, 1, 7 / 12], [2, 0, 5 / 12]])


def test_dates_give_what_their_codes_give():
    def dated(table, *names):
        months = {name: np.datetime64("1899-12") + table[name].to_numpy("timedelta64[M]") for name in names}
        return table.assign(**{name: month + np.timedelta64(27, "D") for name, month in months.items()})

    coded = women(1183, 1100), births([1405, 1440], [1422])
    expected = tfrsql.survey_cells(*coded)
    assert_same_table(
        tfrsql.survey_cells(dated(coded[0], "born", "interviewed"), dated(coded[1], "born")), expected
    )


def test_rows_that_cannot_be_used_are_counted():
    result = tfrsql.survey_indices(
        women(AT_26, 9999), births([1420, 1442], [], [1400]), months=36, min_age=26, max_age=28
    )
    assert_close(result["births"], 1)
    for phrase in ("women with a placeholder date", "births with no woman", "births after the interview"):
        assert f"{phrase}, left out: 1" in result["note"].item()


def test_an_age_group_that_is_observed_only_in_part_is_noted():
    tables = women(AT_26), births([1420])
    assert "only ages 26-28 are observed" in observed(*tables)["note"].item()
    assert "only ages 26-28 are observed" in tfrsql.survey(*tables, min_age=25, max_age=29)["note"].item()
    assert "only ages" not in tfrsql.survey(*tables, min_age=26, max_age=28)["note"].item()


def test_a_year_that_is_observed_only_in_part_is_noted():
    tables = women(AT_26, entered=1410), births([1420])
    rates = observed(*tables, years="2017-2020")
    assert rates["year"].tolist() == [2017, 2018, 2019]
    assert rates["note"].str.contains("only part of the period").tolist() == [True, False, False]
    pooled = tfrsql.survey(*tables, years="2019-2020", pool_years=2, min_age=28, max_age=28)
    assert "only part of the period" in pooled["note"].item()


def test_no_general_fertility_rate_for_a_stratum_that_lacks_the_older_women(sample):
    given = sample["women"]
    is_young = (given["woman_id"] % 2 == 0) & (given["interviewed"] - given["born"] < 12 * 35)
    result = tfrsql.survey(given.assign(young=is_young), sample["births"], ["young"], max_age=29)
    assert result["tfr"].notna().all() and result["gfr"].notna().tolist() == [True, False]
    assert "no gfr" in result["note"][1]


def test_births_that_are_all_repeated_are_noted(sample):
    result = tfrsql.survey(sample["women"], pd.concat([sample["births"]] * 2))
    assert "check the births for repeated rows" in result["note"].item()


def test_a_recode_that_lacks_some_births_is_an_error():
    recode = pd.DataFrame({"v011": [AT_26], "v008": 1441, "v201": 2, "b3_01": 1430})
    assert_close(observed(recode.assign(b3_02=1410))["births"], 2)
    with pytest.raises(tfrsql.TfrsqlError, match="fewer dates in b3_01 to b3_20 than births in v201: 1"):
        tfrsql.survey(recode)


@pytest.mark.parametrize("option", ["months := 36.5", "min_age := 15.5", "age_width := 2.5"])
def test_an_option_that_is_not_whole_is_an_error_in_sql(con, option):
    con.register("coded_women", women(AT_26, b3_01=1420))
    with pytest.raises(duckdb.Error, match=f"{option.split()[0]} .*whole number"):
        con.execute(f"FROM tfr_survey('coded_women', {option})").fetchall()


@pytest.mark.parametrize(
    ("given", "options", "message"),
    [
        (women(1430), {}, "before the mother was born.*woman 1"),
        (women(AT_26, AT_26, woman_id=1), {}, "Repeated woman_id values: 1"),
        (women(AT_26, weight=-1), {}, "negative or missing weight: 1"),
        (women(AT_26, exposure_factor=106), {}, "Divide a DHS all-women factor"),
        (women(AT_26, AT_26, cluster=[1, None]), {}, "no value in the column cluster"),
        (women(AT_26, woman_id=7), {}, "No birth has the woman_id"),
        (women(AT_26).drop(columns="interviewed"), {}, "no column interviewed"),
        (women(AT_26), {"by": ["regoin"]}, "no column regoin"),
        (women(AT_26), {"years": "1950"}, "No woman is observed"),
        (women(AT_26), {"years": "2014-2005"}, "range of years"),
        (women(AT_26, v000="ET7"), {"years": "2018"}, "calendar_offset"),
        (women(AT_26), {"se": "bootstrap"}, "taylor"),
    ],
)
def test_bad_input_is_an_error(given, options, message):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.survey(given, births([1420]), **options)
