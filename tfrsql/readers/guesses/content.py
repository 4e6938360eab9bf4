"""Years, ages and orders that no known name shows: by a word in the header, or inside the names of series."""

import re
from collections import Counter
from collections.abc import Sequence

from tfrsql.compiler.contract import label_list
from tfrsql.quoting import quote_value
from tfrsql.readers.guesses.names import taking
from tfrsql.readers.layout.applying import as_guessed
from tfrsql.readers.messages import listing, option, where_flag
from tfrsql.readers.names import KNOWN_NAMES, all_names
from tfrsql.readers.spelling import mentions, plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.labels import Other, Span, age_label, order_label, year_label
from tfrsql.readers.values.lookup import as_text

_UNNAMED = re.compile(r"column\d+|unnamed_\d+")
_MOST_LABELS, _MOST_WORDS, _WORDS_IN_AGE = 300, 40, 7


def age_inside(text: str) -> tuple[str, str, str] | None:
    """The text before an age, the age, and the text after it. A bare number does not count as one."""
    words = list(re.finditer(r"[^\s,;:()_]+", text))[:_MOST_WORDS]
    for length in range(_WORDS_IN_AGE, 0, -1):
        for first, last in zip(words, words[length - 1 :], strict=False):
            part = text[first.start() : last.end()]
            if re.search("[0-9]", part) and not re.fullmatch("[0-9.]+|.*[0-9]{4}.*|.*, ?[0-9]+", part):
                label = age_label(part)
                if isinstance(label, Span) and 10 <= (label.first or label.last or 0) <= 125:
                    return text[: first.start()], part, text[last.end() :]
    return None


def _series_by_age(texts: Sequence[str]) -> list[tuple[str, str]]:
    """The words around the age, of each series that has three ages or more."""
    found = Counter(
        (parts[0], parts[2]) for text in texts if not age_label(text) and (parts := age_inside(text))
    )
    return sorted(around for around, count in found.items() if count >= 3)


def _few_labels(table: Table, column: str) -> list[str]:
    rows = table.start().rows(f"DISTINCT {as_text(column)}", f"LIMIT {_MOST_LABELS + 1}")
    return sorted(text for (text,) in rows if text) if len(rows) <= _MOST_LABELS else []


def _are_ages(texts: Sequence[str]) -> bool:
    labels = [age_label(text) for text in texts]
    starts = [label.first or 0 for label in labels if isinstance(label, Span)]
    # Row numbers start at 0 or 1, and have no unit.
    is_numbering = all(map(str.isdecimal, texts)) and min(starts, default=0) <= 1
    return (
        labels.count(None) <= len(labels) / 5
        and sum(15 <= start < 50 for start in starts) >= 3
        and not is_numbering
    )


def _are_years(texts: Sequence[str]) -> bool:
    labels = [year_label(text) for text in texts]
    years = [label.first or 0 for label in labels if isinstance(label, Span)]
    return None not in labels and bool(years) and 1700 <= min(years) <= max(years) <= 2200


def _are_orders(texts: Sequence[str]) -> bool:
    labels = [order_label(text) for text in texts]
    return None not in labels and Span(1, 1) in labels and Span(0, 0) not in labels


def _says(header: str, ours: str, unless: str) -> bool:
    is_unnamed = bool(_UNNAMED.fullmatch(plain_name(header)))
    return is_unnamed or (mentions(header, all_names(ours)) and not mentions(header, label_list(unless)))


def with_keys_by_content(table: Table) -> Table:
    """Takes the only column whose labels suit a key, if it has no name or a name with a word for that key."""
    if "birth_date" in table:
        return table
    doubtful = [
        c for c in table.free_columns if plain_name(c) not in KNOWN_NAMES and not c.startswith("tfr__")
    ]
    years = [
        c
        for c in doubtful
        if "year" not in table and _says(c, "year", "not_the_year") and _are_years(_few_labels(table, c))
    ]
    names = {years[0]: "year"} if len(years) == 1 else {}
    if "age" not in table:
        ages = [c for c in doubtful if _says(c, "age", "not_her_age") and _are_ages(_few_labels(table, c))]
        texts = [c for c in doubtful if table.is_text(c) and not mentions(c, label_list("not_her_age"))]
        ages = ages or [c for c in texts[:50] if _series_by_age(_few_labels(table, c))]
        names |= {ages[0]: "age"} if len(ages) == 1 else {}
    if "birth_order" not in table and "birth_order" in table.reading.ours:
        named = [c for c in doubtful if mentions(c, all_names("birth_order") - {"order"})]
        orders = [c for c in named if not mentions(c, ["total"]) and _are_orders(_few_labels(table, c))]
        names |= {orders[0]: "birth_order"} if len(orders) == 1 else {}
    return taking(table, names)


def with_ages_of_series(table: Table) -> Table:
    """Keeps the one series that is by age, as in "Fertility rate, females 15 to 19 years"."""
    if "age" not in table or not table.is_text("age") or not _series_by_age(_few_labels(table, "age")):
        return table
    texts, column = table.distinct("age"), table.origin("age")
    (before, after), *others = series = _series_by_age(texts)
    if others:
        raise table.error(
            f"{column} holds several series by age: {listing((repr('...'.join(s)) for s in series), 4)}. "
            f"Choose one with {option('where')}.",
            *(where_flag(column, "%".join(around), "LIKE") for around in series[:4]),
        )
    inner = {
        t: t.removeprefix(before).removesuffix(after)
        for t in texts
        if t.startswith(before) and t.endswith(after)
    }
    ages = {text: text for text in texts if age_label(text) not in (None, Other.TOTAL)} | inner
    spans = [label for text in ages.values() if isinstance(label := age_label(text), Span)]
    lowest, highest = min(s.first or 0 for s in spans), max(s.last or 125 for s in spans)
    for text in (rest := [text for text in texts if text not in ages]):
        label = age_label(parts[1]) if (parts := age_inside(text)) else None
        if isinstance(label, Span) and ((label.last or 125) < lowest or (label.first or 0) > highest):
            raise table.bad_value(
                "age",
                text,
                f"has an age that {before + '...' + after!r} lacks. Name it alike, or leave it out.",
                where_flag(column, text, "<>"),
            )
    left = f", and left out {listing(map(repr, rest), 3)}" * bool(rest)
    table.inform(f"took the ages from the series {before + '...' + after!r}{left}")
    where = [f"age NOT IN ({', '.join(map(quote_value, rest))})"] if rest else None
    return as_guessed(table, where=where, labels={"age": {f"{before}*{after}": "*"}})
