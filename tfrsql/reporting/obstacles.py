"""Why the data cannot support a chart. Each reason is a clause, and None means that it can."""

from tfrsql.plots.period import BIASES
from tfrsql.plots.results import note_phrases
from tfrsql.reporting.figures import Figures
from tfrsql.reporting.words import NO_PARITY, plainly, years_of

_NO_ORDER = "the births have no usable birth order"
_NO_BIAS = "the bias needs a longer series than one whose history is assumed"
PROTECTED = "these break the births down more finely than disclosure control allows"
ONE_PERIOD = "a chart over time needs figures for at least two periods"


def of_index(figures: Figures, column: str, about: str = "^$", periods: int = 2) -> str | None:
    """Why an index cannot be drawn. `about` matches the notes that would say so."""
    count = figures.indices[column].count()
    if count >= periods:
        return None
    if figures.known.empty:
        return "no period has a TFR"
    if column not in ("tfr", "mean_age") and figures.top_order is None and not figures.is_protected:
        return _NO_ORDER
    phrases = note_phrases(figures.known)
    reasons = phrases[phrases.str.contains(about)].value_counts().index
    if count == 0:
        return plainly(str(reasons[0])) if len(reasons) else "no period has this figure"
    return ONE_PERIOD


def of_cohorts(figures: Figures) -> str | None:
    if figures.options["pool_years"] > 1:
        return "cohorts are followed year by year, and these years are pooled"
    if len(figures.complete_cohorts):
        return None
    if figures.known.empty:
        return "no period has a TFR"
    if (figures.rates["age_width"][figures.rates["age"].between(15, 44)] > 1).all():
        return "cohorts need single ages"
    first, last = max(figures.options["min_age"], 15), min(figures.options["max_age"], 49)
    years, ages = years_of(figures.known), last - first + 1
    if any(years.issuperset(range(year, year + ages + 1)) for year in years):
        return "no cohort has a rate at each of its ages"
    return f"following women from age {first} to {last} takes over {ages} years of data without a gap"


def of_tempo_bias(figures: Figures) -> str | None:
    has_bias = figures.indices[list(BIASES)].count().max() > 1
    return of_index(figures, "tfr_suv_n", NO_PARITY) or (None if has_bias else _NO_BIAS)
