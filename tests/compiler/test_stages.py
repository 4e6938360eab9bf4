"""The compiler holds each model to its stage, and the tables between the stages to their declarations."""

from dataclasses import replace

import duckdb
import pytest

from tests.properties import grids
from tfrsql.compiler import trial
from tfrsql.compiler.assemble import steps_of
from tfrsql.compiler.catalog import Model, jobs, models, read_model
from tfrsql.compiler.declared import declared_tables
from tfrsql.compiler.options import resolve
from tfrsql.compiler.stages import faults_of, stage_faults
from tfrsql.compiler.text import ModelError


def test_every_model_keeps_to_its_stage():
    assert stage_faults() == []


@pytest.mark.parametrize(
    ("sql", "fault"),
    [
        ("SELECT age FROM tallies", "reads tallies, which the clean stage does not declare"),
        ("SELECT year FROM periods", "reads periods, which is not for the methods stage"),
        ("SELECT age FROM cell", "names cell, which is no model"),
        ("SELECT as_number(age) AS a FROM cells", "calls as_number, which belongs to the read stage"),
        ("SELECT notes(age) AS a FROM cells", "calls notes, but only the publish stage knows any wording"),
    ],
)
def test_a_method_sees_only_the_cells(sql, fault):
    assert faults_of(Model("trial", "methods", "", sql)) == [fault]


def test_a_table_must_have_the_columns_that_it_declares():
    cells = models()["cells"]
    (fault,) = faults_of(replace(cells, sql=cells.sql.replace("    duration,\n", "")))
    assert fault.startswith("selects ") and "but declares" in fault


def test_a_table_must_have_the_types_that_it_declares(monkeypatch):
    monkeypatch.setattr(trial, "jobs", lambda: {"tfr_births": jobs()["tfr_births"]})
    monkeypatch.setitem(declared_tables()["counts"].columns, "amount", "integer")
    assert trial.trial_faults(duckdb.connect()) == ["counts.amount is DOUBLE, but is declared as integer."]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("-- A.\n-- @inlin\nSELECT 1 AS a", "no directive @inlin"),
        ("-- A.\n-- @order a\nSELECT 1 AS a", "no directive @order"),
        ("-- A.\nSELECT 1 AS a\n-- @inline", "belongs in the header"),
        ("-- A.\nSELECT age FROM cell", "cell, which is no model"),
        ("-- A.\nSELECT finding('no_birth') AS a", "no rule no_birth"),
        ("-- A.\nSELECT ratio(1) AS a", "ratio takes above, below"),
    ],
)
def test_a_misspelling_is_refused(tmp_path, text, said):
    (tmp_path / "trial.sql").write_text(text)
    with pytest.raises(ModelError, match=said):
        steps_of(read_model(tmp_path / "trial.sql", "methods"), 2)


@pytest.mark.parametrize(
    ("job", "options"),
    [("tfr_indices", {"pool_years": 2}), ("tfr_life_table", {}), ("tfr_cohorts", {}), ("tfr_hazards", {})],
)
def test_the_declared_keys_hold_on_awkward_data(job, options):
    con, tables = duckdb.connect(), grids.random_grid("keys", range(2000, 2004), census_years=[2001]).tables()
    for role, table in tables.items():
        con.register(f"given_{role}", table.assign(office="one"))
    given = {role: f"given_{role}" for role in tables} | options | {"by": ["region"]}
    resolved = resolve(jobs()[job].options, given)
    assert trial.key_faults(con, jobs()[job], resolved) == []
    assert (
        con.execute(
            trial.query(jobs()[job], resolved, f"SELECT count(*) FROM {trial.PREFIX}{job}")
        ).fetchone()[0]
        > 0
    )
