"""Plain text as Markdown."""

import inspect
import re
import textwrap
from collections.abc import Iterable, Sequence

_LINE = 100


def _escaped(text: str) -> str:
    return re.sub(r"(`[^`]*`)|[<*]", lambda found: found[1] or "\\" + found[0], text)


def code(text: str) -> str:
    return f"```text\n{text}\n```"


def listed(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def signature(name: str, parameters: Iterable[str]) -> str:
    unbroken = ", ".join(parameter.replace(" ", "\xa0") for parameter in parameters)
    lines = textwrap.fill(f"{name}({unbroken})", _LINE, subsequent_indent="    ", break_on_hyphens=False)
    return code(lines.replace("\xa0", " "))


def prose(text: str | None) -> str:
    """A paragraph that is indented or aligned in columns keeps its shape."""
    paragraphs = [part.strip("\n") for part in inspect.cleandoc(text or "").split("\n\n")]
    return "\n\n".join(
        code(textwrap.dedent(part.replace("\b\n", ""))) if re.search("\b|  ", part) else _escaped(part)
        for part in paragraphs
    )


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return (
            "| " + " | ".join(_escaped(" ".join(cell.split())).replace("|", "\\|") for cell in cells) + " |"
        )

    return "\n".join([line(header), "|---" * len(header) + "|", *map(line, rows)])
