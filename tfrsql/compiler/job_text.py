"""A job as an expression that builds its SELECT from a macro's arguments, for DuckDB's query().

Only the steps that the arguments call for get into that text, so no other is ever parsed. In it, @@name@@
stands for an argument, or for the step that takes the place of one that is left out. The orders above
the usual ones are cut out unless they are asked for.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from functools import cache
from itertools import takewhile
from operator import eq

from tfrsql.compiler import seen
from tfrsql.compiler.assemble import PREFIX, STEP_READ, Step, relinked
from tfrsql.compiler.catalog import Model
from tfrsql.compiler.duckdb_sql import (
    BIRTHS,
    GIVEN,
    STEPS_IN_A_LAYER,
    named,
    opening_steps,
    result,
    seeing_steps,
    shared_steps,
)
from tfrsql.compiler.lookup import PLACED, lookup_steps, placed_again, placed_roles, placed_steps
from tfrsql.compiler.notation import scalar_body
from tfrsql.compiler.orders import DEFAULT_ORDERS, MOST_ORDERS
from tfrsql.compiler.rules import accepts_pattern
from tfrsql.compiler.text import with_options
from tfrsql.quoting import quote_value

# Any one of several ways, each a set of conditions and whether they must hold.
Ways = set[frozenset[tuple[str, bool]]]
_ALWAYS: Ways = {frozenset()}

_QUOTE = "$sql$"
_START = f"{PREFIX}start AS (SELECT 1)"
_OTHER_ORDERS = f"if(TRY_CAST($top_order AS DOUBLE) > {DEFAULT_ORDERS}, '«[^¦]*¦|»', '¦[^»]*»|«')"
# A job names these scalars many times, and its arguments settle them.
_OF_OPTIONS = ("strata_names", "parts_a_year")
# One name stands for a list of one.
_AS_LIST = "coalesce(TRY_CAST({0} AS VARCHAR[]), CASE WHEN {0} IS NOT NULL THEN [CAST({0} AS VARCHAR)] END)"
_AS_COLUMNS = """concat(list_aggregate(list_transform({0},
lambda tfr__name: '"' || replace(tfr__name, '"', '""') || '", '), 'string_agg', ''))"""
_IS_CSV = r"""regexp_matches(CAST({0} AS VARCHAR), '(?i)\.[ct]sv(\.gz|\.zst)?"?$')"""
_IS_PARQUET = r"""coalesce(regexp_matches(CAST({0} AS VARCHAR), '(?i)^[^*?[]*\.parquet"?$'), FALSE)"""
# By default DuckDB would round the decimals that its sample misses, and take a column of F for false.
_CSV = (
    "read_csv(trim({0}, '\"'), sample_size = -1, files_to_sniff = -1,\n"
    "auto_type_candidates = ['BIGINT', 'DOUBLE', 'DATE', 'TIMESTAMP', 'TIMESTAMPTZ', 'VARCHAR'])"
)
_CSV_AGAIN = "read_csv(trim({0}, '\"'), ignore_errors = true)"
# Each argument becomes a literal, in one pass, so that no text of the caller's is read as SQL or as a blank.
_FILLED = """\
list_transform([map_from_entries(list_transform([
{blanks}
], lambda tfr__blank: (tfr__blank[1], CASE
    WHEN tfr__blank[3] IS NULL THEN 'NULL'
    WHEN tfr__blank[2] = 'SQL' THEN tfr__blank[3]
    WHEN tfr__blank[2] IN ('INTEGER', 'BOOLEAN') THEN '(' || tfr__blank[3] || ')'
    WHEN tfr__blank[2] = 'VARCHAR' THEN {quoted}
    ELSE 'CAST(' || {quoted} || ' AS ' || tfr__blank[2] || ')'
END)))], lambda tfr__blanks: list_aggregate(list_transform(
string_split(regexp_replace(regexp_replace(concat(
{pieces}
), {other_orders}, '', 'g'), {unaccepted}, 'FALSE', 'g'), '@@'),
lambda tfr__piece: coalesce(tfr__blanks[tfr__piece], tfr__piece)), 'string_agg', ''))[1]"""

_SEEING = """\
concat({first},
'\nFROM query(list_transform([struct_insert(CAST(', {given}, ' AS ', typeof(given), '), ',
{from_parquet}, ', ', CASE WHEN {has_helper} THEN {asked} ELSE {unasked} END, $later$)], lambda given:
{later}
)[1])$later$)"""


def as_literal(text: str) -> str:
    """SQL that quotes a text."""
    return f"'''' || replace({text}, '''', '''''') || ''''"


def _simplest(ways: Ways) -> Ways:
    """A condition that may as well hold as fail is dropped, and so is a way that asks more than another."""
    for way in ways:
        for condition, holds in way:
            rest = way - {(condition, holds)}
            if rest not in ways and any(other <= rest | {(condition, not holds)} for other in ways):
                return _simplest(ways - {way} | {rest})
    return {way for way in ways if not any(other < way for other in ways)}


def _ways_to(steps: Sequence[Step], select: str) -> dict[str, Ways]:
    """When each step is read."""
    found: dict[str, Ways] = defaultdict(set, {read: set(_ALWAYS) for read in STEP_READ.findall(select)})
    for step in reversed(steps):
        ways = found[step.name] = _simplest(found[step.name])
        if step.choice:
            condition, *branches = step.choice
            for read, holds in zip(branches, (True, False), strict=True):
                found[read] |= {
                    way | {(condition, holds)} for way in ways if (condition, not holds) not in way
                }
        else:
            for read in set(step.reads):
                found[read] |= ways
    return found


def _condition(ways: Ways) -> str:
    written = (
        " AND ".join(f"({condition})" + " IS NOT TRUE" * (not holds) for condition, holds in sorted(way))
        for way in ways
    )
    return " OR ".join(sorted(written)) or "FALSE"


def _with_blanks(job: Model, sql: str) -> str:
    return with_options(sql, {name: f"@@{name}@@" for name in job.options}, keep_others=True)


def _text(job: Model, sql: str) -> str:
    return _QUOTE + _with_blanks(job, sql) + _QUOTE


def _alike_for(one: str, other: str) -> int:
    """How many characters two texts begin with in common."""
    return sum(takewhile(bool, map(eq, one, other)))


@cache
def _with_higher_orders(usual: str, longest: str) -> str:
    """A step with the usual orders and with the most. Where they differ it has «usual¦most»."""

    def either(short: str, long: str) -> str:
        start = _alike_for(short, long)
        end = _alike_for(short[start:][::-1], long[start:][::-1])
        own = (text[start : len(text) - end] for text in (short, long))
        return short if short == long else short[:start] + "«{}¦{}»".format(*own) + short[len(short) - end :]

    def joined(short: list[str], long: list[str]) -> str:
        pairs = (
            zip(short, long, strict=True) if len(short) == len(long) else [("".join(short), "".join(long))]
        )
        return "".join(either(*pair) for pair in pairs)

    short, long = (re.split(r"(?=\n)", sql) for sql in (usual, longest))
    changes = SequenceMatcher(None, short, long, autojunk=False).get_opcodes()
    return "".join(joined(short[a:b], long[c:d]) for _, a, b, c, d in changes)


def _step_text(job: Model, joint: str, usual: str, longest: str) -> str:
    """On one line, as DuckDB's shell takes time for each."""
    both = [_with_blanks(job, sql) for sql in (usual, longest)]
    text = _with_higher_orders(*both) if "top_order" in job.options else both[0]
    return f"{_QUOTE}{joint}\n" + text.replace("\n", " ") + _QUOTE


def _written(steps: Sequence[Step]) -> dict[str, str]:
    """Each step as an item of WITH. One that may be left out is read through a blank."""
    blanks = {step.name: f"@@{step.name}@@" for step in steps if step.choice}
    return {
        step.name: named(relinked(replace(step, name=PREFIX + step.model.name), blanks))
        for step in steps
        if not step.choice
    }


def _tables(job: Model) -> list[str]:
    return [name for name, option in job.options.items() if option.kind == "table"]


def _given(job: Model, option: str, name: str, read_csv: str) -> str:
    """The step for one of the caller's tables."""
    path = f"@@{option}_path@@"
    read_table = f"query_table({scalar_body('table_or_path').replace('given_name', path)})"
    of_csv, of_table = (
        _text(job, f",\n{GIVEN}{name} AS NOT MATERIALIZED (FROM {scan})")
        for scan in (read_csv.format(path), read_table)
    )
    is_csv = _IS_CSV.format(f"${option}")
    return f"CASE WHEN {is_csv} THEN {of_csv} WHEN ${option} IS NOT NULL THEN {of_table} END"


def _opening(job: Model) -> Iterator[str]:
    """The caller's tables, as the first steps of a WITH."""
    yield _text(job, "WITH " + (opening_steps(job) or [_START])[0])
    for name in _tables(job):
        yield _given(job, name, name, _CSV)
        if name in BIRTHS:
            yield _given(job, name, f"{name}_again", _CSV_AGAIN)
    if roles := placed_roles(job):
        step = placed_steps(f"{GIVEN}@role@{PLACED}", f"'{GIVEN}@role@'").format(by_columns="@@by_columns@@")
        given = ", ".join(f"if(${role} IS NOT NULL, '{role}', NULL)" for role in roles)
        each = f"replace({_text(job, ',' + step)}, '@role@', tfr__role)"
        steps = f"list_aggregate(list_transform([{given}], lambda tfr__role: {each}), 'string_agg', '')"
        again = [placed_again(GIVEN + role + PLACED, f"'{GIVEN}{role}'") for role in roles if role in BIRTHS]
        steps += "".join(f" || {_text(job, ',' + one)}" for one in again)
        yield f"CASE WHEN $areas IS NOT NULL THEN {_text(job, ',' + lookup_steps())} || {steps} END"


def _pieces(job: Model, steps: Sequence[Step]) -> Iterator[str]:
    """Short WITHs inside each other, as DuckDB 1.4 needs. Each opens with a step that is always there."""
    last = steps[-1]
    ways, longest = _ways_to(steps, result(job, last.name)), _written(shared_steps(job, MOST_ORDERS))
    certain = 0
    for name, sql in _written(steps).items():
        if ways[name] == _ALWAYS:
            certain += 1
            yield _step_text(job, "," if certain % STEPS_IN_A_LAYER else " FROM (WITH", sql, longest[name])
        else:
            yield f"CASE WHEN {_condition(ways[name])} THEN {_step_text(job, ',', sql, longest[name])} END"
    own, usual = (
        _text(job, f"\n{result(job, name)}" + ")" * (certain // STEPS_IN_A_LAYER))
        for name in (last.name, PREFIX + job.name)
    )
    yield f"CASE WHEN {last.choice[0]} THEN {own} ELSE {usual} END" if last.choice else usual


def _blanks(job: Model, steps: Sequence[Step]) -> Iterator[tuple[str, str, str]]:
    """The name of each blank, with SQL for its type and its text."""
    for name, option in job.options.items():
        text = f"CAST(${name} AS VARCHAR)"
        if option.kind == "table":
            yield f"{name}_path", "'VARCHAR'", text
            suffix = f" || if($areas IS NULL, '', '{PLACED}')" * (name in placed_roles(job))
            yield name, "'VARCHAR'", f"CASE WHEN ${name} IS NOT NULL THEN '{GIVEN}{name}'{suffix} END"
        elif option.kind == "names":
            yield name, "'VARCHAR[]'", f"CAST({_AS_LIST.format(f'${name}')} AS VARCHAR)"
        else:
            yield name, f"typeof(${name})", text
    if placed_roles(job):
        yield "by_columns", "'SQL'", _AS_COLUMNS.format(_AS_LIST.format("$by"))
    chosen: dict[str, str] = {}
    for step in steps:
        if step.choice:
            condition, _, other = step.choice
            otherwise = chosen.get(other, quote_value(other))
            chosen[step.name] = f"CASE WHEN {condition} THEN {quote_value(step.name)} ELSE {otherwise} END"
            yield step.name, "'SQL'", chosen[step.name]


def _long_patterns(pieces: str) -> list[str]:
    """The contract's lists of labels and names that a job has several times."""
    found = Counter(re.findall(r"'\^\((?:[^']|''){80,}\)\$'", pieces))
    return [pattern for pattern, count in found.items() if count > 1]


def _filled(job: Model, listed_pieces: Iterable[str], steps: Sequence[Step]) -> str:
    """An expression that joins the pieces and fills their blanks, from the struct `given`."""
    pieces, blanks = ",\n\n".join(listed_pieces), list(_blanks(job, steps))
    for number, pattern in enumerate(_long_patterns(pieces)):
        pieces = pieces.replace(pattern, f"@@pattern_{number}@@")
        blanks.append((f"pattern_{number}", "'SQL'", _QUOTE + pattern + _QUOTE))
    # At each semicolon, DuckDB's shell goes through the whole statement again.
    pieces = pieces.replace(";", "@@semicolon@@")
    blanks.append(("semicolon", "'SQL'", "chr(59)"))
    for name in _OF_OPTIONS:
        formula = scalar_body(name)
        if "$" not in (written := _with_blanks(job, formula)) and written in pieces:
            pieces = pieces.replace(written, f"@@{name}@@")
            value = formula.replace("$by", _AS_LIST.format("$by"))
            blanks.append((name, f"typeof({value})", f"CAST({value} AS VARCHAR)"))
    used = [blank for blank in blanks if f"@@{blank[0]}@@" in pieces]
    listed = ",\n".join(f"    ['{name}', {kind}, {text}]" for name, kind, text in used or blanks)
    accept = "$accept" if "accept" in job.options else "NULL"
    unaccepted = f"if({accept} IS NULL, {quote_value(accepts_pattern('@@accept@@'))}, '^$')"
    quoted = as_literal("tfr__blank[3]")
    parts = _FILLED.format(
        pieces=pieces,
        blanks=listed,
        quoted=quoted,
        unaccepted=unaccepted,
        other_orders=_OTHER_ORDERS if "top_order" in job.options else "'^$'",
    ).split(_QUOTE)
    fields = {name: f"given['{name}']" for name in [*job.options, *seen.unseen()]}
    parts[::2] = [with_options(part, fields) for part in parts[::2]]
    return _QUOTE.join(parts)


def later_text(job: Model) -> str:
    """The job after the steps that see its tables. `given` has the answers too."""
    first = {step.name for step in seeing_steps(job)}
    steps = [step for step in shared_steps(job, DEFAULT_ORDERS) if step.name not in first]
    return _filled(job, [_text(job, f"WITH {_START}"), *_pieces(job, steps)], steps)


def job_text(job: Model) -> str:
    """It takes the arguments from the struct `given`."""
    if not (first := seeing_steps(job)):
        steps = shared_steps(job, DEFAULT_ORDERS)
        return _filled(job, [*_opening(job), *_pieces(job, steps)], steps)
    births = next((f"given['{name}']" for name in BIRTHS if name in job.options), "NULL")
    asked = (
        f"{name} := {seen.HELPER}((SELECT {name} FROM {PREFIX}{seen.MODEL}))" for name in seen.questions()
    )
    return _SEEING.format(
        first=_filled(job, [*_opening(job), *(_text(job, f",\n{named(step)}") for step in first)], first),
        given=as_literal("CAST(given AS VARCHAR)"),
        from_parquet=f"'{seen.FROM_PARQUET} := ', " + _IS_PARQUET.format(births),
        has_helper=f"getvariable('{seen.HAS_HELPER}')",
        asked=quote_value(",\n".join(asked)),
        unasked=quote_value(", ".join(f"{name} := TRUE" for name in seen.questions())),
        later=later_text(job),
    )
