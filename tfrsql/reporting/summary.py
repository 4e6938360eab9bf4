"""The figures and sentences that open the report."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from tfrsql.plots.period import Z_95
from tfrsql.plots.results import period_names, strata_columns
from tfrsql.plots.style import INDICES, MUTED
from tfrsql.reporting.figures import Figures
from tfrsql.reporting.provisional import IS_PROVISIONAL
from tfrsql.reporting.strata import latest_strata
from tfrsql.reporting.words import SHOCK, figure, listed, noted

_LOOK_BACK_YEARS = 10
_RECENT_PERIODS = 5
_HEADLINES = {
    "tfr": "children per woman",
    "tfr_adj": "without shifts in timing",
    "patfr": "given children already born",
}
_NEGLIGIBLE = 0.02
# With so many births, chance moves a TFR by under a tenth.
_FEWEST_TO_NAME = 400


@dataclass(frozen=True)
class Headline:
    label: str
    value: str
    when: str
    colour: str
    remark: str = ""
    meaning: str = ""


def _last(result: pd.DataFrame, column: str) -> dict[Any, Any] | None:
    """The last row that has this figure, with its period's name as `when`."""
    rows = result.dropna(subset=column)[-1:]
    return {**rows.to_dict("records")[0], "when": period_names(rows)[0]} if len(rows) else None


def _recent(figures: Figures, column: str) -> dict[Any, Any] | None:
    """The last row that has this index, unless it is too old to stand beside the latest TFR."""
    row = _last(figures.indices, column)
    oldest = figures.known["year"].max() - _LOOK_BACK_YEARS * figures.options["pool_years"]
    return row if row and row["year"] > oldest else None


def _gap(higher: float, lower: float) -> float:
    """The difference of two figures as they are printed, so that a reader's subtraction agrees."""
    return round(round(higher, 2) - round(lower, 2), 2)


def _level(figures: Figures) -> str:
    if (now := _last(figures.indices, "tfr")) is None:
        return "The data supports no total fertility rate (TFR) in any year."
    where = f" of {figures.scope.name}" * figures.scope.is_one_stratum
    was = "was provisionally" if re.search(IS_PROVISIONAL, str(now["note"])) else "was"
    text = f"In {now['when']} the total fertility rate (TFR){where} {was} "
    text += f"{figure(now['tfr'])} children per woman"
    if pd.notna(now["tfr_se"]) and Z_95 * now["tfr_se"] >= 0.005:
        text += f", give or take {figure(Z_95 * now['tfr_se'])} for chance"
    known = figures.known
    for part in {"month", "quarter"} & now.keys():
        known = known[known[part] == now[part]]
    earlier = known[known["year"].between(now["year"] - _LOOK_BACK_YEARS, now["year"] - 1)]
    if (before := _last(earlier, "tfr")) is None:
        return f"{text}."
    text += f". That is {_against(now, before)}."
    if len(earlier) > 2 and (then := _last(earlier[:1], "tfr")):
        text += f" Over a longer time, it is {_against(now, then)}."
    return text


def _against(now: dict[Any, Any], then: dict[Any, Any]) -> str:
    change, chance = _gap(now["tfr"], then["tfr"]), Z_95 * (now["tfr_se"] ** 2 + then["tfr_se"] ** 2) ** 0.5
    if change == 0:
        return f"the same as in {then['when']}"
    text = f"{'up' if change > 0 else 'down'} from {figure(then['tfr'])} in {then['when']}"
    return text + ", a difference that chance alone could make" * bool(abs(change) < chance)


def _estimate(figures: Figures) -> str | None:
    if figures.provisional is None or (now := _last(figures.provisional, "tfr")) is None:
        return None
    is_open = re.search(noted("months_so_far"), str(now["note"]))
    text = (
        f"For {now['when']}{' so far' if is_open else ''}, the provisional estimate is {figure(now['tfr'])}. "
        f"The final figure will probably lie from {figure(now['tfr_lower'])} to {figure(now['tfr_upper'])}."
    )
    before = f" For the same months a year before, it is {figure(now['tfr_year_before'])}."
    return text + before * bool(is_open and pd.notna(now["tfr_year_before"]))


def _timing_noise(figures: Figures, now: dict[Any, Any]) -> float:
    """Roughly how far chance moves the tempo effect. It chooses the words, and is not shown."""
    orders = figures.by_order[np.array(period_names(figures.by_order)) == now["when"]]
    years = figures.options["tempo_span"] * figures.options["pool_years"]
    return float(Z_95 * (((orders["tfr_se"] * orders["sd_age"]) ** 2).sum() / 2) ** 0.5 / years)


def _timing(figures: Figures) -> str | None:
    if (now := _recent(figures, "tfr_adj")) is None:
        return None
    adjusted, plain, gap = figure(now["tfr_adj"]), figure(now["tfr"]), _gap(now["tfr_adj"], now["tfr"])
    if figures.is_protected and SHOCK not in str(now["note"]):
        return f"Adjusted for the timing of births, the TFR of {now['when']} was {adjusted}, against {plain}."
    when, noise = now["when"], 0 if figures.is_protected else _timing_noise(figures, now)
    if SHOCK in str(now["note"]):
        return (
            f"In {when} the mean age at birth moved too fast for the tempo adjustment to hold, so "
            f"the adjusted TFR of {adjusted} does not tell how much of the TFR is timing."
        )
    if noise > max(abs(gap), _NEGLIGIBLE):
        text = (
            f"Adjusted for changes in the timing of births, the TFR of {when} was {adjusted} rather than "
            f"{plain}, but with this many births chance alone could make that difference."
            if gap
            else f"Adjusted for changes in the timing of births, the TFR of {when} stays at {plain}, but "
            "with this many births chance could hide a difference."
        )
    elif abs(gap) < _NEGLIGIBLE:
        text = f"Timing made little difference in {when}: adjusted for it, the TFR of {plain} is {adjusted}."
    else:
        text = (
            f"In {when} births were moving to {'later' if gap > 0 else 'earlier'} ages, which "
            f"{'lowered' if gap > 0 else 'raised'} the TFR by an estimated {figure(abs(gap))}. Without that "
            f"shift it would have been {adjusted} rather than {plain}."
        )
    recent = figures.indices.dropna(subset="tfr_adj")[-_RECENT_PERIODS:]
    gaps = [_gap(*pair) for pair in zip(recent["tfr_adj"], recent["tfr"], strict=True)]
    if max(gaps) - min(gaps) > max(0.1, abs(gap) / 2):
        text += (
            f" Since {period_names(recent)[0]} the adjustment has ranged from {figure(min(gaps))} to "
            f"{figure(max(gaps))}."
        )
    return text


def _parity(figures: Figures) -> str | None:
    if (now := _recent(figures, "patfr")) is None:
        return None
    childless = _last(figures.parity[figures.parity["parity"] == 0], "share")
    return (
        f"Allowing for the children that women already have, the rates of {now['when']} lead to "
        f"{figure(now['patfr'])} children per woman (PATFR)"
        + (f", and {childless['share']:.0%} of women would have none." if childless else ".")
    )


def _cohort(figures: Figures) -> str | None:
    if figures.complete_cohorts.empty:
        return None
    cohort = figures.complete_cohorts.to_dict("records")[-1]
    return (
        f"Women born in {cohort['cohort']}, the youngest whose childbearing the data covers to its end, "
        f"had {figure(cohort['cfr'])} children on average."
    )


def _strata(figures: Figures) -> str | None:
    """A stratum with few births is not named, as it comes first or last by chance."""
    if figures.strata is None:
        return None
    known = latest_strata(figures.strata).dropna(subset="tfr")
    if len(rows := known[~(known["births"] < _FEWEST_TO_NAME)]) < 2:
        return None
    high, low = rows.iloc[0], rows.iloc[-1]
    among = f" that rest on {_FEWEST_TO_NAME} births or more" * (len(rows) < len(known))
    text = (
        f"By {listed(strata_columns(rows))}, the {len(rows):,} TFRs of {period_names(rows)[0]}{among} "
        f"ran from {figure(low['tfr'])} ({rows.index[-1]}) to {figure(high['tfr'])} ({rows.index[0]})."
    )
    is_noisy = Z_95 * (high["tfr_se"] + low["tfr_se"]) > (high["tfr"] - low["tfr"]) / 3
    return text + " Chance plays a large part in that range." * bool(is_noisy)


def opening(figures: Figures) -> list[str]:
    makers = (_level, _estimate, _timing, _parity, _cohort, _strata)
    return [text for make in makers if (text := make(figures))]


def headlines(figures: Figures) -> list[Headline]:
    """An index from before the latest period comes with its own period's TFR, for a fair comparison."""
    latest = period_names(figures.known[-1:])
    found = [
        Headline(
            INDICES[name].label,
            figure(row[name]),
            row["when"],
            INDICES[name].colour,
            "" if row["when"] in latest else f"when the TFR was {figure(row['tfr'])}",
            meaning,
        )
        for name, meaning in _HEADLINES.items()
        if (row := _recent(figures, name))
    ]
    if row := _last(figures.indices, "mean_age"):
        found.append(
            Headline(
                "Mean age at birth",
                figure(row["mean_age"], 1),
                row["when"],
                MUTED,
                "",
                "of the mother, in years",
            )
        )
    return found
