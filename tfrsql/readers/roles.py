"""How each table of a job is read. A job's table parameter finds its role here by name."""

from collections.abc import Callable, Collection
from dataclasses import dataclass

from tfrsql.readers.kinds.births import prepare_births
from tfrsql.readers.kinds.models import prepare_cells, prepare_episodes, prepare_schedule
from tfrsql.readers.kinds.population import prepare_census, prepare_population
from tfrsql.readers.kinds.surveys import prepare_children, prepare_history, prepare_women
from tfrsql.readers.table import Table
from tfrsql.readers.values.numbers import with_numbers


@dataclass(frozen=True)
class Role:
    names: tuple[str, ...] | None
    """Our column names, which headers match in any case and spacing. None lets `columns` set any name."""
    prepare: Callable[[Table], Table]
    """Recognises layouts and other names for the columns, and turns text into numbers and dates."""


def _role(names: str, prepare: Callable[[Table], Table]) -> Role:
    return Role(tuple(names.split()), prepare)


_AGES = "year age age_to age_width"
_BIRTHS = _role(
    f"{_AGES} birth_date mother_birth_date quarter month birth_order births rate weight exposure "
    "squared_weights from_survey covers_from covers_to",
    prepare_births,
)
_ROLES = {
    "births": _BIRTHS,
    "registry": _BIRTHS,
    "order_totals": _BIRTHS,
    "age_totals": _BIRTHS,
    "population": _role(f"{_AGES} parity sex exposure", prepare_population),
    "census": _role(f"{_AGES} parity sex women", prepare_census),
    "schedule": _role("age birth_order intensity", prepare_schedule),
    "cells": _role(f"{_AGES} births exposure parity squared_weights cluster stratum", prepare_cells),
    "women": _role("woman_id born interviewed entered weight cluster stratum exposure_factor", prepare_women),
    "episodes": _role(
        "woman_id born parity last_birth first_month last_month births weight cluster stratum",
        prepare_episodes,
    ),
    "changes": _role("woman_id changed", prepare_history),
}
_SURVEY_BIRTHS = _role("woman_id born", prepare_children)
_ANY = Role(None, lambda table: with_numbers(table, ["births", "exposure"]))


def role_of(name: str, parameters: Collection[str]) -> Role:
    return _SURVEY_BIRTHS if name == "births" and "women" in parameters else _ROLES.get(name, _ANY)
