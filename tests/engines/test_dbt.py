"""The example project builds on both adapters, and its models give the macros' figures."""

import contextlib
import shutil

import duckdb
import pandas as pd
import pytest

import tfrsql
from tests.docs.pages import blocks_tested_in
from tests.docs.scratch import Scratch
from tests.engines.comparing import assert_agree, by_macro
from tests.programs import environment, run_program
from tests.support import PROJECT, require
from tfrsql.quoting import quote_name

ODD = 'The "Area"'
MODELS = {
    "odd_births": f"SELECT *, nullif(region, 1) AS {quote_name(ODD)} FROM {{{{ ref('births') }}}}",
    "odd_women": f"SELECT *, nullif(region, 1) AS {quote_name(ODD)} FROM {{{{ ref('women') }}}}",
    "orders": f"{{{{ tfrsql.indices_by_order(ref('odd_births'), ref('odd_women'), by=['region', {ODD!r}], "
    "history='stationary', top_order=6, tempo='trailing') }}",
    "quarters": "{{ tfrsql.rates(ref('births'), ref('women'), period='quarter') }}",
    "mothers": "SELECT n AS woman_id, 900 + 3 * n AS born, 1441 AS interviewed "
    "FROM generate_series(1, 120) AS t (n)",
    "children": "SELECT woman_id, 1400 + woman_id % 40 AS born FROM {{ ref('mothers') }} WHERE born % 9 = 0",
    "survey": "{{ tfrsql.survey(ref('mothers'), ref('children'), max_age=39) }}",
    "negative": "SELECT 2020 AS year, 25 AS age, -1 AS births, 10 AS exposure",
    "refused": "{{ tfrsql.rates(ref('negative')) }}",
}


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    program = shutil.which("dbt", path=PROJECT / ".venv-dbt" / "bin") or shutil.which("dbt")
    require(program, "dbt is not installed: make .venv-dbt/ready")
    folder = tmp_path_factory.mktemp("dbt") / "examples" / "dbt"
    shutil.copytree(PROJECT / "examples" / "dbt", folder)
    scratch = Scratch(folder.parent.parent)
    (scratch.programs / "dbt").symlink_to(program)
    (block,) = blocks_tested_in(__file__)
    with contextlib.chdir(folder.parent.parent):
        scratch.run(block)
    for name, sql in MODELS.items():
        (folder / "models" / f"{name}.sql").write_text(sql)
    return program, folder


@pytest.mark.parametrize("adapter", ["duckdb", "postgres"])
def test_dbt_builds_the_macros_figures(project, adapter, request):
    program, folder = project
    settings = {}
    if adapter == "postgres":
        server = request.getfixturevalue("on_postgres")
        settings = {f"PG{name.upper()}": str(server.address[name]) for name in ("host", "port", "user")}

    def dbt(*words, **expected):
        return run_program(
            [program, *words, "--target", adapter], cwd=folder, env=environment(**settings), **expected
        )

    def model(name):
        if adapter == "postgres":
            return server.query(f"SELECT * FROM fertility.{name}")
        with duckdb.connect(folder / "fertility.duckdb", read_only=True) as con:
            return con.table(name).df()

    dbt("build", "--exclude", "refused")
    tables = {
        role: pd.read_parquet(folder / "simulated" / f"{name}.parquet")
        for role, name in (("births", "births"), ("population", "women"))
    }
    assert_agree(model("indices"), by_macro("indices", tables, by=["region"], history="stationary"))
    assert_agree(model("quarters"), by_macro("rates", tables, period="quarter"))
    odd = {"births": model("odd_births"), "population": model("odd_women")}
    options = {"by": ["region", ODD], "history": "stationary", "top_order": 6, "tempo": "trailing"}
    assert_agree(model("orders"), by_macro("indices_by_order", odd, **options))
    histories = {"women": model("mothers"), "births": model("children")}
    assert_agree(model("survey"), by_macro("survey", histories, max_age=39))
    assert "tfrsql: negative births" in dbt("run", "--select", "refused", exits_with=1).stdout


def test_the_package_replaces_only_itself(project):
    package = project[1] / "tfrsql"
    (package / "macros" / "outdated.sql").touch()
    tfrsql.dbt(package)
    assert (
        not (package / "macros" / "outdated.sql").exists() and (package / "macros" / "indices.sql").exists()
    )
    with pytest.raises(tfrsql.TfrsqlError, match="is unchanged"):
        tfrsql.dbt(project[1])
    assert (project[1] / "models" / "indices.sql").exists()
