"""The one function that applies a layout to a table. The keys for rows have been applied by the grid."""

from collections.abc import Mapping
from dataclasses import replace
from difflib import get_close_matches
from typing import Any

from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.declarations import multiple_of
from tfrsql.readers.expressions import bound, is_mentioned, mentioned, problem_with
from tfrsql.readers.layout.keys import HOLDS, KEYS, Layout
from tfrsql.readers.layout.patterns import matches, meaning_of, placeholders
from tfrsql.readers.layout.printing import entry
from tfrsql.readers.layout.wide import lengthened, wide_keys
from tfrsql.readers.messages import listing, log
from tfrsql.readers.names import KNOWN_NAMES
from tfrsql.readers.table import Table
from tfrsql.readers.values.keys import KEYS as NUMBERED_KEYS
from tfrsql.readers.values.lookup import as_text, lookup
from tfrsql.readers.values.markers import is_label


def _choices(table: Table, wanted: str) -> str:
    columns = [column for column in table.columns if not column.startswith("tfr__")]
    close = get_close_matches(wanted, columns, 1)
    return f"Its columns are {listing(columns, 12)}." + (f" Did you mean {close[0]}?" if close else "")


def _column(table: Table, layout: Layout, name: str, *key: str) -> str:
    renamed = {theirs: ours for ours, theirs in table.origins.items() if ours in table}
    if not (found := table.find(name) or renamed.get(name)):
        raise layout.mistake(f"{table.label} has no column {name}. {_choices(table, name)}", *key)
    return found


def _sql(table: Table, layout: Layout, expression: str, *key: str) -> str:
    if problem := problem_with(table, expression):
        problem = f"{expression} does not fit {table.label}: {problem} {_choices(table, expression)}"
        raise layout.mistake(problem, *key)
    return bound(table, expression)


def _with_columns(table: Table, layout: Layout, columns: Mapping[str, str | int]) -> Table:
    """A column gives up its own name, unless the call needs it. A survey's keep theirs."""
    reading, by_sql = table.reading, {quote_name(column): column for column in table.columns}
    computed, names, copies = {}, dict[str, str](), dict[str, str]()
    for ours, theirs in columns.items():
        if ours not in {*reading.ours, *KNOWN_NAMES} and not reading.is_named(ours) and layout.source:
            for close in get_close_matches(ours, reading.ours, 1, 0.8):
                raise layout.mistake(f"there is no column {ours}. Did you mean {close}?", "columns", ours)
        sql = str(theirs) if isinstance(theirs, int) else _sql(table, layout, theirs, "columns", ours)
        own = by_sql.get(sql)
        is_kept = own and layout.source and (reading.is_used(own) or reading.kind in ("women", "children"))
        if own and own not in names and not is_kept:
            names[own] = ours
        else:
            computed[ours] = sql
            copies |= {ours: own} if own else {}
    if said := [f"{theirs} for {ours}" for ours, theirs in columns.items() if theirs != ours]:
        table.inform(f"took {', '.join(said)}")
    used = {column for sql in computed.values() for column in mentioned(table, sql)}
    items = [f"{sql} AS {quote_name(f'tfr__{ours}')}" for ours, sql in computed.items()]
    table = table.select(", ".join(["*", *items])) if items else table
    table = table.tracing({f"tfr__{ours}": own for ours, own in copies.items()})
    table = table.renamed(names | {f"tfr__{ours}": ours for ours in computed})
    origins = {ours: own for ours, own in table.origins.items() if not own.startswith("tfr__")}
    stated = columns.keys() & (reading.stated.columns or {}).keys() & set(reading.ours)
    return replace(table, origins=origins, mapped=table.mapped | stated, spent=table.spent | used | stated)


def _with_labels(table: Table, layout: Layout, name: str, labels: Mapping[str, str]) -> Table:
    column = _column(table, layout, name, "labels", name)
    values = table.distinct(column)
    meanings = {text: meaning_of(text, labels) for text in values}
    for label in (label for label in labels if not any(matches([label], text) for text in values)):
        log.warning("%s: %s has no label %r.", layout.place("labels", name, label), table.label, label)
    for sex in ("women", "men") if name == "sex" else ():
        found = [text for text in values if is_label(sex, meanings[text])]
        if len(found) > 1 and (left := [text for text in found if not matches([*labels], text)]):
            raise layout.mistake(
                f"{left[0]!r} would also stand for {sex}. Say what it means.", "labels", name
            )
    return table.with_columns({column: lookup(as_text(column), meanings, "VARCHAR")})


def _kept(table: Table, layout: Layout, condition: str) -> Table:
    kept = table.where(_sql(table, layout, condition, "where"))
    if not kept.has_rows():
        raise layout.mistake(f"no row of {table.label} meets the condition {condition}.", "where")
    return kept


def _left_out(table: Table, layout: Layout) -> list[str]:
    for key in ("use", "drop"):
        for name in layout.stated.get(key, ()):
            if isinstance(name, str) and "*" not in name:
                _column(table, layout, name, key)
    if all(matches(layout.drop or (), column) for column in table.columns):
        raise layout.mistake(f"drop leaves out every column of {table.label}.", "drop")
    used = [*(layout.use or ["*"]), *(layout.fill_down or ()), *(layout.separate or ())]
    return [
        column
        for column in table.columns
        if matches(layout.drop or (), column) or not matches(used, column)
        if not table.reading.is_used(column)
    ]


def _with_facts(table: Table, layout: Layout) -> Table:
    unit = table.unit
    if isinstance(layout.unit, str):
        column = _column(table, layout, layout.unit, "unit")
        multiples = {text: multiple_of(text) for text in table.distinct(column)}
        unit = (column, multiples) if set(multiples.values()) - {1} else None
    elif layout.unit not in (None, 1):
        unit = (None, {"": layout.unit})
    separate = [_column(table, layout, name, "separate") for name in layout.separate or ()]
    return replace(
        table,
        unit=unit,
        holds=HOLDS.get(layout.holds or "", table.holds),
        counted_on=layout.counted_on or table.counted_on,
        dimensions=(*table.dimensions, *separate),
    )


def applied(table: Table, layout: Layout) -> Table:
    """Columns and conditions that need what `wide` makes come after it."""
    for key in (key for key, value in layout.stated.items() if not table.numbered):
        if KEYS[key].metadata["of_rows"] or (key == "drop" and int in map(type, layout.drop or ())):
            raise layout.mistake(f"{key} is for sheets and text files, and {table.label} is neither.", key)
    left_out, table = _left_out(table, layout), _with_facts(table, layout)
    for name in layout.fill_down or ():
        column = _column(table, layout, name, "fill_down")
        if label := table.lost_labels.get(column):
            condition = f"{quote_name(column)} <> {quote_value(label)}"
            problem = f"{label!r} may hold for the rows below it. To leave them out too, write "
            raise table.reading.stated.mistake(problem + entry("where", condition), "skip")
        below = f"last_value({quote_name(column)} IGNORE NULLS) OVER (ROWS UNBOUNDED PRECEDING)"
        table = table.with_columns({column: below})
        table.inform(f"{column} is only on the first row of each block, so it is repeated below")
    late = [text for text in layout.where or () if problem_with(table, text)]
    for condition in (text for text in layout.where or () if text not in late):
        table = _kept(table, layout, condition)
    columns = layout.columns or {}
    waiting = {ours: sql for ours, sql in columns.items() if layout.wide and problem_with(table, str(sql))}
    if early := {ours: sql for ours, sql in columns.items() if ours not in waiting}:
        table = _with_columns(table, layout, early)
    if layout.wide:
        table = lengthened(replace(table, spent=table.spent | early.keys()), layout)
    if waiting:
        table = _with_columns(table, layout, waiting)
    for condition in late:
        if any(is_mentioned(key, condition) for key in NUMBERED_KEYS) and problem_with(table, condition):
            table = replace(table, waiting_conditions=(*table.waiting_conditions, condition))
        else:
            table = _kept(table, layout, condition)
    for name, labels in (layout.labels or {}).items():
        if name not in (*wide_keys(layout), *placeholders(layout.blocks or "")):
            table = _with_labels(table, layout, name, labels)
    made = {*columns, *wide_keys(layout), *placeholders(layout.blocks or ""), table.holds, layout.unit}
    return table.without(column for column in left_out if column not in made)


def as_guessed(table: Table, **keys: Any) -> Table:
    """The table under a guess, which becomes part of the layout that `tfrsql layout` prints."""
    guess = Layout(**keys)
    table.reading.propose(guess)
    return applied(table, guess)
