"""The measures of sql/measures.toml, and the notation that repeats SQL for each.

... AS order_measure        a select item that is repeated for every measure
... AS total_measure        for those that all orders have together
... AS summed_measure       for those whose total is the sum over the orders
... AS own_measure          for those whose total has a formula of its own, which own_measure_all holds
its_needs()                in such an item, the measure's needs as text
its_rounding()              and the name of the measure that it is rounded like
at_measure(name, x.total_measure)       the value of the measure with that name
FROM listed_measures()      a row for each

They cover the optional measures only in the models of optional.py.
"""

import re
import tomllib
from dataclasses import dataclass
from functools import cache, partial

from tfrsql.compiler.options import SQL_FOLDER
from tfrsql.compiler.text import replace_calls, with_select_items
from tfrsql.quoting import quote_value

_PLACEHOLDER = re.compile(r"\b(order|total|summed|own)_measure(?=_all\b|\b)")


@dataclass(frozen=True)
class Measure:
    """The file's own comments say what each field means."""

    name: str
    label: str
    meaning: str
    total: str = "sum"
    needs: tuple[str, ...] = ()
    sources: tuple[str, ...] = ()
    method: str | None = None
    kind: str = "amount"
    when: str | None = None
    model: str | None = None
    rounded_like: str | None = None


@cache
def measures() -> dict[str, Measure]:
    """In the order of their columns."""
    declared = tomllib.loads((SQL_FOLDER / "measures.toml").read_text(encoding="utf-8"))
    return {name: Measure(name, **fields) for name, fields in declared.items()}


def _repeated(listed: list[Measure], sql: str) -> dict[str, str]:
    """The SQL for each measure that its placeholder stands for."""
    totals = {"order": ("sum", "own", "none"), "total": ("sum", "own"), "summed": ("sum",), "own": ("own",)}
    wanted = totals[_PLACEHOLDER.findall(sql)[0]]
    return {
        one.name: _PLACEHOLDER.sub(one.name, sql)
        .replace("its_needs()", quote_value(" ".join(one.needs)))
        .replace("its_rounding()", quote_value(one.rounded_like or one.name))
        for one in listed
        if one.total in wanted
    }


def _at_measure(listed: list[Measure], arguments: list[str]) -> str:
    cases = " ".join(f"WHEN '{name}' THEN {sql}" for name, sql in _repeated(listed, arguments[1]).items())
    return f"CASE {arguments[0]} {cases} END"


def _table(listed: list[Measure], _: list[str]) -> str:
    rows = ",\n".join(
        f"({position}, '{one.name}', '{one.kind}', {quote_value(one.total != 'none')}, "
        f"{quote_value(' '.join(['all', *one.needs]))})"
        for position, one in enumerate(listed)
    )
    asked = " AND ".join(f"(measure <> '{one.name}' OR {one.when})" for one in listed if one.when)
    where = f" WHERE {asked}" if asked else ""
    return f"(SELECT * FROM (VALUES\n{rows}\n) AS listed (position, measure, kind, has_total, needs){where})"


def write_out_measures(sql: str, with_optional: bool = False) -> str:
    if "_measure" not in sql:
        return sql
    listed = [one for one in measures().values() if with_optional or not one.when]
    sql = replace_calls(
        sql, {"at_measure": partial(_at_measure, listed), "listed_measures": partial(_table, listed)}
    )
    return with_select_items(
        sql, lambda item: [*_repeated(listed, item).values()] if _PLACEHOLDER.search(item) else [item]
    )
