"""The one list of rules, in sql/rules/, and its views: errors, notes and the rows of tfr_check.

A model reports with finding('name', values...). That is the text <<name>>value<>value, and several are simply
joined. Only the publish stage and a job's guard turn them into words.
"""

import re
import tomllib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby

from tfrsql.compiler.options import SQL_FOLDER
from tfrsql.compiler.text import ModelError
from tfrsql.quoting import quote_value
from tfrsql.ways_in import BLANK, Way, spelled

# How tfr_check places a finding that is in no one stratum.
WHOLE_INPUT = "whole input"
PROTECTED = "Under `min_count`, errors quote no values. To see them, use `tfr_check`."


@dataclass(frozen=True)
class Rule:
    """In its texts, {0} is the finding's first value and {period} an option. See docs/models.md."""

    name: str
    message: str | None = None
    remedy: str | None = None
    note: str | None = None
    severity: str | None = None
    when_small: str | None = None
    unit: str = "rows"
    listed_as: str | None = None
    refusal: str | None = None
    detail: str | None = None
    group: str | None = None
    touches: str = "all"
    about: Sequence[str] = ()
    """The only figures that its note bears on, in a result that has no period measures to go by."""
    names: Sequence[int] = ()
    """Which of its values only name an option, a table or a column. A protected call shows no others."""
    written: Sequence[str] = ()
    """Its texts that name an option, with their backticks. The other fields have them in plain words."""

    @property
    def code(self) -> str:
        return f"<<{self.name}>>"

    @property
    def refuses(self) -> bool:
        return self.note is None and self.severity is None

    @property
    def error(self) -> str:
        return " ".join(filter(None, [self.refusal or self.message, self.remedy]))


@cache
def rules() -> dict[str, Rule]:
    """In the order in which notes are shown."""
    found: dict[str, Rule] = {}
    for path in sorted((SQL_FOLDER / "rules").glob("*.toml")):
        for name, fields in tomllib.loads(path.read_text(encoding="utf-8")).items():
            if name in found:
                raise ModelError(f"Two rules are named {name}.")
            written = {key: text for key, text in fields.items() if "`" in str(text)}
            plain = {key: spelled(text, Way.PLAIN) for key, text in written.items()}
            found[name] = Rule(name, **fields | plain, written=[*written.values()])
    return found


@cache
def _spellings(written: str) -> list[list[str]]:
    """A text as errors and results have it, split at its blanks."""
    return [BLANK.split(spelled(written, way)) for way in (Way.SQL, Way.PLAIN)]


def respelled(text: str, way: Way | None = None, among: Sequence[str] | None = None) -> str:
    """Words that came from SQL, in the terms of this way in. Only the rules' own texts are touched."""
    if among is None:
        among = [PROTECTED, *(written for rule in rules().values() for written in rule.written)]
    # One text may begin with another.
    for written in sorted(among, key=len, reverse=True):
        for pieces in _spellings(written):
            if not all(piece.lower() in text.lower() for piece in pieces[::2]):
                continue
            if found := re.search("(.*?)".join(map(re.escape, pieces[::2])), text, re.IGNORECASE):
                ours = spelled(written, way, dict(zip(pieces[1::2], found.groups(), strict=True)))
                text = text.replace(found[0], ours[0].upper() + ours[1:] if found[0][0].isupper() else ours)
                break
    return text


def rule_named(quoted: str) -> Rule:
    if (name := quoted.strip("'")) not in rules():
        raise ModelError(f"There is no rule {name} in sql/rules/.")
    return rules()[name]


def finding(arguments: list[str]) -> str:
    """NULL if any of its values is."""
    code = quote_value(rule_named(arguments[0]).code)
    texts = (one if re.fullmatch("'[^']*'", one) else f"CAST({one} AS VARCHAR)" for one in arguments[1:])
    values = " || '<>' || ".join(texts)
    return f"({code} || {values})" if values else code


def accepts(arguments: list[str]) -> str:
    """Whether the caller has named the finding in `accept`, which is a list or one text."""
    rule = rules().get(name := arguments[0].strip("'"))
    if rule is None and not any(name == other.listed_as for other in rules().values()):
        raise ModelError(f"There is no finding {name} in sql/rules/.")
    listed = (rule and rule.listed_as) or name
    return rf"regexp_matches(coalesce(CAST($accept AS VARCHAR), ''), '(^|\W){listed}(\W|$)')"


def accepts_pattern(accept: str) -> str:
    """What `accepts` writes, once the option is `accept`. A call that accepts nothing has FALSE there."""
    return rf"regexp_matches\(coalesce\(CAST\({re.escape(accept)} AS VARCHAR\), ''\), '[^']*'\)"


def unless_accepted(arguments: list[str]) -> str:
    return f"CASE WHEN NOT {accepts(arguments)} THEN {finding(arguments)} END"


def has_finding(arguments: list[str]) -> str:
    return f"contains({arguments[0]}, {quote_value(rule_named(arguments[1]).code)})"


def all_of(arguments: list[str]) -> str:
    return f"nullif(concat_ws('', {', '.join(arguments)}), '')"


def _filled(text: str, rule: Rule, findings: str) -> str:
    values = f"split_part(split_part({findings}, {quote_value(rule.code)}, 2), '<<', 1)"
    pieces = []
    for place, piece in enumerate(BLANK.split(text)):
        if place % 2:
            pieces.append(f"split_part({values}, '<>', {int(piece) + 1})" if piece.isdigit() else f"${piece}")
        elif piece:
            pieces.append(quote_value(piece))
    return " || ".join(pieces)


def _branch(rule: Rule, text: str, findings: str) -> str:
    return f"WHEN {has_finding([findings, rule.name])} THEN {_filled(text, rule, findings)}"


def notes(among: Sequence[Rule], findings: str) -> str:
    """The phrases of the findings. Of a group of rules, only the first that was found is shown."""
    noted = [rule for rule in among if rule.note]
    phrases = [
        "CASE " + "\n".join(_branch(rule, str(rule.note), findings) for rule in group) + " END"
        for _, group in groupby(noted, lambda rule: rule.group or rule.name)
    ]
    joined = ",\n".join(phrases)
    return f"CASE WHEN {findings} IS NOT NULL THEN nullif(concat_ws('; ',\n{joined}), '') END"


def _with_blanks(text: str) -> str:
    return BLANK.sub(r"<\1>", text)


def _blanks_filled(sql: str, texts: str, value: Callable[[int], str] | None = None) -> str:
    """SQL for a text with its options written in, and its values if they are given."""
    for blank in sorted(set(re.findall(r"(?<!<)<(\w+)>", texts))):
        if not blank.isdigit():
            sql = f"replace({sql}, '<{blank}>', coalesce(${blank}, ''))"
        elif value:
            sql = f"replace({sql}, '<{blank}>', {value(int(blank))})"
    return sql


def refusal(among: Sequence[Rule], way: Way, coded: str, is_protected: str | None = None) -> str:
    """All the words are one literal, which is quick to plan. A UDF's finding is in words already."""
    errors = {rule.code: respelled(rule.error, way, rule.written) for rule in among if rule.refuses}
    texts = "".join(code + _with_blanks(error) for code, error in errors.items())
    code = f"split_part({coded}, '>>', 1) || '>>'"
    words, values = (
        f"split_part(split_part({sql}, {code}, 2), '<<', 1)" for sql in (quote_value(texts), coded)
    )

    def value(place: int) -> str:
        found = f"split_part({values}, '<>', {place + 1})"
        named = quote_value("".join(rule.code for rule in among if place in rule.names))
        is_withheld = f"{is_protected} AND NOT contains({named}, {code})"
        return f"CASE WHEN {is_withheld} THEN '[...]' ELSE {found} END" if is_protected else found

    filled = _blanks_filled(words, texts, value)
    if is_protected:
        filled += (
            f" || CASE WHEN {is_protected} THEN {quote_value(' ' + spelled(PROTECTED, way))} ELSE '' END"
        )
    return f"CASE WHEN substr({coded}, 1, 2) = '<<' THEN\n{filled}\nELSE {coded} END"


def worded(coded: str) -> str:
    """The same in Python, for a finding that the options alone settle."""
    if not (found := re.fullmatch(r"(?s)<<(\w+)>>(.*)", coded)):
        return coded
    values = found[2].split("<>")
    return respelled(BLANK.sub(lambda blank: values[int(blank[1])], rules()[found[1]].error))


def _fields(rule: Rule) -> dict[str, str | None]:
    return {
        "code": rule.code,
        "finding": rule.listed_as or rule.name,
        "severity": "error" if rule.refuses else rule.severity,
        "when_small": rule.when_small,
        "unit": rule.unit,
        "touches": rule.touches,
        "rule_group": rule.group or rule.name,
        "note": rule.note,
        "message": rule.message,
        "remedy": rule.remedy,
        "detail": rule.detail,
    }


def rules_table(among: Sequence[Rule], wanted: str) -> str:
    """The rules that have a 'note', or a 'severity', with <0> for a value. A row is one literal."""
    chosen = [rule for rule in among if _fields(rule)[wanted.strip("'")]]
    texts = [_with_blanks("|".join(text or "" for text in _fields(rule).values())) for rule in chosen]
    rows = ",\n".join(
        f"({position}, {quote_value(rule.refuses)}, {quote_value(text)})"
        for position, (rule, text) in enumerate(zip(chosen, texts, strict=True))
    )
    fields = _blanks_filled("fields", "".join(texts))
    items = (
        f"nullif(split_part({fields}, '|', {n}), '') AS {name}"
        for n, name in enumerate(_fields(chosen[0]), 1)
    )
    listed = f"(VALUES\n{rows}\n) AS listed (position, refuses, fields)"
    return f"(SELECT position, refuses, {', '.join(items)}\nFROM {listed})"
