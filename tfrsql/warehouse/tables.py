"""The steps that take our columns from the caller's tables, whose own columns may not be known."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from sqlglot import exp

from tfrsql.compiler.assemble import PREFIX
from tfrsql.compiler.contract import GivenTable, sure_names
from tfrsql.compiler.given import PLACING, unlevelled_names
from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name
from tfrsql.warehouse import unseen
from tfrsql.warehouse.engines import Engine
from tfrsql.warehouse.levels import levels_among, levels_beyond, levels_of
from tfrsql.warehouse.names import column_name, expression, written
from tfrsql.ways_in import spelled

_NEEDED_IN_BIRTHS = {"counts": ("year", "age", "births"), "rates": ("year", "age", "rate"), "registry": ()}
_RULED_OUT = {"counts": ("rate", "weight"), "rates": ("births", "weight"), "registry": ("births", "rate")}
# Looking for these would only lengthen the SQL. The caller can still map them.
_UNUSUAL = {
    "counts": ("birth_date", "mother_birth_date"),
    "rates": ("birth_date", "mother_birth_date", "squared_weights", "exposure", "covers_from", "covers_to"),
    "registry": ("squared_weights", "exposure", "from_survey", "covers_from", "covers_to"),
}
# A table that lacks these gives no error, so a mapping must not pass one by.
_MAY_BE_IN_SEVERAL = ("sex", "age_width")
_STANDS_IN = {"year": "birth_date", "age": "mother_birth_date"}


@dataclass
class Table:
    """One of the caller's tables, and the SQL for each column of ours and of `by` that it has."""

    called: tuple[str, ...]
    contract: GivenTable
    sql: str | None = None
    own_columns: Sequence[str] | None = None
    sources: dict[str, str] = field(default_factory=dict)
    absent: set[str] = field(default_factory=set)
    """Columns that the caller mapped to NULL, or that the stated shape rules out."""
    looked_for: dict[str, str | None] = field(default_factory=dict)
    """Columns that the engine takes from the table if it finds them there, each with its value if not."""
    other_names: dict[str, list[str]] = field(default_factory=dict)
    """For some of those, the names to try next."""
    relied_on: list[str] = field(default_factory=list)
    """Its own columns that the SQL cannot do without."""
    kept: str | None = None
    """Its rows that meet the caller's conditions, if there are any."""
    spent: set[str] = field(default_factory=set)
    """The table's own columns that a mapping mentions, in lower case."""
    figures: int = 0
    """How many of its columns bear a name that a count may have."""
    code: str | None = None
    """SQL for its area's code, where it is joined to a lookup."""
    from_lookup: tuple[str, ...] = ()
    """The `by` columns that the lookup gives it."""

    def has(self, column: str) -> str:
        """SQL for whether it has the column. Only the engine can tell whether a count bears another name."""
        is_read = column not in self.absent and (column in self.sources or column in self.looked_for)
        if is_read and "figure" in self.other_names and column in ("figure", "births", "weight"):
            return f"(given.{PREFIX}figures {'>' if column == 'figure' else '='} 0)"
        return "TRUE" if is_read else "FALSE"

    @property
    def rows(self) -> str | None:
        return self.kept or self.sql

    def names(self, by: Sequence[str]) -> list[str]:
        return [*self.contract.columns, *(by if self.contract.has_strata else ())]

    def settable(self, by: Sequence[str]) -> list[str]:
        return list(dict.fromkeys([*self.names(by), *self.contract.among_levels]))

    def own(self, name: str) -> str | None:
        matches = [own for own in self.own_columns or () if own.lower() == name.lower()]
        return name if name in matches else next(iter(matches), None)

    def fits(self, mapped: exp.Expr, by: Sequence[str]) -> bool:
        known = self.names(by) if self.own_columns is None else self.own_columns
        return {column.name.lower() for column in mapped.find_all(exp.Column)} <= {n.lower() for n in known}


def apply_columns(
    tables: Sequence[Table], columns: Mapping[str, str], by: Sequence[str], dialect: str
) -> None:
    """A plain key goes to each table that its expression is known to fit, or else to the first with it."""
    given = [table for table in tables if table.sql is not None]
    for key, text in sorted(columns.items(), key=lambda item: "." in item[0]):
        role, dot, name = key.partition(".") if key not in by else ("", "", "")
        name = name if dot else key
        aimed = [table for table in given if name in table.settable(by) and (not dot or role in table.called)]
        if name == "exposure" and not dot:
            aimed = aimed[-1:]
        if not aimed:
            known = ", ".join(f"{table.called[0]}.{ours}" for table in given for ours in table.settable(by))
            raise TfrsqlError(f"{key} is not a column that can be set. Those are {known}.")
        is_own = any(table.own(text) for table in aimed)
        mapped = exp.column(text, quoted=True) if is_own else expression(str(text), dialect)
        chosen = [table for table in aimed if table.fits(mapped, by)]
        if aimed[0] not in chosen and (aimed[0].own_columns is None or not chosen):
            chosen.append(aimed[0])
        missed = [table for table in aimed if table not in chosen and table.own_columns is None]
        if missed and name in _MAY_BE_IN_SEVERAL:
            keys = " or ".join(f"{table.called[0]}.{name}" for table in aimed)
            raise TfrsqlError(f"Several of the tables may have {name}. Set it for each that does: {keys}.")
        for table in chosen:
            table.sources[name] = written(mapped, dialect)
            table.relied_on += [mapped.name] * (isinstance(mapped, exp.Column) and not mapped.table)
            table.spent |= {column.name.lower() for column in mapped.find_all(exp.Column)}
            if isinstance(mapped, exp.Null):
                table.absent.add(name)


def find_columns(table: Table, by: Sequence[str], dialect: str) -> None:
    """For a table whose own columns are known. A mapped year or age sets aside its date."""
    mapped = set(table.sources)
    for name in table.names(by):
        if name not in table.sources and (own := table.own(name)):
            if not any(name == dated and plain in mapped for plain, dated in _STANDS_IN.items()):
                table.sources[name] = quote_name(own, dialect)
        elif name not in table.sources and name in by:
            raise TfrsqlError(
                f"The table {table.called[0]} has no column '{name}'. "
                f"{spelled('Check the spelling in `by`.')} "
                f"Its columns are {', '.join(table.own_columns or ())}."
            )
    _take_other_names(table, by, dialect)


def _take_other_names(table: Table, by: Sequence[str], dialect: str) -> None:
    free = [own for own in table.own_columns or () if own.lower() not in {*table.spent, *map(str.lower, by)}]
    settled = set(table.sources)
    for ours, ruled_out_by in table.contract.by_other_name.items():
        found = [own for own in free if own.lower().replace(" ", "_") in sure_names(ours)]
        if found and not settled.intersection([ours, *ruled_out_by]):
            table.sources[ours] = quote_name(found[0], dialect)
            table.figures = len(found) if ours == "figure" else table.figures


def assume_columns(table: Table, by: Sequence[str], engine: Engine, shape: str, has_exposure: bool) -> None:
    """For a table that cannot be seen: it has what its shape needs, and may have the rest."""
    is_births = table.contract.name == "births"
    needed = [
        *(_NEEDED_IN_BIRTHS[shape] if is_births else table.contract.needs),
        *["exposure"] * (is_births and has_exposure),
    ]
    needed = [name for name in needed if _STANDS_IN.get(name) not in table.sources]
    if is_births:
        table.absent |= set(_RULED_OUT[shape])
        if clash := [name for name in _RULED_OUT[shape] if table.sources.get(name, "NULL") != "NULL"]:
            raise TfrsqlError(f"Births of the shape {shape} have no column {clash[0]}. State another shape.")
    if is_births and not engine.is_tested:
        dates = [dated for plain, dated in _STANDS_IN.items() if plain not in table.sources]
        needed += ["birth_order", *dates * (shape == "registry")]
    # Dates come first in the models, and must not undo a mapping of the year or the age.
    overridden = [dated for plain, dated in _STANDS_IN.items() if is_births and plain in table.sources]
    for name in table.names(by):
        if name in table.sources or (name in overridden and name not in needed):
            continue
        if name in needed and engine.is_tested and table.contract.levels:
            table.looked_for[name] = unseen.LACKING
        elif name in needed or name in by:
            table.sources[name] = column_name(name, engine.dialect)
            table.relied_on.append(name)
        elif engine.is_tested and not (is_births and name in _UNUSUAL[shape]):
            default = "m" if (table.called[0], name) == ("men", "sex") else table.contract.defaults.get(name)
            text = None if default is None else str(default)
            # No engine writes a number with a plus, so this default can be told from the table's own values.
            table.looked_for[name] = f"+{text}" if isinstance(default, int) else text
    if engine.is_tested:
        _try_other_names(table, by, shape)


def _try_other_names(table: Table, by: Sequence[str], shape: str) -> None:
    taken = {*table.spent, *map(str.lower, by)}
    for ours, ruled_out_by in table.contract.by_other_name.items():
        is_open = shape != "rates" if ours == "figure" else ours in table.looked_for or ours == "time_lived"
        if is_open and not table.sources.keys() & {ours, *ruled_out_by}:
            table.other_names[ours] = [name for name in sure_names(ours) if name not in taken]
            table.looked_for.setdefault(ours, None)


def _levels(table: Table, by: Sequence[str], engine: Engine) -> tuple[str, str | None]:
    """SQL for the table's further columns as one text, and the table as that needs it."""
    if table.rows is None:
        return levels_among([], engine), None
    mapped = [name for name in table.contract.among_levels if name in table.sources and name not in by]
    known = {*table.spent, *mapped, *map(str.lower, by), *unlevelled_names(table.contract)}
    if table.own_columns is None:
        levels, rows = levels_beyond(sorted(known), table.rows, engine)
    else:
        further = [c for c in table.own_columns if not known & {c.lower(), c.lower().replace(" ", "_")}]
        levels, rows = levels_among(further, engine), table.rows
    if values := {name: table.sources[name] for name in mapped if name not in table.absent}:
        levels = f"{levels_of(values, engine)} || coalesce({levels}, '')"
    return levels, rows


def _figures(table: Table, engine: Engine) -> str:
    if "figure" not in table.other_names:
        return str(table.figures)
    rivals = [name for name in table.contract.by_other_name["figure"] if name in table.looked_for]
    defaults = {name: table.looked_for[name] for name in rivals if name not in table.other_names}
    return unseen.count_among(table.other_names["figure"], defaults, engine)


def _unseen_step(table: Table, items: dict[str, str], rows: str, engine: Engine) -> str:
    outer = {name: unseen.LACKING for names in table.other_names.values() for name in names}
    inner = {
        name: unseen.first_among(table.other_names[name], default, engine)
        if table.other_names.get(name)
        else unseen.default_sql(default, engine)
        for name, default in table.looked_for.items()
    }
    for plain, dated in _STANDS_IN.items():
        if plain in inner and dated in inner:
            outer[dated] = inner.pop(dated)
            inner[plain] = unseen.lacking_without(inner[plain], dated, engine)
    for name in table.relied_on:
        if name.lower() not in map(str.lower, [*inner, *outer]):
            outer[name] = unseen.failing(table.called[0], name, engine)
    select = unseen.with_defaults(items, rows, outer, inner, engine.dialect)
    if engine.dialect != "postgres" or not table.looked_for:
        return select
    names: dict[str, Sequence[str]] = {name: () for name in table.looked_for if name != "figure"}
    for ours, others in table.other_names.items():
        names |= dict.fromkeys(others, (ours, *table.contract.by_other_name[ours]))
    return select + unseen.capitals_check(table.called[0], str(table.sql), names)


def table_step(table: Table, first: Table, by: Sequence[str], engine: Engine) -> str:
    """A table that was left out is empty, and has the first table's types for the strata."""
    dialect = engine.dialect
    strata = [table.sources.get(name, f"found.strata_{number}") for number, name in enumerate(by, 1)]
    strata = strata if table.contract.has_strata else []
    items = {f"strata_{number}": sql for number, sql in enumerate(strata or ["0"], 1)}
    for name in table.from_lookup:
        del items[f"strata_{by.index(name) + 1}"]
    if table.contract.has_areas:
        items |= {PLACING[0]: table.code} if table.code else dict.fromkeys(PLACING, engine.as_text("NULL"))
    for name in table.contract.read_columns:
        items[name] = table.sources.get(
            name, column_name(name, dialect) if name in table.looked_for else "NULL"
        )
    levels, rows = _levels(table, by, engine) if table.contract.levels else (None, None)
    if levels:
        items |= {f"{PREFIX}levels": levels, f"{PREFIX}figures": _figures(table, engine)}
    if table.sql is not None and table.own_columns is None and engine.is_tested:
        return _unseen_step(table, items, rows or str(table.rows), engine)
    listed = ",\n  ".join(f"{sql} AS {column_name(name, dialect)}" for name, sql in items.items())
    if table.sql is None:
        return f"SELECT\n  {listed}\nFROM {PREFIX}{first.contract.name}_table AS found\nWHERE FALSE"
    return f"SELECT\n  {listed}\nFROM {rows or table.rows} AS {PREFIX}table"
