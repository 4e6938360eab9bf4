"""The layout that tfrsql guesses for a file, to be edited."""

import logging
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Any

from tfrsql.engine import Connection, borrowed, clear_errors
from tfrsql.errors import TfrsqlError
from tfrsql.readers import ReadOptions, Source, read_tables, readable_again
from tfrsql.readers.layout.keys import KEYS, Layout, LayoutMistake
from tfrsql.readers.layout.printing import commented, entry, layout_lines, preview
from tfrsql.readers.names import all_names
from tfrsql.readers.reading import Reading
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.reporting.inputs import overheard
from tfrsql.ways_in import in_a_layout

# The roles that a file is tried in, and the columns of figures in each.
_FIGURES = {"births": ("births", "rate"), "population": ("exposure",), "women": ("born",)}
_KEY_OF_OPTION = {name: name for name in KEYS} | {"january_first": "counted_on"}


@dataclass
class _Attempt:
    reading: Reading
    table: Table | None
    outcome: str
    """The table's first rows, or the refusal."""

    @property
    def figures(self) -> list[str]:
        return [name for name in _FIGURES.get(self.reading.role, ()) if self.table and name in self.table]

    @property
    def is_evident(self) -> bool:
        """Whether the file itself says that it is this kind of table."""
        if not self.table or not self.figures:
            return False
        name = self.figures[0]
        is_named = name in (self.reading.layout.columns or ()) or plain_name(self.table.origin(name)) == name
        has_sexes = name == "exposure" and "sex" in self.table
        return bool(is_named or has_sexes or self.table.holds or name == "born")


def _first_rows(table: Table) -> str:
    """Of a population, those of the women."""
    if table.reading.role == "population" and "sex" in table and table.is_text("sex"):
        women = table.where("upper(sex) = 'F'")
        table = women if women.start().has_rows() else table
    return replace(table, origins={}).first_rows(5)


def _attempt(call: Reading, source: Source, role: str, columns: Mapping[str, str]) -> _Attempt:
    readings: dict[str, Reading] = {}
    try:
        with overheard(passes_on=False) as heard, in_a_layout(_KEY_OF_OPTION), clear_errors():
            table = read_tables(replace(call, roles=(role,)), {role: source}, columns, readings)[role]
            warnings = [message for level, message in heard if level > logging.INFO]
            return _Attempt(readings[role], table, "\n".join([_first_rows(table), *warnings]))
    except TfrsqlError as error:
        has_opened = role in readings and (readings[role].top_rows or readings[role].is_open)
        if isinstance(error, LayoutMistake) or not has_opened:
            raise
        return _Attempt(readings[role], None, str(error).replace(readings[role].way_to_a_layout, ""))


def _from_flags(read: ReadOptions, columns: Mapping[str, str]) -> Layout:
    given: dict[str, Any] = {name: value for name, value in vars(read).items() if name in KEYS and value}
    given |= {name: list(given[name]) for name in ("missing", "zero") if name in given}
    given["where"] = read.conditions or None
    return Layout(**given, columns={key.rpartition(".")[2]: sql for key, sql in columns.items()})


def _lines(attempt: _Attempt, layout: Layout, is_sure: bool) -> Iterator[str]:
    reading, doubts = attempt.reading, dict[str, str]()
    if reading.top_rows:
        yield from (
            "# The top of the file, with the numbers of its rows and columns:",
            *preview(reading.top_rows),
            "#",
        )
    if attempt.table:
        yield from (f"# With the layout below, it is read as {reading.role}:", *commented(attempt.outcome))
    else:
        yield from commented(f"It cannot be read as {reading.role} yet. {attempt.outcome}", "# ?")
        # Given back, a guess would pass for the user's word.
        guessed = {o: t for o, t in (layout.columns or {}).items() if o not in (reading.stated.columns or ())}
        amounts = all_names("births", "rate", "exposure") & guessed.keys()
        doubts = {ours: f"# ? {entry(ours, guessed[ours])}  # Only a guess." for ours in amounts}
    yield ""
    if reading.read.january_first and not reading.stated.counted_on and not attempt.table:
        yield '# ? counted_on = "1 January"  # Or 31 December.'
        layout = replace(layout, counted_on=None)
    if not is_sure:
        yield '# ? holds = "births"  # The file does not say whether its figures are births, rates or women.'
    elif attempt.table and reading.role == "population":
        layout = replace(layout, holds="women")
    yield from layout_lines(layout, doubts)


def layout(
    source: Source,
    role: str | None = None,
    by: Sequence[str] = (),
    *,
    columns: Mapping[str, str] | None = None,
    read: ReadOptions | None = None,
    con: Connection | None = None,
) -> str:
    """The top of a file and the layout that tfrsql guesses for it, as TOML to edit and give back.

    A line that starts with `# ?` marks what could not be guessed. `role` is the job's parameter that the file
    is for, such as births, population or women. Without it, these three are tried. With a layout in `read`,
    the text shows what that layout makes of the file.
    """
    read = replace(read or ReadOptions(), scan_all=True)
    with borrowed(con) as connection, readable_again(source) as source, ExitStack() as cleanup:
        call = Reading(connection, (), {"by": [by] if isinstance(by, str) else list(by)}, read, cleanup)
        attempts = []
        for one in [role] if role else _FIGURES:
            attempts.append(_attempt(call, source, one, columns or {}))
            if attempts[-1].is_evident:
                break
        best = max(attempts, key=lambda one: (one.is_evident, bool(one.figures), bool(one.table)))
        is_sure = bool(role or best.is_evident or (best.table and not best.figures))
        guess = best.reading.layout.under(_from_flags(read, columns or {})).under(best.reading.stated)
        return "\n".join(_lines(best, guess, is_sure)) + "\n"
