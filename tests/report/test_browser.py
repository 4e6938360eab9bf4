"""The report in headless Chromium, with no network."""

import io
import os
import shutil
from contextlib import contextmanager

import pandas as pd
import pytest
from playwright.sync_api import sync_playwright

from tests.report.pages import AWKWARD_NAMES, SCRIPT
from tests.support import require

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
DESKTOP, PHONE = 1280, 360
# The size of each label of each visible chart, and how far it reaches beyond its chart.
LABELS = """[...document.querySelectorAll('.picture text')].filter(t => t.getClientRects().length).map(t => {
    const svg = t.ownerSVGElement, box = t.getBoundingClientRect(), all = svg.getBoundingClientRect();
    return [
        parseFloat(getComputedStyle(t).fontSize) * all.width / svg.viewBox.baseVal.width,
        Math.max(all.left - box.left, box.right - all.right, all.top - box.top, box.bottom - all.bottom),
    ];
})"""


@pytest.fixture(scope="module")
def browser():
    program = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    require(program, "Chromium is neither on PATH nor named in CHROMIUM")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=program, args=QUIET, timeout=120_000)
        yield chromium
        chromium.close()


@contextmanager
def opened(browser, path, width=DESKTOP, bypass_csp=True):
    """The page, and all that it asked for or complained of. Its own policy is off, so as to hide nothing."""
    size = {"width": width, "height": 800}
    with browser.new_context(offline=True, viewport=size, bypass_csp=bypass_csp) as context:
        page, events = context.new_page(), []
        page.set_default_timeout(120_000)
        page.on("request", lambda request: request.url.startswith("data:") or events.append(request.url))
        page.on("console", lambda message: events.append(message.text))
        page.goto(path.as_uri())
        yield page, events


@pytest.mark.parametrize("width", [DESKTOP, PHONE])
@pytest.mark.parametrize("report", ["simulated_page", "usa_page"])
def test_it_loads_nothing_else_and_fits_the_screen(browser, report, width, request):
    path = request.getfixturevalue(report).path
    with opened(browser, path, width) as (page, events):
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        sizes, overflows = zip(*page.evaluate(LABELS), strict=True)
        assert len(sizes) > 100 and min(sizes) >= 8.5 and max(overflows) < 3
        links = page.evaluate("[...document.querySelectorAll('a')].map(a => a.getAttribute('href'))")
        assert all(link.startswith("data:text/csv") or page.locator(link).count() == 1 for link in links)
        assert events == [path.as_uri()]


def test_a_page_that_loads_another_file_would_be_caught(browser, tmp_path):
    (tmp_path / "page.html").write_text('<link rel="stylesheet" href="beside.css">')
    with opened(browser, tmp_path / "page.html") as (_, events):
        assert (tmp_path / "beside.css").as_uri() in events


def test_a_region_named_script_stays_text(browser, simulated_page):
    with opened(browser, simulated_page.path) as (page, _):
        assert page.locator("script").count() == 0
        assert page.title() == page.inner_text("h1") == f"Simulated {SCRIPT}"
        assert sorted(page.locator("#strata tbody th").all_inner_texts()) == sorted(AWKWARD_NAMES)
        assert sorted(page.locator("#strata h4").all_inner_texts()) == sorted(AWKWARD_NAMES)
        assert set(AWKWARD_NAMES[1:]) < set(page.locator("#strata svg text").all_text_contents())


def test_under_its_own_policy_it_gives_its_numbers_and_prints(browser, simulated_page):
    with opened(browser, simulated_page.path, bypass_csp=False) as (page, events):
        with page.expect_download() as started:
            page.click("a[download='strata-latest.csv']")
        rows = pd.read_csv(io.BytesIO(started.value.path().read_bytes()))
        assert set(rows.region) == {"'=1+1", *AWKWARD_NAMES} - {"=1+1"} and rows.tfr.between(1, 3).all()
        page.emulate_media(media="print")
        assert not page.is_visible("nav") and page.locator(".picture svg:visible").count() == 17
        assert page.pdf().startswith(b"%PDF")
        assert events == [simulated_page.path.as_uri()]
