"""The report's charts and tables, in their sections."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import pandas as pd

from tfrsql.plots.ages import plot_age_profiles, plot_heat_map, profile_rates, rates_by_age
from tfrsql.plots.cohorts import plot_cohorts
from tfrsql.plots.parity import plot_parity_distribution
from tfrsql.plots.period import BIASES, plot_indices, plot_mean_age, plot_tempo_bias
from tfrsql.plots.results import period_columns, period_names
from tfrsql.plots.style import INDICES, PERIOD_INDICES, order_name
from tfrsql.reporting import obstacles
from tfrsql.reporting.figures import Figures
from tfrsql.reporting.overview import areas_section, headline_section, provisional_section
from tfrsql.reporting.parts import Chart, Download, Section, Table
from tfrsql.reporting.strata import strata_section
from tfrsql.reporting.svg import panels, picture
from tfrsql.reporting.words import NO_PARITY, figure, listed, sentence

_RECENT_PERIODS = 6
_OPEN_INDICES = ("tfr", "tfr_adj", "patfr")


@dataclass(frozen=True)
class _Plan:
    """A chart, which is drawn unless there is an obstacle."""

    title: str
    caption: str
    obstacle: str | None
    draw: Callable[[Any], object]
    download: Callable[[], Download]


@dataclass
class Contents:
    sections: list[Section] = field(default_factory=list)
    absent: dict[str, list[str]] = field(default_factory=dict)
    """The titles of the charts that are left out, by reason."""

    def allows(self, title: str, obstacle: str | None) -> bool:
        if obstacle:
            self.absent.setdefault(sentence(obstacle), []).append(title)
        return not obstacle

    def add(self, anchor: str, title: str, introduction: str, *plans: _Plan) -> Section:
        """Two charts stand side by side, and a lone one takes the whole width."""
        allowed = [plan for plan in plans if self.allows(plan.title, plan.obstacle)]
        is_wide = len(allowed) == 1
        charts = [
            Chart(plan.title, plan.caption, [picture(plan.draw, is_wide)], plan.download(), is_wide)
            for plan in allowed
        ]
        self.sections.append(Section(anchor, title, introduction, charts))
        return self.sections[-1]


def _numbers(name: str, result: pd.DataFrame, *columns: str) -> Callable[[], Download]:
    return lambda: Download(name, result[[*period_columns(result), *columns]])


def _figures_table(title: str, caption: str, names: Sequence[str], rows: pd.DataFrame, heading: str) -> Table:
    formats = {
        "births": ("Births", 0),
        **{name: (INDICES[name].label, 2) for name in PERIOD_INDICES},
        "mean_age": ("Mean age", 1),
    }
    shown = {name: form for name, form in formats.items() if rows[name].notna().any()}
    cells = [
        [name, *(figure(row[column], decimals) for column, (_, decimals) in shown.items())]
        for name, row in zip(names, rows.to_dict("records"), strict=True)
    ]
    download = Download(f"latest-by-{heading.lower().replace(' ', '-')}", rows)
    return Table(title, caption, [heading, *(label for label, _ in shown.values())], cells, [download])


def _trend(contents: Contents, figures: Figures) -> None:
    has_others = figures.indices[list(PERIOD_INDICES[1:])].notna().any(axis=None)
    section = contents.add(
        "trend",
        "Fertility over time" if len(figures.known) > 1 else "Fertility",
        "The TFR is the number of children a woman would have at one year's rates. It falls when births are "
        "put off, even if families end up as large as before."
        + " The other indices allow for that in different ways."
        * bool(has_others),
        _Plan(
            "All indices" if has_others else "Total fertility rate",
            "A line stops where the data cannot support its figure"
            + (", or where that is hidden." if figures.is_protected else ".")
            + " The adjustment swings far more than the TFR does, so read its level over several years."
            * bool(figures.indices["tfr_adj"].count()),
            obstacles.of_index(figures, "tfr"),
            partial(plot_indices, figures.indices),
            _numbers("indices", figures.indices, *PERIOD_INDICES, "tfr_se", "note"),
        ),
    )
    if len(recent := figures.known[-_RECENT_PERIODS:]):
        caption = "Indices are in children per woman. A dash means that the data cannot support the figure"
        caption += ", or that it is hidden." if figures.is_protected else "."
        section.tables.append(
            _figures_table("The latest figures", caption, period_names(recent), recent, "Period")
        )


def _orders(contents: Contents, figures: Figures) -> None:
    title, top_order = "Indices for each order", figures.top_order
    if top_order is None:
        contents.allows(title, obstacles.of_index(figures, "tfr_adj"))
        return
    section = contents.add(
        "orders",
        "By birth order",
        "Each index is a sum over first births, second births and so on. For one order it stands for the "
        "share of women who have such a birth, so a TFR above 1 for first births is a sign of timing.",
    )
    known = figures.by_order.dropna(subset=["tfr", "birth_order"])
    if contents.allows(title, obstacles.ONE_PERIOD if (known["birth_order"] == 1).sum() < 2 else None):
        draw = partial(plot_indices, figures.by_order)
        draws = [
            (
                f"{order_name(order, top_order)} births",
                partial(
                    draw, birth_order=order, indices=PERIOD_INDICES if order < top_order else _OPEN_INDICES
                ),
            )
            for order in range(1, top_order + 1)
        ]
        caption = "Each panel has its own vertical scale, and the last includes all higher orders."
        if known["tfr_suv_n"].count():
            caption += (
                " It has no survival indices of its own. For first births, both survival indices and the "
                "PATFR lie on nearly the same line."
            )
        if known["note"].astype("string").str.contains("left unadjusted").any():
            caption += " Where an order has too few births to adjust, its adjusted line is just its TFR."
        columns = ("birth_order", *PERIOD_INDICES, "tfr_se", "note")
        download = _numbers("indices-by-order", figures.by_order, *columns)()
        section.charts.append(Chart(title, caption, panels(draws), download, is_wide=True))
        return
    names = [order_name(int(order), top_order) for order in known["birth_order"]]
    title, caption = f"Each order in {period_names(known)[0]}", "The last order includes all higher ones."
    section.tables.append(_figures_table(title, caption, names, known, "Birth order"))


def _timing(contents: Contents, figures: Figures) -> None:
    ages = figures.by_order.dropna(subset="birth_order")
    has_orders = (ages.dropna(subset="mean_age")["birth_order"] == 1).sum() > 1
    contents.add(
        "timing",
        "Timing",
        "While the mean age at each birth order rises, the TFR is held down. When it stops rising, the TFR "
        "can recover with no change in family size.",
        _Plan(
            "Mean age by birth order" if has_orders else "Mean age at birth",
            "From the rates, so the ages of the women in the population do not affect it."
            + " Over all orders it also falls when families get smaller, so it is no measure of timing alone."
            * (not has_orders),
            obstacles.of_index(figures, "tfr") or obstacles.of_index(figures, "mean_age"),
            partial(plot_mean_age, ages if has_orders else figures.indices),
            _numbers("mean-age", ages, "birth_order", "mean_age")
            if has_orders
            else _numbers("mean-age", figures.indices, "mean_age"),
        ),
        _Plan(
            "Tempo bias",
            "Above zero, timing holds the TFR down. The spurious part arises because the TFR counts women "
            "who have had a birth as if they could have it again. The genuine part comes from the shift in "
            "age itself.",
            obstacles.of_tempo_bias(figures),
            partial(plot_tempo_bias, figures.indices),
            _numbers("tempo-bias", figures.indices, *BIASES),
        ),
    )


def _ages(contents: Contents, figures: Figures) -> None:
    contents.add(
        "ages",
        "Age at birth",
        "The rates behind every index, for all birth orders together.",
        _Plan(
            "Age profiles",
            "The area under a curve is that period's TFR.",
            obstacles.of_index(figures, "tfr", periods=1),
            partial(plot_age_profiles, figures.rates),
            lambda: Download("age-profiles", profile_rates(figures.rates)),
        ),
        _Plan(
            "Rates by year and age",
            "Darker is higher. A cohort of women moves up the diagonal. Any hatching is a gap in the data.",
            obstacles.of_index(figures, "tfr"),
            partial(plot_heat_map, figures.rates),
            lambda: Download("rates", rates_by_age(figures.rates).dropna(subset="rate")),
        ),
    )


def _families(contents: Contents, figures: Figures) -> None:
    def cohorts_and_periods() -> Download:
        cohorts = figures.complete_cohorts[["cohort", "mean_age", "cfr", "childless"]]
        periods = figures.indices[[*period_columns(figures.indices), "tfr", "tfr_adj"]]
        return Download("cohorts-and-periods", pd.concat([cohorts, periods], ignore_index=True))

    contents.add(
        "families",
        "Family size",
        "A period's rates tell what would happen if they lasted. A cohort, the women born in one year, "
        "tells what did happen.",
        _Plan(
            "Eventual number of children",
            "The share of women who would end with each number of children, at each period's rates by age "
            "and parity. Postponement raises the share with none.",
            obstacles.of_index(figures, "patfr", NO_PARITY, periods=1),
            partial(plot_parity_distribution, figures.parity),
            _numbers(
                "parity-distribution", figures.parity, "parity", "is_open", "share", "progression_ratio"
            ),
        ),
        _Plan(
            "Cohort against period fertility",
            "Each cohort stands at the year in which it reached its mean age at birth. Younger cohorts are "
            "not yet complete.",
            obstacles.of_cohorts(figures),
            partial(plot_cohorts, figures.complete_cohorts, indices=figures.indices),
            cohorts_and_periods,
        ),
    )


def contents_of(figures: Figures) -> Contents:
    contents = Contents()
    if figures.summary is not None and len(figures.known):
        contents.sections.append(headline_section(figures.summary, figures.breakdowns))
    if figures.provisional is not None and len(figures.provisional):
        contents.sections.append(provisional_section(figures.provisional, figures.known))
    _trend(contents, figures)
    if figures.is_protected:
        for title in ("Indices for each order", "Rates by single age", "Family size"):
            contents.allows(title, obstacles.PROTECTED)
    for add in () if figures.is_protected else (_orders, _timing, _ages, _families):
        add(contents, figures)
    if figures.strata is not None and contents.allows(
        "Groups side by side", None if figures.strata["tfr"].count() else "no group has a TFR to show"
    ):
        contents.sections.append(strata_section(figures.strata, figures.tiers))
    if figures.areas is not None and figures.areas["tfr_shrunk"].notna().any():
        contents.sections.append(areas_section(figures.areas))
    contents.sections = [section for section in contents.sections if section.charts or section.tables]
    return contents


def absences(contents: Contents) -> list[tuple[str, str]]:
    """Each group of charts that is left out, and why."""
    return [
        (listed([titles[0], *(title[0].lower() + title[1:] for title in titles[1:])]), reason)
        for reason, titles in contents.absent.items()
    ]
