"""Each way in takes an input and gives the indices, or raises Refusal. Any other error is a failure."""

import json
import re

import duckdb
import pandas as pd

import tfrsql
from tests.engines.fixtures import put_package
from tests.programs import run_program
from tfrsql.cli import main

# DuckDB's and Spark's own errors, which Python and the command line pass on as ours.
ENGINES_OWN = re.compile(r"\b[A-Z]\w+ Error: |^Spark: ")


class Refusal(Exception):
    """tfrsql's own refusal."""


def _refuse_if_marked(message):
    # An engine's own error may quote our query, with the text of a refusal in it.
    if "tfrsql: " in re.split(r"LINE \d+:", message)[0]:
        raise Refusal(message)
    raise AssertionError(f"not our refusal: {message[:1000]}")


def _refuse_unless_passed_on(message):
    assert message and not ENGINES_OWN.search(message), f"not our refusal: {message[:1000]}"
    raise Refusal(message)


def _in_python(tables, given):
    try:
        return tfrsql.indices(**tables, by=list(given.by))
    except tfrsql.TfrsqlError as error:
        _refuse_unless_passed_on(str(error))


def _csv_files(folder, given):
    for role, table in given.tables().items():
        table.to_csv(folder / f"{role}.csv", index=False)
    return {role: folder / f"{role}.csv" for role in ("births", "population")}


def by_macro(con, given):
    for role, table in given.tables().items():
        con.register(f"given_{role}", table)
    try:
        return con.execute(
            f"FROM tfr_indices('given_births', 'given_population', by := {list(given.by)})"
        ).df()
    except duckdb.Error as error:
        _refuse_if_marked(str(error))


def from_frames(given):
    return _in_python(given.tables(), given)


def from_files(folder, given):
    return _in_python(_csv_files(folder, given), given)


def by_command(folder, capfd, given):
    output = folder / "indices.parquet"
    words = ["indices", *_csv_files(folder, given).values(), "-o", output]
    words += [word for name in given.by for word in ("--by", name)]
    capfd.readouterr()
    try:
        main(list(map(str, words)), prog_name="tfrsql")
    except SystemExit as ended:
        if ended.code:
            assert ended.code == 1, capfd.readouterr().err
            _refuse_unless_passed_on(capfd.readouterr().err)
    return pd.read_parquet(output)


def on_engine(engine, given):
    try:
        return engine.run("indices", given.tables(), shape=given.shape, by=list(given.by))
    except tfrsql.TfrsqlError as error:
        _refuse_unless_passed_on(str(error))
    except engine.error as error:
        _refuse_if_marked(str(error))


class Dbt:
    """One run builds a model for every input."""

    PROJECT = "{name: ways, profile: ways, flags: {send_anonymous_usage_stats: false}}"
    PROFILES = "ways: {target: file, outputs: {file: {type: duckdb, path: ways.duckdb}}}"

    def __init__(self, program, folder, inputs):
        self.database, self.inputs = folder / "ways.duckdb", inputs
        (folder / "dbt_project.yml").write_text(self.PROJECT)
        (folder / "profiles.yml").write_text(self.PROFILES)
        (folder / "models").mkdir()
        (folder / "dbt_packages").mkdir()
        put_package(folder / "dbt_packages" / "tfrsql")
        tables = []
        with duckdb.connect(self.database) as con:
            for number, given in enumerate(inputs):
                for role, table in given.tables().items():
                    con.from_df(table).to_table(f"{role}_{number}")
                    tables.append({"name": f"{role}_{number}"})
                sources = f"source('main', 'births_{number}'), source('main', 'population_{number}')"
                model = "{{ config(materialized='table') }}"
                model += f"{{{{ tfrsql.indices({sources}, by={list(given.by)}) }}}}"
                (folder / "models" / f"indices_{number}.sql").write_text(model)
        (folder / "models" / "sources.yml").write_text(
            json.dumps({"sources": [{"name": "main", "tables": tables}]})
        )
        # One model always fails, so that the exit code is the same whatever is refused.
        (folder / "models" / "failing.sql").write_text("FROM no_such_table")
        run_program([program, "run"], cwd=folder, exits_with=1)
        results = json.loads((folder / "target" / "run_results.json").read_text())["results"]
        self.results = {result["unique_id"].rsplit(".", 1)[1]: result for result in results}

    def __call__(self, given):
        model = f"indices_{self.inputs.index(given)}"
        if self.results[model]["status"] != "success":
            _refuse_if_marked(self.results[model]["message"])
        with duckdb.connect(self.database, read_only=True) as con:
            return con.table(model).df()
