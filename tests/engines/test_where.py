"""A condition applies to every table that has or implies its columns."""

import datetime

import pandas as pd
import pytest

import tfrsql
from tests.annual.tables import grid
from tests.engines.comparing import assert_agree, once_by_macro

CELLS = grid(region=[1, 2], year=[2022, 2023, 2024], age=range(15, 50))
WOMEN = CELLS.assign(exposure=20.0 * CELLS.region)
BIRTHS = pd.concat([CELLS.assign(status="resident"), CELLS.assign(status="visitor")], ignore_index=True)
REGISTRY = BIRTHS[["region", "status"]].assign(
    birth_date=[
        datetime.date(year, 1 + age % 12, 1) for year, age in zip(BIRTHS.year, BIRTHS.age, strict=True)
    ],
    mother_birth_date=[datetime.date(year - 1, 12, 31) for year in BIRTHS.year - BIRTHS.age],
)
TABLES = {"births": REGISTRY, "population": WOMEN.rename(columns={"year": "jahr"}).astype({"age": str})}


def test_each_part_of_a_condition_reaches_the_tables_with_its_columns(engine):
    where = ["year <= 2023 AND (region = 1 AND status <> 'visitor')", "age BETWEEN 15 AND 44"]
    kept = "year <= 2023 and region == 1 and age <= 44"
    births = REGISTRY[BIRTHS.eval(kept) & (BIRTHS.status == "resident")]
    expected = once_by_macro("rates", {"births": births, "population": WOMEN.query(kept)})
    assert set(expected.year) == {2022, 2023} and expected.query("age == 30").rate.tolist() == [0.05] * 2
    found = engine.compiled("rates", TABLES, shape="registry", where=where)
    assert_agree(found.sort_values(["year", "age"]), expected)


@pytest.mark.parametrize("where", ["parity = 0", "status = 'resident' OR exposure > 0", "regoin = 1"])
@pytest.mark.parametrize("name", ["on_duckdb", "on_postgres"])
def test_a_condition_that_fits_no_table_is_an_error(name, where, request):
    engine = request.getfixturevalue(name)
    with pytest.raises(engine.error, match=r'^[^\n]*(fits no table|"regoin" does not exist)'):
        engine.compiled("rates", TABLES, shape="registry", where=where)


def test_so_it_is_on_spark(on_spark):
    with pytest.raises(Exception, match=r"^[^\n]*tfrsql: the condition regoin = 1 fits no table"):
        on_spark.compiled("births", {"registry": REGISTRY}, where="regoin = 1")


@pytest.mark.parametrize("name", ["on_duckdb", "on_postgres"])
def test_a_condition_sees_mapped_columns_and_labels(name, request):
    births = CELLS.assign(births=3, age=CELLS.age.astype(str).replace("49", "Total"), code=10 * CELLS.region)
    found = request.getfixturevalue(name).compiled(
        "births",
        {"registry": births.drop(columns="region")},
        shape="counts",
        by=["region"],
        columns={"region": "code / 10"},
        where="region = 2 AND age <> 'Total' AND year = '2024'",
    )
    assert set(found.region) == {2} and set(found.year) == {2024} and found.births.sum() == 3 * 34


@pytest.mark.parametrize("name", ["on_duckdb", "on_postgres"])
def test_one_tables_name_for_the_year_reaches_the_others_unless_it_is_aimed(name, request):
    where = ["jahr <= 2023", "births: year > 2022"]
    found = request.getfixturevalue(name).compiled("rates", TABLES, shape="registry", where=where)
    tables = {"births": REGISTRY[BIRTHS.year == 2023], "population": WOMEN.query("year <= 2023")}
    assert_agree(found, once_by_macro("rates", tables))


def test_an_untested_dialect_asks_which_table_has_another_column():
    tables = {"births": "b", "population": "w", "shape": "registry"}
    assert tfrsql.compile("rates", "snowflake", **tables, where="year <= 2023").count("<= 2023") == 2
    with pytest.raises(tfrsql.TfrsqlError, match="name its table"):
        tfrsql.compile("rates", "snowflake", **tables, where="status = 1")
