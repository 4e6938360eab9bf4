"""Each link between the pages leads to a file, and to a heading in it."""

import re

from tests.docs.pages import PAGES
from tests.support import PROJECT


def headings(page):
    titles = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def test_no_link_is_broken():
    links = [
        (page, path, heading)
        for page in [*PAGES, PROJECT / "examples" / "README.md"]
        for path, heading in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 50
    broken = [
        (page.name, path, heading)
        for page, path, heading in links
        if not (target := page.parent / path if path else page).exists()
        or (heading and heading not in headings(target))
    ]
    assert broken == []
