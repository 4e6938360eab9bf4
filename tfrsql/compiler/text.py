"""Finding things in SQL text.

The DuckDB macros are built from the models' own text and not from a syntax tree, so that they read
as written and do not change with the version of a parser.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache

_QUOTED = r"'[^']*(?:''[^']*)*'" + r'|"[^"]*(?:""[^"]*)*"'
_TOKEN = re.compile(rf"{_QUOTED}|\$?\w+|\S")
_CALL = re.compile(rf"{_QUOTED}|\b([a-z]\w*)\(")
_SELECT = re.compile(rf"{_QUOTED}|\b(SELECT)\b")
SELECT_LIST_END = frozenset({"FROM", "UNION", "WHERE"})
_ORDER_END = frozenset({"ROWS", "RANGE", "LIMIT", "UNION"})


class ModelError(ValueError):
    """A fault in sql/ itself."""


def without_comments(sql: str) -> str:
    bare = re.sub(rf"({_QUOTED})|--[^\n]*", r"\1", sql)
    return "\n".join(line.rstrip() for line in bare.splitlines() if line.strip())


def tokens(sql: str, start: int = 0) -> Iterator[re.Match[str]]:
    """Quoted text, words, $options and single symbols."""
    return _TOKEN.finditer(sql, start)


def substitute(pattern: str, replace: Callable[[re.Match[str]], str], sql: str) -> str:
    """Like re.sub, but leaves quoted text alone."""
    return re.sub(
        rf"(?:{pattern})|(?P<quoted>{_QUOTED})", lambda match: match["quoted"] or replace(match), sql
    )


def with_options(sql: str, values: Mapping[str, str], *, keep_others: bool = False) -> str:
    """Write in the value of each $option. One without a value is an error, unless it is to be kept."""

    def value(option: re.Match[str]) -> str:
        return values.get(option[1], option[0]) if keep_others else values[option[1]]

    return substitute(r"\$(\w+)", value, sql)


@cache
def _marks(until: frozenset[str]) -> re.Pattern[str]:
    words = "".join(rf"|(?<!DISTINCT )\b{word}\b" for word in sorted(until))
    return re.compile(rf"[][(),]|{_QUOTED}{words}")


def split_list(sql: str, start: int, until: frozenset[str] = frozenset()) -> tuple[list[str], int]:
    """The comma-separated items from `start`, and the position of the bracket or keyword that ends them."""
    items, depth, item_start, end = [], 0, start, len(sql)
    for found in _marks(until).finditer(sql, start):
        mark = found[0]
        if mark in "([":
            depth += 1
        elif depth:
            depth -= mark in ")]"
        elif mark == ",":
            items.append(sql[item_start : found.start()])
            item_start = found.end()
        elif mark in ")]" or mark in until:
            end = found.start()
            break
    return [*items, sql[item_start:end]], end


def replace_calls(sql: str, functions: dict[str, Callable[[list[str]], str]]) -> str:
    """Replace each call of the functions by what they return for its arguments, inner calls first."""
    pieces, position, searched = [], 0, 0
    while call := _CALL.search(sql, searched):
        searched = call.end()
        if call[1] in functions:
            arguments, end = split_list(sql, searched)
            expanded = [replace_calls(item.strip(), functions) for item in arguments if item.strip()]
            pieces += [sql[position : call.start()], functions[call[1]](expanded)]
            position = searched = end + 1
    return "".join([*pieces, sql[position:]])


def with_select_items(sql: str, write_out: Callable[[str], list[str]]) -> str:
    """Replace each item of each SELECT by those that `write_out` makes of it."""
    selects = [found.end() for found in _SELECT.finditer(sql) if found[1]]
    for start in reversed(selects):
        items, end = split_list(sql, start, SELECT_LIST_END)
        written = [", ".join(write_out(item.strip())) for item in items]
        spaced = [item.replace(item.strip(), text) for item, text in zip(items, written, strict=True)]
        sql = sql[:start] + ",".join(spaced) + sql[end:]
    return sql


def alias_of(item: str) -> str | None:
    """The name of a select item, if it has one."""
    name = re.search(r'(\w+)"?\s*$', item)
    return name[1] if name else None


def select_items(sql: str) -> list[str]:
    """Those of the first SELECT."""
    return [item.strip() for item in split_list(sql, sql.index("SELECT") + len("SELECT"), SELECT_LIST_END)[0]]


def with_explicit_order(sql: str) -> str:
    """Say which way each ORDER BY runs, as DuckDB's settings would otherwise decide."""
    for start in reversed([found.end() for found in re.finditer(rf"{_QUOTED}|(ORDER BY)", sql) if found[1]]):
        keys, end = split_list(sql, start, _ORDER_END)
        sql = sql[:start] + ",".join(map(_explicit, keys)) + sql[end:]
    return sql


def _explicit(key: str) -> str:
    bare = key.rstrip()
    term, nulls = re.findall(r"(?s)(.*?)( NULLS \w+)?$", bare)[0]
    direction = "" if term.endswith((" ASC", " DESC")) else " ASC"
    return f"{term}{direction}{nulls or ' NULLS LAST'}{key[len(bare) :]}"
