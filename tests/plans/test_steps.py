"""A call holds only the steps that its options ask for, and the same by macro as from Python."""

import re

import duckdb
import pytest

import tfrsql
from tfrsql.compiler.catalog import jobs, models
from tfrsql.compiler.conditions import holds, within
from tfrsql.compiler.duckdb_sql import query
from tfrsql.compiler.job_text import job_text
from tfrsql.compiler.options import resolve
from tfrsql.quoting import quote_name, quote_value

MOST_CHARACTERS = 250_000
ASKED = {
    "top_order": 7,
    "census": "c",
    "pool_years": 3,
    "totals": True,
    "spread_unknown": True,
    "rolling": True,
    "min_count": 5,
    "split_ages": True,
    "draws": 9,
    "replicates": 9,
    "parts": "parity",
}


def by_macro(job, options):
    arguments = ", ".join(f"{quote_name(name)} := {quote_value(value)}" for name, value in options.items())
    sql = f"SELECT {job_text(job)} FROM (SELECT struct_pack({arguments}) AS given)"
    return duckdb.connect().execute(sql).fetchall()[0][0]


def steps_in(sql):
    return set(re.findall(r"tfr__(\w+) AS (?:NOT )?(?:MATERIALIZED )?\(", sql))


@pytest.mark.parametrize("written", [by_macro, query])
def test_a_default_call_is_short_and_has_no_step_of_an_option(written):
    job = jobs()["tfr_indices"]
    options = resolve(job.options, {"births": "b", "population": "w"})
    conditions = {
        name: within(when, job.options) for name, one in models().items() for when in one.values("when")
    }
    unasked = {name for name, when in conditions.items() if when != "FALSE" and not holds(when, options)}
    sql = written(job, options)
    assert {"tallies", "period_cells", "released_periods", "women_with_census"} <= unasked
    assert "cells" in steps_in(sql) and not steps_in(sql) & unasked
    assert "births_5" in sql and "births_6" not in sql
    assert len(sql) < MOST_CHARACTERS


@pytest.mark.parametrize("name", ["tfr_indices", "tfr_decomposition", "tfr_survey_progression"])
def test_a_macro_has_the_steps_that_python_plans(name):
    job = jobs()[name]
    plain = {key: "t" if option.required else option.default for key, option in job.options.items()}
    asked = {key: value for key, value in ASKED.items() if key in plain}
    for given in [{}, asked, *({key: value} for key, value in asked.items())]:
        # A macro opens the tables itself, and cannot see their columns.
        own = {one for one in steps_in(by_macro(job, plain | given)) if not re.match("given_.*|summing", one)}
        assert own == {one for one in steps_in(query(job, plain | given)) if "given_" not in one}, given


def test_a_bad_option_is_refused_before_any_file_is_opened(tmp_path):
    with pytest.raises(tfrsql.TfrsqlError, match="tempo_span must be"):
        tfrsql.indices(tmp_path / "absent.csv", tempo_span=0)
