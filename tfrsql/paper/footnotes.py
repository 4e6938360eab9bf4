"""A result's notes as footnotes, each with a raised letter where it does not hold for the whole table."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Any

import pandas as pd

from tfrsql.compiler.measures import measures
from tfrsql.compiler.rules import Rule, rules
from tfrsql.paper.labels import Labels
from tfrsql.reporting.release import described

# Unicode has no raised q.
LETTERS, RAISED = "abcdefghijklmnoprstuvwxyz", "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
_TRUNCATED = "truncated: the survey lacks the women who would have had some of these ages"


@cache
def _rule_of(phrase: str) -> Rule:
    for rule in rules().values():
        if rule.note and re.fullmatch(".*".join(map(re.escape, re.split(r"\{\w+\}", rule.note))), phrase):
            return rule
    return Rule("the caller's own")


def _bears_on(phrase: str, name: str, is_by_order: bool) -> bool:
    """It does, unless the declarations of its rule and of the figure say otherwise."""
    rule, released = _rule_of(phrase), described()
    if rule.about:
        return name in rule.about
    if name in released and any(rule.name in column.hidden_by.split() for column in released.values()):
        return rule.name in released[name].hidden_by.split()
    if name != "births" and name not in measures():
        return True
    needs = measures()[name].needs if name in measures() else ()
    return rule.touches in ("all", *needs, *["orders"] * is_by_order)


def notes_on(rows: pd.DataFrame, names: list[str], labels: Labels) -> pd.DataFrame:
    """The phrases that bear on each cell. A cell without a figure keeps them all, if none would say why."""

    def phrases(note: Any, name: str, is_missing: bool) -> tuple[str, ...]:
        every = [*filter(None, note.split("; "))] if isinstance(note, str) else []
        bearing = [phrase for phrase in every if _bears_on(phrase, name, "birth_order" in rows)]
        return tuple(filter(None, map(labels.of_note, bearing or (every if is_missing else ()))))

    def column(name: str) -> list[tuple[str, ...]]:
        notes = rows.get(f"{name}_note", rows.get("note", [None] * len(rows)))
        return [phrases(note, name, lacks) for note, lacks in zip(notes, rows[name].isna(), strict=True)]

    found = pd.DataFrame({name: column(name) for name in names})
    if "truncated" in rows and "truncated" not in names and "rate" in names:
        is_cut = rows["truncated"].eq(True) & rows["rate"].notna()
        found["rate"] = [
            own + (labels.of_note(_TRUNCATED),) * cut for own, cut in zip(found["rate"], is_cut, strict=True)
        ]
    return found


def footnoted(texts: pd.DataFrame, phrases: pd.DataFrame) -> tuple[pd.DataFrame, "pd.Series[str]", list[str]]:
    """The cells with their letters, the letters of whole rows, and the lines under the table."""
    rows = [[cell if isinstance(cell, tuple) else None for cell in row] for row in phrases.to_numpy()]
    found = [cell for row in rows for cell in row if cell is not None]

    def shared(cells: Iterable[tuple[str, ...] | None]) -> set[str]:
        return set.intersection(*(set(cell) for cell in cells if cell is not None))

    general, listed = shared(found), list(dict.fromkeys(phrase for cell in found for phrase in cell))
    lettered = [phrase for phrase in listed if phrase not in general]
    letters = {
        phrase: RAISED[at % len(RAISED)] * (at // len(RAISED) + 1) for at, phrase in enumerate(lettered)
    }

    def marks(chosen: set[str]) -> str:
        return " ".join(letter for phrase, letter in letters.items() if phrase in chosen)

    of_rows = [shared(row) if len(row) > 1 and None not in row else set() for row in rows]
    of_cells = [
        [marks(set(cell or ()) - own) for cell in row] for row, own in zip(rows, of_rows, strict=True)
    ]
    footer = [phrase for phrase in listed if phrase in general]
    footer += [f"{letter} {phrase}" for phrase, letter in letters.items()]
    marked = texts + pd.DataFrame(of_cells, texts.index, texts.columns, object)
    return marked, pd.Series(map(marks, of_rows), texts.index, object), footer
