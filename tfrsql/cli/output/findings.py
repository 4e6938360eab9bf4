"""The findings of a check for a terminal: each kind once, with its places underneath."""

import textwrap
from collections.abc import Iterator
from itertools import takewhile
from typing import Any

from tfrsql.cli.messages import printable
from tfrsql.cli.output.rows import Rows
from tfrsql.cli.output.table import page_width
from tfrsql.compiler.rules import WHOLE_INPUT, respelled

_SEVERITIES = ("error", "warning", "info")
_PLACES_SHOWN = 8


def _wrapped(text: str, opening: str = "  ") -> str:
    indent = " " * len(opening)
    lines = textwrap.fill(
        printable(text),
        page_width(),
        initial_indent=opening,
        subsequent_indent=indent,
        break_on_hyphens=False,
    )
    return lines + "\n"


def _size(row: dict[str, Any]) -> str:
    parts = []
    if (affected := row["affected"]) is not None:
        number = f"{affected:,.0f}" if affected >= 10 else f"{affected:.2g}"
        unit = row["affected_unit"]
        parts.append(
            f"{number} {unit.removesuffix('s').replace('women', 'woman') if number == '1' else unit}"
        )
    if (share := row["share"]) is not None:
        percent = f"{100 * share:.3g}%" if share >= 1e-4 else "0.01%"
        parts.append(
            f"{'up to ' * (row['year'] != row['last_year'] or share < 1e-4)}{percent} of a year's births"
        )
    return ", ".join(parts)


def _place(row: dict[str, Any], strata: list[str]) -> str:
    found_in = row["found_in"] or ""
    named = [] if found_in.startswith(WHOLE_INPUT) else strata
    stratum = ", ".join(f"{name} {'NULL' if row[name] is None else row[name]}" for name in named)
    return ": ".join(filter(None, ["; ".join(filter(None, [stratum, found_in])), _size(row)]))


def findings_text(rows: Rows) -> Iterator[str]:
    strata = list(takewhile(lambda name: name != "severity", rows.kinds))
    kinds: dict[tuple[int, str, str, str], list[str]] = {}
    for batch in rows.batches(rows.select({"DOUBLE": "{0}"}, "CAST({0} AS VARCHAR)")):
        for row in (dict(zip(rows.kinds, values, strict=True)) for values in batch):
            kind = (_SEVERITIES.index(row["severity"]), row["finding"], row["message"], row["remedy"] or "")
            kinds.setdefault(kind, []).append(_place(row, strata))
    for (severity, finding, message, remedy), places in sorted(kinds.items()):
        yield f"{_SEVERITIES[severity]}: {finding}\n" + _wrapped(respelled(message))
        yield from (_wrapped(place, "  - ") for place in places[:_PLACES_SHOWN] if place)
        if len(places) > _PLACES_SHOWN:
            yield _wrapped(f"and {len(places) - _PLACES_SHOWN:,} more, which --format csv lists", "  - ")
        yield (_wrapped(respelled(remedy)) if remedy else "") + "\n"
