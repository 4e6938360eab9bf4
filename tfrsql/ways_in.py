"""A message names an option once, in backticks, and each way in spells it. docs/models.md has the forms."""

import dataclasses
import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from enum import Enum, auto

from tfrsql.read_options import ReadOptions

BLANK = re.compile(r"\{(\w+)\}")
_MARKED = r"(^|\. )?`([^`]+)`"
_READING = frozenset(field.name for field in dataclasses.fields(ReadOptions))
# The jobs that have no command of their own name.
REACHED_BY = {
    "tfr_cohorts_by_order": "tfrsql cohorts --per-order",
    "tfr_indices_by_order": "tfrsql indices --per-order",
    "tfr_from_age_reached": "--age-reached",
    "tfr_from_january_first": "--january-first",
    "tfr_from_rates_per": "--rates-per",
    "tfr_hazard_curves": "tfrsql hazard-model --curves",
    "tfr_relative_risks": "tfrsql standardize --show risks",
    "tfr_standardized": "tfrsql standardize",
    "tfr_standardized_by_parity": "tfrsql standardize --show parity",
    "tfr_standardized_rates": "tfrsql standardize --show rates",
    "tfr_survey_births": "tfrsql split --into births",
    "tfr_survey_cells": "tfrsql split",
    "tfr_survey_episodes": "tfrsql split --into episodes",
    "tfr_survey_population": "tfrsql split --into population",
    "tfr_survey_rates": "tfrsql survey --rates",
}


class Way(Enum):
    """PLAIN is for results, which are the same by every way in, and for the SQL of other engines."""

    PLAIN = auto()
    SQL = auto()
    PYTHON = auto()
    COMMAND_LINE = auto()


WAY_IN = ContextVar("way_in", default=Way.PYTHON)


@contextmanager
def coming_by(way: Way) -> Iterator[None]:
    before = WAY_IN.set(way)
    try:
        yield
    finally:
        WAY_IN.reset(before)


_LAYOUT_KEYS = ContextVar[Mapping[str, str] | None]("layout_keys", default=None)


@contextmanager
def in_a_layout(keys: Mapping[str, str]) -> Iterator[None]:
    """Advice that is printed inside a layout names its keys. `keys` has that of each option with one."""
    before = _LAYOUT_KEYS.set(keys)
    try:
        yield
    finally:
        _LAYOUT_KEYS.reset(before)


def flag_name(name: str) -> str:
    return "--" + name.replace("_", "-")


def command_name(job: str) -> str:
    return "tfrsql " + job.removeprefix("tfr_").replace("_", "-")


def _job(name: str, way: Way) -> str:
    return {
        Way.PLAIN: name.replace("tfr_", "tfrsql's "),
        Way.SQL: name,
        Way.PYTHON: name.replace("tfr_", "tfrsql."),
        Way.COMMAND_LINE: REACHED_BY.get(name, command_name(name)),
    }[way]


def _option(name: str, way: Way) -> str:
    if way is Way.COMMAND_LINE:
        return flag_name(name)
    if name in _READING and way is Way.PYTHON:
        return f"read=ReadOptions({name}=...)"
    if name == "where":
        return "WHERE" if way is Way.SQL else "a filter"
    return f"the option {name}" if name.isalpha() else name


def _setting(name: str, value: str, way: Way) -> str:
    literal = value if re.fullmatch(r"-?\d+|\{\d\}", value) else repr(value)
    return {
        Way.PLAIN: f"accept {value}" if name == "accept" else f"set {name} to {value}",
        Way.SQL: f"use tfr_from_{name}" if name in _READING else f"give {name} := {literal}",
        Way.PYTHON: f"give read=ReadOptions({name}={literal})"
        if name in _READING
        else f"give {name}={literal}",
        Way.COMMAND_LINE: f"give {flag_name(name)} {value}",
    }[way]


def _column(name: str, source: str, way: Way) -> str:
    quote = '"' * bool(re.search(r"\W", source))
    return {
        Way.PLAIN: f"set the column {name} to {source}",
        Way.SQL: f"select {source} AS {name}",
        Way.PYTHON: f"give columns={ {name: source} }",
        Way.COMMAND_LINE: f"give --column {quote}{name}={source}{quote}",
    }[way]


def _column_entry(name: str, source: str) -> str:
    return f"put {name.rpartition('.')[2]} = {json.dumps(source, ensure_ascii=False)} under [columns]"


def spelled(text: str, way: Way | None = None, values: Mapping[str, str] | None = None) -> str:
    """Our own text, in the terms of this way in. A user's text goes in `values`, for blanks such as {0}."""
    chosen, known = way or WAY_IN.get(), values or {}
    keys = None if way else _LAYOUT_KEYS.get()

    def filled(part: str) -> str:
        return BLANK.sub(lambda blank: known.get(blank[1], blank[0]), part)

    def words(found: re.Match[str]) -> str:
        if found[2] is None:
            return filled(found[0])
        name, _, value = map(filled, found[2].partition("="))
        if keys and name in keys and not value:
            return f"{found[1] or ''}the key {keys[name]}"
        if not value:
            return (found[1] or "") + (_job if name.startswith("tfr_") else _option)(name, chosen)
        if not name.startswith("column "):
            advice = _setting(name, value, chosen)
        elif keys:
            advice = _column_entry(name.split()[-1], value)
        else:
            advice = _column(name.split()[-1], value, chosen)
        return advice if found[1] is None else found[1] + advice[0].upper() + advice[1:]

    return re.sub(f"{_MARKED}|{BLANK.pattern}", words, text)
