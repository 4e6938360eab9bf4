"""Rewrites what sqlglot would translate into something that fails, or that silently means something else."""

from functools import partial

import sqlglot
from sqlglot import exp

from tfrsql.warehouse.engines import DATE_IN_TEXT, Engine
from tfrsql.warehouse.percent import mod_as_function
from tfrsql.warehouse.trees import from_leaves

_TEXT = "CAST({0} AS VARCHAR)"
_DOUBLE = f"CAST({_TEXT} AS DOUBLE)"
_NUMBER = r"(?i)^ *[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf|infinity|nan) *$"
_WHOLE = r"^ *[-+]?\d{{1,9}}(\.\d*)? *$"
# PostgreSQL has no TRY_CAST, and Spark's takes neither every type nor '5.0' for an integer.
_TRY_CASTS = {
    "DOUBLE": f"CASE WHEN regexp_matches({_TEXT}, '{_NUMBER}') THEN {_DOUBLE} END",
    "INT": f"CASE WHEN regexp_matches({_TEXT}, '{_WHOLE}') THEN CAST(round({_DOUBLE}) AS INT) END",
    "DATE": DATE_IN_TEXT,
    "BOOLEAN": f"lower({_TEXT}) IN ('true', 't', '1')",
}


def _filled(pattern: str, *operands: exp.Expr, dialect: str = "duckdb") -> exp.Expr:
    holes = [f"tfr__{place}" for place in range(len(operands))]

    def operand(node: exp.Expr) -> exp.Expr:
        if not isinstance(node, exp.Column) or node.name not in holes:
            return node
        given = operands[holes.index(node.name)].copy()
        needs_brackets = isinstance(given, exp.Binary) and isinstance(node.parent, exp.Binary)
        return exp.Paren(this=given) if needs_brackets else given

    return sqlglot.parse_one(pattern.format(*holes), read=dialect).transform(operand, copy=False)


def _native(engine: Engine, pattern: str, *operands: exp.Expr) -> exp.Expr:
    """A tested engine's own words are left as they are."""
    if not engine.is_tested:
        return exp.Paren(this=_filled(pattern, *operands))
    written = (
        (exp.Paren(this=part) if isinstance(part, exp.Binary) else part).sql(engine.dialect)
        for part in operands
    )
    return exp.Var(this=f"({pattern.format(*written)})")


def _double(node: exp.Expr) -> exp.Expr:
    return exp.cast(node.unnest(), "DOUBLE", copy=False)


def _is_date(node: exp.Expr) -> bool:
    return isinstance(node, exp.Cast) and node.to.is_type("date")


def _with_hash_joins(select: exp.Select) -> exp.Select:
    """PostgreSQL takes a step's rows to be few, and then joins by comparing every pair. It cannot do so in a
    FULL JOIN. The rows that this adds are dropped by conditions in functions, which it does not see through.
    """
    keyed = [join for join in select.args.get("joins") or () if join.args.get("on") or join.args.get("using")]
    if not keyed or any(join.side in ("FULL", "RIGHT") for join in keyed):
        return select
    never_null = {
        key.table: key.sql() for join in keyed for key in join.find_all(exp.Column) if key.name == "stratum"
    }
    needed = [select.args["from_"].alias_or_name, *(join.alias_or_name for join in keyed if not join.side)]
    for join in keyed:
        join.set("kind", None)
        join.set("side", "FULL")
    markers = ", ".join(never_null.get(table, f"{table}.*") for table in needed)
    if where := select.args.get("where"):
        where.set("this", exp.Coalesce(this=where.this, expressions=[exp.false()]))
    return select.where(exp.Var(this=f"num_nulls({markers}) = 0"), copy=False)


def _rewritten(engine: Engine, node: exp.Expr) -> exp.Expr:
    native = partial(_native, engine)
    match node:
        case exp.Anonymous() if node.name in ("tfr__is_number", "tfr__is_date", "tfr__day"):
            return native(getattr(engine, node.name.removeprefix("tfr__")), *node.expressions)
        case exp.Anonymous() if node.name == "tfr__levels_among":
            *operands, by_pattern = node.expressions
            return native(engine.levels_among, *operands) if engine.levels_among else by_pattern
        case exp.Anonymous() if node.name == "tfr__is_number_id":
            return native(engine.is_number_id or engine.is_number, *node.expressions)
        case exp.Anonymous() if node.name == "error":
            return native(engine.fail, *node.expressions)
        case _ if engine.dialect == "duckdb":
            return node
        case exp.TryCast():
            kind = node.to.this.name
            return _filled(_TRY_CASTS[kind], node.this, dialect="postgres" if kind == "DATE" else "duckdb")
        case exp.Literal() if node.is_number and not node.is_int:
            # Otherwise a decimal, whose arithmetic Spark rounds to six places.
            return exp.Cast(this=node.copy(), to=exp.DataType.build("DOUBLE"))
        case exp.Div():
            below = node.right
            if not below.is_int and not isinstance(below, exp.Nullif):
                below = exp.Nullif(this=below, expression=exp.convert(0))
            return exp.Div(this=_double(node.left), expression=below, typed=engine.dialect == "postgres")
        case exp.IntDiv():
            return native(engine.quotient, node.left, node.right)
        case exp.Select() if engine.forces_hash_joins:
            return _with_hash_joins(node)
        case exp.Mod() if engine.dialect == "postgres":
            return mod_as_function(node)
        case exp.Window() if node.args.get("alias") and isinstance(node.parent, exp.Binary):
            # Spark takes `OVER name - x` for a name with a hyphen.
            return exp.Paren(this=node.copy())
        case exp.Avg():
            return exp.Avg(this=_double(node.this))
        case exp.Extract():
            return exp.Cast(this=node.copy(), to=exp.DataType.build("INT"))
        case exp.Sub() if _is_date(node.left) and _is_date(node.right):
            return native(engine.days_between, node.right, node.left)
        case exp.Split():
            return native(engine.pieces, node.this, node.expression)
        case exp.Contains():
            return native(engine.contains, node.this, node.expression)
        case exp.RegexpLike() if isinstance(node.expression, exp.DPipe):
            # PostgreSQL's ~ binds as tightly as ||.
            node.set("expression", exp.Paren(this=node.expression))
        case exp.RegexpExtract():
            return native(engine.matched_group, node.this, node.expression, node.args["group"])
        case exp.RegexpReplace() if engine.dialect == "spark" and node.args["replacement"].name == r"\1":
            node.set("replacement", exp.convert("$1"))
        case exp.Explode() if isinstance(series := node.this, exp.GenerateSeries):
            step = series.args.get("step") or exp.convert(1)
            return native(engine.series, series.args["start"], series.args["end"], step)
    return node


def rewrite(tree: exp.Expr, engine: Engine) -> exp.Expr:
    return from_leaves(tree, partial(_rewritten, engine))
