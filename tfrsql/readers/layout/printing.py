"""A layout as TOML to edit, under the top of its file."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from tfrsql.readers.layout.keys import KEYS, Layout
from tfrsql.readers.layout.rows import Row
from tfrsql.readers.messages import aligned

_ROWS, _COLUMNS, _WIDTH = 15, 10, 108
_DAYS = {"01-01": "1 January", "12-31": "31 December", "07-01": "mid-year"}


def _value(value: Any) -> str:
    if isinstance(value, list):
        return _value(value[0]) if len(value) == 1 else f"[{', '.join(map(_value, value))}]"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def entry(key: str, value: Any) -> str:
    return f"{key if re.fullmatch('[A-Za-z0-9_]+', key) else _value(key)} = {_value(value)}"


def commented(text: str, mark: str = "#") -> list[str]:
    lines = ["".join(filter(str.isprintable, line)) for line in text.splitlines()]
    wrapped = [
        [line] if line[:1] == " " else textwrap.wrap(line, _WIDTH, break_long_words=False) for line in lines
    ]
    return [f"{mark} {line}" for parts in wrapped for line in parts]


def preview(rows: Sequence[Row]) -> list[str]:
    """The first rows, and any later ones that may be headings."""
    later = [row for row in rows[_ROWS:] if len(set(row[1]) - {""}) == 1][:_ROWS]
    shown = [*rows[:_ROWS], *later]
    width = max(max(at + 1 for at, cell in enumerate(cells) if cell) for _, cells in shown)
    numbers = ["", *map(str, range(1, min(width, _COLUMNS) + 1)), *[f"to {width}"] * (width > _COLUMNS)]
    table = aligned([numbers, *([str(line), *cells[: min(width, _COLUMNS)]] for line, cells in shown)], 40)
    return commented(table)


def layout_lines(layout: Layout, doubts: Mapping[str, str]) -> Iterator[str]:
    """`doubts` has the comments that stand in place of entries under [columns]."""
    stated = replace(layout, counted_on=_DAYS.get(layout.counted_on or "")).stated
    yield from (entry(name, value) for name, value in stated.items() if not isinstance(value, Mapping))
    yield from ("", "# Further keys, with examples. They belong above [columns].")
    for name, key in KEYS.items():
        if name not in (*stated, "columns", "labels"):
            example = f"{name} = {key.metadata['example']}"
            yield f"# {example:<31} # {key.metadata['help']}"
    yield from ("", "[columns]", f"# {KEYS['columns'].metadata['help']}")
    yield from (entry(ours, theirs) for ours, theirs in (layout.columns or {}).items() if ours not in doubts)
    yield from doubts.values()
    for column, labels in (layout.labels or {}).items():
        yield from ("", f"[labels.{entry(column, 0).removesuffix(' = 0')}]")
        yield from (f"{_value(label)} = {_value(meaning)}" for label, meaning in labels.items())
    if not layout.labels:
        yield from ("", "# [labels.age]", '# "Teenagers" = "15-19"  # What a label of a column means.')
