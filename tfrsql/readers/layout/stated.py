"""The layouts that the caller gives, as TOML files or dictionaries, checked before any table is read."""

import os
import re
import tomllib
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from tfrsql.errors import TfrsqlError
from tfrsql.read_options import ReadOptions
from tfrsql.readers.layout.keys import HOLDS, KEYS, Layout, LayoutMistake
from tfrsql.readers.layout.patterns import placeholders
from tfrsql.readers.layout.wide import wide_keys
from tfrsql.readers.messages import listing
from tfrsql.readers.names import OTHER_NAMES
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.values.markers import is_label

_DAYS = {"year_start": "01-01", "year_end": "12-31", "mid_year": "07-01"}
_READ_OPTIONS = ("sheet", "encoding", "delimiter", "decimal", "date_format", "rates_per", "age_reached")
_AMOUNTS = ("births", "rate", "exposure", "time_lived", "women", "figure")
_SEXES = ("women", "men", "total", "both_sexes", "missing")
_AIM = "Name each layout's table, as in population=FILE."
_ALSO_CALLED = {"births": ["registry"], "women": ["population", "census"], "rates": ["births"]}


def _paths_to(value: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[str, ...]]:
    yield path
    for key, inner in value.items() if isinstance(value, dict) else ():
        yield from _paths_to(inner, (*path, key))


def _lines_of_keys(text: str) -> dict[tuple[str, ...], int]:
    """The parser tells no places, so it is given ever more of the lines."""
    lines, found, whole = text.splitlines(keepends=True), dict[tuple[str, ...], int](), 0
    for number in range(1, len(lines) + 1):
        try:
            paths = list(_paths_to(tomllib.loads("".join(lines[:number]))))
        except tomllib.TOMLDecodeError:
            continue
        found, whole = dict.fromkeys(paths, whole + 1) | found, number
    return found


def _is_text(value: Any) -> bool:
    return type(value) in (str, int)


def _typed(name: str, value: Any) -> Any:
    """The value as the field holds it, or None if it is of the wrong kind."""
    kind = str(KEYS[name].type)
    if name == "labels":
        fits = isinstance(value, Mapping) and all(
            isinstance(labels, Mapping) and all(map(_is_text, labels.values())) for labels in value.values()
        )
        return {c: {str(k): str(v) for k, v in texts.items()} for c, texts in value.items()} if fits else None
    if name == "columns":
        return value if isinstance(value, Mapping) and all(map(_is_text, value.values())) else None
    if kind.startswith("list"):
        items = list(value) if isinstance(value, list | tuple) else [value]
        return [item if "int" in kind else str(item) for item in items] if all(map(_is_text, items)) else None
    if type(value) is int and "int" in kind:
        return value if value >= (name != "header") else None
    return (str(value) if type(value) is int else value) if _suits(value, kind) else None


def _suits(value: Any, kind: str) -> bool:
    return "bool" in kind if isinstance(value, bool) else _is_text(value) and "str" in kind and value != ""


def _refuse_taken_names(layout: Layout) -> None:
    """Under another name for one of our columns, the labels would not be told apart."""
    for key in wide_keys(layout):
        for ours, (sure, *_) in OTHER_NAMES.items():
            if key in OTHER_NAMES or plain_name(key) not in {ours, *sure}:
                continue
            remedy = "Choose" if ours in _AMOUNTS else f"Write {{{ours}}} if you mean that, or else choose"
            raise layout.mistake(f"{{{key}}} is a name for {ours}. {remedy} another name.", "wide")
        if key in _AMOUNTS:
            raise layout.mistake(
                f"{{{key}}} must name what changes between the columns, not the figures.", "wide"
            )


def _checked(layout: Layout) -> Layout:
    if layout.holds not in (None, *HOLDS):
        raise layout.mistake(f"holds must be one of {listing(HOLDS)}.", "holds")
    for name in layout.stated.keys() & _READ_OPTIONS:
        try:
            ReadOptions(**{name: layout.stated[name]})
        except TfrsqlError as error:
            raise layout.mistake(str(error), name) from None
    if layout.blocks and not placeholders(layout.blocks):
        if not layout.blocks.isidentifier():
            raise layout.mistake('blocks must name what changes, as in "Population, {sex}".', "blocks")
        layout = replace(layout, blocks=f"{{{layout.blocks}}}")
    if layout.wide and not any(map(placeholders, layout.wide)):
        raise layout.mistake('wide must name what changes, as in "Births {year}".', "wide")
    _refuse_taken_names(layout)
    for label, meaning in (layout.labels or {}).get("sex", {}).items():
        if "*" not in meaning and not any(is_label(kind, meaning) for kind in _SEXES):
            raise layout.mistake(f"{meaning!r} must be women, men, total or unknown.", "labels", "sex", label)
    if not layout.counted_on:
        return layout
    if not (days := [day for kind, day in _DAYS.items() if is_label(kind, layout.counted_on)]):
        raise layout.mistake("counted_on must be 1 January, 31 December or mid-year.", "counted_on")
    return replace(layout, counted_on=days[0])


def layout_from(content: Mapping[str, Any], start: Layout) -> Layout:
    """`start` has the name and the lines that errors cite."""
    values = {}
    for path in _paths_to(content):
        if (*path[:1], len(path)) in (("columns", 2), ("labels", 3)) and path[-1] in KEYS:
            raise start.mistake(f"{path[-1]} must stand above the first [section].", *path)
    for name, value in content.items():
        if name not in KEYS:
            close = get_close_matches(name, KEYS, 1)
            hint = f"Did you mean {close[0]}?" if close else f"The keys are {listing(KEYS)}."
            raise start.mistake(f"a layout has no key {name}. {hint}", name)
        if (typed := _typed(name, value)) is None:
            about = KEYS[name].metadata
            raise start.mistake(f"write it as in {name} = {about['example']}. {about['help']}", name)
        values[name] = typed
    return _checked(replace(start, **values))


def _loaded(given: Any) -> Layout:
    if isinstance(given, Mapping):
        return layout_from(given, Layout(source="layout"))
    path = Path(given).expanduser()
    try:
        text = path.read_text(encoding="utf-8-sig")
        content = tomllib.loads(text)
    except OSError as error:
        raise LayoutMistake(f"Cannot read the layout {given}: {error.strerror}. Check its path.") from None
    except UnicodeError:
        raise LayoutMistake(f"The layout {given} is not in UTF-8. Save it again as UTF-8.") from None
    except tomllib.TOMLDecodeError as error:
        line = found[1] if (found := re.search(r"at line (\d+)", str(error))) else len(text.splitlines())
        raise LayoutMistake(
            f"{path.name}, line {line}: {str(error).partition(' (at ')[0]}. A line is written as "
            'key = "text", key = 5 or key = ["one", "two"], and no key may stand twice.'
        ) from None
    return layout_from(content, Layout(source=path.name, lines=_lines_of_keys(text)))


def _aimed(given: Any) -> Iterator[tuple[str | None, Any]]:
    """Each layout, with the table that the caller names for it."""
    if isinstance(given, Mapping):
        yield from [(None, given)] if given.keys() & KEYS.keys() else given.items()
    elif isinstance(given, str | os.PathLike):
        named = None if os.path.exists(given) else re.fullmatch(r"(\w+)=(.+)", os.fspath(given))
        yield (named[1], named[2]) if named else (None, given)
    else:
        for one in given or ():
            yield from _aimed(one)


def _refuse_keys_of_others(layout: Layout, role: str, roles: Collection[str]) -> None:
    """They would have no effect, and show that the layout was meant for another table."""
    of_births = role in ("births", "registry")
    has_people = role in ("population", "men") or (of_births and not {"population", "men"} & {*roles})
    misfits = {
        "holds": layout.holds in ("women", "men") and (layout.holds == "men") != (role == "men"),
        "counted_on": layout.counted_on and not has_people,
        "rates_per": layout.rates_per and not of_births,
        "age_reached": layout.age_reached and not of_births,
    }
    for key in filter(misfits.get, misfits):
        raise layout.mistake(f"{key} does not suit the {role}, which this layout is taken for. {_AIM}", key)


def stated_layouts(read: ReadOptions, roles: Collection[str]) -> dict[str, Layout]:
    """By the table that each is for: the one named, else the one that it says it holds, else the first."""
    found: dict[str, Layout] = {}
    for name, given in _aimed(read.layout):
        layout = _loaded(given)
        wanted = name or layout.holds or next(iter(roles), "")
        fitting = [role for role in (wanted, *_ALSO_CALLED.get(wanted, ())) if role in roles]
        if not (role := next(iter(fitting or ([] if name else roles)), None)):
            raise layout.mistake(f"it is given for {name}, but the tables are {listing(roles)}.")
        _refuse_keys_of_others(layout, role, roles)
        if found.setdefault(role, layout) is not layout:
            raise layout.mistake(f"{role} has a layout already. {_AIM}")
    return found


def only_for(read: ReadOptions, roles: Collection[str], among: Collection[str]) -> ReadOptions:
    """The options for a call that takes only some of the tables."""
    layouts = stated_layouts(read, among)
    return replace(read, layout={role: one.stated for role, one in layouts.items() if role in roles})


def options_under(layout: Layout, read: ReadOptions) -> ReadOptions:
    """The call's options as they apply to the layout's table."""
    return replace(
        read,
        missing=[*read.missing, *(layout.missing or ())],
        zero=[*read.zero, *(layout.zero or ())],
        january_first=read.january_first or layout.counted_on in ("01-01", "12-31"),
        **{name: value for name, value in layout.stated.items() if name in _READ_OPTIONS},
    )
