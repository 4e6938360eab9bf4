"""The release's answers in today's words. Rules are matched by name, so another finding still differs."""

import re
import tomllib
from functools import cache

from tfrsql.compiler.rules import respelled, rules
from tfrsql.ways_in import BLANK, Way, spelled

RENAMED = {"all strata": "whole input", "cells": "rows"}
WAS_PROTECTED = "Under min_count, errors quote no values. To see them, run tfrsql check."
NO_PLACE = re.compile(r"\{0\}(?=\.)")


def changed_words(release):
    """For each column of words, and for errors, the release's texts with today's."""
    changes = {"note": [], "message": [], "remedy": [], "error": []}
    for path in sorted((release / "sql" / "rules").glob("*.toml")):
        for name, was in tomllib.loads(path.read_text(encoding="utf-8")).items():
            if now := rules().get(name):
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
            ours = spelled(now, Way.PLAIN, dict(zip(pieces[1::2], found.groups(), strict=True)))
            is_sentence = text.endswith(".") and pairs and not re.match("[a-z]+_", ours)
            return ours[:1].upper() + ours[1:] if is_sentence else ours
    return text


def _value(column, value, changes):
    if not isinstance(value, str):
        return value
    if column == "note":
        return "; ".join(_text(phrase, changes["note"]) for phrase in value.split("; "))
    if column in ("found_in", "affected_unit"):
        return "; ".join(RENAMED.get(part, part) for part in value.split("; "))
    return _text(value, changes[column]) if column in changes else value


def reworded(answer, changes):
    if isinstance(answer, str):
        return answer
    columns, rows = answer
    return columns, [tuple(_value(*each, changes) for each in zip(columns, row, strict=True)) for row in rows]
