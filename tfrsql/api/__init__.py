"""Every public name of the package."""

from tfrsql.api.analyses import exponential_life_table, mean_age_decomposition
from tfrsql.api.checking import check
from tfrsql.api.cohorts import cohorts, cohorts_by_order
from tfrsql.api.connection import connect, install, register
from tfrsql.api.period import (
    births,
    hazards,
    indices,
    indices_by_order,
    life_table,
    parity_distribution,
    rates,
)
from tfrsql.api.reading import read
from tfrsql.api.simulation import simulate
from tfrsql.api.theory import scenario, schedule_scenario, translation
from tfrsql.readers import ReadOptions

__all__ = [
    "ReadOptions",
    "births",
    "check",
    "cohorts",
    "cohorts_by_order",
    "connect",
    "exponential_life_table",
    "hazards",
    "indices",
    "indices_by_order",
    "install",
    "life_table",
    "mean_age_decomposition",
    "parity_distribution",
    "rates",
    "read",
    "register",
    "scenario",
    "schedule_scenario",
    "simulate",
    "translation",
]
