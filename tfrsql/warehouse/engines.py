"""What differs between engines, beyond what sqlglot knows. In each pattern, {0} is the first operand."""

from dataclasses import dataclass

from tfrsql.errors import TfrsqlError


@dataclass(frozen=True)
class Engine:
    """The defaults are for an engine that has not been run. They are written as in DuckDB, for sqlglot."""

    dialect: str
    is_tested: bool = False
    settings: tuple[str, ...] = ()
    # Reading every column as text is slow, but right for any type.
    is_number: str = "FALSE"
    is_date: str = "FALSE"
    fail: str = "CAST({0} AS INTEGER)"
    quotient: str = "CAST(trunc({0} / {1}) AS INTEGER)"
    days_between: str = "date_diff('day', {0}, {1})"
    same: str = "{0} IS NOT DISTINCT FROM {1}"
    matched_group: str = "regexp_extract({0}, {1}, {2})"
    series: str = "unnest(generate_series({0}, {1}, {2}))"
    pieces: str = "string_split({0}, {1})"
    contains: str = "strpos({0}, {1}) > 0"


_DUCKDB = Engine(
    "duckdb",
    is_tested=True,
    is_number="regexp_matches(typeof({0}), 'INT$|INTEGER|FLOAT|DOUBLE|DECIMAL')",
    is_date="regexp_matches(typeof({0}), '^(DATE|TIMESTAMP)')",
    fail="error({0})",
)
_POSTGRES = Engine(
    "postgres",
    is_tested=True,
    settings=("jit = off",),
    is_number="pg_typeof({0}) = ANY(CAST('{{int2,int4,int8,float4,float8,numeric}}' AS _regtype))",
    is_date="pg_typeof({0}) = ANY(CAST('{{date,timestamp,timestamptz}}' AS _regtype))",
    quotient="CAST({0} AS INTEGER) / CAST({1} AS INTEGER)",
    days_between="{1} - {0}",
    # PostgreSQL can hash arrays, whose NULLs are equal. IS NOT DISTINCT FROM compares every pair of rows.
    same="ARRAY[{0}] = ARRAY[{1}]",
    matched_group="(regexp_match({0}, {1}))[{2}]",
    series="generate_series(CAST({0} AS INTEGER), CAST({1} AS INTEGER), {2})",
    pieces="string_to_array({0}, {1})",
)
_SPARK = Engine(
    "spark",
    is_tested=True,
    settings=(
        "spark.sql.analyzer.maxIterations = 1000",
        "spark.sql.adaptive.enabled = false",
        "spark.sql.constraintPropagation.enabled = false",
    ),
    is_number="typeof({0}) RLIKE 'int$|float|double|decimal'",
    is_date="typeof({0}) RLIKE '^(date|timestamp)'",
    fail="CAST(raise_error({0}) AS INT)",
    quotient="CAST({0} DIV {1} AS INT)",
    days_between="datediff({1}, {0})",
    same="{0} <=> {1}",
    series="explode(CASE WHEN {0} <= {1} THEN sequence({0}, {1}, {2}) END)",
    pieces="split({0}, {1})",
    contains="contains({0}, {1})",
)
TESTED = {engine.dialect: engine for engine in (_DUCKDB, _POSTGRES, _SPARK)}


def engine_for(dialect: str) -> Engine:
    from sqlglot.dialects.dialect import Dialects

    name = str(dialect).lower().replace("postgresql", "postgres")
    others = sorted(known.value for known in Dialects if known.value and known.value not in TESTED)
    if name not in [*TESTED, *others]:
        raise TfrsqlError(
            f"There is no dialect {dialect}. Tested are {', '.join(TESTED)}; untested, {', '.join(others)}."
        )
    return TESTED.get(name) or Engine(name)
