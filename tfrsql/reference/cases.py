"""The reference for the findings of the data check, the keys of a layout, and the rules on awkward cases."""

import tomllib
from collections.abc import Iterator
from pathlib import Path

from tfrsql.compiler.rules import rules
from tfrsql.readers.layout.keys import KEYS
from tfrsql.reference.markdown import table

_FINDINGS = """\
These are the names in the column `finding` of [the data check](checking.md), and those that `accept` takes.
Scripts can rely on them. A finding is small when its `share`, the largest share of one year's births that it
touches, is at most 1%. A warning is also small where chance explains an excess of under 15 births.
`affected` is NULL where it cannot be counted, as in a table of rates."""


def declared(name: str) -> dict[str, dict[str, str]]:
    """The rows of findings.toml or cases.toml, under their headings."""
    return tomllib.loads(Path(__file__).with_name(f"{name}.toml").read_text(encoding="utf-8"))


def _severity(finding: str) -> str:
    """A finding whose rules have no severity is a refusal."""
    severities = {
        rule.severity + f", or {rule.when_small} if small" * bool(rule.when_small)
        for rule in rules().values()
        if rule.severity and (rule.listed_as or rule.name) == finding
    }
    return " or ".join(sorted(severities)) or ("warning" if finding == "doubtful_reading" else "error")


def sections() -> Iterator[str]:
    yield "## Findings"
    yield _FINDINGS
    for heading, findings in declared("findings").items():
        yield f"### {heading}"
        rows = ([f"`{name}`", _severity(name), meaning] for name, meaning in findings.items())
        yield table(["Finding", "Severity", "Meaning"], rows)
    yield "## Layouts"
    yield "These are the keys of [a layout](layouts.md)."
    examples = ([f"`{name} = {key.metadata['example']}`", key.metadata["help"]] for name, key in KEYS.items())
    yield table(["Key", "Meaning"], examples)
    yield "## Cases"
    for heading, cases in declared("cases").items():
        yield f"### {heading}"
        yield table(["Case", "Rule"], cases.items())
