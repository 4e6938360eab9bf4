"""The caller's `where`, applied to each table that has or implies its columns."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence

import duckdb

from tfrsql.compiler.notation import scalar_body
from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name
from tfrsql.readers.expressions import bound, fit, is_mentioned, mentioned
from tfrsql.readers.messages import listing
from tfrsql.readers.names import all_names
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.keys import KEYS, with_value_labels
from tfrsql.readers.year_conditions import among_years, is_to_be_averaged, step_to_other_count, years_meeting

_DAY = r"\d{4}-\d\d-\d\d"
_DATE_NAMES = all_names("birth_date", "mother_birth_date") | {"born", "interviewed"}


def _from_dates(table: Table) -> dict[str, str]:
    """The SQL for each key that a registry's dates give."""
    if "birth_date" not in table:
        return {}
    keys = {part: f"{part}(birth_date)" for part in ("year", "quarter", "month")}
    return {**keys, "age": scalar_body("tfr_age_at_birth")} if "mother_birth_date" in table else keys


class Condition:
    """A part of the caller's `where`. It may use a table's own column names or, failing that, ours."""

    def __init__(self, text: str, only: str | None) -> None:
        self._text, self._only = text, only
        self._applied: set[str] = set()
        self._dates: set[str] = set()
        """Columns that it took for dates, so that a year of that name is something else."""
        self._years: list[int] = []
        """Those whose means it asks for, if it met counts that are to be averaged."""

    def _where(self, table: Table, sql: str) -> Table:
        """Text in the condition, as in v025 = 'urban', is compared with the labels of coded columns."""
        coded = [c for c in mentioned(table, self._text) if table.value_labels.get(c) and table.is_number(c)]
        if "'" not in self._text or not coded:
            return table.where(sql)
        codes = {column: f"tfr__code_{at}" for at, column in enumerate(coded)}
        labelled = table.with_columns({copy: quote_name(column) for column, copy in codes.items()})
        for column in coded:
            labelled = with_value_labels(labelled, column)
        return labelled.where(sql).with_columns(codes).without(codes.values())

    def _kept(self, role: str, table: Table, sql: str) -> Table:
        if not (kept := self._where(table, sql)).has_rows():
            raise table.error(f"no row meets the condition {self._text}.")
        self._applied.add(role)
        return kept

    def _needs_values(self, table: Table) -> bool:
        """As year = 2020 does while the column still holds labels, or a date while it holds 31/01/2020."""
        texts = [column for column in mentioned(table, self._text) if table.is_text(column)]
        if re.search(f"'{_DAY}'", self._text):
            return any(plain_name(column) in _DATE_NAMES for column in texts)
        return "'" not in self._text and any(column.lower() in KEYS for column in texts)

    def _is_due(self, role: str) -> bool:
        return role not in self._applied and self._only in (None, role)

    def _years_asked(self, role: str, table: Table, names: Collection[str]) -> list[int] | None:
        """`names` may stand for the year. A condition that is aimed at a table chooses its counts."""
        if self._only or not is_to_be_averaged(role, table):
            return None
        named = (name for name in names if is_mentioned(name, self._text))
        return next(filter(None, (years_meeting(table, self._text, name) for name in named)), None)

    def on_own_names(self, role: str, table: Table) -> Table:
        if not self._is_due(role) or self._needs_values(table):
            return table
        own = [column for column in mentioned(table, self._text) if plain_name(column) in all_names("year")]
        if years := self._years_asked(role, table, own):
            # Years that are not needed go now, with any faults in them.
            is_plain = table.is_number(own[0]) and "year" not in table.reading.set_names
            near = table.where(among_years(own[0], years, step_to_other_count(table)))
            return near if is_plain and near.has_rows() else table
        try:
            sql = bound(table, self._text)
        except duckdb.Error:
            return table
        self._dates |= {c.lower() for c in mentioned(table, self._text) if table.is_date(c)}
        return self._kept(role, table, sql)

    def names_a_lost_column(self, opened: Table, found: Table) -> bool:
        return any(not found.find(column) for column in mentioned(opened, self._text))

    def _implied(self, table: Table, years: Sequence[str]) -> dict[str, str]:
        """The SQL for each column that the condition names, and that the table has only in another form."""
        keys = {**{key: key for key in KEYS if key in table}, **_from_dates(table)}
        headers = {header: quote_name(ours) for ours, header in table.origins.items() if ours in table}
        forms = {**dict.fromkeys(years if "year" in keys else (), keys.get("year", "")), **headers, **keys}
        taken = {column.lower() for column in table.columns} | self._dates
        return {n: sql for n, sql in forms.items() if n.lower() not in taken and is_mentioned(n, self._text)}

    def _widened(self, table: Table, implied: Mapping[str, str]) -> Table:
        """With the implied columns: as text where numbers cannot meet the condition, as in age <> 'Total'."""
        quoted = re.findall(r"'([^']*)'", self._text)
        has_words = not all(re.fullmatch(rf"\d+|{_DAY}", text) for text in quoted)
        has_numbers = re.search(r"\b\d", re.sub(r"'[^']*'", "", self._text))
        cast = "CAST({} AS VARCHAR)" if has_words and not has_numbers else "{}"
        return table.with_columns({name: cast.format(sql) for name, sql in implied.items()})

    def on_our_names(self, tables: Mapping[str, Table]) -> dict[str, Table]:
        rest = {role: table for role, table in tables.items() if self._is_due(role)}
        if not rest:
            return dict(tables)
        years = [table.origin("year") for table in tables.values()]
        implied = {role: self._implied(table, years) for role, table in rest.items()}
        wide = {role: self._widened(table, implied[role]) for role, table in rest.items()}
        fitting = fit(f"The condition {self._text}", self._text, wide, may_fit_none=bool(self._applied))
        for role, table in rest.items():
            if "year" in table and (asked := self._years_asked(role, table, ["year", *years])):
                self._years = asked
                rest[role] = self._kept(role, table, among_years("year", asked, step_to_other_count(table)))
            elif role in fitting:
                rest[role] = self._kept(role, wide[role], fitting[role]).without(implied[role])
            elif role in table.reading.roles:
                table.advise(f"every row is kept, as the condition {self._text} names other columns.")
        return {**tables, **rest}

    def on_means(self, tables: Mapping[str, Table]) -> dict[str, Table]:
        """Without the years that were kept only for their neighbours' sake."""
        return {
            role: table.where(among_years("year", self._years))
            for role, table in tables.items()
            if self._years and is_to_be_averaged(role, table)
        }


def found_and_filtered(
    role: str, opened: Table, find: Callable[[Table], Table], filters: Sequence[Condition]
) -> Table:
    """The table that `find` sees in a source. A condition on a header that it drops or alters comes first."""
    found, kept = find(opened), opened
    for condition in filters:
        if condition.names_a_lost_column(opened, found):
            kept = condition.on_own_names(role, kept)
    found = found if kept is opened else find(kept)
    for condition in filters:
        found = condition.on_own_names(role, found)
    return found


def _parts(text: str) -> list[str]:
    """Those that AND joins, so that each can apply as soon as its columns are there."""
    if not re.search(r"(?i)\band\b", text):
        return [text]
    import sqlglot

    try:
        whole = sqlglot.parse_one(text, dialect="duckdb").unnest()
    except sqlglot.errors.SqlglotError:
        return [text]
    return [part.sql("duckdb") for part in whole.flatten()] if isinstance(whole, sqlglot.exp.And) else [text]


def conditions(texts: Sequence[str], roles: Sequence[str]) -> list[Condition]:
    """A text that begins with a table's name and a colon is for that table alone."""
    found = []
    for text in texts:
        aimed = re.fullmatch(r"(?s)\s*(\w+):(?!:)\s*(.*)", text)
        role, condition = aimed.groups() if aimed else (None, text)
        role = "registry" if role == "births" and "registry" in roles else role
        if role and role not in roles:
            raise TfrsqlError(f"where names the table {role}. The tables are {listing(roles)}.")
        found += [Condition(part, role) for part in _parts(condition)]
    return found


def under_waiting_conditions(role: str, table: Table) -> Table:
    for text in table.waiting_conditions:
        try:
            table = Condition(text, role).on_our_names({role: table})[role]
        except TfrsqlError as error:
            raise table.reading.stated.mistake(str(error), "where") from None
    return table
