"""Joins one of the caller's tables to a lookup of areas. Codes are compared as text."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tfrsql.errors import TfrsqlError
from tfrsql.warehouse.engines import Engine
from tfrsql.warehouse.levels import levels_among, levels_beyond
from tfrsql.warehouse.names import column_name
from tfrsql.warehouse.tables import Table, table_step
from tfrsql.ways_in import spelled

CODE_KEY = "areas.code"


@dataclass(frozen=True)
class Lookup:
    sql: str
    columns: Sequence[str] | None
    code: str | None
    """The column of codes, for tables that cannot be seen."""

    def _own(self, name: str, engine: Engine) -> str:
        matches = (own for own in self.columns or () if own.lower() == name.lower())
        return column_name(next(matches, name), engine.dialect)

    def shared(self, table: Table) -> list[str]:
        if self.columns is None or table.own_columns is None:
            return [str(self.code)]
        return [own for name in self.columns if (own := table.own(name))]

    def gives(self, table: Table, by: Sequence[str]) -> list[str]:
        """The `by` columns that come from the lookup. Of unseen tables, all but the code and those mapped."""
        if self.columns is None or table.own_columns is None:
            return [name for name in by if name != self.code and name not in table.sources]
        listed = {name.lower() for name in self.columns}
        return [name for name in by if name.lower() in listed and not table.own(name)]

    def step(self, table: Table, by: Sequence[str], engine: Engine) -> str:
        shared = self.shared(table)
        code = _code([table.sources.get(name, column_name(name, engine.dialect)) for name in shared], engine)
        own = table_step(replace(table, code=code), table, by, engine)
        if self.columns is None:
            row, rows = levels_beyond(["tfr__none"], self.sql, engine)
        else:
            row, rows = levels_among(self.columns, engine), self.sql
        strata = {f"strata_{by.index(name) + 1}": self._own(name, engine) for name in table.from_lookup}
        items = {
            "tfr__code": _code([self._own(name, engine) for name in shared], engine),
            "tfr__area": row,
            **strata,
        }
        listed = ",\n  ".join(f"{sql} AS {name}" for name, sql in items.items())
        return (
            f"SELECT own.*, {', '.join(f'listed.{name}' for name in ['tfr__area', *strata])}\n"
            f"FROM (\n{own}\n) AS own\n"
            f"LEFT JOIN (\nSELECT DISTINCT\n  {listed}\nFROM {rows} AS tfr__table\n) AS listed\n"
            "  ON own.tfr__code = listed.tfr__code"
        )


def _code(columns: Sequence[str], engine: Engine) -> str:
    return f"nullif(concat_ws(' ', {', '.join(map(engine.as_text, columns or ['NULL']))}), '')"


def lookup_of(
    sql: str, own_columns: Sequence[str] | None, by: Sequence[str], columns: Mapping[str, str]
) -> Lookup:
    """Where tables cannot be seen, the codes are in the last `by` column, unless the caller names another."""
    code = columns.get(CODE_KEY, by[-1] if by else None)
    if code is None and own_columns is None:
        raise TfrsqlError(
            spelled(f"Say which column the table areas shares with the data: `column {CODE_KEY}=COLUMN`.")
        )
    return Lookup(sql, own_columns, code)
