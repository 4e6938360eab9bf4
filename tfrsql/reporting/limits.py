"""The sentences on what the data cannot tell."""

import numpy as np
import pandas as pd

from tfrsql.plots.results import note_phrases, period_names, spans
from tfrsql.reporting.figures import Figures
from tfrsql.reporting.release import protection
from tfrsql.reporting.words import NO_PARITY, NO_TEMPO, NO_TFR, SHOCK, listed, plainly, year_ranges, years_of


def _why(rows: pd.DataFrame, about: str) -> str:
    """The commonest of the rows' notes that match the pattern."""
    phrases = note_phrases(rows)
    common = phrases[phrases.str.contains(about)].value_counts().index[:2]
    return f", because {', and '.join(plainly(str(phrase)) for phrase in common)}" if len(common) else ""


def _periods(rows: pd.DataFrame) -> str:
    if "month" not in rows and "quarter" not in rows:
        return year_ranges(years_of(rows))
    start, end = spans(rows)
    runs = np.split(period_names(rows), np.flatnonzero(start[1:] > end[:-1] + 1e-6) + 1)
    return listed([" to ".join(dict.fromkeys([run[0], run[-1]])) for run in runs], 3)


def _missing(figures: Figures, column: str, what: str, about: str) -> str | None:
    """On the periods that have a TFR but not this index."""
    lacking = figures.known[figures.known[column].isna()]
    when = f" for {_periods(lacking)}" if len(lacking) < len(figures.known) else ""
    return f"There is no {what}{when}{_why(lacking, about)}." if len(lacking) else None


def _shocks(figures: Figures) -> str | None:
    phrases = note_phrases(figures.known)
    if (rows := figures.known.loc[phrases.index[phrases.str.contains(SHOCK)]]).empty:
        return None
    return f"The tempo adjustment does not hold in {_periods(rows)}, when a mean age at birth moved too fast."


def _skipped_years(figures: Figures) -> set[int]:
    given = years_of(figures.indices if figures.strata is None else figures.strata)
    return set(range(min(given), max(given))) - given


def limits(figures: Figures) -> list[str]:
    """What the data cannot tell, and what it tells only with a caution."""
    found: list[str | None] = [*figures.scope.limits]
    if figures.is_protected:
        found.append(protection(figures.options["min_count"]))
    known, unknown = figures.known, figures.indices[figures.indices["tfr"].isna()]
    if len(unknown):
        found.append(f"There is no TFR for {_periods(unknown)}{_why(unknown, NO_TFR)}.")
    if skipped := _skipped_years(figures):
        found.append(f"The data has no births for {year_ranges(skipped)}.")
    if known.empty:
        return list(filter(None, found))
    if len(known) == 1:
        found.append(f"Only {period_names(known)[0]} has a TFR, so there is no trend to show.")
    if "month" in known or "quarter" in known:
        found.append("Births follow the seasons, so compare a period with the same one in other years.")
    if figures.top_order is None and not figures.is_protected:
        found.append(
            "The births have no usable birth order. Without it, a change in timing cannot be told from a "
            "change in family size, and there are no tempo-adjusted, parity-based or survival indices."
        )
    else:
        found.append(_missing(figures, "tfr_adj", "estimate of the effect of timing", NO_TEMPO))
        found.append(_missing(figures, "patfr", "PATFR or survival index", NO_PARITY))
        found.append(_shocks(figures))
    said = " ".join(filter(None, found))
    if cautions := [
        phrase
        for phrase in map(plainly, note_phrases(known[-1:]))
        if phrase not in said
        and phrase != plainly("hidden")
        and SHOCK not in phrase
        and (figures.top_order or "birth order" not in phrase)
    ]:
        found.append(f"A caution on {period_names(known[-1:])[0]}: {'; '.join(cautions)}.")
    if errors := (figures.findings["severity"] == "error").sum():
        found.append(
            f"The check of the data found {errors:,} error{'s' * int(errors > 1)}: see the data findings."
        )
    found.append(
        "No index here is a forecast. Each describes the rates of one period, and women who are young today "
        "may end with more children or fewer."
    )
    return list(filter(None, found))
