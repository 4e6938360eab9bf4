"""sqlglot mistranslates some constructs without a warning, so models for other engines may not use them.

A model may use only the kinds of syntax that are listed here, each of which the engines' suite runs.
"""

import re

import duckdb
import pytest
import sqlglot
from sqlglot import exp
from sqlglot.optimizer.annotate_types import annotate_types
from sqlglot.optimizer.qualify import qualify

from tfrsql.compiler.assemble import assemble
from tfrsql.compiler.text import substitute
from tfrsql.warehouse.folding import typed_value
from tfrsql.warehouse.jobs import portable_jobs
from tfrsql.warehouse.translation import open_sql

ALLOWED = """
    Select From Where Group Having Order Ordered Join Union Subquery Values Tuple Table TableAlias Alias
    Distinct Column Identifier Star Literal Boolean Null Paren Var DataType Cast TryCast Case If Coalesce
    Nullif And Or Not Is In Between EQ NEQ LT LTE GT GTE NullSafeEQ Add Sub Mul Div IntDiv Mod Neg
    Abs Floor Sqrt Ln Exp Pow Greatest Least DPipe ConcatWs Lower Trim SplitPart RegexpLike RegexpExtract
    Extract Day Month Year DateFromParts Count Sum Avg Min Max LogicalAnd LogicalOr BitwiseOrAgg Filter
    Window WindowSpec RowNumber Rank Lag Lead FirstValue Explode GenerateSeries
    Anonymous BitwiseLeftShift Split Length Substring Contains GroupConcat Upper Replace StrPosition
    BitwiseAnd BitwiseOr BitwiseRightShift DenseRank Limit RegexpReplace MD5 AtTimeZone Cos Pi StddevSamp
"""


def _is_whole(node):
    if isinstance(node.unnest(), exp.Floor | exp.Extract | exp.Day | exp.Month | exp.Year | exp.IntDiv):
        return True
    if isinstance(node, exp.Add | exp.Sub | exp.Mul | exp.Paren):
        return all(map(_is_whole, node.iter_expressions()))
    return not node.is_type(*exp.DataType.REAL_TYPES)


def _is_bounded_below(power):
    """As in exp(greatest(x, -600)), or WHEN x > -700 THEN exp(x)."""
    test = power.parent.this if isinstance(power.parent, exp.If) else None
    return isinstance(power.this.unnest(), exp.Greatest) or (
        isinstance(test, exp.GT) and test.left == power.this and test.right.is_number
    )


def _fault(node):
    match node:
        case _ if type(node).__name__ not in ALLOWED.split():
            return f"{type(node).__name__} has not been run on every engine"
        case exp.Anonymous() if not node.name.startswith("tfr__"):
            return f"{node.name} has not been run on every engine"
        case exp.Star() | exp.Union() | exp.Group() if any(
            map(node.args.get, ("except_", "replace", "by_name", "all"))
        ):
            return "EXCLUDE, REPLACE, BY NAME and GROUP BY ALL are DuckDB's own"
        case exp.GenerateSeries() if not isinstance(node.parent, exp.Explode):
            return "Spark has no generate_series in FROM"
        case exp.Explode() if not isinstance(node.parent, exp.Alias):
            return "on Spark, unnest cannot be part of an expression"
        case exp.NullSafeEQ() if node.left.name != "strata":
            return "a NULL-safe join is slow on PostgreSQL"
        case exp.Join() if node.args.get("on") and not node.args["on"].find(exp.EQ, exp.NullSafeEQ):
            return "on PostgreSQL a join needs an equality: use CROSS JOIN and WHERE"
        case exp.Split() if not re.fullmatch("'[<>,;= ]+'", node.expression.sql()):
            return "Spark splits on a pattern"
        case exp.Substring() if node.args["start"].find(exp.Neg):
            return "PostgreSQL does not count from the end"
        # Findings are joined with nothing between them, and are looked up by name.
        case exp.GroupConcat() if not isinstance(node.this, exp.Order) and node.args["separator"].name:
            return "without ORDER BY, engines join texts in any order"
        case exp.Exp() if not _is_bounded_below(node):
            return "exp may underflow on PostgreSQL"
        case exp.Cast() if type(node) is exp.Cast and node.to.is_type(*exp.DataType.INTEGER_TYPES):
            return (
                None
                if _is_whole(node.this)
                else "Spark cuts a fraction off where the others round: use floor"
            )
        case exp.Sub() | exp.Add() if node.left.is_type("date") and isinstance(
            node.left, exp.Column | exp.Cast
        ):
            is_rewritten = isinstance(node.left, exp.Cast) and isinstance(node.right, exp.Cast)
            return None if is_rewritten else "date arithmetic differs on Spark: use days_between"
    return None


def faults(sql, schema):
    tree = sqlglot.parse_one(sql, read="duckdb")
    plain = {_fault(node) for node in tree.walk() if not isinstance(node, exp.Cast | exp.Add | exp.Sub)}
    if found := sorted(plain - {None}):
        return found
    try:
        typed = annotate_types(
            qualify(tree, "duckdb", schema=schema, expand_alias_refs=False), schema, dialect="duckdb"
        )
    except sqlglot.errors.OptimizeError as error:
        return [f"PostgreSQL cannot reuse an alias: {error}"]
    return sorted({_fault(node) for node in typed.find_all(exp.Cast, exp.Add, exp.Sub)} - {None})


def filled(sql, values):
    sql = sql.replace("tfr__number ", "1 ")
    return substitute(r"\$(\w+)", lambda option: values.get(option[1], "TRUE"), sql)


def _without_driver(walk):
    start = ", ".join(f"{sql} AS {name}" for name, sql in walk.start.items())
    step = ", ".join(f"{sql} AS {name}" for name, sql in walk.step.items())
    return f"SELECT {step} FROM {walk.source} CROSS JOIN (SELECT {start}) AS start"


def test_no_model_uses_what_another_engine_gets_wrong():
    con, schema, seen, found = duckdb.connect(), {}, set(), {}
    con.execute("CREATE MACRO tfr__day(x) AS x")
    con.execute("CREATE MACRO tfr__is_number(x) AS TRUE; CREATE MACRO tfr__is_date(x) AS TRUE")
    con.execute("CREATE MACRO tfr__as_text(x) AS ''; CREATE MACRO tfr__is_number_id(x) AS TRUE")
    con.execute("CREATE MACRO tfr__as_levels(x) AS ''; CREATE MACRO tfr__levels_among(x, y, z) AS z")
    for job in portable_jobs().values():
        values = {name: typed_value(option.default, option.kind) for name, option in job.options.items()}
        values["strata_count"] = "1"
        for step in assemble(job, 2, in_warehouse=True):
            if step.choice:
                con.execute(f"CREATE OR REPLACE TABLE {step.name} AS FROM {step.choice[1]}")
                schema[step.name] = schema[step.choice[1]]
                continue
            if (step.name, step.sql) in seen:
                continue
            seen.add((step.name, step.sql))
            if table := step.model.given:
                sql = "SELECT 0 AS strata, '' AS tfr__levels, 0 AS tfr__figures, "
                sql += "'' AS tfr__code, '' AS tfr__area, "
                sql += ", ".join(f"'' AS {name}" for name in table.read_columns)
            else:
                sql = filled(open_sql(step), values)
                # Each engine's driver writes a recurrence from its start and its step.
                written = filled(_without_driver(step.recurrence), values) if step.recurrence else sql
                found[step.name] = faults(written, {name: schema[name] for name in schema if name in written})
            con.execute(f"CREATE OR REPLACE TABLE {step.name} AS FROM ({sql}) LIMIT 0")
            schema[step.name] = {row[0]: row[1] for row in con.execute(f"DESCRIBE {step.name}").fetchall()}
    assert len(found) > 100
    listed = [f"{name}: {fault}" for name, faults_found in found.items() for fault in faults_found]
    assert not listed, "\n".join(listed)


@pytest.mark.parametrize(
    "sql",
    [
        "SELECT product(x) FROM t",
        "SELECT error('no') FROM t",
        "SELECT COLUMNS('x') FROM t",
        "SELECT list_reduce([x], lambda a, b: a + b) FROM t",
        "SELECT x FROM t UNION ALL BY NAME SELECT n FROM t",
        "SELECT date_sub('year', d, d) FROM t",
        "SELECT {'a': x} FROM t",
        "SELECT * EXCLUDE (x) FROM t",
        "SELECT n, sum(x) FROM t GROUP BY ALL",
        "SELECT x + 1 AS y, y + 1 AS z FROM t",
        "SELECT round(x, 2) FROM t",
        "SELECT exp(-x) FROM t",
        "SELECT age(d, d) FROM t",
        "SELECT * FROM generate_series(1, 3)",
        "SELECT 2 * unnest(generate_series(1, n)) AS a FROM t",
        "WITH a AS MATERIALIZED (SELECT 1) SELECT * FROM a",
        "WITH RECURSIVE a AS (SELECT 1) SELECT * FROM a",
        "SELECT CAST(x AS INTEGER) FROM t",
        "SELECT CAST(n / 2 AS INTEGER) FROM t",
        "SELECT d - d FROM t",
        "SELECT date_diff('year', d, d) FROM t",
        "SELECT string_split('a.b', '.') FROM t",
        "SELECT substr('abc', -1) FROM t",
        "SELECT string_agg('a', ', ') FROM t",
        "SELECT list(x ORDER BY n) FROM t",
        "SELECT a.x FROM t AS a INNER JOIN t AS b ON a.n IS NOT DISTINCT FROM b.n",
    ],
)
def test_each_known_trap_is_caught(sql):
    schema = {"t": {"x": "DOUBLE", "n": "INTEGER", "d": "DATE"}}
    assert faults("SELECT CAST(floor(x) AS INTEGER) AS a, n / 2 AS b FROM t", schema) == []
    assert faults(sql, schema)
