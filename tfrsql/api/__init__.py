"""Every public name. A job needs no entry: its function is generated, unless it is imported here."""

from tfrsql.api import jobs as _jobs
from tfrsql.api.calls import relation
from tfrsql.api.compiling import compile, dbt
from tfrsql.api.connection import connect, install, register, uninstall
from tfrsql.api.explaining import explain
from tfrsql.api.jobs import *  # noqa: F403
from tfrsql.api.layouts import layout
from tfrsql.api.reading import read
from tfrsql.api.releasing import release
from tfrsql.api.reporting import report
from tfrsql.api.simulation import simulate, simulate_histories
from tfrsql.api.surveys import survey_indices
from tfrsql.api.theory import translation
from tfrsql.paper import paper_table
from tfrsql.plots.ages import plot_age_profiles, plot_heat_map
from tfrsql.plots.areas import plot_funnel
from tfrsql.plots.cohort_tables import plot_cohort_life_table
from tfrsql.plots.cohorts import plot_cohorts
from tfrsql.plots.decomposition import plot_decomposition
from tfrsql.plots.estimates import plot_intervals, plot_survey
from tfrsql.plots.fathers import plot_fathers
from tfrsql.plots.models import plot_hazard_curves, plot_relative_risks, plot_standardized
from tfrsql.plots.parity import plot_parity_distribution
from tfrsql.plots.period import plot_indices, plot_mean_age, plot_tempo_bias
from tfrsql.plots.provisional import plot_provisional
from tfrsql.plots.scenarios import plot_scenario
from tfrsql.plots.strata import plot_strata
from tfrsql.readers import ReadOptions

__all__ = [
    "ReadOptions",
    "compile",
    "connect",
    "dbt",
    "install",
    "layout",
    "paper_table",
    "plot_age_profiles",
    "plot_cohort_life_table",
    "plot_cohorts",
    "plot_decomposition",
    "plot_fathers",
    "plot_funnel",
    "plot_hazard_curves",
    "plot_heat_map",
    "plot_indices",
    "plot_intervals",
    "plot_mean_age",
    "plot_parity_distribution",
    "plot_provisional",
    "plot_relative_risks",
    "plot_scenario",
    "plot_standardized",
    "plot_strata",
    "plot_survey",
    "plot_tempo_bias",
    "read",
    "register",
    "relation",
    "release",
    "report",
    "simulate",
    "simulate_histories",
    "survey_indices",
    "translation",
    "uninstall",
]
__all__ += _jobs.__all__
explain([globals()[name] for name in __all__])
