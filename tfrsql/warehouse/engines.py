"""What differs between engines, beyond what sqlglot knows. In each pattern, {0} is the first operand."""

from dataclasses import dataclass

from sqlglot import exp

from tfrsql.errors import TfrsqlError


@dataclass(frozen=True)
class Engine:
    """The defaults are for an engine that has not been run. They are written as in DuckDB, for sqlglot."""

    dialect: str
    is_tested: bool = False
    settings: tuple[str, ...] = ()
    forces_hash_joins: bool = False
    # Reading every column as text is slow, but right for any type.
    is_number: str = "FALSE"
    is_number_id: str | None = None
    """The same for a column of any type at all, where that needs another test."""
    is_date: str = "FALSE"
    # An instant has the day of UTC. On Spark every timestamp is one, and has that of the session's zone.
    day: str = "CAST({0} AS DATE)"
    fail: str = "CAST({0} AS INTEGER)"
    quotient: str = "CAST(trunc({0} / {1}) AS INTEGER)"
    days_between: str = "date_diff('day', {0}, {1})"
    same: str = "{0} IS NOT DISTINCT FROM {1}"
    matched_group: str = "regexp_extract({0}, {1}, {2})"
    series: str = "unnest(generate_series({0}, {1}, {2}))"
    pieces: str = "string_split({0}, {1})"
    contains: str = "strpos({0}, {1}) > 0"
    levels_among: str | None = None
    """A row's levels whose names are in (a|b), for an engine that would compile that pattern on each row."""
    # For the defaults of columns that a table may lack. A type tells a default NULL from the table's own.
    null_default: str = "NULL"
    is_null_default: str = "strpos(typeof({0}), 'NULL') > 0"
    fail_if_used: str = "CAST(CAST({0} AS INTEGER) AS TEXT)"

    def text(self, text: str) -> str:
        return exp.Literal.string(text).sql(self.dialect)

    def as_text(self, sql: str) -> str:
        return f"CAST({sql} AS {exp.DataType.build('TEXT').sql(self.dialect)})"


_MONTH_AND_DAY = r"(0?[1-9]|1[0-2])-(0?[1-9]|1\d|2[0-8])|(0?[13-9]|1[0-2])-(29|30)|(0?[13578]|1[02])-31"
_LEAP_YEAR = r"\d\d(0[48]|[2468][048]|[13579][26])|(0[48]|[2468][048]|[13579][26])00"
_YEAR = r"[1-9]\d\d\d|0[1-9]\d\d|00[1-9]\d|000[1-9]"
_DATE = f"^ *(({_YEAR})-({_MONTH_AND_DAY})|({_LEAP_YEAR})-0?2-29)([ T].*)?$"
# For PostgreSQL, and for sqlglot to translate. Text that is no date is NULL, as an error would quote it.
DATE_IN_TEXT = (
    f"CASE WHEN CAST({{0}} AS TEXT) ~ '{_DATE}' "
    "THEN CAST(split_part(replace(trim(CAST({0} AS TEXT)), 'T', ' '), ' ', 1) AS DATE) END"
)
_IN_UTC = "CAST(CAST({0} AS TIMESTAMPTZ) AT TIME ZONE 'UTC' AS DATE)"
_DUCKDB = Engine(
    "duckdb",
    is_tested=True,
    is_number="regexp_matches(typeof({0}), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL')",
    is_date="regexp_matches(typeof({0}), '^(DATE|TIMESTAMP)')",
    day=(
        f"CASE WHEN typeof({{0}}) = 'TIMESTAMP WITH TIME ZONE' THEN {_IN_UTC} "
        "ELSE TRY_CAST({0} AS DATE) END"
    ),
    fail="error({0})",
    levels_among=(
        "'<>' || list_aggregate(list_filter(string_split({0}, '<>'), lambda tfr__level: contains("
        "translate({1}, '()', '||'), "
        "'|' || regexp_replace(split_part(tfr__level, '=', 1), '[^a-z0-9_]', '[^=]', 'g') || '|'"
        ")), 'string_agg', '<>')"
    ),
)
# The test for NULL lets the planner drop all that concerns a column which the table lacks.
_HAS_TYPE = "{0} IS NULL OR pg_typeof({0}) = ANY(CAST('{{...}}' AS _regtype))"
_POSTGRES = Engine(
    "postgres",
    is_tested=True,
    settings=("jit = off",),
    forces_hash_joins=True,
    # Any number, text or date can hold this constant, and only a number loses its 0. Planning works that out.
    is_number="{0} IS NULL OR CAST(coalesce(CASE WHEN FALSE THEN {0} END, '020101') AS TEXT) = '20101'",
    is_number_id=_HAS_TYPE.replace("...", "int2,int4,int8,float4,float8,numeric"),
    is_date=_HAS_TYPE.replace("...", "date,timestamp,timestamptz"),
    day=(
        "CASE WHEN {0} IS NULL THEN NULL "
        "WHEN pg_typeof({0}) = ANY(CAST('{{date,timestamp}}' AS _regtype)) THEN CAST({0} AS DATE) "
        f"WHEN pg_typeof({{0}}) = CAST('timestamptz' AS regtype) THEN {_IN_UTC} ELSE {DATE_IN_TEXT} END"
    ),
    quotient="CAST({0} AS INTEGER) / CAST({1} AS INTEGER)",
    days_between="{1} - {0}",
    # PostgreSQL can hash arrays, whose NULLs are equal. IS NOT DISTINCT FROM compares every pair of rows.
    same="ARRAY[{0}] = ARRAY[{1}]",
    matched_group="(regexp_match({0}, {1}))[{2}]",
    series="generate_series(CAST({0} AS INTEGER), CAST({1} AS INTEGER), {2})",
    pieces="string_to_array({0}, {1})",
    null_default="CAST(NULL AS name)",
    is_null_default="pg_typeof({0}) = CAST('name' AS regtype)",
    fail_if_used="CAST(CAST(concat({0}) AS INTEGER) AS TEXT)",
)
_SPARK = Engine(
    "spark",
    is_tested=True,
    is_number="typeof({0}) RLIKE 'int$|float|double|decimal'",
    is_date="typeof({0}) RLIKE '^(date|timestamp)'",
    day="TRY_CAST({0} AS DATE)",
    fail="CAST(raise_error({0}) AS INT)",
    quotient="CAST({0} DIV {1} AS INT)",
    days_between="datediff({1}, {0})",
    same="{0} <=> {1}",
    series="explode(CASE WHEN {0} <= {1} THEN sequence({0}, {1}, {2}) END)",
    pieces="split({0}, {1})",
    contains="contains({0}, {1})",
    is_null_default="typeof({0}) = 'void'",
    fail_if_used="raise_error({0})",
)
TESTED = {engine.dialect: engine for engine in (_DUCKDB, _POSTGRES, _SPARK)}
# Other dialects lack what the models need: recursion or a fold, patterns, or a series in a SELECT.
UNTESTED = {
    name: Engine(name) for name in ("athena", "bigquery", "databricks", "presto", "snowflake", "trino")
}


def engine_for(dialect: str) -> Engine:
    name = str(dialect).lower().replace("postgresql", "postgres")
    if engine := (TESTED | UNTESTED).get(name):
        return engine
    raise TfrsqlError(
        f"tfrsql has no dialect {dialect}. Tested are {', '.join(TESTED)}; never run, {', '.join(UNTESTED)}."
    )
