"""Estimates and cells from birth histories, as DataFrames."""

from collections.abc import Mapping, Sequence
from numbers import Integral
from typing import Any, Protocol

import pandas as pd

from tfrsql.compiler.catalog import jobs
from tfrsql.engine import Connection, borrowed
from tfrsql.readers import ReadOptions, Source, readable_again
from tfrsql.runner import run


class SurveyFunction(Protocol):
    def __call__(
        self,
        women: Source,
        births: Source | None = None,
        by: Sequence[str] = (),
        *,
        columns: Mapping[str, str] | None = None,
        read: ReadOptions | None = None,
        con: Connection | None = None,
        **options: Any,
    ) -> pd.DataFrame: ...


def _survey_function(job_name: str) -> SurveyFunction:
    def call(
        women: Source,
        births: Source | None = None,
        by: Sequence[str] = (),
        *,
        columns: Mapping[str, str] | None = None,
        read: ReadOptions | None = None,
        con: Connection | None = None,
        **options: Any,
    ) -> pd.DataFrame:
        if isinstance(options.get("years"), Integral):
            options["years"] = str(options["years"])
        return run(job_name, {"women": women, "births": births, "by": by, **options}, con, columns, read)

    call.__name__ = call.__qualname__ = job_name.removeprefix("tfr_")
    call.__doc__ = f"""{jobs()[job_name].summary}

    `births` is left out for a DHS individual recode. Other keywords are the options of the macro {job_name}.
    """
    return call


survey = _survey_function("tfr_survey")
survey_rates = _survey_function("tfr_survey_rates")
survey_cells = _survey_function("tfr_survey_cells")
survey_episodes = _survey_function("tfr_survey_episodes")
survey_births = _survey_function("tfr_survey_births")
survey_population = _survey_function("tfr_survey_population")


def survey_indices(
    women: Source,
    births: Source | None = None,
    by: Sequence[str] = (),
    per_order: bool = False,
    *,
    columns: Mapping[str, str] | None = None,
    read: ReadOptions | None = None,
    con: Connection | None = None,
    **options: Any,
) -> pd.DataFrame:
    """Every period index from birth histories: tfr_indices on tfr_survey_births and tfr_survey_population.

    Other keywords are the options of those macros. `min_age` and `max_age` go to all three.
    """
    of_split = {
        name: options.pop(name, None) for name in jobs()["tfr_survey_births"].options.keys() & options.keys()
    }
    ages = {name: of_split.get(name) for name in ("min_age", "max_age")}
    with borrowed(con) as connection, readable_again(women) as women, readable_again(births) as births:
        counts, population = (
            split(women, births, by, columns=columns, read=read, con=connection, **of_split)
            for split in (survey_births, survey_population)
        )
        tables = {"births": counts.drop(columns="note"), "population": population.drop(columns="note")}
        job = "tfr_indices_by_order" if per_order else "tfr_indices"
        result = run(job, {**tables, "by": by, **ages, **options}, connection)
    if isinstance(input_note := counts["note"].iloc[0], str):
        result["note"] = (result["note"].astype("string") + "; ").fillna("") + input_note
    return result
