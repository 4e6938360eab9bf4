"""Which of a result's columns name its rows, once the caller may have added some or joined results."""

from collections.abc import Collection
from typing import Any

import pandas as pd
from pandas.api.types import is_float_dtype, is_integer_dtype, is_numeric_dtype

from tfrsql.compiler.meanings import is_declared, is_uncertainty

COUNTS = ("births", "births_registered", "unweighted_births", "exposure", "women")
# A result's own keys, which follow its areas or groups.
OWN_KEYS = (
    *("year", "last_year", "quarter", "month", "cohort", "from_year", "years_before_from"),
    *("age", "parity", "birth_order", "is_total", "tier", "control", "severity", "part"),
)
# These name a row too, even where decimals or NULLs make floats of them.
_OTHER_KEYS = ("position", "transition_age", "age_width", "duration", "sex", "code", "level")
_DESIGN = ("stratum", "cluster")
_OWN_TEXTS = ("note", "baseline", "message", "remedy", "affected_unit", "covers_from", "covers_to")


def with_plain_index(rows: pd.DataFrame) -> pd.DataFrame:
    """A named index becomes columns. Row numbers that pandas has made a column are dropped."""
    rows = rows.reset_index([name for name in rows.index.names if name and name not in rows])
    numbering = [name for name in ("Unnamed: 0", "index") if name in rows and is_integer_dtype(rows[name])]
    return rows.drop(columns=numbering).reset_index(drop=True)


def is_figure(rows: pd.DataFrame, name: str) -> bool:
    is_number = is_float_dtype(rows[name]) or name in COUNTS
    return is_number and is_declared(name) and name not in (*OWN_KEYS, *_OTHER_KEYS, *_DESIGN)


def _is_foreign(name: str) -> bool:
    return not is_declared(name) and not is_uncertainty(name)


def _is_added(name: str, values: "pd.Series[Any]") -> bool:
    """Text may have the name of another job's column, as in sex="men"."""
    if name in _OWN_TEXTS or name.endswith("_note") or is_uncertainty(name) or values.isna().all():
        return False
    if name in _OTHER_KEYS or _is_foreign(name):
        return True
    return all(isinstance(value, str) for value in values.dropna())


def groups_first(
    rows: pd.DataFrame, groups: Collection[str] = (), figures: Collection[str] = ()
) -> pd.DataFrame:
    """The rows with their keys before their figures, and the caller's added groups before all.

    An added column of text is a group. One of numbers may be a figure of the caller's own, so it is a group
    only if `groups` names it, or if it tells rows apart that are otherwise alike and `figures` does not.
    """
    names = list(rows.columns)
    first = next((at for at, name in enumerate(names) if is_figure(rows, str(name))), len(names))
    own = next((at for at, name in enumerate(names[:first]) if name in OWN_KEYS), first)
    # Columns that are not ours may also stand among the keys.
    moved = [name for name in names[own:first] if name in ("sex", "code") or _is_foreign(str(name))]
    keys = [name for name in names[:first] if name not in moved]
    keys += [name for name in names[first:] if name in OWN_KEYS]
    added = moved + [name for name in names[first:] if name not in keys and _is_added(str(name), rows[name])]
    by = [name for name in added if name in groups or not is_numeric_dtype(rows[name])]

    def kinds(columns: list[str]) -> int:
        return len(rows[columns].drop_duplicates()) if columns else 1

    for name in sorted(added, key=lambda name: is_float_dtype(rows[name])):
        if name not in (*by, *figures) and kinds([*by, *keys, name]) > kinds([*by, *keys]):
            by.append(name)
    return rows[list(dict.fromkeys([*by, *keys, *names]))]
