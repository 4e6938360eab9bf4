"""The examples in README.md and docs/, and the comments that say how to test them.

<!-- tested in tests/path.py -->     before a block that needs more than the scratch folder has
<!-- exits with 1 -->                before a shell block that is meant to fail
a text block straight after one      is its output: every figure in it must be a real one, rounded
"""

import re
from dataclasses import dataclass

from tests.support import PROJECT

PAGES = [PROJECT / "README.md", *sorted(PROJECT.glob("docs/**/*.md"))]
RUNNABLE = ("sh", "sql", "python")
_BLOCK = re.compile(
    r"(?P<comments>(?:^ *<!--.*-->\n+)*)^(?P<indent> *)```(?P<language>\w*).*\n"
    r"(?P<code>(?s:.*?))^ *```$(?=(?:\s*```text\n(?P<shown>(?s:.*?))^ *```$)?)",
    re.MULTILINE,
)


@dataclass(frozen=True)
class Block:
    place: str
    language: str
    code: str
    shown: str
    tested_in: str | None
    exits_with: int


def blocks(page):
    text = page.read_text(encoding="utf-8")
    for found in _BLOCK.finditer(text):
        tested_in = re.search(r"tested in (\S+)", found["comments"])
        exits_with = re.search(r"exits with (\d+)", found["comments"])
        line = text.count("\n", 0, found.start("language")) + 1
        yield Block(
            place=f"{page.name}:{line}",
            language=found["language"],
            code=re.sub(f"(?m)^{found['indent']}", "", found["code"]),
            shown=found["shown"] or "",
            tested_in=tested_in and tested_in[1],
            exits_with=int(exits_with[1]) if exits_with else 0,
        )


def blocks_tested_in(test_file):
    """The blocks that name a test module, which passes its __file__."""
    return [
        block
        for page in PAGES
        for block in blocks(page)
        if block.tested_in and (PROJECT / block.tested_in).samefile(test_file)
    ]
