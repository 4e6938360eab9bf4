"""Conditions on options in a directive: `$a`, `$a > 1`, `$a = 'text'` or `$a IS NOT NULL`, joined by OR."""

import re
from ast import literal_eval
from collections.abc import Container, Mapping
from typing import Any

from tfrsql.compiler.text import ModelError

_TERM = re.compile(r"\$(\w+)(?: (>|=|IS NOT) (\d+|'\w*'|NULL))?")


def terms(condition: str) -> list[tuple[str, str | None, str | None]]:
    """Each as an option, a comparison and what it is compared with. FALSE has none."""
    found = [_TERM.fullmatch(term) for term in condition.split(" OR ") if term != "FALSE"]
    if not all(found):
        raise ModelError(f"Cannot read the condition {condition}. {__doc__}")
    return [(term[1], term[2], term[3]) for term in found if term]


def within(condition: str, options: Container[str]) -> str:
    """The condition without its terms on other options than these, which are false."""
    return " OR ".join(term for term in condition.split(" OR ") if term.split()[0][1:] in options) or "FALSE"


def _is_true(value: Any, comparison: str | None, other: str | None) -> bool:
    if value is None or comparison == "IS NOT":
        return value is not None
    if other is None:
        return bool(value)
    return bool(value > literal_eval(other) if comparison == ">" else value == literal_eval(other))


def holds(condition: str, values: Mapping[str, Any]) -> bool:
    return any(_is_true(values.get(name), comparison, other) for name, comparison, other in terms(condition))


def in_jinja(condition: str, options: str) -> str:
    """`options` is Jinja for a mapping of their values."""
    forms = {None: "{}", ">": "({} or 0) > {}", "=": "{} == {}", "IS NOT": "{} is not none"}
    written = (
        forms[comparison].format(f"{options}.{name}", other) for name, comparison, other in terms(condition)
    )
    return " or ".join(written) or "false"
