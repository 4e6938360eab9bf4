"""The caller's `where`, for tables that the compiler cannot see.

A condition applies to each table that has or implies its columns, which the engine has to find out.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from sqlglot import exp

from tfrsql.compiler.contract import sure_names
from tfrsql.compiler.notation import scalar_body
from tfrsql.compiler.text import substitute
from tfrsql.errors import TfrsqlError
from tfrsql.warehouse import unseen
from tfrsql.warehouse.engines import Engine
from tfrsql.warehouse.names import column_name, expression, written
from tfrsql.warehouse.strata import repeat_for
from tfrsql.warehouse.tables import Table
from tfrsql.warehouse.translation import Translator

_KEYS = ("year", "quarter", "month", "age", "birth_order", "parity")
_AMOUNTS = ("rate", "exposure", "women")
_IMPLIED_BY = {
    "year": ("birth_date",),
    "quarter": ("birth_date",),
    "month": ("birth_date",),
    "age": ("birth_date", "mother_birth_date"),
}


def _parts(condition: exp.Expr) -> list[exp.Expr]:
    whole = condition.unnest() if isinstance(condition, exp.Paren) else condition
    return [*_parts(whole.left), *_parts(whole.right)] if isinstance(whole, exp.And) else [whole]


def _is_compared_with_text(column: exp.Column) -> bool:
    """As in age = '15-19'."""
    test = column.find_ancestor(exp.Predicate)
    texts = (one.name for one in test.find_all(exp.Literal) if one.is_string) if test else ()
    return any(not re.fullmatch(r"-?\d+(\.\d+)?", text) for text in texts)


def _source(table: Table, name: str) -> str | None:
    """The SQL for a column that the table is known to have."""
    known = {ours.lower(): sql for ours, sql in table.sources.items() if ours not in table.absent}
    return known.get(name.lower())


def _joined(tests: Sequence[str], word: str) -> str:
    neutral, decisive = ("TRUE", "FALSE") if word == "AND" else ("FALSE", "TRUE")
    open_tests = [test for test in dict.fromkeys(tests) if test != neutral]
    if decisive in tests or not open_tests:
        return decisive if open_tests else neutral
    return "(" + f" {word} ".join(open_tests) + ")"


@dataclass
class _Scope:
    """A table, and around it a NULL for each column that a condition names and the table may lack."""

    table: Table
    tables: Sequence[Table]
    engine: Engine
    defaults: dict[str, str] = field(default_factory=dict)
    tests: list[str] = field(default_factory=list)

    def _formula(self, scalar: str, **arguments: str) -> str:
        sql = Translator(self.engine, repeat_for(0), {})(scalar_body(scalar, in_warehouse=True))
        return "(" + substitute(r"\w+", lambda word: arguments.get(word[0], word[0]), sql) + ")"

    def _own(self, name: str) -> tuple[str, str]:
        """A column's SQL, and a test of whether the table has it."""
        if source := _source(self.table, name):
            return f"({source})", "TRUE"
        if not self.engine.is_tested:
            return "NULL", "FALSE"
        self.defaults.setdefault(sql := column_name(name, self.engine.dialect), self.engine.null_default)
        if self.engine.dialect == "postgres":
            return sql, unseen.is_in_catalog(str(self.table.sql), name)
        return sql, f"NOT {self.engine.is_null_default.format(sql)}"

    def _ours(self, name: str, written_as: str, as_text: bool) -> tuple[str, str]:
        """One of our numbers: under the name given, under ours, from the dates, or under another name."""
        table, engine = self.table, self.engine

        def read(own: str, has: str) -> tuple[str, str]:
            scalar = "whole_in" if name in _KEYS else "amount_in"
            return engine.as_text(own) if as_text else self._formula(scalar, given_column=own), has

        forms = [read(*self._own(one)) for one in dict.fromkeys([written_as, name])]
        dates = _IMPLIED_BY.get(name, ())
        if dates and all(date in table.looked_for or _source(table, date) for date in dates):
            found = {date: self._own(date) for date in dates}
            implied = self._formula(f"implied_{name}", **{date: sql for date, (sql, _) in found.items()})
            has_dates = _joined([has for _, has in found.values()], "AND")
            forms.append((engine.as_text(implied) if as_text else implied, has_dates))
        if others := [self._own(other) for other in table.other_names.get(name, ())]:
            first = f"coalesce({', '.join(engine.as_text(sql) for sql, _ in others)})"
            forms.append(read(first, _joined([has for _, has in others], "OR")))
        cases = " ".join(f"WHEN {has} THEN {sql}" for sql, has in forms)
        return f"CASE {cases} END", _joined([has for _, has in forms], "OR")

    def _column(self, column: exp.Column) -> tuple[str, str]:
        root, *inside = column.parts
        if isinstance(root, exp.Identifier) and not root.quoted:
            root = exp.to_identifier(root.name.lower())
        name, years = root.name.lower(), (_source(table, "year") or "" for table in self.tables)
        if name in (*_KEYS, *_AMOUNTS):
            return self._ours(name, name, _is_compared_with_text(column))
        if name in (*sure_names("year"), *(sql.strip('"`').lower() for sql in years)):
            return self._ours("year", root.name, _is_compared_with_text(column))
        sql, has = self._own(root.name)
        if has != "TRUE" and self.engine.dialect == "postgres":
            # The condition must be valid even where it does not apply, so another table lends its type.
            lender = next((table for table in self.tables if _source(table, root.name)), None)
            typed = _source(lender, root.name) if lender else sql
            for table in [lender] if lender else self.tables:
                typed = f"(SELECT {typed} FROM {table.sql} LIMIT 0)"
            self.defaults[sql] = str(typed)
        return ".".join([sql, *(part.sql(self.engine.dialect) for part in inside)]), has

    def keep(self, condition: exp.Expr) -> str:
        """Keeps the rows that meet the condition if it applies, and gives a test of whether it does."""
        whole, tests = exp.Paren(this=condition.copy()), []
        for column in list(whole.find_all(exp.Column)):
            if not column.find_ancestor(exp.Select):
                sql, has = self._column(column)
                column.replace(exp.Var(this=sql))
                tests.append(has)
        sql, fits = written(whole, self.engine.dialect), _joined(tests, "AND")
        self.tests += [] if fits == "FALSE" else [sql if fits == "TRUE" else f"(NOT {fits} OR {sql})"]
        if self.engine.dialect == "postgres" or fits in ("TRUE", "FALSE"):
            return fits
        first = f"SELECT {self._lacking()}, {fits} AS tfr__applies FROM {self.table.sql} LIMIT 1"
        return f"coalesce((SELECT max(tfr__applies) FROM ({first}) AS first_row), TRUE)"

    def _lacking(self) -> str:
        return ", ".join(f"{sql} AS {name}" for name, sql in self.defaults.items())

    def rows(self) -> str | None:
        if not self.tests:
            return None
        kept = f"(SELECT * FROM {self.table.sql} AS own WHERE {_joined(self.tests, 'AND')})"
        if not self.defaults:
            return kept
        return f"(SELECT kept.* FROM (SELECT {self._lacking()}) AS lacking CROSS JOIN LATERAL {kept} AS kept)"


def _checked(rows: str, applies: Sequence[tuple[str, str]], engine: Engine) -> str:
    """The rows, or an error for the first condition that applies to no table."""
    problems = {
        test: f"the condition {text} fits no table. Check its columns."
        for text, test in applies
        if test != "TRUE"
    }
    if "FALSE" in problems:
        raise TfrsqlError(f"{problems['FALSE']} In an untested dialect, name its table, as in 'births: ...'.")
    if not problems:
        return rows
    cases = " ".join(f"WHEN NOT {test} THEN {engine.text('tfrsql: ' + problems[test])}" for test in problems)
    problem = f"(SELECT CASE {cases} END)"
    passes = f"CASE WHEN {problem} IS NULL THEN TRUE ELSE {engine.fail.format(problem)} IS NULL END"
    return f"(SELECT * FROM {rows} AS kept WHERE {passes})"


def _aimed(text: str, tables: Sequence[Table], engine: Engine) -> Iterator[tuple[exp.Expr, Sequence[Table]]]:
    """Each part that AND joins, with the tables that it may apply to."""
    found = re.fullmatch(r"(?s)\s*(\w+):(?!:)(.*)", text)
    named = [table for table in tables if not found or found[1] in table.called]
    if found and not named:
        roles = ", ".join(table.called[0] for table in tables)
        raise TfrsqlError(f"where names the table {found[1]}. The tables are {roles}.")
    for part in _parts(expression((found[2] if found else text).strip(), engine.dialect)):
        yield part, named


def apply_conditions(tables: Sequence[Table], texts: Sequence[str], engine: Engine) -> None:
    """One that begins with `role:` is for that table alone."""
    given = [table for table in tables if table.sql is not None]
    scopes, applies = [_Scope(table, given, engine) for table in given], []
    for part, named in (aim for text in texts for aim in _aimed(text, given, engine)):
        text, chosen = written(part, engine.dialect), [scope for scope in scopes if scope.table in named]
        fits = _joined([scope.keep(part) for scope in chosen], "OR")
        if fits == "FALSE" and len(chosen) == 1:
            # An untested engine cannot look for columns, and reports one that is missing.
            chosen[0].tests.append(f"({text})")
        else:
            applies.append((text, fits))
    for scope in scopes:
        scope.table.kept = scope.rows()
    given[0].kept = _checked(str(given[0].rows), applies, engine)
