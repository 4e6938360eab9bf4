"""One suite for DuckDB, PostgreSQL and Spark. Spark is slow to start, so all that needs it is here."""

import datetime
import random
import re
import runpy

import pandas as pd
import pytest

import tfrsql
from tests import small_country
from tests.docs.pages import blocks_tested_in
from tests.engines.comparing import assert_agree, once_by_macro
from tests.properties import grids
from tests.support import PROJECT, assert_close

ODD_NAMES = ['Mother\'s "Region"', "select"]


def registry():
    """Mothers born on a leap day, and births within days of their birthdays. The last year ends in June."""
    rng, rows = random.Random(3), []
    for _ in range(9000):
        mother = datetime.date(rng.choice(range(1976, 2001, 4)), 2, 29)
        day = datetime.date(rng.randint(2019, 2021), 2, 27) + datetime.timedelta(rng.randint(0, 3))
        if rng.random() < 0.6:
            mother += datetime.timedelta(rng.randint(0, 1400))
            day = datetime.date(2019, 1, 1) + datetime.timedelta(rng.randint(0, 1270))
        order = rng.choice([1, 1, 1, 2, 2, 3, 4, 6, 99, None])
        rows.append((day, mother, order, rng.choice(["north", "O'Brien", None]), rng.choice([1, 2])))
    table = pd.DataFrame(rows, columns=["birth_date", "mother_birth_date", "birth_order", *ODD_NAMES])
    return table.astype({"birth_order": "Int64"})


def registry_and_women():
    births = registry()
    strata = births[ODD_NAMES].drop_duplicates()
    both_sexes = strata.merge(pd.DataFrame({"sex": ["F", "M"]}), how="cross")
    women = small_country.women(range(2019, 2023)).assign(exposure=250.0).merge(both_sexes, how="cross")
    return {"births": births, "population": women}


def awkward_grid(**options):
    """A stratum for each fault, hazards of 0 and 1 among them, and a NULL stratum."""
    return grids.random_grid("engines", range(2000, 2006), **options).tables()


def labelled_rates():
    table = small_country.counts().astype({"age": int})
    table["age"] = [f"{age // 5 * 5}-{age // 5 * 5 + 4}" for age in table.age]
    table["birth_order"] = table.birth_order.astype(str).replace("5", "5+")
    rates = table.groupby(["year", "age", "birth_order"], as_index=False).births.mean()
    return {"births": rates.assign(rate=rates.pop("births") / small_country.WOMEN)}


def long_series():
    return {"births": small_country.counts(range(1980, 2018)).assign(exposure=small_country.WOMEN)}


def fathers_and_men():
    """Fathers by date of birth, a third of them unknown, and men in groups beside the women."""
    births = registry().drop(columns=ODD_NAMES[0])
    births["father_birth_date"] = [
        None if row % 3 == 0 else day - datetime.timedelta(row % 2500)
        for row, day in enumerate(births.mother_birth_date)
    ]
    keys = [[1, 2], range(2019, 2023), range(10, 70, 5), ["female", "male"]]
    men = pd.MultiIndex.from_product(keys, names=["select", "year", "age", "sex"]).to_frame(index=False)
    return {"births": births, "men": men.assign(exposure=4000.0 + men.age + 500 * (men.sex == "male"))}


def spoiled_fathers():
    """Fathers by age: as they are, with a code, cut at 44, and with many old ones."""
    whole = pd.DataFrame({"father_age": range(15, 70)})
    whole["births"] = (500 * 0.85 ** (whole.father_age - 30).abs()).round()
    coded = pd.concat([whole, pd.DataFrame({"father_age": [98], "births": [300.0]})])
    cases = [whole, coded, whole.query("father_age < 45"), whole.assign(births=whole.births + 40)]
    births = pd.concat([case.assign(region=number, year=2020) for number, case in enumerate(cases)])
    men = pd.MultiIndex.from_product([range(4), [2020], range(15, 60)], names=["region", "year", "age"])
    return {"births": births, "men": men.to_frame(index=False).assign(exposure=4000.0)}


REGION = {"by": ["region"]}
STATIONARY = {"history": "stationary"}
# The registry's mothers are heaped on leap days.
HEAPED = {"accept": "placeholder_date"}
CASES = {
    "a registry by two strata with odd names": (
        "indices",
        registry_and_women,
        {"by": ODD_NAMES, "shape": "registry", **STATIONARY, **HEAPED},
    ),
    "a registry's months": (
        "births",
        lambda: {"registry": registry()},
        {"by": ODD_NAMES[:1], "period": "month", **HEAPED},
    ),
    "faults and a census": ("indices_by_order", lambda: awkward_grid(census_years=[2001]), REGION),
    "hazards in pooled years": ("hazards", awkward_grid, {**REGION, **STATIONARY, "pool_years": 2}),
    "a life table of seven orders": (
        "life_table",
        awkward_grid,
        {**REGION, **STATIONARY, "method": "half_year", "top_order": 7},
    ),
    "rates with labels": ("rates", labelled_rates, {"shape": "rates"}),
    "parities": ("parity_distribution", long_series, {"top_order": 3}),
    "cohorts": ("cohorts_by_order", long_series, {"tempo": "trailing", "mean_age_digits": 2}),
    "a cohort table": ("cohort_life_table", long_series, {"top_order": 4}),
    "optional measures": (
        "indices",
        long_series,
        {"table_mean_age": True, "variance_effects": True, **STATIONARY},
    ),
    "fathers": (
        "fathers",
        fathers_and_men,
        {"by": ["select"], "shape": "registry", "accept": "placeholder_date,ages_without_fathers"},
    ),
    "spoiled fathers": ("fathers", spoiled_fathers, REGION),
    "the check": ("check", lambda: awkward_grid(census_years=[2001]), REGION),
    "mean ages": ("mean_age_decomposition", awkward_grid, {**REGION, "from_year": 2001, "per_order": True}),
}


def expected_in(case):
    job, tables, options = CASES[case]
    return once_by_macro(job, tables(), **options)


@pytest.mark.parametrize("case", CASES)
def test_an_engine_gives_the_macros_result(engine, case):
    job, tables, options = CASES[case]
    assert_agree(engine.run(job, tables(), **options), expected_in(case))


def test_the_cases_hold_each_finding_on_fathers():
    notes = expected_in("spoiled fathers").note.fillna("").str.extract(r"accept (\w+)")[0].fillna("")
    assert notes.tolist() == ["", "heap_of_fathers", "ages_without_fathers", "old_fathers"]
    assert expected_in("fathers").tfr.notna().any()


def test_the_cases_hold_hazards_of_0_and_1_and_a_null_stratum():
    hazards = once_by_macro("hazards", awkward_grid(), **REGION, **STATIONARY)
    assert {0.0, 1.0} <= set(hazards.hazard_r) and hazards.region.isna().any()


def test_the_usa(engine, data):
    tables = {
        "births": tfrsql.read(data / "hfd/usa/USAbirthsRRbo.txt"),
        "population": tfrsql.read(data / "hfd/usa/USAexposRR.txt", "population"),
    }
    found = engine.run("indices", tables)
    assert_agree(found, once_by_macro("indices", tables))
    in_1976 = found.set_index("year").loc[1976, ["tfr", "tfr_adj", "patfr", "tfr_suv_r"]]
    assert_close(in_1976.astype(float), [1.738812, 1.957126, 1.763688, 1.894344], 1e-6)


@pytest.fixture(scope="module")
def histories(tmp_path_factory):
    files = tfrsql.simulate_histories(tmp_path_factory.mktemp("histories"), women=400)
    return {role: pd.read_parquet(files[role]) for role in ("women", "births")}


@pytest.mark.parametrize(
    ("job", "options"),
    [
        ("survey", {"years": "2015-2020", "pool_years": 3, "by": ["education"]}),
        ("survey_rates", {"se": "jackknife"}),
        ("survey_cells", {"duration_width": 24, "months": 60, "by": ["education"]}),
        ("survey_births", {}),
        ("survey_population", {"years": "2010-2020"}),
        ("survey_episodes", {"months": 120}),
    ],
)
def test_birth_histories(engine, histories, job, options):
    assert_agree(engine.run(job, histories, **options), once_by_macro(job, histories, **options))


def test_covariates_that_change(engine):
    women = pd.DataFrame(
        {"woman_id": [1, 2], "born": 1100, "interviewed": 1441, "married": "no", "town": ["a", "b"]}
    )
    changes = pd.DataFrame(
        {"woman_id": [1, 1], "changed": [1415, 1429], "married": [None, "yes"], "town": ["c", None]}
    )
    tables = {"women": women, "births": pd.DataFrame({"woman_id": [1], "born": [1439]}), "changes": changes}
    options = {"by": ["married", "town"], "months": 36, "clusters": False}
    found = engine.run("survey_cells", tables, **options)
    assert_agree(found, once_by_macro("survey_cells", tables, **options))
    assert_close(
        found.query("married == 'yes' and town == 'c'")[["births", "exposure"]].sum().astype(float), [1, 1]
    )


def test_columns_are_mapped(engine):
    tables = {"births": small_country.counts(), "population": small_country.women()}
    own = {
        "births": tables["births"].assign(birth_order=lambda rows: rows.birth_order - 1),
        "population": tables["population"].rename(columns={"exposure": "Mid Year"}),
    }
    own["births"].columns = ["year", "MAGER", "order", "births"]
    order = ("`order`" if engine.dialect == "spark" else '"order"') + " + 1"
    columns = {"age": "MAGER", "birth_order": order, "exposure": "Mid Year"}
    assert_agree(engine.run("rates", own, columns=columns), once_by_macro("rates", tables))


@pytest.mark.parametrize(
    ("message", "spoil"),
    [
        (
            r"negative births, rates or weights, as at year \d+, age 30, birth order \d",
            lambda rows: small_country.changed(rows, "age == 30", births=-1.0),
        ),
        ("there are no births", lambda rows: rows.head(0)),
        (
            "cannot read 'Total' in the births' age",
            lambda rows: rows.assign(age=rows.age.astype(str).replace("49", "Total")),
        ),
    ],
    ids=["negative", "empty", "total"],
)
def test_bad_input_fails_with_our_message(engine, message, spoil):
    with pytest.raises(engine.error, match=message):
        engine.run("indices", {"births": spoil(small_country.counts()), "population": small_country.women()})


@pytest.mark.parametrize("name", ["on_duckdb", "on_postgres"])
def test_women_counted_on_1_january(name, request):
    tables = {"population": awkward_grid()["population"]}
    found = request.getfixturevalue(name).run("from_january_first", tables, **REGION)
    assert_agree(found, once_by_macro("from_january_first", tables, **REGION))


@pytest.mark.parametrize("name", ["on_duckdb", "on_postgres"])
def test_counts_are_not_taken_for_a_registry(name, request):
    engine = request.getfixturevalue(name)
    with pytest.raises(engine.error, match="set shape to counts"):
        engine.run("births", {"registry": small_country.counts()}, shape="registry")


def test_a_mapped_age_comes_before_the_dates(engine):
    births = registry().assign(mager=33)
    assert set(engine.run("births", {"registry": births}, columns={"age": "mager"}).age) == {33}


def test_postgres_does_not_overlook_a_column_with_capitals(on_postgres):
    women = small_country.women().merge(pd.DataFrame({"Sex": ["F", "M"]}), how="cross")
    tables = {"births": small_country.counts(), "population": women}
    with pytest.raises(on_postgres.error, match="population has a column Sex, with capitals"):
        on_postgres.run("rates", tables)
    assert_agree(on_postgres.run("rates", tables, columns={"sex": "Sex"}), once_by_macro("rates", tables))


def test_spark_keeps_the_rows_on_the_cluster_and_leaves_no_views(on_spark, usual_spark, monkeypatch):
    births = on_spark.frame(registry())
    with monkeypatch.context() as patch:
        for way in ("collect", "toPandas", "toArrow", "toLocalIterator"):
            patch.setattr(type(births), way, lambda *_: pytest.fail("rows were collected"))
        counts = tfrsql.births(births, **HEAPED)
    assert type(counts) is type(births)
    assert counts.selectExpr("sum(births)").first()[0] == len(registry())
    assert not [table.name for table in on_spark.session.catalog.listTables() if "tfr__" in table.name]
    assert on_spark.session.conf.get("spark.sql.constraintPropagation.enabled") == "true"
    with pytest.raises(tfrsql.TfrsqlError, match="population is not a Spark DataFrame"):
        tfrsql.indices(births, small_country.women())


def test_compile_gives_spark_a_script_that_finds_other_names_and_leaves_out_men(on_spark):
    tables = registry_and_women()
    tables["births"] = tables["births"].rename(columns={"birth_order": "bord"})
    tables["population"] = tables["population"].rename(columns={"sex": "gender"})
    found = on_spark.compiled("indices", tables, by=ODD_NAMES, shape="registry", **STATIONARY, **HEAPED)
    expected = expected_in("a registry by two strata with odd names")
    assert_agree(found.sort_values([*ODD_NAMES, "year"]), expected)

    counts = {"registry": small_country.counts().rename(columns={"births": "n"})}
    found = on_spark.compiled("births", counts, shape="counts")
    assert_agree(found.sort_values(["year", "age", "birth_order"]), once_by_macro("births", counts))


@pytest.fixture
def usual_spark(on_spark):
    with on_spark.as_users_have_it():
        yield on_spark


def test_the_spark_examples(usual_spark, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    files = tfrsql.simulate("demo", births_per_year=4000, years=3)
    (block,) = blocks_tested_in(__file__)
    # Spark resolves relative paths from where it was started.
    exec(re.sub('"(demo/|indices")', f'"{tmp_path}/\\1', block.code), {"spark": usual_spark.session})
    expected = tfrsql.indices(files["births"], files["women"], by=["region"])
    assert_agree(pd.read_parquet("indices").sort_values(["region", "year"], ignore_index=True), expected)

    indices = runpy.run_path(str(PROJECT / "examples/warehouse/spark.py"))["indices"]
    assert indices.where("patfr BETWEEN 1 AND 3").count() == 12 and "tfr_adj" in capsys.readouterr().out


@pytest.mark.parametrize("name", ["on_duckdb", "on_postgres"])
def test_an_instant_has_the_same_day_in_every_zone(name, request):
    engine = request.getfixturevalue(name)
    instant = "CAST('2020-01-01 01:00:00+00' AS TIMESTAMPTZ)"
    engine.con.execute(f"CREATE TEMP TABLE zoned AS SELECT {instant} AS birth_date, 25 AS age")
    engine.con.execute("SET TimeZone = 'America/Los_Angeles'")
    request.addfinalizer(lambda: engine.con.execute("RESET TimeZone"))
    assert engine.query(tfrsql.compile("births", engine.dialect, births="zoned")).year.tolist() == [2020]
