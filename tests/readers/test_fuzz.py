"""Seeded fuzzing: each of our parsers gives the right answer or one of our errors."""

import re
from datetime import date

import pandas as pd
from hypothesis import given, settings
from hypothesis import strategies as st

import tfrsql
from tests.readers.samples import rows
from tfrsql import TfrsqlError
from tfrsql.readers.values.date_text import in_format, readings
from tfrsql.readers.values.labels import Span, age_label, month_label, order_label, year_label

PIECES = [
    *"0123456789-+<>=.,/ _[]()YT\u2013\u00b2\u0663",
    "to",
    "GE",
    "under",
    "years",
    "th",
    "May",
    "2020",
    "15",
]
NOISE = st.lists(st.sampled_from(PIECES), max_size=7).map("".join) | st.text(max_size=12)
FORMATS = [
    "%d/%m/%Y",
    "%m/%d/%Y",
    "%d.%m.%Y",
    "%Y-%m-%d",
    "%d%m%Y",
    "%m%d%Y",
    "%Y%m%d",
    "%d %b %Y",
    "%d/%m/%y",
]
DATES = st.dates(date(1940, 1, 1), date(2025, 12, 31))


@settings(max_examples=1000)
@given(NOISE)
def test_noise_gives_no_crash_and_no_number_that_it_does_not_hold(text):
    digits = [int(number) for number in re.findall("[0-9]+", text)]
    for label in (age_label(text), order_label(text)):
        if isinstance(label, Span) and text.isascii() and digits:
            assert all(end is None or any(abs(abs(end) - number) <= 1 for number in digits) for end in label)
    year_label(text), month_label(text), in_format(text, "%d/%m/%Y"), in_format("1", text)
    for found in readings(text).values():
        assert f"{found:%y}" in text or not text.isascii() or len(text.strip()) == 7


@given(
    st.integers(10, 60),
    st.integers(1, 9),
    st.sampled_from([str.lower, str.upper, " {} ".format, "{} [1]".format]),
)
def test_labels_in_any_spelling(first, more, dressed):
    last = first + more
    ages = {
        Span(first, last): [
            "{0}-{1}",
            "{0} \u2013 {1}",
            "{0} to {1} years",
            "Y{0}-{1}",
            "Y{0}T{1}",
            "[{0}, {2})",
        ],
        Span(first, first): ["{0}", "Y{0}", "{0} years", "Age {0}", "{0}.9"],
        Span(first, None): ["{0}+", "Y_GE{0}", "{0} years or over", ">={0}"],
        Span(None, last): ["Under {2}", "<{2}", "Y_LT{2}", "{1} and under", *["{1}-"] * (last < 40)],
    }
    for span, forms in ages.items():
        assert {age_label(dressed(form.format(first, last, last + 1))) for form in forms} == {span}
    for span, forms in {
        Span(more, more): ["{}", "{}th", "{}."],
        Span(more, None): ["{}+", "GE{}", "{}th or later"],
    }.items():
        assert {order_label(dressed(form.format(more))) for form in forms} == {span}


@settings(max_examples=80)
@given(st.lists(DATES, min_size=1, max_size=4), st.sampled_from(FORMATS))
def test_dates_are_right_or_ask_for_their_format(plain, days, form):
    frame = pd.DataFrame({"birth_date": [day.strftime(form) for day in days], "age": 30})
    try:
        table = tfrsql.read(frame, con=plain)
    except TfrsqlError as error:
        assert "date_format=" in str(error)
        table = tfrsql.read(frame, read=tfrsql.ReadOptions(date_format=form), con=plain)
    assert table.birth_date.dt.date.tolist() == days


@settings(max_examples=80)
@given(
    st.lists(st.integers(0, 3_000_000), min_size=1, max_size=4),
    st.integers(0, 2),
    st.sampled_from([",.", ".,", " ,", "'.", "_.", "_,"]),
)
def test_numbers_are_right_or_ask_for_their_mark(plain, tmp_path_factory, numbers, decimals, marks):
    numbers = [number / 10**decimals for number in numbers]
    spelled = [f"{n:,.{decimals}f}".translate(str.maketrans(",.", marks)).replace("_", "") for n in numbers]
    path = tmp_path_factory.getbasetemp() / "numbers.csv"
    path.write_text("year;age;births\n" + "".join(f"2020;20;{text}\n" for text in spelled))
    try:
        table = tfrsql.read(path, con=plain)
    except TfrsqlError as error:
        assert "decimal=" in str(error)
        table = tfrsql.read(path, read=tfrsql.ReadOptions(decimal=marks[1]), con=plain)
    assert table.births.tolist() == numbers


HFD_HEAD = "Simulated, Live births\nLast modified: 01/01/2020\nYear Age Total B1 B2p\n"
HFD_BODY = "2000  12-  3.50  2.25  1.25\n2000  13  7.00  .  .\n2000  55+  1.00  0.00  1.00\n"


def hfd_by_hand(body):
    found = []
    for year, age, total, *orders in (line.split() for line in body.splitlines() if line.strip()):
        assert len(orders) == 2
        figures = {None: total} if orders == [".", "."] else dict(enumerate(orders, 1))
        for order, text in figures.items():
            found.append((int(year), int(age.rstrip("+-")), order, None if text == "." else float(text)))
    return pd.DataFrame(found, columns=["year", "age", "birth_order", "births"])


@settings(max_examples=50)
@given(st.integers(0, len(HFD_BODY)), st.integers(0, 6), st.text("0123456789.+- \n\tx", max_size=3))
def test_a_damaged_hfd_file_is_read_as_written_or_refused(plain, tmp_path_factory, at, lost, added):
    body = HFD_BODY[:at] + added + HFD_BODY[at + lost :]
    (path := tmp_path_factory.getbasetemp() / "hfd.txt").write_text(HFD_HEAD + body)
    try:
        table = tfrsql.read(path, con=plain)
    except TfrsqlError as error:
        assert re.match(r"hfd.txt: (line \d|a year and age is listed twice)", str(error))
    else:
        expected = hfd_by_hand(body)
        assert rows(table, *expected) == rows(expected, *expected)
