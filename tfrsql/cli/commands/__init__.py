"""The commands. One that only runs a job is a row of PLAIN_JOBS: life_table is `tfrsql life-table`.

Any other is a module that holds it as `command`, and its heading in --help as `TASK`. It combines the
decorators of tfrsql.cli.flags, and writes through the Session that they give it.

So that --help is quick, a module imports duckdb, pandas and their like only inside its functions.
"""

from enum import Enum


class Task(Enum):
    """The headings of --help, in their order."""

    FIRST = "Start here"
    OFFICE = "Figures for a statistical office"
    TABLES = "Prepare and inspect data"
    ANALYSIS = "Explain a change"
    FAMILIES = "Cohorts and family sizes"
    SURVEYS = "Surveys and birth histories"
    MODELS = "Models and scenarios"
    SQL = "SQL, R and pipelines"
    OTHER = "Other commands"


PLAIN_JOBS = {
    "summary": (Task.OFFICE, "The headline figures of each year."),
    "breakdown": (Task.OFFICE, "Births, shares and rates by age group or birth order."),
    "small_areas": (Task.OFFICE, "Smoothed TFRs and their intervals, for small areas."),
    "provisional": (Task.OFFICE, "Estimates for years that are not fully registered."),
    "revisions": (Task.OFFICE, "How good earlier provisional estimates turned out."),
    "monthly": (Task.OFFICE, "A TFR for each month, from monthly totals."),
    "fathers": (Task.OFFICE, "Men's TFR and mean age, from the fathers' ages."),
    "births": (Task.TABLES, "Count a registry by year, age and birth order."),
    "rates": (Task.TABLES, "Fertility rates by year, age and birth order."),
    "fill_orders": (Task.TABLES, "Estimate birth order by single age from its totals."),
    "notes": (Task.TABLES, "The notes of indices, by the measures that they touch."),
    "intervals": (Task.ANALYSIS, "Every period index with its 95% interval."),
    "decomposition": (Task.ANALYSIS, "What made the difference between two years or two groups."),
    "mean_age_decomposition": (Task.ANALYSIS, "The change in mean age, split into timing and birth orders."),
    "progression": (Task.FAMILIES, "Parity progression ratios from a registry, and their TFR."),
    "parity_distribution": (Task.FAMILIES, "The family sizes that each year's rates lead to."),
    "hazards": (Task.FAMILIES, "The women at risk of each birth, and their hazards."),
    "life_table": (Task.FAMILIES, "The parity life table of each year."),
    "exponential_life_table": (Task.FAMILIES, "The parity life table with exponential interpolation."),
    "cohort_life_table": (Task.FAMILIES, "Each birth cohort's fertility table, by age and birth order."),
    "direct_standardized": (Task.MODELS, "The TFR at a standard mix of women, without a model."),
    "scenario": (Task.MODELS, "TFR and PATFR after a decline or a delay, in closed form."),
    "schedule_scenario": (Task.MODELS, "TFR and PATFR after a decline or a delay in your intensities."),
}
