"""Groups beside the single ages or orders that they hold. Only one of the two may count."""

from collections.abc import Mapping

from tfrsql.quoting import quote_value
from tfrsql.readers.messages import listing, option
from tfrsql.readers.table import Table
from tfrsql.readers.totals import ROUNDING, window
from tfrsql.readers.values.keys import Labels, closed_ages, spans_of
from tfrsql.readers.values.labels import Span
from tfrsql.readers.values.lookup import among, as_text, lookup

_HIGHEST = 125


def _extent(span: Span) -> set[int]:
    last = _HIGHEST if span.last is None else min(span.last, _HIGHEST)
    return set(range(max(span.first or 0, 0), last + 1))


def _bits(numbers: range) -> int:
    return sum(1 << number for number in numbers if 0 <= number <= _HIGHEST)


def without_overlaps(table: Table, column: str, labels: Mapping[str, Labels], amount: str) -> Table:
    """In each year and stratum the finer rows count if they are complete, and the group if they are not."""
    spans = spans_of(labels.get(column, {}))
    extents = {text: _extent(span) for text, span in spans.items()}
    groups = {
        text: finer
        for text in sorted(extents, key=lambda text: len(extents[text]))
        if len(extents[text]) > 1
        and (finer := [other for other, extent in extents.items() if extent and extent < extents[text]])
    }
    if not groups:
        return table
    bits = {text: _bits(numbers) for text, numbers in closed_ages(spans).items()}
    cell = window(table, ["year", *["age"] * (column != "age")])
    for text, finer in groups.items():
        is_group, is_finer = among(column, [text]), among(column, finer)
        whole, parts = (f"sum({amount}) FILTER ({rows}) OVER cell" for rows in (is_group, is_finer))
        own_bits = lookup(as_text(column), {other: bits[other] for other in finer}, "HUGEINT")
        covered = f"bit_or({own_bits}) FILTER ({amount} IS NOT NULL) OVER cell"
        tiled = f"({covered} & CAST({bits[text]} AS HUGEINT)) = {bits[text]}"
        is_complete = f"bool_and({amount} IS NOT NULL) FILTER ({is_finer}) OVER cell"
        if amount == "rate":
            finer_counts = f"{tiled} AND {is_complete}"
        else:
            clash = (
                f"tfrsql: {table.label}: {table.origin(column)} {text!r} overlaps {listing(finer, 3)}, "
                f"but is not their sum. Keep one or the other with {option('where')}."
            )
            slack = f"({ROUNDING} * {whole} + 5)"
            too_few = f"{parts} < {whole} - {slack}"
            # An open group may hold more than the rows that are listed.
            lacking = "FALSE" if spans[text].last is None else f"{tiled} AND {is_complete} AND {too_few}"
            finer_counts = (
                f"CASE WHEN {parts} > {whole} + {slack} OR ({lacking}) THEN error({quote_value(clash)}) "
                f"ELSE {is_complete} AND ({parts} >= {whole} - 0.5 OR ({tiled} AND NOT {too_few})) END"
            )
        no_group = f"({whole} IS NULL AND bool_or({is_finer}) OVER cell)"
        table = table.select(
            "*",
            f"WINDOW cell AS {cell} QUALIFY CASE WHEN {no_group} OR {finer_counts} "
            f"THEN NOT {is_group} ELSE NOT {is_finer} END",
        )
    table.inform(f"in {table.origin(column)}, {listing(groups, 3)} overlap finer rows. Each counts once.")
    return table


def without_true_open_ages(table: Table, labels: Mapping[str, Labels], amount: str) -> Table:
    """In a population, 50+ may hold every older woman, and is then no denominator for births at 50-54."""
    spans = spans_of(labels.get("age", {}))
    ages = closed_ages(spans)
    ends = [text for text, span in spans.items() if None in span and 10 <= ages[text].start <= 55]
    inner = [text for text, span in spans.items() if None not in span and 15 <= ages[text].start <= 49]
    if not ends or not inner:
        return table
    means = dict(table.rows(f"{as_text('age')}, avg({amount})", "GROUP BY 1"))
    density = {text: (means.get(text) or 0) / len(ages[text]) for text in spans}
    crowded = [text for text in ends if density[text] > 1.8 * max(density[other] for other in inner)]
    if crowded:
        table.warn(f"left out the ages {listing(crowded)}, which hold women beyond childbearing age.")
    return table.where(f"NOT {among('age', crowded)}")
