"""A model that is a start and a step, as a life table is in its paper.

    -- @along position within stratum, year
    WITH start AS (SELECT 1 AS alive)
    SELECT age, alive * hazard AS deaths, alive - deaths AS next_alive FROM hazards

Each column of `start` is a state, and next_<state> is its value on the following row. `position` counts
a group's rows from 1. An item may name any other, and a name that ends in _0, for the order before the first,
is 0. The result has the group's columns and the items, but for the next states.
"""

import re
from dataclasses import dataclass

from tfrsql.compiler.text import alias_of, select_items, substitute


@dataclass(frozen=True)
class Recurrence:
    source: str
    """The step that it walks along."""
    groups: tuple[str, ...]
    position: str
    copied: tuple[str, ...]
    """Columns of the source that the result has as they are."""
    start: dict[str, str]
    step: dict[str, str]
    """Each item in terms of the states and the source's columns alone."""

    @property
    def results(self) -> list[str]:
        return [name for name in self.step if name.removeprefix("next_") not in self.start]


def _formulas(select: str) -> dict[str, str]:
    return {str(alias_of(item)): re.sub(r"\s+AS \w+$", "", item) for item in select_items(select)}


def read_recurrence(along: str, start: str, step: str) -> Recurrence:
    position, groups = along.split(" within ")
    items = _formulas(step)
    copied = tuple(name for name, sql in items.items() if sql == name)
    formulas = {name: sql for name, sql in items.items() if name not in copied}

    def in_full(sql: str) -> str:
        def named(word: re.Match[str]) -> str:
            if word[0] in formulas:
                return f"({in_full(formulas[word[0]])})"
            return "0" if word[0].endswith("_0") else word[0]

        return substitute(r"(?<!\$)\b[a-z]\w*", named, sql)

    return Recurrence(
        re.findall(r"FROM (\w+)", step)[-1],
        tuple(groups.split(", ")),
        position,
        copied,
        {name: f"CAST({sql} AS DOUBLE)" for name, sql in _formulas(start).items()},
        {name: in_full(sql) for name, sql in formulas.items()},
    )


def recursive_cte(walk: Recurrence) -> str:
    """All groups advance together, a row at a time. Row 0 holds the start."""
    kept = ", ".join([*walk.groups, *walk.copied])
    starts = {f"next_{name}": sql for name, sql in walk.start.items()}
    first = ", ".join(f"{starts.get(name, 'CAST(NULL AS DOUBLE)')} AS {name}" for name in walk.step)
    following = ",\n".join(f"{sql} AS {name}" for name, sql in walk.step.items())
    states = ", ".join(f"walked.next_{name} AS {name}" for name in walk.start)
    same_group = "".join(f" AND walked.{name} = ahead.{name}" for name in walk.groups)
    return (
        f"WITH RECURSIVE tfr__walk AS (\nSELECT {kept}, 0 AS steps, {first}\n"
        f"FROM {walk.source} AS ahead WHERE {walk.position} = 1\n"
        f"UNION ALL\nSELECT {kept}, steps + 1 AS steps,\n{following}\n"
        f"FROM (SELECT ahead.*, walked.steps, {states}\n"
        f"FROM tfr__walk AS walked INNER JOIN {walk.source} AS ahead\n"
        f"ON walked.steps + 1 = ahead.{walk.position}{same_group}) AS reached\n)\n"
        f"SELECT {kept}, {', '.join(walk.results)} FROM tfr__walk WHERE steps > 0"
    )
