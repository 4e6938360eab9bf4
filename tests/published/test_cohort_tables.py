"""The Human Fertility Database's cohort tables and cumulative rates."""

import pandas as pd
import pytest

import tfrsql
from tests.support import assert_close

ORDERS = dict(enumerate(["1", "2", "3", "4", "5p"], 1))
TRIANGLES = ("east_germany/DEUTEbirthsTRbo.txt", "east_germany/DEUTEexposTR.txt")


def published(data, name):
    table = pd.read_csv(data / f"extensions/hfd/{name}.txt", sep=r"\s+", skiprows=2, na_values=".")
    when, age = table.columns[:2]
    return table.assign(**{age: table[age].astype(str).str.rstrip("+-").astype(int)}).set_index([when, age])


def by_order(table, **headings):
    """A row for each order, of the columns whose headings have its name or its parity."""
    parts = {
        order: pd.DataFrame({ours: table[one.format(name, order - 1)] for ours, one in headings.items()})
        for order, name in ORDERS.items()
    }
    return pd.concat(parts).reorder_levels([1, 2, 0]).sort_index()


def cohort_table(data, name):
    table = by_order(published(data, name), b="b{0}x", l="l{1}x", Sb="Sb{0}x", m="m{0}x", q="q{0}x")
    return table.dropna(subset="b") / [10_000, 10_000, 10_000, 1, 1]


def ours(data, *files):
    table = tfrsql.cohort_life_table(*(data / "hfd" / name for name in files))
    return table.assign(before=table.cumulative - table.births).set_index(["cohort", "age", "birth_order"])


@pytest.fixture(scope="module")
def east(data):
    return ours(data, *TRIANGLES)


def test_east_germany_from_triangles(data, east):
    theirs = cohort_table(data, "DEUTEcft")
    found = east.reindex(theirs.index)
    assert_close(found[["births", "before"]], theirs[["b", "Sb"]], 0.00007)
    has_women = found.at_risk.notna()
    assert found.note[~has_women].str.contains("more births of this order").tolist() == [True] * 3
    assert_close(found.at_risk[has_women], theirs.l[has_women], 0.00007)
    many = theirs.l >= 0.01
    assert_close(found[many][["intensity", "probability"]], theirs[many][["m", "q"]], 0.00015)
    row = east.loc[(1946, 25, 2), ["births", "at_risk", "intensity", "probability", "before"]]
    assert_close(row, [0.049952, 0.416940, 0.120798, 0.119805, 0.353889], 1e-6)


def test_the_children_of_women_at_the_top_parity(data, east):
    theirs = published(data, "DEUTEcft").query("l4x >= 100").dropna(subset="b5px")
    top = east.xs(5, level="birth_order").reindex(theirs.index)
    assert_close(4 + top.before / top.at_risk, theirs.chix, 0.007)


def test_the_usa_from_squares(data):
    theirs = cohort_table(data, "USAcft").query(
        "Cohort + x <= 2009"
    )  # Their release has later years than our input.
    found = ours(data, "usa/USAbirthsRRbo.txt", "usa/USAexposRR.txt").reindex(theirs.index)
    assert_close(found.births, theirs.b, 0.002)
    assert_close(found.before, theirs.Sb, 0.006)
    has_women = found.at_risk.notna()
    assert has_women[theirs.l > 0].all()
    assert_close(found.at_risk[has_women], theirs.l[has_women], 0.006)


def test_cumulative_cohort_rates(data, east):
    theirs = by_order(published(data, "DEUTEccfrVHbo"), rate="CCFR{0}").rate.dropna().loc[:1976]
    # They are of exact ages, so that of one age is ours at the end of the age before.
    at_end = east.cumulative.rename(lambda age: age + 1, level="age")
    # The series breaks off after 1989, and our table stops before that year's last age, with one triangle.
    theirs = theirs.to_frame().query("Cohort + Age != 1990").rate
    found = east.before.combine_first(at_end).reindex(theirs.index)
    assert_close(found, theirs, 0.0005)


def test_cumulative_period_rates(data):
    theirs = by_order(published(data, "DEUTEcpfrRRbo"), rate="CPFR{0}").rate.dropna()
    folder = data / "hfd/east_germany"
    rates = tfrsql.rates(folder / "DEUTEbirthsRRbo.txt", folder / "DEUTEexposRR.txt")
    rates = rates.set_index(["year", "age", "birth_order"]).rate
    below = rates.groupby(["year", "birth_order"]).cumsum() - rates
    assert_close(below.reindex(theirs.index), theirs, 0.0005)


def from_births(folder):
    files = [folder / "DEUTEbirthsRRbo.txt", folder / "DEUTEexposRR.txt"]
    return files, {"census": folder / "DEUTEexposRRpa.txt"}


def from_intensities(folder):
    """Any women by parity have these intensities, if they are given the births to match."""
    rates = pd.read_csv(folder / "DEUTEmi.txt", sep=r"\s+", skiprows=2, na_values=".").fillna(0)
    rates = rates.set_axis(["year", "age", *ORDERS], axis="columns").melt(["year", "age"], var_name="order")
    rates = rates.assign(age=rates.age.str.rstrip("+-"), order=rates.order.astype(int))
    cells = rates[["year", "age"]].assign(parity=rates.order - 1, exposure=1e6 / rates.order)
    births = rates[["year", "age"]].assign(birth_order=rates.order, births=rates.value * cells.exposure)
    return [births, cells], {"accept": "rates_step"}


@pytest.mark.parametrize(("inputs", "tolerance"), [(from_intensities, 0.005), (from_births, 0.009)])
def test_the_period_tables_mean_ages(data, inputs, tolerance):
    theirs = pd.read_csv(data / "extensions/hfd/DEUTEpmab.txt", sep=r"\s+", skiprows=2, index_col="Year")
    tables, options = inputs(data / "hfd/east_germany")
    totals = tfrsql.indices(*tables, **options, table_mean_age=True).set_index("year").patfr_mean_age
    orders = tfrsql.indices(*tables, **options, table_mean_age=True, per_order=True)
    orders = orders.pivot(index="year", columns="birth_order", values="patfr_mean_age")
    assert theirs.size == 24
    assert_close(pd.concat([totals, orders], axis=1).loc[theirs.index], theirs, tolerance)
