"""Every public name of the package."""

from tfrsql.api.analyses import exponential_life_table, intervals, mean_age_decomposition
from tfrsql.api.checking import check
from tfrsql.api.cohorts import cohorts, cohorts_by_order
from tfrsql.api.compiling import compile, dbt
from tfrsql.api.connection import connect, install, register
from tfrsql.api.filling import fill_orders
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
from tfrsql.api.reporting import report
from tfrsql.api.simulation import simulate, simulate_histories
from tfrsql.api.standardization import (
    hazard_curves,
    hazard_model,
    relative_risks,
    standardized,
    standardized_by_parity,
    standardized_rates,
)
from tfrsql.api.surveys import (
    survey,
    survey_births,
    survey_cells,
    survey_episodes,
    survey_indices,
    survey_population,
    survey_rates,
)
from tfrsql.api.theory import scenario, schedule_scenario, translation
from tfrsql.plots.ages import plot_age_profiles, plot_heat_map
from tfrsql.plots.cohorts import plot_cohorts
from tfrsql.plots.models import plot_hazard_curves, plot_relative_risks, plot_standardized
from tfrsql.plots.parity import plot_parity_distribution
from tfrsql.plots.period import plot_indices, plot_mean_age, plot_tempo_bias
from tfrsql.plots.scenarios import plot_scenario
from tfrsql.plots.strata import plot_strata
from tfrsql.readers import ReadOptions

__all__ = [
    "ReadOptions",
    "births",
    "check",
    "cohorts",
    "cohorts_by_order",
    "compile",
    "connect",
    "dbt",
    "exponential_life_table",
    "fill_orders",
    "hazard_curves",
    "hazard_model",
    "hazards",
    "indices",
    "indices_by_order",
    "install",
    "intervals",
    "life_table",
    "mean_age_decomposition",
    "parity_distribution",
    "plot_age_profiles",
    "plot_cohorts",
    "plot_hazard_curves",
    "plot_heat_map",
    "plot_indices",
    "plot_mean_age",
    "plot_parity_distribution",
    "plot_relative_risks",
    "plot_scenario",
    "plot_standardized",
    "plot_strata",
    "plot_tempo_bias",
    "rates",
    "read",
    "register",
    "relative_risks",
    "report",
    "scenario",
    "schedule_scenario",
    "simulate",
    "simulate_histories",
    "standardized",
    "standardized_by_parity",
    "standardized_rates",
    "survey",
    "survey_births",
    "survey_cells",
    "survey_episodes",
    "survey_indices",
    "survey_population",
    "survey_rates",
    "translation",
]
