"""Writes out the pseudo-column `strata` as strata_1, strata_2 and so on, one for each `by` column.

An item of a list is repeated if its name ends in `strata`. Without `by` there is one constant column.
`strata IS NULL` asks whether any of them is.
"""

from collections.abc import Callable
from functools import cache, partial

from sqlglot import exp

from tfrsql.warehouse.engines import Engine

NUMBER = "tfr__number"
# Given SQL in which NUMBER stands for a stratum's number, and a separator: that SQL for every stratum.
Repeat = Callable[[str, str], str]


@cache
def repeat_for(count: int) -> Repeat:
    return lambda sql, separator: separator.join(
        sql.replace(NUMBER, str(n + 1)) for n in range(max(count, 1))
    )


def _is_strata(node: exp.Expr) -> bool:
    named = node.this if isinstance(node, exp.Ordered) else node
    return isinstance(named, exp.Column | exp.Alias) and named.alias_or_name.endswith("strata")


def _numbered(node: exp.Expr, engine: Engine) -> str:
    for name in node.find_all(exp.Identifier):
        if name.name.endswith("strata"):
            name.set("this", f"{name.name}_{NUMBER}")
    return node.sql(engine.dialect)


def _written_out(engine: Engine, repeat: Repeat, node: exp.Expr) -> exp.Expr:
    if isinstance(node, exp.Anonymous) and node.name == "tfr__as_text":
        each = engine.as_text(_numbered(node.expressions[0], engine))
        return exp.Var(this=f"concat_ws(', ', {repeat(each, ', ')})")
    if isinstance(node, exp.Anonymous) and node.name == "tfr__as_levels":
        value = engine.as_text(_numbered(node.expressions[0], engine))
        each = f"'<>by column {NUMBER}=', coalesce({value}, '')"
        return exp.Var(this=f"concat({repeat(each, ', ')})")
    if isinstance(node, exp.NullSafeEQ) and _is_strata(node.left):
        same = engine.same.format(_numbered(node.left, engine), _numbered(node.right, engine))
        return exp.Var(this=repeat(same, " AND "))
    if isinstance(node, exp.Is) and _is_strata(node.left):
        return exp.Var(this=f"({repeat(_numbered(node, engine), ' OR ')})")
    if node.index is not None and not isinstance(node.parent, exp.Func) and _is_strata(node):
        return exp.Var(this=repeat(_numbered(node, engine), ", "))
    return node


def _without_positions(select: exp.Select) -> None:
    """Several strata would shift the items that GROUP BY names by their numbers."""
    if (group := select.args.get("group")) and any(map(_is_strata, select.expressions)):
        keys = [
            select.expressions[int(key.name) - 1].unalias().copy() if key.is_int else key
            for key in group.expressions
        ]
        group.set("expressions", [key for key in keys if key.find(exp.Column, exp.Var)])


def write_out_strata(tree: exp.Expr, engine: Engine, repeat: Repeat) -> exp.Expr:
    for select in list(tree.find_all(exp.Select)):
        _without_positions(select)
    return tree.transform(partial(_written_out, engine, repeat), copy=False)
