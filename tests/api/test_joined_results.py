"""Tables and charts of results that the caller has joined, filtered, relabelled or saved."""

import io

import pandas as pd
import pytest
from matplotlib.figure import Figure

import tfrsql
from tests.plots.drawn import lines
from tests.small_country import counts, women
from tests.support import assert_close
from tfrsql.compiler.rules import rules


def cells(result, *figures, **options):
    return tfrsql.paper_table(result, *figures, **options).data.to_numpy().tolist()


def axes():
    return Figure().subplots()


def years(*tfr, first=2010):
    return pd.DataFrame({"year": range(first, first + len(tfr)), "tfr": tfr, "note": None})


def parts(quantum, tempo):
    rows = {"from_year": 2010, "to_year": 2015, "part": ["quantum", "tempo"], "effect": [quantum, tempo]}
    return pd.DataFrame(rows).assign(difference=quantum + tempo, note=None)


def joined(first, second, name="country", values=("A", "B")):
    return pd.concat([first.assign(**{name: values[0]}), second.assign(**{name: values[1]})])


@pytest.fixture(scope="module")
def east(data):
    return [data / "hfd" / "east_germany" / f"DEUTE{name}.txt" for name in ("birthsRRbo", "exposRR")]


@pytest.fixture(scope="module")
def cohort_table(east):
    return tfrsql.cohort_life_table(*east)


@pytest.fixture(scope="module")
def by_order(east):
    return tfrsql.decomposition(*east, from_year=1975, to_year=1980, parts="tempo", per_order=True, draws=50)


def test_each_added_group_has_its_own_total():
    both = joined(parts(0.1, 0.2), parts(0.3, 0.4))
    assert [row[-1] for row in cells(both)] == ["0.100", "0.200", "0.300", "0.300", "0.400", "0.700"]
    assert cells(both, across="country")[-1] == ["", "", "Total difference", "0.300", "0.700"]


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("country", ("A", "B")),
        ("sex", ("men", "women")),
        ("iso", (276, 410)),
        ("sex_ratio_used", (1.04, 1.06)),
    ],
)
def test_an_added_group_counts_wherever_it_stands(name, values):
    both, (first, second) = joined(years(1.5), years(1.2), name, values), map(str, values)
    for result in (both, both.set_index(name), both[["year", name, "tfr"]]):
        assert cells(result, "tfr") == [[first, "2010", "1.50"], [second, "2010", "1.20"]]
        assert cells(result, "tfr", across=name) == [["2010", "1.50", "1.20"]]
        assert_close(tfrsql.plot_strata(result, axes()).lines[0].get_xdata(), [1.5, 1.2])


def test_an_added_figure_is_no_group():
    result = years(1.5, 1.6).assign(gap=[0.25, 0.35])
    assert cells(result) == [["2010", "1.50", "0.250"], ["2011", "1.60", "0.350"]]
    assert cells(result, "tfr") == [["2010", "1.50"], ["2011", "1.60"]]
    drawn = tfrsql.plot_indices(result.assign(people=[100, 200]), axes())
    assert_close(lines(drawn)["TFR"].get_ydata(), [1.5, 1.6])


def test_an_added_group_keeps_its_name_on_totals():
    result = pd.DataFrame({"area": ["x", None], "is_total": [False, True], "tfr": [2.0, 3.0], "tfr_se": 0.1})
    both = joined(result, result)
    assert [row[:2] for row in cells(both)] == [["A", "x"], ["", "All"], ["B", "x"], ["", "All"]]
    names = [label.get_text() for label in tfrsql.plot_survey(both, axes()).get_yticklabels()]
    assert names == ["A, x", "A, All", "B, x", "B, All"]
    tiers = pd.DataFrame({"region": [None, "r", "r"], "town": None, "tier": [0, 1, 2], "tfr": 1.5})
    assert [row[1:3] for row in cells(tiers.assign(country="A"))] == [
        ["All", "All"],
        ["r", "All"],
        ["", "Unknown"],
    ]


def test_rows_that_cannot_be_told_apart_are_refused():
    with pytest.raises(tfrsql.TfrsqlError, match=r"several rows for one year.*assign"):
        tfrsql.paper_table(pd.concat([years(1.5), years(1.2)]))
    for show in (tfrsql.paper_table, tfrsql.plot_decomposition):
        for second in (parts(0.2, 0.1), parts(0.3, 0.4).assign(part=["a", "b"])):
            with pytest.raises(tfrsql.TfrsqlError, match="cannot be told apart"):
                show(pd.concat([parts(0.1, 0.2), second]))


def test_a_chart_of_one_group_neither_sums_nor_joins_two():
    with pytest.raises(tfrsql.TfrsqlError, match="Keep the rows of one country"):
        tfrsql.plot_decomposition(joined(parts(0.1, 0.2), parts(0.3, 0.4)))
    with pytest.raises(tfrsql.TfrsqlError, match="Keep the rows of one country"):
        tfrsql.plot_indices(joined(years(1.5), years(1.2, first=2011)))


def test_the_open_order_is_asked_for_after_a_csv_file():
    result = tfrsql.indices(counts(), women(), per_order=True, top_order=3).query("year == 2002")
    saved = pd.read_csv(io.StringIO(result.to_csv()))
    with pytest.raises(tfrsql.TfrsqlError, match=r"open_at=3 for 3\+"):
        tfrsql.paper_table(saved)
    with pytest.raises(tfrsql.TfrsqlError, match="whole number from 3"):
        tfrsql.paper_table(saved, open_at=2)
    assert cells(saved, "tfr", open_at=3) == cells(result, "tfr")
    assert [row[1] for row in cells(saved, "tfr", open_at=3)] == ["1", "2", "3+"]
    drawn = tfrsql.plot_mean_age(result.query("birth_order < 3"), axes())
    assert list(lines(drawn)) == ["1st", "2nd"]


def test_a_sum_of_some_orders_names_them(cohort_table):
    def label(rows):
        return tfrsql.plot_cohort_life_table(rows, axes()).get_ylabel()

    assert label(cohort_table) == "Births so far, per woman"
    assert label(cohort_table.query("birth_order <= 2")) == "1st and 2nd births so far, per woman"
    rates = tfrsql.rates(counts(), women()).query("birth_order > 3")
    assert tfrsql.plot_age_profiles(rates, axes()).get_ylabel() == "4th and 5th+ births per 1,000 women"


def test_a_broken_cohorts_note_is_where_its_table_ends(cohort_table):
    rows = cohort_table.query("cohort == 1950")
    assert set(rows.dropna(subset="note").query("note.str.contains('no rates')").age) == {38}
    assert rows.age.max() == 38 and rows.query("age == 30").note.isna().all()


def test_a_forecast_is_drawn_and_its_absence_has_a_remedy():
    cohorts = pd.DataFrame({"cohort": [1950, 1951], "cfr": float("nan"), "mean_age": float("nan")})
    with pytest.raises(tfrsql.TfrsqlError, match=r"35 unbroken years.*max_age"):
        tfrsql.plot_cohorts(cohorts)
    cohorts["cfr_forecast"] = [1.8, 1.7]
    assert_close(lines(tfrsql.plot_cohorts(cohorts, axes()))["Forecast"].get_data(), [1950, 1951, 1.8, 1.7])
    drawn = lines(tfrsql.plot_cohorts(cohorts, axes(), indices=years(1.5, 1.6).assign(mean_age=[24, 25])))
    assert_close(drawn["Cohort forecast, placed at age 25.0"].get_data(), [1975, 1976, 1.8, 1.7])


def test_a_decomposition_by_order_says_what_has_an_interval_and_heads_its_total(by_order):
    assert tfrsql.plot_decomposition(by_order, axes()).get_ylabel().endswith("95% interval for the total")
    table = tfrsql.paper_table(by_order, across="birth_order", uncertainty="none")
    assert table.data.columns[-1][1] == "All" and table.footer == ["Blank cells were not computed."]
    assert table.data.iloc[-1].tolist()[2:] == ["Total difference", *[""] * 5, "0.402"]


def test_labels_take_a_value_as_the_result_or_the_table_has_it_and_warn_of_others():
    table = tfrsql.paper_table(
        parts(0.1, 0.2), labels={"quantum": "Level", "Tempo": "Timing", "Part": "Cause"}
    )
    assert table.data.Cause.tolist() == ["Level", "Timing", "Total difference"]
    with pytest.warns(UserWarning, match="labels names 'quantun'.*Did you mean 'quantum'"):
        tfrsql.paper_table(parts(0.1, 0.2), labels={"quantun": "Level"})


def test_footnotes_call_figures_by_their_headings_and_go_only_with_them():
    result = years(1.5).assign(gfr=float("nan"), note=rules()["no_gfr"].note)
    assert tfrsql.paper_table(result, "tfr").footer == []
    assert tfrsql.paper_table(result, ["tfr", "gfr"]).footer == [
        "ᵃ No general fertility rate: ages 15-44 are not all observed.",
    ]
    result = years(1.5).assign(tfr_kp=float("nan"), note=rules()["variance_needs_neighbours"].note)
    assert tfrsql.paper_table(result, ["tfr", "tfr_kp"]).footer == [
        "ᵃ Variance-adjusted TFR needs figures by birth order for this year and two on each side.",
    ]


def test_totals_across_two_groups_are_explained():
    result = pd.DataFrame({"a": ["x", None], "b": ["y", None], "is_total": [False, True], "tfr": [2.0, 3.0]})
    table = tfrsql.paper_table(result, across="b")
    assert table.data.to_numpy().tolist() == [["x", "2.00", ""], ["All", "", "3.00"]]
    assert table.footer == ["All is the total over the groups. Blank cells were not computed."]


def test_two_compared_groups_are_named():
    tables = [joined(table, table, "area", ("North", "South")) for table in (counts(), women())]
    result = tfrsql.decomposition(
        *tables, compare="area", from_level="South", to_level="North", from_year=2002
    )
    assert cells(result, labels={"North": "N"})[0][:2] == ["South, 2002", "N, 2002"]


def test_mens_figures_say_whose_they_are():
    result = years(1.5).assign(mean_age=33.0)
    result.attrs["tfrsql"] = {"job": "tfr_fathers"}
    assert list(tfrsql.paper_table(result).data) == ["Year", "Men's TFR", "Mean age of fathers"]


def test_labels_for_the_codes_of_one_column():
    rows = pd.DataFrame({"region": [1, 2], "birth_order": [2, 1], "tfr": [0.5, 0.7]})
    names = {1: "North", 2: "South"}
    found = cells(rows, labels={"region": names}, open_at=3)
    assert [row[:2] for row in found] == [["North", "2"], ["South", "1"]]
    with pytest.raises(tfrsql.TfrsqlError, match="both region and birth_order"):
        cells(rows, labels=names, open_at=3)


def test_gfr_keeps_its_unit_when_results_are_joined():
    survey, register = (pd.DataFrame({"year": [2020], "gfr": [gfr]}) for gfr in (0.185, 47.9))
    with pytest.raises(tfrsql.TfrsqlError, match="per woman in some rows"):
        cells(joined(survey, register))
    assert "per woman" in str(tfrsql.paper_table(joined(survey, survey)))
    assert "births per 1,000" in str(tfrsql.paper_table(joined(survey.assign(gfr=185.0), register)))


def test_a_truncated_rate_is_marked():
    rates = pd.DataFrame({"age": [40, 45], "rate": [0.1, 0.03], "truncated": [False, True]})
    table = tfrsql.paper_table(rates, "rate")
    assert table.data.iloc[:, -1].tolist() == ["0.100", "0.030ᵃ"] and "Truncated" in table.footer[0]


def test_a_decomposition_says_what_it_compared(east):
    periods = {"from_year": 1976, "to_year": 1981, "pool_years": 5}
    pooled = tfrsql.decomposition(*east, parts="parity", history="stationary", **periods)
    assert cells(pooled)[0][:2] == ["1976\N{EN DASH}1980", "1981\N{EN DASH}1985"]
    assert "on the PATFR" in str(tfrsql.paper_table(pooled))
    assert "1976\N{EN DASH}1980 to 1981" in tfrsql.plot_decomposition(pooled, axes()).get_title("right")


def test_signs_of_comparison_are_latex():
    assert r"$\geq$ 12" in tfrsql.paper_table(years(1.5).assign(schooling="≥ 12")).to_latex()
