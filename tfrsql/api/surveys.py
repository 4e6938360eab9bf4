"""The period indices from birth histories."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, Unpack

import numpy as np
import pandas as pd

from tfrsql.api.jobs import SurveyIndicesOptions, survey_births, survey_population
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.measures import measures
from tfrsql.compiler.notation import scalar_body
from tfrsql.compiler.rules import respelled, rules
from tfrsql.engine import Connection, borrowed
from tfrsql.errors import TfrsqlError
from tfrsql.frames import as_notes
from tfrsql.lists import as_list
from tfrsql.readers import ReadOptions, Source, readable_again
from tfrsql.runner import run

_GROUP = "left_out_group"


def survey_indices(
    women: Source,
    births: Source | None = None,
    by: Sequence[str] = (),
    per_order: bool = False,
    *,
    columns: Mapping[str, str] | None = None,
    read: ReadOptions | None = None,
    con: Connection | None = None,
    **options: Unpack[SurveyIndicesOptions],
) -> pd.DataFrame:
    """Every period index from birth histories: `indices` on `survey_births` and `survey_population`.

    Other keywords are their options, and the result is that of `indices`. `min_age` and `max_age` go to
    all three. With `replicates`, such as 100, each index has a jackknife standard error beside it.
    """
    given: dict[str, Any] = {name: value for name, value in options.items() if value is not None}
    if "min_count" in given:
        raise TfrsqlError(respelled(rules()["survey_protected"].error))
    strata, totals, subtotals = as_list(by), given.pop("totals", False), given.pop("subtotals", False)
    # A sum is the call with fewer strata, so that it has its own replicates and all-women factors.
    tiers = [
        tier
        for tier in range(len(strata), -1, -1)
        if tier == len(strata) or subtotals or (totals and not tier)
    ]
    with borrowed(con) as connection, readable_again(women) as women, readable_again(births) as births:
        reading = {"women": women, "births": births, "columns": columns, "read": read}
        parts = [_indices(connection, reading, strata[:tier], per_order, given) for tier in tiers]
    if not (totals or subtotals):
        return parts[0]
    names = list(parts[0].columns[: len(strata)])
    parts[0] = parts[0].astype(parts[0][names].select_dtypes(["integer", "bool"]).convert_dtypes().dtypes)
    result = pd.concat(parts, ignore_index=True)
    kept = np.repeat(tiers, [len(part) for part in parts]).astype("int32")
    place = list(result).index("last_year" if "last_year" in result else "year") + 1
    if subtotals:
        result.insert(place, "tier", kept)
    if totals:
        result.insert(place, "is_total", kept == 0)
    return result.sort_values(names, kind="stable", ignore_index=True)


def _indices(
    con: Connection, reading: dict[str, Any], by: list[str], per_order: bool, given: dict[str, Any]
) -> pd.DataFrame:
    job, split = jobs()["tfr_indices_by_order" if per_order else "tfr_indices"], jobs()["tfr_survey_births"]
    of_split = {name: value for name, value in given.items() if name in split.options}
    of_job = {
        name: value for name, value in given.items() if name in job.options or name not in split.options
    }
    counts, population = (
        table(**reading, by=by, con=con, **of_split) for table in (survey_births, survey_population)
    )
    tables = {"births": counts.drop(columns="note"), "population": population.drop(columns="note")}
    result = run(job.name, {**tables, "by": by + [_GROUP] * ("replicates" in given), **of_job}, con)
    if "replicates" in given:
        result = _with_errors(con, result, len(by))
    if (noted := counts[["year", "note"]].dropna().drop_duplicates()).empty:
        return result
    spans = zip(result["note"], result["year"], result.get("last_year", result["year"]), strict=True)
    notes = [_joined(own, *noted["note"][noted["year"].between(first, last)]) for own, first, last in spans]
    return result.assign(note=as_notes(pd.Series(notes)))


def _joined(*notes: Any) -> str | None:
    phrases = (phrase for note in notes if isinstance(note, str) for phrase in note.split("; "))
    return "; ".join(dict.fromkeys(phrases)) or None


def _with_errors(con: Connection, replicates: pd.DataFrame, strata: int) -> pd.DataFrame:
    """The whole sample's rows, with tfr_jackknife_se of each index after it."""
    own = [name for name in replicates.columns if name != _GROUP]
    keys = [*own[:strata], *(name for name in ("year", "birth_order") if name in own)]
    indices = [name for name in own[strata:] if name in measures() and not name.endswith("_se")]
    error = scalar_body("tfr_jackknife_se")
    listed = ", ".join(re.sub(r"\bfigure\b", name, error) + f" AS {name}_se" for name in indices)
    groups = replicates.groupby(keys, dropna=False, observed=True, sort=False).ngroup()
    figures = replicates[indices].assign(place=groups, replicate=replicates[_GROUP])
    errors = con.from_df(figures).aggregate(f"place, {listed}", "place").df().set_index("place")

    is_whole = replicates[_GROUP] == 0
    result = replicates[is_whole].drop(columns=[_GROUP, *errors.columns], errors="ignore")
    result, errors = result.reset_index(drop=True), errors.loc[groups[is_whole]].reset_index(drop=True)
    for name in indices:
        result.insert(list(result).index(name) + 1, f"{name}_se", errors[f"{name}_se"])
    is_lacking = (result[indices].notna().to_numpy() & errors.isna().to_numpy()).any(axis=1)
    lacking = rules()["unsupported_replicates"].note
    notes = [_joined(own, lacks and lacking) for own, lacks in zip(result["note"], is_lacking, strict=True)]
    return result.assign(note=as_notes(pd.Series(notes)))
