"""How each table of a job is read. A job's table parameter finds its role here by name."""

from collections.abc import Callable, Collection
from dataclasses import dataclass

from tfrsql.compiler.contract import table_columns
from tfrsql.readers.kinds.births import prepare_births
from tfrsql.readers.kinds.men import FATHERS_COLUMNS, prepare_fathers, prepare_men
from tfrsql.readers.kinds.models import prepare_cells, prepare_episodes, prepare_schedule
from tfrsql.readers.kinds.months import prepare_monthly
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
    has_other_names: bool = False
    """Whether SQL, too, takes other names for its columns."""


def _role(names: str, prepare: Callable[[Table], Table]) -> Role:
    return Role(tuple(names.split()), prepare)


def _by_age(table: str, prepare: Callable[[Table], Table], further: str = "") -> Role:
    """The readers turn age_to into age_width."""
    return Role((*table_columns(table), "age_to", *further.split()), prepare, has_other_names=True)


_BIRTHS = _by_age(
    "births",
    prepare_births,
    "previous_birth_date previous_birth_year months_since_previous mother_id child_sex plurality "
    "registration_date",
)
_ROLES = {
    "births": _BIRTHS,
    "registry": _BIRTHS,
    "order_totals": _BIRTHS,
    "age_totals": _BIRTHS,
    "population": _by_age("population", prepare_population),
    "men": _by_age("population", prepare_men),
    "census": _by_age("census", prepare_census),
    "people": Role(table_columns("people"), lambda table: with_numbers(table, ["people"])),
    "survivors": Role(
        table_columns("survivors"), lambda table: with_numbers(table, ["lived"], are_counts=False)
    ),
    "totals": Role(table_columns("monthly"), prepare_monthly),
    "areas": Role((), lambda table: table),
    "schedule": _role("age birth_order intensity", prepare_schedule),
    "cells": _role(
        "year age age_to age_width births exposure parity squared_weights cluster stratum", prepare_cells
    ),
    "women": Role(table_columns("women"), prepare_women),
    "episodes": _role(
        "woman_id born parity last_birth first_month last_month births weight cluster stratum",
        prepare_episodes,
    ),
    "changes": Role(table_columns("changes"), prepare_history),
}
_SURVEY_BIRTHS = Role(table_columns("children"), prepare_children)
_FATHERS = _by_age("births", prepare_fathers, " ".join([*FATHERS_COLUMNS, "registration_date"]))
_ANY = Role(None, lambda table: with_numbers(table, ["births", "exposure"]))


def kind_of(name: str, parameters: Collection[str]) -> str:
    """As the stored layouts name it."""
    role = role_of(name, parameters)
    return "children" if role is _SURVEY_BIRTHS else "births" if role in (_BIRTHS, _FATHERS) else name


def role_of(name: str, parameters: Collection[str]) -> Role:
    if name == "births" and "men" in parameters:
        return _FATHERS
    return _SURVEY_BIRTHS if name == "births" and "women" in parameters else _ROLES.get(name, _ANY)
