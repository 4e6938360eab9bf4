"""What compile writes and refuses, without an engine."""

import pytest
import sqlglot

import tfrsql
from tests.programs import run_tfrsql
from tfrsql.warehouse.names import expression, table_name


def test_the_command_prints_the_functions_sql():
    words = "compile rates --dialect postgres --births b --population w --by region"
    words += " --shape registry --top-order 3"
    options = {"births": "b", "population": "w", "by": ["region"], "shape": "registry", "top_order": 3}
    printed = run_tfrsql(*words.split(), "--column", "age=MAGER")
    assert printed.stdout == tfrsql.compile("rates", "postgres", columns={"age": "MAGER"}, **options)
    assert "UNTESTED" not in printed.stdout and printed.stderr == ""
    (statement,) = sqlglot.parse(printed.stdout, read="postgres")
    assert isinstance(statement, sqlglot.exp.Select)


@pytest.mark.parametrize("dialect", ["snowflake", "bigquery"])
def test_another_dialect_says_that_it_was_never_run(dialect):
    printed = run_tfrsql("compile", "indices", "--dialect", dialect, "--births", "b", "--population", "w")
    assert f"never been run on {dialect}" in printed.stdout[:600] and "never been run" in printed.stderr
    assert isinstance(sqlglot.parse_one(printed.stdout, read=dialect), sqlglot.exp.Select)


@pytest.mark.parametrize(
    ("name", "dialect", "sql"),
    [
        ("registry.Births", "postgres", '"registry"."Births"'),
        ('"a.b".c d', "postgres", '"a.b"."c d"'),
        ('x"; DROP TABLE y; --', "postgres", '"x""; DROP TABLE y; --"'),
        ("a`b", "spark", "`a``b`"),
        ("births", "snowflake", '"BIRTHS"'),
    ],
)
def test_a_tables_name_stays_a_name(name, dialect, sql):
    assert table_name(name, dialect) == sql


@pytest.mark.parametrize(
    ("text", "sql"),
    [
        ("MAGER", '"MAGER"'),
        ("mother age", '"mother age"'),
        ("order", '"order"'),
        ("NULL", "NULL"),
        ("n + 1", "n + 1"),
    ],
)
def test_a_column_is_a_name_or_an_expression(text, sql):
    assert expression(text, "postgres").sql("postgres") == sql


@pytest.mark.parametrize(
    ("message", "changed"),
    [
        ("not a job for other engines", {"job": "standardized"}),
        ("no dialect postgress", {"dialect": "postgress"}),
        *(
            (f"no dialect {name}.*postgres", {"dialect": name})
            for name in ("mysql", "tsql", "sqlite", "clickhouse")
        ),
        ("where names the table women", {"where": "women: year > 2000"}),
        ("nor one SQL expression", {"where": "TRUE; DROP TABLE b"}),
        ("would cut the name", {"stages": "w" * 60}),
        ("births is required", {"births": None}),
        ("not the name of a table", {"births": "a..b"}),
        ("one of tfrsql's own columns", {"by": ["Age"]}),
        ("names a column twice", {"by": ["region", "region"]}),
        ("shape must be one of", {"shape": "wide"}),
        ("have no column weight", {"columns": {"weight": "w"}}),
        ("not a column that can be set", {"columns": {"agee": "a"}}),
        ("population.sex or census.sex", {"census": "c", "columns": {"sex": "gender"}}),
        ("nor one SQL expression", {"columns": {"age": "1; DROP TABLE b"}}),
        ("top_order must be a whole number from 2 to 8", {"top_order": 9}),
        ("no option tempo_spam", {"tempo_spam": 2}),
    ],
)
def test_bad_arguments(message, changed):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.compile(**{"job": "rates", "dialect": "postgres", "births": "b", "population": "w", **changed})
