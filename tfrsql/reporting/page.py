"""The page itself. Every value is escaped by the template unless it is Markup that we made."""

import tomllib
from collections.abc import Mapping
from importlib.resources import files
from typing import Any

import jinja2
from markupsafe import Markup

from tfrsql import __version__
from tfrsql.compiler.measures import measures
from tfrsql.plots.style import INDICES
from tfrsql.read_options import ReadOptions
from tfrsql.reporting import summary
from tfrsql.reporting.figures import Figures
from tfrsql.reporting.findings import SEVERITIES, findings_of
from tfrsql.reporting.limits import limits
from tfrsql.reporting.options import options_used
from tfrsql.reporting.parts import Download
from tfrsql.reporting.sections import absences, contents_of
from tfrsql.reporting.words import years_of

# Beyond this many rows, only the gravest findings are offered as a file.
_MOST_FINDINGS = 300


def _resource(name: str) -> str:
    return (files("tfrsql.reporting") / name).read_text(encoding="utf-8")


def _methods(figures: Figures) -> dict[str, Any]:
    written = tomllib.loads(_resource("methods.toml"))
    results = [
        result for result in (figures.indices, figures.complete_cohorts, figures.strata) if result is not None
    ]
    described = {
        name: {"text": one.method, "sources": one.sources} for name, one in measures().items() if one.method
    }
    used = {
        name: entry
        for name, entry in (described | written["indices"]).items()
        if name == "tfr" or any(name in result and result[name].notna().any() for result in results)
    }
    cited = {key for entry in used.values() for key in entry.get("sources", ())}
    sources = {key: source for key, source in written["sources"].items() if key in cited}
    return {"methods": used, "sources": sources, "looks": INDICES}


def render(
    figures: Figures,
    title: str | None,
    arguments: Mapping[str, Any],
    columns: Mapping[str, str],
    read: ReadOptions,
) -> str:
    contents = contents_of(figures)
    years = years_of(figures.known if len(figures.known) else figures.indices)
    gravest = figures.findings.sort_values(
        "severity", key=lambda each: each.map(SEVERITIES.index), kind="stable"
    )
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return environment.from_string(_resource("page.html")).render(
        title=title or "Fertility report",
        years="\N{EN DASH}".join(map(str, sorted({min(years), max(years)}))),
        scope=figures.scope,
        style=Markup(_resource("page.css")),
        opening=summary.opening(figures),
        headlines=summary.headlines(figures),
        limits=limits(figures),
        sections=contents.sections,
        absences=absences(contents),
        has_strata=figures.strata is not None,
        findings=[] if figures.is_protected else findings_of(figures, arguments),
        findings_file=None
        if figures.is_protected
        else Download(
            "findings",
            gravest[:_MOST_FINDINGS],
            "CSV" if len(figures.findings) <= _MOST_FINDINGS else f"The first {_MOST_FINDINGS} as CSV",
        ),
        options=options_used(figures, arguments, columns, read),
        version=__version__,
        **_methods(figures),
    )
