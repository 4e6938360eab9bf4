"""What the columns of the results mean, from tfrsql/reference/columns."""

import tomllib
from functools import cache
from pathlib import Path

from tfrsql.compiler.measures import measures


@cache
def _meanings() -> dict[str, dict[str, str]]:
    found = {"shared": {name: one.meaning for name, one in measures().items() if not is_uncertainty(name)}}
    for path in sorted((Path(__file__).parent.parent / "reference" / "columns").glob("*.toml")):
        for section, listed in tomllib.loads(path.read_text(encoding="utf-8")).items():
            for column, entry in listed.items():
                if isinstance(entry, list):
                    found.setdefault(f"labels of {section}", {})[column], entry = entry
                found.setdefault(section, {})[column] = entry
    return found


def meanings(section: str = "shared") -> dict[str, str]:
    """A job's own meanings of columns, or those that all share."""
    return _meanings().get(section, {})


def units(job: str) -> dict[str, str]:
    return meanings(f"units of {job}")


def is_declared(column: str) -> bool:
    return any(column in section for section in _meanings().values())


def declared_label(column: str, job: str | None = None) -> str | None:
    """The job's own, or else the one that all share, or else that of the only jobs that have the column."""
    shared = {name: one.label for name, one in measures().items()} | meanings("labels of shared")
    others = [] if column in meanings() else [one for name, one in _meanings().items() if "labels of" in name]
    sections = [meanings(f"labels of {job}"), shared, *others]
    return next((labels[column] for labels in sections if column in labels), None)


def is_uncertainty(column: str) -> bool:
    return column.endswith(("_se", "_lower", "_upper"))


def meaning_in(job: str, column: str) -> str:
    figure, _, kind = column.rpartition("_")
    if is_uncertainty(column):
        return f"The {'standard error' if kind == 'se' else kind + ' 95% bound'} of {figure}."
    return meanings(job).get(column) or meanings().get(column, "")
