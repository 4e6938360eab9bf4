"""A call holds only the steps that its options ask for, and the same by macro as from Python."""

import re

import duckdb
import pandas as pd
import pytest

import tfrsql
from tfrsql.compiler.catalog import jobs, models
from tfrsql.compiler.conditions import holds, within
from tfrsql.compiler.duckdb_sql import IS_VERSION_1, query, seeing_steps
from tfrsql.compiler.job_text import job_text, later_text
from tfrsql.compiler.options import resolve
from tfrsql.compiler.seen import HAS_HELPER, HELPER, unseen
from tfrsql.quoting import quote_name, quote_value

# Of a call that sees a plain registry, and of one that cannot see its tables, which may be registered late.
MOST_WHEN_SEEN, MOST_CHARACTERS = 200_000, 265_000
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
    """The two texts that a macro writes: the steps that see its tables, and the rest."""
    given = ", ".join(
        f"{quote_name(name)} := {quote_value(value)}" for name, value in (unseen() | options).items()
    )
    texts = [job_text(job), later_text(job)] if seeing_steps(job) else [job_text(job)]
    [written] = (
        duckdb.connect()
        .execute(f"SELECT {', '.join(texts)} FROM (SELECT struct_pack({given}) AS given)")
        .fetchall()
    )
    return written[0].partition("FROM query(list_transform")[0] + "".join(written[1:])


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
    assert (
        len(written(job, options | dict.fromkeys(unseen(), False) | {"may_be_registry": True}))
        < MOST_WHEN_SEEN
    )


@pytest.mark.parametrize("name", ["tfr_indices", "tfr_decomposition", "tfr_survey_progression"])
def test_a_macro_has_the_steps_that_python_plans(name):
    job = jobs()[name]
    plain = {key: "t" if option.required else option.default for key, option in job.options.items()}
    asked = {key: value for key, value in ASKED.items() if key in plain}
    for given in [{}, asked, *({key: value} for key, value in asked.items())]:
        # A macro opens the tables itself.
        own = {
            one
            for one in steps_in(by_macro(job, plain | given))
            if not re.match("given_.*|seen_columns|start", one)
        }
        assert own == {
            one for one in steps_in(query(job, plain | given)) if not re.match("given_.*|start", one)
        }, given


def planned(con, call):
    return con.execute(f"EXPLAIN (FORMAT json) FROM {call}").fetchall()[0][1]


@pytest.mark.skipif(IS_VERSION_1, reason="DuckDB 1.x leaves the steps to its planner")
def test_a_macro_sees_its_tables_and_gives_the_same_where_it_cannot(tmp_path):
    paths = tfrsql.simulate(tmp_path, births_per_year=3000, years=4, regions=2)
    call = "tfr_indices('{births}', '{women}', by := ['region'])".format(**paths)
    with tfrsql.connect() as con:
        seeing, figures = planned(con, call), con.sql(f"FROM {call}").df()
        con.execute(f"RESET VARIABLE {HAS_HELPER}; DROP MACRO {HELPER}")
        assert len(seeing) < len(planned(con, call))
        assert figures.tfr.notna().all()
        pd.testing.assert_frame_equal(con.sql(f"FROM {call}").df(), figures)


def test_a_bad_option_is_refused_before_any_file_is_opened(tmp_path):
    with pytest.raises(tfrsql.TfrsqlError, match="tempo_span must be"):
        tfrsql.indices(tmp_path / "absent.csv", tempo_span=0)
