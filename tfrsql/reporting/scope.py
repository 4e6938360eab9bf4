"""Which population the report's main charts show, when the data has strata.

It is all strata together where they can be summed, and otherwise a single one.
"""

from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from tfrsql.plots.results import each_stratum, note_phrases, strata_columns, stratum_name
from tfrsql.quoting import quote_name, quote_value
from tfrsql.reporting.inputs import Inputs
from tfrsql.reporting.words import year_ranges, years_of

_NO_BIRTHS = "births missing for this stratum"
_NO_WOMEN = "no women in the population"


@dataclass(frozen=True)
class Scope:
    name: str | None = None
    """As in "all 5 strata together". None without strata."""
    limit: str | None = None
    """A sentence on what is left out."""
    options: dict[str, Any] = field(default_factory=dict)
    """What each job for the main charts gets in place of the caller's options."""
    is_one_stratum: bool = False


def _uneven_years(strata: pd.DataFrame) -> set[int]:
    """The years in which some strata have a TFR while others lack their births or their women.

    A sum would be wrong then. Births of a stratum that never has women, such as an unknown region, are
    no such gap: their mothers are among the women of the others.
    """
    phrases = note_phrases(strata)
    has_no_women = pd.Series(strata.index.isin(phrases.index[phrases == _NO_WOMEN]))
    is_lacking = has_no_women | strata.index.isin(phrases.index[phrases == _NO_BIRTHS])
    stratum = strata.groupby(strata_columns(strata), dropna=False, observed=True).ngroup()
    is_unplaced = is_lacking.groupby(stratum).transform("all") & has_no_women.groupby(stratum).transform(
        "any"
    )
    uneven = strata[is_lacking & ~is_unplaced & strata["year"].isin(strata.dropna(subset="tfr")["year"])]
    return years_of(uneven)


def _birth_year(inputs: Inputs) -> str:
    ways = {"birth_date": "year(TRY_CAST(birth_date AS DATE))", "year": "TRY_CAST(year AS INTEGER)"}
    columns = inputs.columns(f"FROM {inputs.options['births']}")
    return f"coalesce({', '.join(sql for name, sql in ways.items() if name in columns)})"


def _only(inputs: Inputs, label: pd.DataFrame, limit: str | None = None) -> Scope:
    """The stratum whose `by` columns are the one row of `label`."""
    inputs.con.register("tfr__chosen", label)
    try:
        chosen = inputs.keep("FROM tfr__chosen")
    finally:
        inputs.con.unregister("tfr__chosen")
    same = " AND ".join(
        f"given.{name} IS NOT DISTINCT FROM chosen.{name}" for name in map(quote_name, label.columns)
    )
    tables = {
        role: inputs.keep(f"FROM {table} AS given SEMI JOIN {chosen} AS chosen ON {same}")
        for role in ("births", "population", "census")
        if (table := inputs.options[role])
    }
    if "census" in tables and not inputs.con.execute(f"FROM {tables['census']} LIMIT 1").fetchall():
        del tables["census"]
    name = stratum_name(next(label.itertuples(index=False)), list(label.columns))
    return Scope(name, limit, {"by": [], "census": None, **tables}, is_one_stratum=True)


def _largest(inputs: Inputs, strata: pd.DataFrame, reason: str) -> Scope:
    """The stratum with the longest series, and of those the most births."""
    name, rows = max(each_stratum(strata), key=lambda each: (each[1]["tfr"].count(), each[1]["births"].sum()))
    limit = (
        f"There is no figure for all strata together, because {reason}. Apart from the comparison of the "
        f"strata, this report shows {name} alone. To show another, keep only its rows with the option where."
    )
    return _only(inputs, rows[strata_columns(strata)][:1], limit)


def choose_scope(inputs: Inputs, strata: pd.DataFrame, findings: pd.DataFrame) -> Scope:
    """`strata` and `findings` are the results of tfr_indices and tfr_check with the caller's `by`."""
    by = strata_columns(strata)
    labels = strata[by].drop_duplicates()
    if len(labels) == 1:
        return _only(inputs, labels)
    # A stratum such as the nation beside its regions would be counted twice in a sum.
    if len(total := findings[findings["finding"] == "total_stratum"][by].drop_duplicates()) == 1:
        return _only(inputs, total)
    if inputs.options["population"] is None:
        return _largest(inputs, strata, "the data has no separate population by which to weight them")
    together = f"all {len(labels):,} strata together"
    if not (uneven := _uneven_years(strata)):
        return Scope(together, options={"by": []})
    years = set(strata.dropna(subset="tfr")["year"])
    if len(years - uneven) < len(years) / 2:
        return _largest(inputs, strata, "in most years some of them lack their births or their women")
    births = inputs.keep(
        f"FROM {inputs.options['births']} "
        f"WHERE list_contains({quote_value(sorted(uneven))}, {_birth_year(inputs)}) IS NOT TRUE"
    )
    limit = (
        f"There is no figure for all strata together in {year_ranges(uneven)}, because some strata lack "
        "their births or their women then."
    )
    return Scope(together, limit, {"by": [], "births": births})
