"""Keeps the men of a population out of its exposure."""

import re
from collections.abc import Collection

from tfrsql.readers.guesses.names import taking
from tfrsql.readers.messages import give_column
from tfrsql.readers.names import FIGURE_NAMES, OTHER_NAMES
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.keys import KEYS, with_value_labels
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.markers import has_label, is_label, is_total

_OF_ANYBODY = FIGURE_NAMES.union(*OTHER_NAMES["exposure"][2:])


def names_sex(text: str, sex: str) -> bool:
    """A single letter or digit could be anything."""
    words = {*re.findall(r"[^\W_]+", text), *plain_name(text).split("_")}
    return any((len(word) > 2 or word > "\u3000") and is_label(sex, word) for word in words)


def _is_word_for(column: str, sex: str) -> str:
    """The codes 1 and 2 could be anything."""
    return f"({has_label(column, sex)} AND TRY_CAST({as_text(column)} AS DOUBLE) IS NULL)"


def _has_both_sexes(labels: Collection[str]) -> bool:
    words = [text for text in labels if not text.strip().isdecimal()]
    return all(any(is_label(sex, text) for text in words) for sex in ("women", "men"))


def _column_of_sexes(table: Table) -> str | None:
    """One whose codes the file labels as women and men. SQL finds those in words by itself."""
    labelled = {c: table.value_labels.get(c, {}) for c in table.free_columns if c not in KEYS}
    return next(
        (c for c, labels in labelled.items() if len(labels) <= 4 and _has_both_sexes(labels.values())), None
    )


def _is_total_of_women(header: str) -> bool:
    words = re.findall(r"[^\W_]{4,}", header)
    has_both = any(is_label("women", word) for word in words) and any(map(is_total, words))
    return has_both and len(re.findall(r"[^\W_]+", header)) == 2


def column_of_women(table: Table) -> str | None:
    """One whose header is a word for women in any language, alone or beside a word for their total."""
    named = [
        c for c in table.free_columns if is_label("women", c) and not re.fullmatch("[a-zA-Z0-9.]{1,3}", c)
    ]
    found = named or list(filter(_is_total_of_women, table.free_columns))
    return found[0] if len(found) == 1 else None


def with_sex(table: Table) -> Table:
    """With F for women, who alone count."""
    if "sex" not in table and (column := _column_of_sexes(table)):
        table = taking(table, {column: "sex"})
    table = with_value_labels(table, "sex", of_text=True)
    if "sex" not in table:
        return table
    if table.is_number("sex") and table.start().rows("bool_or(sex = 2)")[0][0]:
        table.inform(f"took the code 2 in {table.origin('sex')} for women")
    if not table.is_text("sex"):
        return table
    if {text.strip().upper() for text in table.start().distinct("sex") if not is_label("total", text)} - {
        "T"
    } == {"H", "M"}:
        table.inform(f"took M in {table.origin('sex')} for women, as H stands for men")
        return table.with_columns({"sex": "CASE WHEN upper(trim(sex)) = 'M' THEN 'F' ELSE sex END"})
    return table.with_columns(
        {"sex": f"CASE WHEN {_is_word_for('sex', 'women')} THEN 'F' ELSE {as_text('sex')} END"}
    )


def refuse_sum_of_sexes(table: Table, amount: str) -> None:
    """A column such as total holds both sexes, beside two of about half its size or one that names a sex."""
    if amount in table.spent or plain_name(table.origin(amount)) not in _OF_ANYBODY:
        return
    others = [c for c in table.free_columns if c not in (*KEYS, amount, "age_width")][:20]
    if not others:
        return
    values = [
        f"TRY_CAST(regexp_replace({as_text(c)}, '[^0-9]', '', 'g') AS DOUBLE)"
        if table.is_text(c)
        else f"TRY_CAST({as_text(c)} AS DOUBLE)"
        for c in (amount, *others)
    ]
    ((whole, *sums),) = table.start().rows(", ".join(f"coalesce(sum({value}), 0)" for value in values))
    halves = [c for c, part in zip(others, sums, strict=True) if 0.4 * whole < part < 0.6 * whole]
    advice = f"To name the column of {_wanted_sex(table)}, {give_column(amount)}."
    if len(halves) == 2:
        raise table.misshapen(
            f"{table.origin(amount)} seems to be the sum of {halves[0]} and {halves[1]}, which may be the "
            f"sexes. {advice}"
        )
    for half in (c for c in halves if names_sex(c, "women") != names_sex(c, "men")):
        raise table.misshapen(
            f"{table.origin(amount)} is about twice {half}, so it seems to hold both sexes. {advice}"
        )


def _wanted_sex(table: Table) -> str:
    return "men" if table.reading.role == "men" else "women"


def refuse_others_title(table: Table, amount: str) -> None:
    """Where no column tells the sexes apart, the title or the sheet's name may say who is counted."""
    wanted = _wanted_sex(table)
    other = "women" if wanted == "men" else "men"
    is_declared = table.reading.stated.holds or amount in table.mapped
    titles = [table.origin(amount), table.reading.layout.sheet or "", *table.notes[:1]]
    if is_declared or "sex" in table or any(names_sex(title, wanted) for title in titles):
        return
    says_both = any(is_label("of_both_sexes", title) for title in titles)
    if not says_both and not any(names_sex(title, other) for title in titles):
        return
    labelled = (c for c in table.columns if table.is_text(c) and c != amount)
    if not any(
        is_label(wanted, text) for c in labelled for text in table.start().distinct(c) if text.isalpha()
    ):
        raise table.error(
            f"its title or heading says that it holds {'both sexes' if says_both else other}, and {wanted} "
            f'are needed. Give a table of {wanted}. If it is one, put holds = "{wanted}" in its layout.'
        )
