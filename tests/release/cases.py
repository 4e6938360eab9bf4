"""The calls that both sides answer, each named "job: input"."""

from dataclasses import dataclass

from tests.properties import grids
from tests.support import SHARED_DATA


@dataclass(frozen=True)
class Case:
    query: str
    # A query for the strata and years with a hazard of 1, where a life table loses digits.
    hazards_of_one: str | None = None
    is_refused: bool = False


def hfd(kind, name):
    return f"read_hfd{kind}('{SHARED_DATA / 'hfd' / name}.txt')"


def steps(**tables):
    return "WITH " + ", ".join(f"{name} AS ({query})" for name, query in tables.items())


BY = "by := ['region']"
# The grids compare the formulas on awkward cells, which both sides are told to take as they are.
AS_GIVEN = f"{BY}, accept := '{', '.join(grids.AS_GIVEN)}, orders_differ, unlike_unknown_orders'"
SHORT = f"'short_births', 'short_population', {AS_GIVEN}"
STATIONARY = f"{SHORT}, history := 'stationary'"
CENSUS = f"{SHORT}, census := 'short_census'"
CLEAN = "'clean_births', 'clean_women', history := 'stationary'"
REGISTRY = f"'registry', 'registry_women', {BY}, history := 'stationary'"
HISTORIES = "'women', 'births', changes := 'changes'"
CONTROLS = "'cells', controls := ['parity', 'education'], age_width := 5, pool_years := 10"

# The tables that an input's arguments name, beyond those of inputs.py.
STEPS = {
    "USA": steps(
        b=f"FROM {hfd('_births', 'usa/USAbirthsRRbo')}", w=f"FROM {hfd('_exposure', 'usa/USAexposRR')}"
    ),
    "East Germany": steps(
        b=f"FROM {hfd('_births', 'east_germany/DEUTEbirthsRRbo')}",
        w=f"FROM {hfd('_exposure', 'east_germany/DEUTEexposRR')}",
        c=f"FROM {hfd('_parity', 'east_germany/DEUTEexposRRpa')}",
    ),
    "Korea": steps(b=f"FROM {hfd('_rates', 'korea/KORasfrRRbo')}"),
    "all countries": steps(
        b=f"FROM {hfd('_births', 'all_countries/birthsRR')}",
        w=f"FROM {hfd('_exposure', 'all_countries/exposRR')}",
    ),
    "from a survey": steps(b="FROM tfr_survey_births('dhs')", w="FROM tfr_survey_population('dhs')"),
    "simulated cells": steps(
        cells=f"FROM tfr_survey_cells({HISTORIES}, by := ['education'], top_parity := 2)"
    ),
    "simulated episodes": steps(episodes=f"FROM tfr_survey_episodes({HISTORIES}, by := ['education'])"),
}

# An input's arguments, and the jobs that get them.
PERIOD_INPUTS = {
    "USA": ("'b', 'w'", "indices indices_by_order cohorts check"),
    "East Germany": ("'b', 'w', census := 'c'", "indices_by_order parity_distribution check"),
    "Korea": ("'b'", "indices"),
    "all countries": ("'b', 'w', by := ['code']", "indices"),
    "Japan": ("'japan', tempo := 'trailing', mean_age_digits := 2", "indices"),
    "US sample": ("'us_registry', 'us_women'", "indices"),
    "from a survey": ("'b', 'w', pool_years := 5, max_age := 34, history := 'stationary'", "indices"),
    "faults": (SHORT, "indices rates check mean_age_decomposition"),
    "stationary": (STATIONARY, "indices indices_by_order hazards life_table parity_distribution"),
    "censuses": (CENSUS, "indices_by_order hazards exponential_life_table cohorts_by_order check"),
    "long": (f"'long_births', 'long_population', {AS_GIVEN}", "indices cohorts cohorts_by_order"),
    "parity in the population": (
        f"'parity_births', 'parity_population', {AS_GIVEN}",
        "indices hazards check",
    ),
    "women in fives": (
        f"'fives_births', 'fives_population', {AS_GIVEN}, history := 'stationary'",
        "indices rates",
    ),
    "age groups": (f"'grouped_births', 'fives_population', {AS_GIVEN}", "indices_by_order check"),
    "narrowed ages": (f"{STATIONARY}, min_age := 18, max_age := 42", "indices check"),
    "top order 3": (f"{CENSUS}, top_order := 3, tempo := 'trailing', tempo_span := 2", "indices_by_order"),
    "top order 7": (f"{STATIONARY}, top_order := 7", "indices_by_order"),
    "pools": (f"{CENSUS}, pool_years := 2, pool_from := 2001", "indices rates"),
    "births with exposure": (f"'joined', {AS_GIVEN}, history := 'stationary'", "indices"),
    "rates": (f"'rates', {AS_GIVEN}, history := 'stationary'", "indices_by_order"),
    "text and both sexes": (f"'text_births', 'both_sexes', {AS_GIVEN}", "indices"),
    "registry": (REGISTRY, "indices check"),
    "registry by month": (f"{REGISTRY}, period := 'month'", "indices"),
    "weights by quarter": (
        f"'weighted_registry', 'registry_women', {BY}, period := 'quarter', history := 'stationary'",
        "indices_by_order rates",
    ),
}

OTHER_CALLS = [
    ("life_table", "discrete", f"{CENSUS}, method := 'discrete'"),
    ("life_table", "half year", f"{CENSUS}, method := 'half_year'"),
    ("mean_age_decomposition", "by order", f"{SHORT}, from_year := 2001, per_order := true"),
    ("intervals", "by order", f"{CLEAN}, draws := 50, seed := 7, per_order := true"),
    ("intervals", "faults", f"'parity_births', 'parity_population', {AS_GIVEN}, draws := 50"),
    ("notes", "faults", STATIONARY),
    ("summary", "totals", f"'parity_births', 'parity_population', {AS_GIVEN}, totals := true"),
    ("summary", "registry", REGISTRY),
    ("breakdown", "registry", REGISTRY),
    ("small_areas", "registry", REGISTRY),
    ("decomposition", "clean", f"{CLEAN}, from_year := 2001, to_year := 2006"),
    ("progression", "registry", f"'spaced_registry', 'registry_women', {BY}, history := 'stationary'"),
    ("births", "registry", f"'registry', {BY}, period := 'month'"),
    ("births", "weights", f"'weighted_registry', {BY}"),
    (
        "fill_orders",
        "simulated",
        f"'fill_known', 'order_totals', 'age_totals', {BY}, replace_zeros := 0.01",
    ),
    ("from_age_reached", "rates", f"'rates', {BY}"),
    ("from_january_first", "both sexes", f"'both_sexes', {BY}"),
    ("from_rates_per", "1,000", "'rates_per_1000'"),
    ("scenario", "default", "intensity_factor := 0.8, model := 'geometric'"),
    ("scenario", "schedule", "'first_schedule', age_shift := 2"),
    ("schedule_scenario", "schedule", "'schedule', intensity_factor := 0.9, age_shift := 1.5"),
    ("survey", "DHS", "'dhs', by := ['v025']"),
    ("survey", "ever-married", "'ever_married', se := 'jackknife'"),
    ("survey", "NSFG", "'nsfg_women', 'nsfg_births', max_age := 44, years := '1996-2001', pool_years := 3"),
    ("survey_trend", "DHS", "'dhs'"),
    ("survey_progression", "simulated", f"{HISTORIES}, months := 120"),
    ("direct_standardized", "DHS", "'glm_cells', controls := ['v025']"),
    ("survey_rates", "DHS", "'dhs', months := 120"),
    ("survey_births", "simulated", f"{HISTORIES}, by := ['education']"),
    ("survey_population", "simulated", f"{HISTORIES}, by := ['education'], months := 60"),
    ("survey_cells", "simulated", f"{HISTORIES}, years := '2010-2020', duration_width := 24"),
    ("survey_episodes", "simulated", f"{HISTORIES}, by := ['education']"),
    ("standardized", "simulated cells", CONTROLS),
    ("standardized_by_parity", "simulated cells", CONTROLS),
    ("standardized_rates", "DHS", "'glm_cells', controls := ['v025', 'v106']"),
    ("relative_risks", "DHS", "'glm_cells', controls := ['v025', 'v106'], baseline := ['v025=urban']"),
    ("hazard_model", "simulated episodes", "'episodes', controls := ['education'], max_order := 2"),
    ("hazard_curves", "simulated episodes", "'episodes', max_order := 1, step_months := 6"),
]

HFD_FILES = {
    "": "east_germany/DEUTEasfrRRbo",
    "_births": "east_germany/DEUTEbirthsTRbo",
    "_exposure": "east_germany/DEUTEexposTR",
    "_parity": "usa/USAexposRRpa",
    "_rates": "korea/KORasfrRRbo",
}


def spoilt(b="FROM clean_births", w="FROM clean_women", options="", job="rates"):
    return f"{steps(b=b, w=w)} FROM tfr_{job}('b', 'w'{options and ', '}{options})"


def replacing(change, table="clean_births"):
    return f"SELECT * REPLACE ({change}) FROM {table}"


REFUSED = {
    "no births": spoilt("FROM clean_births LIMIT 0"),
    "no age": spoilt("SELECT * EXCLUDE (age) FROM clean_births"),
    "no exposure": spoilt(w="SELECT year, age FROM clean_women"),
    "no population": "FROM tfr_rates('clean_births')",
    "rates and a population": spoilt("FROM rates WHERE region = 'ordinary'"),
    "a misspelt stratum": spoilt(options="by := ['regoin']"),
    "strata without their women": spoilt("FROM short_births", options=BY),
    "negative births": spoilt(replacing("if(age = 30, -1, births) AS births"), job="indices"),
    "order 0": spoilt(replacing("birth_order - 1 AS birth_order")),
    "rates per 1,000": f"FROM tfr_rates('rates_per_1000', {AS_GIVEN})",
    "rates twice": "FROM tfr_rates('rates')",
    "men alone": spoilt(w="SELECT *, 'M' AS sex FROM clean_women"),
    "an unreadable age": spoilt(replacing("if(age = 30, 'thirty', age::VARCHAR) AS age")),
    "groups against single ages": spoilt("FROM clean_births WHERE age % 5 = 0"),
    "a census of another year": f"""{steps(c=replacing("1990 AS year", "clean_census"))}
        FROM tfr_hazards('clean_births', 'clean_women', census := 'c')""",
    "top order 9": spoilt(options="top_order := 9"),
    "ages reversed": spoilt(options="min_age := 40, max_age := 20"),
    "months without dates": spoilt(options="period := 'month'"),
    "an unknown tempo": spoilt(options="tempo := 'leading'", job="indices"),
    "a survey without births": "FROM tfr_survey('women')",
    "an unknown control": "FROM tfr_standardized('glm_cells', controls := ['v999'])",
    "a negative factor": "FROM tfr_scenario(intensity_factor := -1)",
}

CHECKED = {
    "errors": spoilt(
        replacing("if(age = 30, -1, births) AS births, birth_order - 1 AS birth_order"),
        replacing("if(age = 20, -5, exposure) AS exposure", "clean_women"),
        job="check",
    ),
    "missing columns": spoilt("SELECT year, births FROM clean_births", job="check"),
}

WITH_LIFE_TABLES = {"indices", "indices_by_order", "life_table", "parity_distribution", "hazards"}


def call(job, name, arguments):
    before, at_one = STEPS.get(name, ""), None
    if job in WITH_LIFE_TABLES:
        at_one = f"""{before} SELECT DISTINCT COLUMNS('^(region|code|year|quarter|month)$')
            FROM tfr_hazards({arguments.split(", method")[0]})
            WHERE greatest(hazard_n, hazard_r, intensity) > 1 - 1e-9"""
    return f"{job}: {name}", Case(f"{before} FROM tfr_{job}({arguments})", at_one)


CASES = dict(
    [
        *(call(job, name, given) for name, (given, jobs) in PERIOD_INPUTS.items() for job in jobs.split()),
        *(call(*other) for other in OTHER_CALLS),
        *((f"read_hfd{kind}: HFD", Case(f"FROM {hfd(kind, name)}")) for kind, name in HFD_FILES.items()),
        *((f"check: {name}", Case(query)) for name, query in CHECKED.items()),
        *((f"refused: {name}", Case(query, is_refused=True)) for name, query in REFUSED.items()),
    ]
)
