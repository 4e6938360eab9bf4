"""Getting rows out of a DuckDB relation, in bounded memory."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

from duckdb import DuckDBPyRelation as Relation

from tfrsql.quoting import quote_name, quote_value

__all__ = ["FRACTIONS", "INTEGERS", "NOTE_SEPARATOR", "Relation", "batches", "each_column", "note_counts"]

NOTE_SEPARATOR = "; "
INTEGERS = frozenset(
    sign + name for sign in ("", "u") for name in ("tinyint", "smallint", "integer", "bigint", "hugeint")
)
FRACTIONS = frozenset({"float", "double", "decimal"})


def each_column(relation: Relation, templates: Mapping[str, str], otherwise: str = "{0}") -> Relation:
    """Every column put through the SQL template for its type. Positions tell equal names apart."""
    items = [
        templates.get(kind.id, otherwise).format(f"#{position}") + f" AS {quote_name(name)}"
        for position, (name, kind) in enumerate(zip(relation.columns, relation.types, strict=True), 1)
    ]
    return relation.project(", ".join(items))


def batches(relation: Relation, size: int = 10_000) -> Iterator[list[tuple[Any, ...]]]:
    """At least one batch, which may be empty."""
    source: Any = relation
    # DuckDB 2.0 replaced fetchmany. Its relations take an unknown attribute for a column.
    rows = source.iter_rows() if hasattr(Relation, "iter_rows") else None

    def fetch() -> list[tuple[Any, ...]]:
        return list(source.fetchmany(size) if rows is None else islice(rows, size))

    yield (batch := fetch())
    while len(batch) == size and (batch := fetch()):
        yield batch


def note_counts(relation: Relation) -> list[tuple[str, int]]:
    """Each phrase of the column `note` with its number of rows, the most frequent first."""
    if "note" not in relation.columns:
        return []
    phrases = relation.project(
        f"unnest(string_split(CAST(note AS VARCHAR), {quote_value(NOTE_SEPARATOR)})) AS phrase"
    )
    counts = phrases.filter("phrase <> ''").aggregate("phrase, count(*) AS n").order("n DESC, phrase")
    return [(phrase, rows) for phrase, rows in counts.fetchall()]
