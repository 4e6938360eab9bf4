import re

import pytest
from rich.cells import cell_len


@pytest.fixture
def table(cli):
    def lines(sql):
        printed = cli("query", sql, "--format", "table").out.splitlines()
        assert max(map(cell_len, printed)) <= 100
        return printed

    return lines


@pytest.mark.parametrize(
    "values, shown",
    [
        ("1.70649, 2.0, NULL", ["1.706", "2.000", "-"]),
        ("27.456, 30", ["27.46", "30.00"]),
        ("3747540.4, 3613647.0", ["3747540", "3613647"]),
        ("120.0, 7.0", ["120", "7"]),
        ("0.00091, 0.00123", ["0.00091", "0.00123"]),
        ("-0.0001, 0.25, 0.3", ["0.000", "0.250", "0.300"]),
        ("3e-12, 4.567e-9", ["3e-12", "4.57e-09"]),
        ("3747540, 0.25", ["3747540.00", "0.25"]),
    ],
)
def test_a_column_is_rounded_to_suit_its_values(table, values, shown):
    assert [line.strip() for line in table(f"SELECT unnest([{values}]::DOUBLE[]) AS x")[2:]] == shown


def test_notes_are_gathered_underneath(table):
    rows = "(2019, NULL), (2020, 'no women; few births'), (2021, 'few births')"
    assert table(f"FROM (VALUES {rows}) AS t(year, note)") == [
        "year  note",
        "----  ----",
        "2019",
        "2020  a,b",
        "2021  b",
        "",
        "Notes",
        "a  no women",
        "b  few births",
    ]


def test_a_wide_table_continues_in_panels_with_its_keys(table):
    figures = ", ".join(f"{1000000 + number}.0::DOUBLE AS figure_{number}" for number in range(30))
    lines = table(f"SELECT 'North' AS region, 2020 AS year, {figures}")
    rows = [line for line in lines if re.search(r"\d{7}", line)]
    assert len(rows) > 1 and all(row.startswith("North   2020") for row in rows)
    assert re.findall(r"\d{7}", " ".join(rows)) == [str(1000000 + number) for number in range(30)]


def test_long_text_wraps_and_loses_nothing(table):
    text = "".join(table("SELECT repeat('東京 ', 70) AS a, repeat('x', 300) AS b, 123456789 AS n"))
    assert (text.count("東"), text.count("x"), text.count("123456789")) == (70, 300, 1)


def test_text_is_neither_markup_nor_a_terminal_command(table):
    assert (
        table("SELECT '[red]a[/red] :smile: ' || chr(27) || '[2J' AS a")[2] == r"[red]a[/red] :smile: \x1b[2J"
    )


def test_no_rows_are_said(table):
    assert table("SELECT 1 AS a WHERE FALSE")[-1] == "(no rows)"


def test_a_long_table_has_every_row(table):
    rows = [line.strip() for line in table("FROM range(10001)")]
    assert [row for row in rows if row.isdigit()] == [str(number) for number in range(10001)]
