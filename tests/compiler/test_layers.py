"""Imports run one way, as docs/architecture.md says."""

import re

from tests.support import PROJECT

LAYERS = [
    "reference",
    "cli",
    "api",
    "paper",
    "reporting",
    "plots runner lending simulation",
    "readers warehouse udfs",
    "withholding frames",
    "compiler poisson engine",
]


def test_no_part_imports_one_above_it():
    height = {part: -place for place, parts in enumerate(LAYERS) for part in parts.split()}
    upwards = []
    for path in (PROJECT / "tfrsql").rglob("*.py"):
        part = path.relative_to(PROJECT / "tfrsql").parts[0].removesuffix(".py")
        for imported in re.findall(r"(?:from|import) tfrsql\.(\w+)", path.read_text(encoding="utf-8")):
            is_above = height.get(imported, -len(LAYERS)) > height.get(part, -len(LAYERS))
            if is_above and not (part.startswith("__") or path.stem == "__main__"):
                upwards.append((path.name, imported))
    assert upwards == []
