"""Which population the report's main charts show, when the data has strata.

It is all strata together where tfr_indices gives them a total, and otherwise a single one.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from tfrsql.errors import TfrsqlError
from tfrsql.plots.results import each_stratum, note_phrases, strata_columns, stratum_name
from tfrsql.quoting import quote_name, quote_value
from tfrsql.reporting.inputs import Inputs
from tfrsql.reporting.words import listed, noted, year_ranges, years_of

_NO_TOTAL = noted("stratum_lacks_year", "stratum_lacks_women", "stratum_lacks_ages", "stratum_has_no_figures")
_AS_ONE = {"by": [], "spread_unknown": False, "subtotals": False}


@dataclass(frozen=True)
class Scope:
    name: str | None = None
    """As in "all 5 strata together". None without strata."""
    limits: list[str] = field(default_factory=list)
    """Sentences on what is left out or assumed."""
    options: dict[str, Any] = field(default_factory=dict)
    """What each job for the main charts gets in place of the caller's options."""
    label: pd.DataFrame | None = None
    """The `by` columns of the one stratum, if that is what is shown."""
    total: pd.DataFrame | None = None
    """The indices of all strata together, if they are what is shown."""

    @property
    def is_one_stratum(self) -> bool:
        return self.label is not None


def _tier(result: pd.DataFrame) -> list[str]:
    return ["tier"] * ("tier" in result.loc[:, "year":])


def total_rows(result: pd.DataFrame) -> pd.DataFrame:
    """Of a result with totals, what a call without `by` would look like."""
    rows = result[result["is_total"].astype(bool)]
    return rows.drop(columns=[*strata_columns(result), "is_total", *_tier(result)]).reset_index(drop=True)


def strata_rows(result: pd.DataFrame) -> pd.DataFrame:
    """And one without totals or subtotals."""
    if "is_total" not in result:
        return result
    rows = result[result["tier"] == result["tier"].max()] if _tier(result) else result
    return (
        rows[~rows["is_total"].astype(bool)].drop(columns=["is_total", *_tier(result)]).reset_index(drop=True)
    )


def subtotal_rows(result: pd.DataFrame, by: Sequence[str]) -> list[pd.DataFrame]:
    """For each tier between the total and the strata, what a call with just its `by` would look like."""
    found = []
    for tier in range(1, len(by)) if _tier(result) else ():
        lower = [name for name in strata_columns(result) if name.lower() in map(str.lower, by[tier:])]
        found.append(
            result[result["tier"] == tier].drop(columns=[*lower, "is_total", "tier"]).reset_index(drop=True)
        )
    return found


def _unplaced_limit(strata: pd.DataFrame) -> list[str]:
    """On the births of an unknown stratum, which has no women."""
    by, phrases = strata_columns(strata), note_phrases(strata)
    lacks_women = strata.index.isin(phrases.index[phrases.str.contains(noted("year_without_women"))])
    has_figures = strata["year"].isin(strata.dropna(subset="tfr")["year"])
    if (rows := strata[lacks_women & has_figures & strata[by].isna().any(axis="columns")]).empty:
        return []
    share = rows["births"].sum() / strata["births"][strata["year"].isin(rows["year"])].sum()
    return [
        f"The population has no women for {listed([name for name, _ in each_stratum(rows)], 3)}, with "
        f"{share:.1%} of the births. The sum counts those births, which is right only if their mothers are "
        "among the women of the other groups."
    ]


def _whole_census(inputs: Inputs, strata: pd.DataFrame, years: set[int]) -> tuple[str | None, list[str]]:
    """The census without the years in which it lacks a stratum, as the others cannot stand for it."""
    if (census := inputs.options["census"]) is None:
        return None, []
    keys, year = ", ".join(map(quote_name, strata_columns(strata))), "TRY_CAST(year AS INTEGER)"
    counted = inputs.con.execute(f"""
        SELECT DISTINCT {year}, {year} IN (
            SELECT year FROM (
                SELECT {year} AS year, {keys} FROM {inputs.placed("population")}
                EXCEPT SELECT {year}, {keys} FROM {inputs.placed("census")}
            ) WHERE year IS NOT NULL
        ) FROM {census} WHERE {year} IS NOT NULL
    """).fetchall()
    partial = {taken for taken, is_partial in counted if is_partial}
    whole = sorted({taken for taken, _ in counted} - partial)
    limit = f"The census of {year_ranges(partial)} lacks some groups, so it is not used for their sum."
    kept = f"FROM {census} WHERE list_contains({quote_value(whole)}, {year})"
    return inputs.keep(kept) if years.intersection(whole) else None, [limit] * bool(partial)


def _birth_year(inputs: Inputs) -> str:
    ways = {"birth_date": "year(TRY_CAST(birth_date AS DATE))", "year": "TRY_CAST(year AS INTEGER)"}
    columns = inputs.columns(f"FROM {inputs.options['births']}")
    return f"coalesce({', '.join(sql for name, sql in ways.items() if name in columns)})"


def _only(inputs: Inputs, label: pd.DataFrame, *limits: str) -> Scope:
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
        role: inputs.keep(f"FROM {inputs.placed(role)} AS given SEMI JOIN {chosen} AS chosen ON {same}")
        for role in ("births", "population", "census")
        if inputs.options[role]
    }
    if "census" in tables and not inputs.con.execute(f"FROM {tables['census']} LIMIT 1").fetchall():
        del tables["census"]
    name = stratum_name(next(label.itertuples(index=False)), list(label.columns))
    return Scope(name, list(limits), {**_AS_ONE, "census": None, "areas": None, **tables}, label)


def _largest(inputs: Inputs, strata: pd.DataFrame, reason: str) -> Scope:
    """The stratum with the longest series, and of those the most births."""
    name, rows = max(each_stratum(strata), key=lambda each: (each[1]["tfr"].count(), each[1]["births"].sum()))
    limit = (
        f"There is no figure for all groups together, because {reason}. Apart from the comparison of the "
        f"groups, this report shows {name} alone. To show another, keep only its rows of the input."
    )
    return _only(inputs, rows[strata_columns(strata)][:1], limit)


def indices_with_totals(inputs: Inputs) -> pd.DataFrame:
    """Without them where the strata cannot be summed. Any other refusal comes again."""
    if inputs.options["by"] and inputs.options["population"]:
        with suppress(TfrsqlError):
            return inputs.run("tfr_indices", totals=True)
    return inputs.run("tfr_indices", subtotals=False)


def choose_scope(inputs: Inputs, indices: pd.DataFrame, findings: pd.DataFrame) -> Scope:
    """`indices` is the result of `indices_with_totals`, and `findings` that of tfr_check."""
    strata = strata_rows(indices)
    by = strata_columns(strata)
    labels = strata[by].drop_duplicates()
    if len(labels) == 1:
        return _only(inputs, labels)
    # A stratum such as the nation beside its regions would be counted twice in a sum.
    if len(total := findings[findings["finding"] == "total_stratum"][by].drop_duplicates()) == 1:
        return _only(inputs, total)
    if inputs.options["population"] is None:
        return _largest(inputs, strata, "the data has no separate population by which to weight them")
    if "is_total" not in indices:
        return _largest(inputs, strata, "they overlap, or their women are in different age groups")
    total, years = total_rows(indices), years_of(strata.dropna(subset="tfr"))
    uneven = years_of(total[total["note"].astype("string").str.contains(_NO_TOTAL, na=False)])
    if len(years - uneven) < len(years) / 2:
        return _largest(inputs, strata, "in most years some of them lack their births or their women")
    census, limits = _whole_census(inputs, strata, years_of(strata) - uneven)
    options: dict[str, Any] = {**_AS_ONE, "census": census}
    if uneven:
        options["births"] = inputs.keep(
            f"FROM {inputs.options['births']} "
            f"WHERE list_contains({quote_value(sorted(uneven))}, {_birth_year(inputs)}) IS NOT TRUE"
        )
        limits.append(
            f"There is no figure for all groups together in {year_ranges(uneven)}, because some groups lack "
            "their births or their women then."
        )
    summed = total[~total["year"].isin(uneven)].reset_index(drop=True)
    return Scope(
        f"all {len(labels):,} groups together", limits + _unplaced_limit(strata), options, total=summed
    )
