"""A model's text with our own notation written out: scalars, findings, labels, measures and orders."""

import re
from collections.abc import Callable
from functools import cache, partial

from tfrsql.compiler import rules
from tfrsql.compiler.catalog import Model, Scalar, models, scalars
from tfrsql.compiler.contract import label_pattern, names_of
from tfrsql.compiler.declared import declared_tables
from tfrsql.compiler.given import names_pattern
from tfrsql.compiler.measures import write_out_measures
from tfrsql.compiler.optional import ASKED
from tfrsql.compiler.orders import write_out_orders
from tfrsql.compiler.text import ModelError, replace_calls, split_list, substitute, with_explicit_order
from tfrsql.quoting import quote_value
from tfrsql.ways_in import Way

# FROM also follows the part of a date, and DISTINCT.
TABLE_READ = (
    r"(?=[FJ])(?<!YEAR )(?<!QUARTER )(?<!MONTH )(?<!DAY )(?<!DISTINCT )"
    r"\b((?:FROM|JOIN)\s+)(\w+)\b(?![.(])( AS\b)?"
)
Calls = dict[str, Callable[[list[str]], str]]


def _bracketed(sql: str, in_warehouse: bool) -> str:
    """DuckDB's parser pays for each pair of brackets, and a call, a CASE or a decimal needs none."""
    opening = re.match(r"\w*\(", sql)
    is_call = opening and split_list(sql, opening.end())[1] == len(sql) - 1
    is_case = sql.startswith("CASE") and sql.endswith("END") and sql.count("CASE") == 1
    is_number = re.fullmatch(r"\d+\.\d+", sql)
    return sql if (is_call or is_case or is_number) and not in_warehouse else f"({sql})"


def _argument(name: str, value: str, in_warehouse: bool) -> str:
    if name == "within":
        # A row in PARTITION BY is DuckDB's own.
        return value.removeprefix("(").removesuffix(")")
    return value if re.fullmatch(r"[$\w.]+|'[^']*'", value) else _bracketed(value, in_warehouse)


@cache
def _pieces(scalar: Scalar, in_warehouse: bool) -> list[str]:
    """A scalar's formula, cut around each use of a parameter."""

    def marked(word: re.Match[str]) -> str:
        return f"\0{word[0]}\0" if word[0] in scalar.parameters else word[0]

    return substitute(r"(?<![.$])\b[a-z]\w*", marked, _inlined(scalar.sql, in_warehouse)).split("\0")


def _call(scalar: Scalar, in_warehouse: bool, arguments: list[str]) -> str:
    named = {found[1]: found[2] for one in arguments if (found := re.fullmatch(r"(?s)(\w+) := (.*)", one))}
    in_order = zip(scalar.parameters, arguments[: len(arguments) - len(named)], strict=False)
    given = {**scalar.defaults, **dict(in_order), **named}
    if given.keys() != set(scalar.parameters) or len(arguments) > len(scalar.parameters):
        raise ModelError(f"{scalar.name} takes {', '.join(scalar.parameters)}, not {', '.join(arguments)}.")
    values = {name: _argument(name, value, in_warehouse) for name, value in given.items()}
    pieces = (values.get(piece, piece) for piece in _pieces(scalar, in_warehouse))
    return _bracketed("".join(pieces), in_warehouse)


@cache
def _scalar_calls(in_warehouse: bool) -> Calls:
    return {
        **{name: partial(_call, scalar, in_warehouse) for name, scalar in scalars(in_warehouse).items()},
        "finding": rules.finding,
        "unless_accepted": rules.unless_accepted,
        "accepts": rules.accepts,
        "has_finding": rules.has_finding,
        "all_of": rules.all_of,
        "label_pattern": lambda kind: quote_value(f"^({label_pattern(kind[0][1:-1])})$"),
        "name_pattern": lambda kind: quote_value(names_pattern(names_of(kind[0][1:-1]))),
    }


@cache
def _inlined(sql: str, in_warehouse: bool) -> str:
    return replace_calls(sql, _scalar_calls(in_warehouse))


def scalar_body(name: str, in_warehouse: bool = False) -> str:
    """A scalar's formula with the scalars that it calls written out."""
    return with_explicit_order(_inlined(scalars(in_warehouse)[name].sql, in_warehouse))


@cache
def names_read(model: Model) -> tuple[str, ...]:
    """What the model names after FROM and JOIN, once for each place, but for its own WITH steps."""
    bare = re.sub(r"'[^']*'", "''", model.sql)
    own = {before.rsplit(maxsplit=1)[-1].lstrip("(") for before in model.sql.split(" AS (")[:-1]}
    return tuple(name for _, name, _ in re.findall(TABLE_READ, bare) if name not in own)


@cache
def _found_in(name: str, in_warehouse: bool) -> frozenset[str]:
    """The rules whose findings can reach a model. A declared table needs a column for them."""
    if (model := models(in_warehouse).get(name)) is None:
        return frozenset()
    if name in declared_tables() and "findings" not in declared_tables()[name].columns.values():
        return frozenset()
    own = re.findall(r"'<<(\w+)>>'", _inlined(model.sql, in_warehouse))
    upstream = (_found_in(other, in_warehouse) for other in (*names_read(model), *model.values("otherwise")))
    return frozenset(own).union(*upstream)


def rules_of(model: Model, in_warehouse: bool = False) -> list[rules.Rule]:
    return [rule for name, rule in rules.rules().items() if name in _found_in(model.name, in_warehouse)]


@cache
def written_out(model: Model, orders: int, in_warehouse: bool) -> str:
    way = Way.PLAIN if in_warehouse else Way.SQL
    wording: Calls = {
        "notes": lambda findings: rules.notes(rules_of(model, in_warehouse), *findings),
        "general_notes": lambda findings: rules.notes(
            [rule for rule in rules_of(model, in_warehouse) if rule.touches == "all"], *findings
        ),
        "refusal": lambda found: rules.refusal(rules_of(model, in_warehouse), way, *found),
        "listed_rules": lambda wanted: rules.rules_table(rules_of(model, in_warehouse), *wanted),
    }
    sql = _inlined(write_out_measures(model.sql, model.stage == ASKED), in_warehouse)
    if "ORDER BY" in sql:
        sql = with_explicit_order(sql)
    if re.search(r"_i\b|\$i\b", sql):
        sql = write_out_orders(sql, orders)
    return replace_calls(sql, wording) if re.search(r"(notes|refusal|listed_rules)\(", sql) else sql
