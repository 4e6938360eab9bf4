"""The period indices from birth histories."""

from collections.abc import Mapping, Sequence
from typing import Any, Unpack

import pandas as pd

from tfrsql.api.jobs import SurveyIndicesOptions, survey_births, survey_population
from tfrsql.compiler.catalog import jobs
from tfrsql.engine import Connection, borrowed
from tfrsql.readers import ReadOptions, Source, readable_again
from tfrsql.runner import run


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
    """Every period index from birth histories: tfr_indices on tfr_survey_births and tfr_survey_population.

    Other keywords are the options of those macros. `min_age` and `max_age` go to all three.
    """
    others: dict[str, Any] = dict(options)
    of_split = {name: others.pop(name) for name in jobs()["tfr_survey_births"].options.keys() & others.keys()}
    ages = {name: of_split.get(name) for name in ("min_age", "max_age")}
    with borrowed(con) as connection, readable_again(women) as women, readable_again(births) as births:
        counts, population = (
            split(women, births, by, columns=columns, read=read, con=connection, **of_split)
            for split in (survey_births, survey_population)
        )
        tables = {"births": counts.drop(columns="note"), "population": population.drop(columns="note")}
        job = "tfr_indices_by_order" if per_order else "tfr_indices"
        result = run(job, {**tables, "by": by, **ages, **others}, connection)
    if isinstance(input_note := counts["note"].iloc[0], str):
        result["note"] = (result["note"].astype("string") + "; ").fillna("") + input_note
    return result
