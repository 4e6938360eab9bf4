"""Works out what the options settle, so that the SQL holds only the branches that apply.

DuckDB evaluates each constant, so an option means the same here as in a macro.
"""

from functools import cache
from typing import Any

import duckdb
from sqlglot import exp

from tfrsql.quoting import quote_value
from tfrsql.warehouse.trees import from_leaves

_ARITHMETIC = (exp.Add, exp.Sub, exp.Mul, exp.IntDiv, exp.Mod, exp.Neg, exp.DPipe)
_TESTS = (exp.EQ, exp.NEQ, exp.LT, exp.LTE, exp.GT, exp.GTE, exp.Between, exp.In, exp.Is)
_CALLS = (exp.Cast, exp.Coalesce, exp.Nullif, exp.Greatest, exp.Least, exp.SplitPart)
_EVALUATED = (*_ARITHMETIC, *_TESTS, *_CALLS, exp.Not, exp.And, exp.Or)
_TYPES = ("BOOLEAN", "INTEGER", "VARCHAR", "DOUBLE", "DATE")
_NULL_TYPES = {"integer": "INTEGER", "number": "DOUBLE"}
_NEED_NO_BRACKETS = (*_CALLS, exp.Column, exp.Paren, exp.Case)


def _is_null(node: exp.Expr) -> bool:
    return isinstance(node.this if isinstance(node, exp.Cast) else node, exp.Null)


def _is_constant(node: exp.Expr) -> bool:
    return isinstance(node, exp.Literal | exp.Boolean | exp.DataType) or _is_null(node)


def _is(node: exp.Expr, truth: bool) -> bool:
    return isinstance(node, exp.Boolean) and node.this is truth


@cache
def _evaluated(sql: str) -> exp.Expr | None:
    try:
        ((value, kind),) = _calculator().cursor().execute(f"SELECT {sql}, typeof({sql})").fetchall()
    except duckdb.Error:
        return None
    if value is None and kind in _TYPES:
        return exp.cast(exp.Null(), kind, dialect="duckdb")
    # A BIGINT keeps its cast, or a shift of it would overflow.
    if isinstance(value, bool | str) or (kind == "INTEGER" and value >= 0):
        return exp.convert(value)
    return None


@cache
def _calculator() -> Any:
    return duckdb.connect(config={"threads": 1})


def value_of(sql: str) -> Any:
    return _calculator().cursor().execute(f"SELECT {sql}").fetchall()[0][0]


def _null_like(node: exp.Expr) -> exp.Expr | None:
    """A NULL of the expression's type, if that is plain to see. PostgreSQL takes a bare NULL for text."""
    if isinstance(node, exp.Cast):
        return exp.cast(exp.Null(), node.to)
    if isinstance(node, exp.DPipe) or node.is_string:
        return exp.cast(exp.Null(), "VARCHAR")
    if isinstance(node, exp.Case):
        return _null_like(node.args["ifs"][0].args["true"])
    return None


def _in_place_of(node: exp.Expr, part: exp.Expr) -> exp.Expr:
    """The part, in brackets where it needs them. A CASE or coalesce around it adds its own if it goes too."""
    stands_alone = isinstance(node.parent, exp.Alias | exp.If | exp.Case | exp.Where | exp.Coalesce)
    if stands_alone or _is_constant(part) or isinstance(part, _NEED_NO_BRACKETS):
        return part
    return exp.Paren(this=part)


def _case(case: exp.Case) -> exp.Expr:
    if case.this is not None and not _is_constant(case.this):
        return case
    kept, default = [], case.args.get("default")
    for branch in case.args["ifs"]:
        if case.this is not None:
            branch.set("this", _folded(case.this.eq(branch.this)))
        if _is(branch.this, True):
            default = branch.args["true"]
            break
        if not _is(branch.this, False) and not _is_null(branch.this):
            kept.append(branch)
    if kept:
        return exp.Case(ifs=kept, default=default)
    if default is not None and not isinstance(default, exp.Null):
        return _in_place_of(case, default)
    results = [branch.args["true"] for branch in case.args["ifs"]] + [case.args.get("default")]
    nulls = (null for result in results if result is not None and (null := _null_like(result)))
    case.set("this", None)
    return next(nulls, case)


def _is_empty(select: exp.Expr) -> bool:
    """An aggregate would still give a row."""
    where = select.args.get("where")
    return (
        where is not None
        and _is(where.this, False)
        and not any(one.find(exp.AggFunc) for one in select.expressions)
    )


def _folded(node: exp.Expr) -> exp.Expr:
    if isinstance(node, exp.Paren):
        return _in_place_of(node, node.this)
    if isinstance(node, _EVALUATED) and all(map(_is_constant, node.iter_expressions())):
        return (_evaluated(node.sql("duckdb")) or node).copy()
    if isinstance(node, exp.Case):
        return _case(node)
    if isinstance(node, exp.And | exp.Or):
        decisive = isinstance(node, exp.Or)
        for one, other in ((node.left, node.right), (node.right, node.left)):
            if isinstance(one, exp.Boolean):
                return one if _is(one, decisive) else other
    if isinstance(node, exp.Coalesce):
        parts = [node.this, *node.expressions]
        first, *rest = [part for part in parts if not _is_null(part)] or parts[:1]
        if rest and not isinstance(first, exp.Literal):
            return exp.Coalesce(this=first, expressions=rest)
        return _in_place_of(node, first)
    if isinstance(node, exp.Union) and not node.args.get("distinct") and _is_empty(node.expression):
        return node.left
    if isinstance(node, exp.Select) and (where := node.args.get("where")) and _is(where.this, True):
        node.set("where", None)
    return node


def fold(tree: exp.Expr) -> exp.Expr:
    return from_leaves(tree, _folded)


def typed_value(value: object, kind: str) -> str:
    """An option's value in DuckDB's SQL. A NULL has a type, which PostgreSQL needs."""
    if value is None:
        return f"CAST(NULL AS {_NULL_TYPES.get(kind, 'VARCHAR')})"
    return quote_value(value)
