"""The release's answers in today's words. Rules are matched by name, so another finding still differs."""

import re
import tomllib
from functools import cache, partial

from tfrsql.compiler.rules import PROTECTED, respelled, rules
from tfrsql.ways_in import BLANK, Way, spelled

RENAMED = {"all strata": "whole input", "cells": "rows", "doubted_past": "noted_past"}
WAS_PROTECTED = " Under min_count, errors quote no values. To see them, run tfrsql check."


def changed_words(release):
    """For each column of words, and for errors, the release's texts with today's."""
    changes = {"note": [], "message": [], "remedy": [], "error": []}
    for path in sorted((release / "sql" / "rules").glob("*.toml")):
        for name, was in tomllib.loads(path.read_text(encoding="utf-8")).items():
            if now := rules().get(RENAMED.get(name, name)):
                for field in {"note", "message", "remedy"} & was.keys():
                    changes[field].append((was[field], getattr(now, field) or ""))
                if now.refuses:
                    error = " ".join(
                        filter(None, [was.get("refusal", was.get("message")), was.get("remedy")])
                    )
                    changes["error"].append((error, respelled(now.error, Way.SQL)))
    changes["message"] += changes["note"]
    return {field: tuple(pairs) for field, pairs in changes.items()}


@cache
def _text(text, pairs):
    """A text that is none of the release's stays as it is. The most exact pattern is tried first."""
    for was, now in sorted(pairs, key=lambda pair: -len(BLANK.sub("", pair[0]))):
        pieces = BLANK.split(was)
        if pieces[::2] != ["", ""] and (
            found := re.fullmatch("(.*)".join(map(re.escape, pieces[::2])), text, re.IGNORECASE)
        ):
            return spelled(now, Way.PLAIN, dict(zip(pieces[1::2], found.groups(), strict=True)))
    return text


def _sentence(text):
    return text if re.match("by |[a-z]+_", text) else text[:1].upper() + text[1:]


def _value(column, value, changes):
    if not isinstance(value, str):
        return value
    if column == "note":
        return "; ".join(_text(phrase, changes["note"]) for phrase in value.split("; "))
    if column in ("found_in", "affected_unit"):
        return "; ".join(RENAMED.get(part, part) for part in value.split("; "))
    if column == "remedy":
        # That of a finding on what the data supports is made of notes.
        sentences = (_sentence(_text(one, changes["note"])) for one in value[:-1].split(". "))
        return now if (now := _text(value, changes["remedy"])) != value else ". ".join(sentences) + "."
    if column == "message" and (now := _text(value, changes["message"])) != value:
        return _sentence(now) if value.endswith(".") else now
    return value


def reworded(answer, changes):
    if isinstance(answer, str):
        said, is_protected, _ = answer.removeprefix("tfrsql: ").partition(WAS_PROTECTED)
        now = _text(said, changes["error"]) + f" {spelled(PROTECTED, Way.SQL)}" * bool(is_protected)
        return f"tfrsql: {now}" if answer.startswith("tfrsql: ") else answer
    columns, rows = answer
    return columns, [tuple(_value(*each, changes) for each in zip(columns, row, strict=True)) for row in rows]


def reworded_table(table, changes):
    texts = table.select_dtypes(exclude=["number", "bool"])
    return table.assign(
        **{
            name: cells.map(partial(_value, name, changes=changes)).astype(cells.dtype)
            for name, cells in texts.items()
        }
    )
