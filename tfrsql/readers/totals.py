"""Total rows of years, ages and orders, which must never be counted beside the rows that they sum."""

from collections.abc import Iterable, Mapping, Sequence

from tfrsql.quoting import quote_name
from tfrsql.readers.messages import listing
from tfrsql.readers.table import Table
from tfrsql.readers.values.keys import KEYS, Labels, closed_ages, spans_of
from tfrsql.readers.values.labels import Other
from tfrsql.readers.values.lookup import among, as_text, lookup

ROUNDING = 0.02
"""The share by which rounded or perturbed figures may miss their total."""
_NEGLIGIBLE = 0.0005


def cell_keys(table: Table, keys: Iterable[str]) -> list[str]:
    """The quoted names of the caller's strata and of these keys, as far as the table has them."""
    return [quote_name(c) for c in dict.fromkeys([*table.reading.named_columns, *keys]) if c in table]


def window(table: Table, keys: Iterable[str]) -> str:
    names = cell_keys(table, keys)
    return f"(PARTITION BY {', '.join(names)})" if names else "()"


def _totals_in(labels: Labels) -> list[str]:
    return [text for text, label in labels.items() if label is Other.TOTAL]


def without_totals(table: Table, column: str, labels: Mapping[str, Labels]) -> Table:
    if not (texts := _totals_in(labels.get(column, {}))):
        return table
    kept = table.where(f"NOT {among(column, texts)}")
    if not kept.has_rows():
        if column in ("year", "age"):
            raise table.error(f"{table.origin(column)} has only {texts[0]!r}. Give figures by {column}.")
        return table
    table.inform(f"left out the total rows, where {table.origin(column)} is {texts[0]!r}")
    return kept


def _splits(table: Table, keys: Sequence[str], column: str, is_total: str) -> bool:
    """Whether each label of a further column, such as a region, has total rows of its own."""
    label, totals = as_text(column), table.where(is_total)
    cells = totals.select(f"count(DISTINCT {label}) AS n", f"GROUP BY {', '.join(cell_keys(table, keys))}")
    return bool(cells.rows("max(n) > 1")[0][0]) and {*table.distinct(column)} <= {*totals.distinct(column)}


def with_remainders(table: Table, column: str, labels: Mapping[str, Labels], amount: str) -> Table:
    """Total rows give way to their parts. What the parts leave out stays, with an unknown age or order."""
    if not (texts := _totals_in(labels.get(column, {}))):
        return table
    is_total, is_known = among(column, texts), among(column, spans_of(labels[column]))
    if not table.where(is_known).has_rows():
        return without_totals(table, column, labels)
    keys = ["year", "quarter", "month", *["age"] * (column != "age")]
    spare = [c for c in table.columns if c not in (*KEYS, amount) and not table.reading.is_named(c)]
    cell = window(table, [*keys, *(c for c in spare if _splits(table, keys, c, is_total))])
    sums = table.with_columns(
        {
            "tfr__total": f"sum({amount}) FILTER ({is_total}) OVER {cell}",
            "tfr__known": f"sum({amount}) FILTER ({is_known}) OVER {cell}",
            "tfr__parts": f"sum({amount}) FILTER (NOT {is_total}) OVER {cell}",
            "tfr__whole": f"bool_and({amount} IS NOT NULL OR NOT {is_known}) OVER {cell}",
            "tfr__first": f"{is_total} AND row_number() OVER ({cell[1:-1]} ORDER BY {is_total} DESC) = 1",
        }
    )
    least = f"{ROUNDING} * tfr__total + 1e-4" if amount == "rate" else "0.5"
    is_short = f"coalesce(tfr__whole AND tfr__known IS NOT NULL AND tfr__total - tfr__parts > {least}, FALSE)"
    is_alone = "(tfr__known IS NULL AND tfr__total IS NOT NULL)"
    _report(sums.where("tfr__first"), column, texts[0], amount, is_short)
    rest = {amount: f"CASE WHEN {is_total} AND {is_short} THEN tfr__total - tfr__known ELSE {amount} END"}
    if column == "age" and "birth_order" in table:
        rest["birth_order"] = f"CASE WHEN NOT {is_total} THEN birth_order END"
    # The remainder takes in the rows that are marked as unknown.
    kept = sums.where(
        f"CASE WHEN {is_alone} THEN {is_total} WHEN {is_short} THEN {is_known} OR tfr__first "
        f"ELSE NOT {is_total} END"
    )
    return kept.with_columns(rest).without(c for c in sums.columns if c not in table)


def _report(cells: Table, column: str, text: str, amount: str, is_short: str) -> None:
    slack = "1e-4" if amount == "rate" else "5"
    ((short, excess, total),) = cells.rows(
        f"sum(tfr__total - tfr__parts) FILTER ({is_short}), "
        f"count(*) FILTER (tfr__parts > {1 + ROUNDING} * tfr__total + {slack}), sum(tfr__total)"
    )
    name = column.replace("_", " ")
    cells.inform(f"the total rows, where {cells.origin(column)} is {text!r}, are not counted twice")
    if short:
        figure = f"{short:,.0f} {amount if amount == 'births' else 'women'}"
        cells.warn(
            f"by {name}, the rows leave out {'a part' if amount == 'rate' else figure} "
            f"({short / total:.2%}) of {text!r}. These count as of unknown {name}."
        )
    if excess:
        cells.warn(f"by {name}, the rows add up to more than {text!r} in {excess:,} place(s).")


def without_empty_ends(table: Table, labels: Mapping[str, Labels]) -> Table:
    """A missing rate under 15 or from 50 spoils no year whose own total shows that the other ages suffice."""
    ages = closed_ages(labels.get("age", {}))
    ends = [text for text, span in ages.items() if span.stop <= 15 or span.start >= 50]
    if not ends or not (texts := _totals_in(labels["age"])):
        return table
    cell = window(table, ["year", "birth_order"])
    width = lookup(as_text("age"), {text: len(span) for text, span in ages.items()}, "INTEGER")
    total = f"max(rate) FILTER ({among('age', texts)}) OVER {cell}"
    suffices = f"coalesce(abs({total} - sum(rate * {width}) OVER {cell}) <= {_NEGLIGIBLE} * {total}, FALSE)"
    is_empty = f"rate IS NULL AND {among('age', ends)} AND {suffices}"
    if dropped := table.select("*", f"QUALIFY {is_empty}").distinct("age"):
        table.inform(
            f"left out missing rates at {listing(dropped)} where the other ages add up to {texts[0]!r}"
        )
    return table.select("*", f"QUALIFY NOT ({is_empty})") if dropped else table


def compare_with_total_rate(table: Table, labels: Mapping[str, Labels]) -> None:
    """A total of rates is their sum over ages, unless it is as small as a rate for all women."""
    if not (texts := _totals_in(labels.get("age", {}))) or not (ages := closed_ages(labels["age"])):
        return
    width = lookup(as_text("age"), {text: len(span) for text, span in ages.items()}, "INTEGER")
    cells = table.select(
        f"year, sum(rate) FILTER ({among('age', texts)}) AS total, sum(rate * {width}) AS parts",
        f"GROUP BY {', '.join(cell_keys(table, ['year', 'birth_order']))} "
        f"HAVING bool_and(rate IS NOT NULL OR {width} IS NULL)",
    )
    odd = cells.where(f"total > 0.25 * parts AND abs(total - parts) > {ROUNDING} * total + 0.005")
    if found := odd.rows("year, parts, total", "ORDER BY ALL"):
        year, parts, total = found[0]
        table.warn(
            f"the rates by age do not add up to {texts[0]!r} in {len(found):,} place(s): "
            f"in {year} they give {parts:.4g}, not {total:.4g}."
        )
