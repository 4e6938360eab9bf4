"""The committed package, the example pipeline on PostgreSQL, and the macros' figures on both adapters."""

import json
import os
import shutil
import sys
from pathlib import Path

import duckdb
import pandas as pd
import pytest

import tfrsql
from tests import small_country
from tests.engines.comparing import assert_agree, by_macro
from tests.engines.fixtures import put_package
from tests.programs import environment, run_program
from tests.support import PROJECT, require
from tfrsql.quoting import quote_name
from tfrsql.warehouse.dbt import COMMITTED, is_current, package_files
from tfrsql.warehouse.dbt.macros import macro_files

ODD = 'The "Area"'
BIRTHS, WOMEN = "source('registry', 'births')", "source('registry', 'women')"
MODELS = {
    "odd_births": f"SELECT *, nullif(region, 1) AS {quote_name(ODD)} FROM {{{{ {BIRTHS} }}}}",
    "odd_women": f"SELECT *, nullif(region, 1) AS {quote_name(ODD)} FROM {{{{ {WOMEN} }}}}",
    "orders": f"{{{{ tfrsql.indices_by_order(ref('odd_births'), ref('odd_women'), by=['region', {ODD!r}], "
    "history='stationary', top_order=6, tempo='trailing', stages=true) }}",
    "quarters": f"{{{{ tfrsql.rates({BIRTHS}, {WOMEN}, period='quarter') }}}}",
    "findings": f"{{{{ tfrsql.check({BIRTHS}, {WOMEN}, by='region') }}}}",
    "mothers": "SELECT n AS woman_id, n % 2 AS half, 900 + 3 * n AS born, 1441 AS interviewed "
    "FROM generate_series(1, 120) AS t (n)",
    "children": "SELECT woman_id, 1400 + woman_id % 40 AS born FROM {{ ref('mothers') }} WHERE born % 9 = 0",
    "survey": "{{ tfrsql.survey(ref('mothers'), ref('children'), by='half', totals=true, max_age=39) }}",
    "parts": f"{{{{ tfrsql.decomposition({BIRTHS}, {WOMEN}, by='region', draws=50) }}}}",
    "negative": "SELECT 2020 AS year, 25 AS age, -1 AS births, 10 AS exposure",
    "refused": "{{ tfrsql.rates(ref('negative')) }}",
    "refused_in_stages": "{{ tfrsql.rates(ref('negative'), stages=true) }}",
    "protected": f"{{{{ tfrsql.indices({BIRTHS}, {WOMEN}, by='region', min_count=5, stages=true) }}}}",
    "refused_and_protected": "{{ tfrsql.indices(ref('negative'), min_count=5, stages=true) }}",
    "lookup": "SELECT n AS region, 'North' AS province FROM generate_series(0, 2) AS t (n)",
    "tiers": f"{{{{ tfrsql.summary({BIRTHS}, {WOMEN}, by=['province', 'region'], areas=ref('lookup'), "
    "subtotals=true, stages=true) }}",
    "adjusted": f"{{{{ tfrsql.indices({BIRTHS}, {WOMEN}, variance_effects=true, stages=true) }}}}",
    "cohorts": f"{{{{ tfrsql.cohort_life_table({BIRTHS}, {WOMEN}) }}}}",
    "with_fathers": "SELECT *, mother_birth_date - 900 AS father_birth_date FROM {{ ref('odd_births') }}",
    "fathers": f"{{{{ tfrsql.fathers(ref('with_fathers'), {WOMEN}, max_age=49) }}}}",
    "counted_unlisted": "{{ tfrsql.births(source('unlisted', 'births')) }}",
}
# The catalog of columns does not list a materialized view or a file.
UNLISTED = """
sources:
  - name: unlisted
    schema: simulated_registry
    tables:
      - name: births
        identifier: stored_births
        meta: {external_location: births.parquet}
"""


class Project:
    """A copy of the example project."""

    def __init__(self, folder, adapter, **settings):
        program = shutil.which("dbt", path=PROJECT / ".venv-dbt" / "bin") or shutil.which("dbt")
        require(program, "dbt is not installed: make .venv-dbt/ready")
        self.folder, self.adapter = folder / "project", adapter
        shutil.copytree(PROJECT / "examples" / "dbt", self.folder)
        self.env = environment(PATH=f"{Path(program).parent}{os.pathsep}{os.environ['PATH']}", **settings)

    def install(self):
        (self.folder / "packages.yml").unlink()
        (self.folder / "dbt_packages").mkdir()
        put_package(self.folder / "dbt_packages" / "tfrsql")
        return self

    def dbt(self, *words, exits_with=0):
        command = ["dbt", *words, "--target", self.adapter]
        return run_program(command, cwd=self.folder, env=self.env, exits_with=exits_with).stdout

    def results(self):
        listed = json.loads((self.folder / "target" / "run_results.json").read_text())["results"]
        return {result["unique_id"].split(".")[2]: result for result in listed}

    def query(self, sql):
        with duckdb.connect(self.folder / "fertility.duckdb") as con:
            return con.execute(sql).df()


def server_settings(server):
    named = {"host": "PGHOST", "port": "PGPORT", "user": "PGUSER", "dbname": "PGDATABASE"}
    return {named[name]: str(value) for name, value in server.address.items()}


@pytest.fixture(scope="module")
def simulated(tmp_path_factory):
    """What the pipeline loads."""
    folder = tmp_path_factory.mktemp("simulated")
    files = tfrsql.simulate(folder, births_per_year=5000, regions=2, years=5, last_year=2024)
    return {"births": pd.read_parquet(files["births"]), "population": pd.read_parquet(files["women"])}


def loaded_duckdb(folder, simulated):
    project = Project(folder, "duckdb").install()
    with duckdb.connect(project.folder / "fertility.duckdb") as con:
        con.execute("CREATE SCHEMA simulated_registry")
        con.from_df(simulated["births"].assign(batch="load_9")).to_table("simulated_registry.births")
        con.from_df(simulated["population"]).to_table("simulated_registry.women")
    return project


@pytest.fixture(scope="module")
def pipeline(on_postgres, tmp_path_factory):
    """The project after its pipeline has run, and what that printed."""
    folder = tmp_path_factory.mktemp("pipeline")
    (repository := folder / "repository").mkdir()
    put_package(repository / "dbt")
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in (["init"], ["add", "."], [*identity, "commit", "-m", "The package"]):
        run_program(["git", *words], cwd=repository)
    project = Project(folder, "postgres", TFRSQL_GIT=repository.as_uri(), **server_settings(on_postgres))
    project.query = on_postgres.query
    return project, run_program([sys.executable, project.folder / "pipeline.py"], env=project.env).stdout


def test_the_pipeline(pipeline, simulated):
    project, printed = pipeline
    expected = by_macro("indices", simulated, by=["region"], history="stationary")
    assert_agree(project.query("SELECT * FROM simulated_fertility.indices"), expected)
    assert f"{expected.tfr.iloc[-1]:.3f}" in printed.splitlines()[-1]
    statuses = {name: result["status"] for name, result in project.results().items()}
    assert statuses == {"birth_counts": "success", "check_births_and_women": "fail", "indices": "skipped"}
    assert "negative number of women" in printed.lower()
    # A row's xmin is the transaction that wrote it.
    written = "SELECT min(year) FROM simulated_fertility.birth_counts GROUP BY CAST(xmin AS text) ORDER BY 1"
    assert list(project.query(written).iloc[:, 0]) == [2020, 2023]
    described = project.query("SELECT description FROM pg_description WHERE description ~* 'total fertility'")
    assert not described.empty


@pytest.mark.parametrize("adapter", ["duckdb", "postgres"])
def test_dbt_builds_the_macros_figures(adapter, simulated, request, tmp_path):
    if adapter == "postgres":
        project, schema = request.getfixturevalue("pipeline")[0], "simulated_fertility"
        project.query("DELETE FROM simulated_registry.women WHERE exposure < 0 RETURNING 1")
        stored = (
            "CREATE MATERIALIZED VIEW simulated_registry.stored_births AS TABLE simulated_registry.births"
        )
        request.getfixturevalue("on_postgres").con.execute(stored)
    else:
        project, schema = loaded_duckdb(tmp_path, simulated), "main"
        simulated["births"].to_parquet(project.folder / "births.parquet")
    (project.folder / "models" / "unlisted.yml").write_text(UNLISTED)
    for name, sql in MODELS.items():
        (project.folder / "models" / f"{name}.sql").write_text(sql)

    def model(name):
        return project.query(f"SELECT * FROM {schema}.{name}")

    project.dbt("run", "--select", *MODELS, exits_with=1)
    failed = {name: one["message"] for name, one in project.results().items() if one["status"] != "success"}
    assert failed.keys() == {"refused", "refused_in_stages", "refused_and_protected"}, failed
    assert all("tfrsql: negative births" in message for message in failed.values())
    assert "age 25" in failed["refused"] and "age 25" not in failed["refused_and_protected"]
    tables = project.query(
        f"SELECT table_name FROM information_schema.tables WHERE table_schema = '{schema}'"
    )
    stages = {name for name in tables.table_name if "__" in name}
    assert stages <= {"orders__counts", "orders__figures", "tiers__counts", "adjusted__counts"}
    given = {"births": model("odd_births"), "population": model("odd_women")}
    plain = {role: table.drop(columns=ODD) for role, table in given.items()}
    assert_agree(model("quarters"), by_macro("rates", plain, period="quarter"))
    assert_agree(model("findings"), by_macro("check", plain, by=["region"]))
    options = {"by": ["region", ODD], "history": "stationary", "top_order": 6, "tempo": "trailing"}
    assert_agree(model("orders"), by_macro("indices_by_order", given, **options))
    assert not model("orders__counts").empty
    assert_agree(model("protected"), by_macro("indices", plain, by=["region"], min_count=5))
    tiers = {"by": ["province", "region"], "subtotals": True}
    assert_agree(model("tiers"), by_macro("summary", plain | {"areas": model("lookup")}, **tiers))
    assert_agree(model("counted_unlisted"), by_macro("births", {"registry": plain["births"]}))
    assert_agree(model("adjusted"), by_macro("indices", plain, variance_effects=True))
    assert_agree(model("cohorts"), by_macro("cohort_life_table", plain))
    fathers = {"births": model("with_fathers"), "men": plain["population"]}
    assert_agree(model("fathers"), by_macro("fathers", fathers, max_age=49))
    histories = {"women": model("mothers"), "births": model("children")}
    assert_agree(model("survey"), by_macro("survey", histories, by=["half"], totals=True, max_age=39))
    assert_agree(model("parts"), by_macro("decomposition", plain, by=["region"], draws=50))


def test_incremental_counts_are_those_of_a_full_refresh(simulated, tmp_path):
    project = loaded_duckdb(tmp_path, simulated)

    def counted_years():
        counts = project.query("SELECT * EXCLUDE (tfr__year, tfr__state) FROM birth_counts ORDER BY ALL")
        registry = {"registry": project.query("FROM simulated_registry.births")}
        expected = by_macro("births", registry, by=["region"])
        assert_agree(counts, expected.sort_values(list(expected.columns), ignore_index=True))
        return project.results()["birth_counts"]["compiled_code"].split("Years to count: ")[1].split(".")[0]

    properties = project.folder / "models" / "properties.yml"
    name = "name: check_births_and_women"
    properties.write_text(
        properties.read_text().replace(name, name + "\n          config: {where: region > 0}")
    )
    project.dbt("build", "--empty")
    assert project.query("FROM indices").empty
    project.query(
        "UPDATE simulated_registry.births SET birth_date = NULL WHERE rowid % 900 = 0;"
        "DELETE FROM simulated_registry.births WHERE month(birth_date) > 6 AND year(birth_date) = 2024"
    )
    assert "severity: warning" in project.dbt("build")
    assert counted_years() == "-1, 2020, 2021, 2022, 2023, 2024"
    assert project.results()["check_births_and_women"]["status"] == "warn"
    assert_agree(
        project.query("FROM indices"),
        tfrsql.indices(
            project.query("SELECT * EXCLUDE (batch) FROM simulated_registry.births"),
            simulated["population"],
            by=["region"],
            history="stationary",
        ),
    )

    # Corrections move births out of their years. Nothing marks the years that they leave.
    project.query(
        "UPDATE simulated_registry.births SET birth_date = '2022-05-01', batch = 'load_10' "
        "WHERE rowid % 1800 = 0 OR birth_date = '2020-12-31';"
        # This one changes no year's number of rows, and its batch sorts before the last.
        "UPDATE simulated_registry.births SET birth_order = 7, batch = 'load_10' "
        "WHERE birth_date = '2021-06-01'"
    )
    project.dbt("run", "--select", "birth_counts")
    assert counted_years() == "-1, 2020, 2021, 2022"

    project.query("DELETE FROM simulated_registry.births WHERE year(birth_date) = 2020")
    assert "no longer has births of 2020" in project.dbt("run", "--select", "birth_counts", exits_with=1)


def test_describe_prints_every_usual_column(pipeline):
    printed = pipeline[0].dbt("-q", "run-operation", "describe", "--args", "{job: indices}")
    usual = by_macro("indices", {"births": small_country.counts(), "population": small_country.women()})
    assert [line.split("'")[1] for line in printed.splitlines() if "doc(" in line] == [
        f"indices__{name}" for name in usual.columns
    ]


def test_the_committed_package_is_up_to_date(tmp_path):
    assert is_current(COMMITTED), "run: make sql"
    shutil.copytree(COMMITTED, edited := tmp_path / "edited")
    (edited / "macros" / "indices.sql").write_text("")
    assert not is_current(edited)


def test_the_package_is_a_few_dozen_files_and_an_edited_step_is_written_anew():
    files = package_files()
    assert len(files) < 60
    edited = {path: text.replace("SELECT", "SELECT 'edited',", 1) for path, text in files.items()}
    assert macro_files(edited).items() <= files.items()


def test_the_package_replaces_only_itself(tmp_path):
    put_package(package := tmp_path / "tfrsql")
    (package / "macros" / "outdated.sql").touch()
    tfrsql.dbt(package)
    assert (
        not (package / "macros" / "outdated.sql").exists() and (package / "macros" / "indices.sql").exists()
    )
    with pytest.raises(tfrsql.TfrsqlError, match="is unchanged"):
        tfrsql.dbt(tmp_path)
    assert (package / "macros" / "indices.sql").exists()
