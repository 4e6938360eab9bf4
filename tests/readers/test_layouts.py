"""Wide tables, total rows and overlapping groups: every birth and woman counts once."""

import pytest

import tfrsql
from tests.readers.samples import rows
from tfrsql import TfrsqlError


def by_age(*cells, name="births"):
    return f"year,age,{name}\n" + "".join(f"2020,{age},{figure}\n" for age, figure in cells)


@pytest.mark.parametrize(
    "header",
    ["1,2,3+", "1st,2nd,3rd and over", "B1,B2,B3p", "order_1,order_2,order_3plus", "First,Second,GE3"],
)
def test_a_column_for_each_order(read, header):
    table = read(f"year,age,Total,{header},Unknown\n2020,20,10,4,3,2,1\n2020,21,6,3,2,1,\n")
    assert rows(table, "age", "birth_order", "births") == [
        (20, 1, 4), (20, 2, 3), (20, 3, 2), (20, None, 1), (21, 1, 3), (21, 2, 2), (21, 3, 1),
    ]  # fmt: skip


def test_orders_beside_the_women(read):
    table = read("year,age,births_1,births_2,women\n2020,20,4,3,100\n")
    assert rows(table, "birth_order", "births", "exposure") == [(1, 4, 100), (2, 3, 100)]


@pytest.mark.parametrize("header", ["0,1,2+", "parity_0,parity_1,parity_2", "E0x,E1x,E2px"])
def test_a_column_for_each_parity(read, header):
    table = read(f"year,age,{header},Total\n2020,20,70,20,10,100\n", "census")
    assert rows(table, "parity", "women") == [(0, 70), (1, 20), (2, 10)]


@pytest.mark.parametrize("header", ["2019,2020", "X2019,X2020", "2019,2020 (p)"])
def test_a_column_for_each_year(read, header):
    table = read(f"age,{header}\n20,5,:\n21,7,8\n", "population")
    assert rows(table, "year", "age", "exposure") == [
        (2019, 20, 5),
        (2019, 21, 7),
        (2020, 20, None),
        (2020, 21, 8),
    ]


def test_a_column_for_each_age(read):
    table = read("Year,All ages,Under 20,20-24,25 and over\n2020,0.06,0.02,0.08,0.12\n")
    assert rows(table, "age", "age_width", "rate") == [(15, 5, 0.02), (20, 5, 0.08), (25, 5, 0.12)]


@pytest.mark.parametrize(
    ("content", "role", "message"),
    [
        ("year,age,0,1,2\n2020,20,5,4,3\n", "births", "birth order starts at 1"),
        ("year,age,p1,p2\n2020,20,5,4\n", "census", "parity starts at 0"),
        ("age,births_2020,women_2020\n20,5,100\n", "births", "more than one kind"),
        (by_age(("Total", 5)), "births", "has only 'Total'"),
        (
            by_age(("15-16", 100), (15, 20), (16, 30)),
            "births",
            "'15-16' overlaps 15, 16, but is not their sum",
        ),
    ],
)
def test_doubtful_layouts_are_refused(read, content, role, message):
    with pytest.raises(TfrsqlError, match=message):
        read(content, role)


def test_a_total_that_holds_less_than_the_rest_is_asked_about(read):
    table = read("area,year,age,births\nTotal,2020,20,9\nA,2020,20,9\nA1,2020,20,4\n")
    with pytest.raises(TfrsqlError, match="cannot be summed over the column area"):
        tfrsql.births(table)


def test_years_that_are_printed_once_for_each_block(read):
    table = read("year,age,births\n2019,20,1\n,21,2\n,22,3\n2020,20,4\n,21,5\n,22,6\n")
    assert table.year.tolist() == [2019] * 3 + [2020] * 3


def test_what_the_parts_leave_out_of_a_total_is_unknown(read, caplog):
    table = read(by_age(("Total", 100), (20, 60), (21, 30), ("UNK", 4)))
    assert rows(table, "age", "births") == [(20, 60), (21, 30), (None, 10)]
    assert "leave out 6 births" in caplog.text


def test_a_total_does_not_fill_in_a_suppressed_cell(read):
    assert rows(read(by_age(("Total", 100), (20, 60), (21, "x"))), "age", "births") == [(20, 60), (21, None)]


def test_totals_of_every_kind_at_once(read):
    births = {("A", "20", "1"): 1, ("A", "21", "2"): 2, ("B", "20", "2"): 4, ("B", "21", "1"): 8}
    lines = ["region,year,age,birth_order,births"]
    for key in [(r, a, o) for r in ("A", "B", "All") for a in ("20", "21", "All") for o in ("1", "2", "All")]:
        total = sum(
            n for cell, n in births.items() if all(k in (c, "All") for k, c in zip(key, cell, strict=True))
        )
        lines.append(f"{key[0]},2020,{key[1]},{key[2]},{total}")
    content = "\n".join(lines)
    assert rows(tfrsql.births(read(content)).query("births > 0"), "age", "birth_order", "births") == [
        (20, 1, 1),
        (20, 2, 4),
        (21, 1, 8),
        (21, 2, 2),
    ]
    assert read(content, by=["region"]).groupby("region").births.sum().to_dict() == {
        "A": 3,
        "All": 15,
        "B": 12,
    }


def test_totals_in_the_margins_only(read):
    content = "year,age,birth_order,births\n2020,20,1,5\n2020,21,2,3\n2020,Total,Total,8\n"
    assert rows(read(content), "age", "birth_order", "births") == [(20, 1, 5), (21, 2, 3)]


def test_a_year_without_orders_keeps_its_totals(read):
    table = read("year,age,Total,1,2\n2019,20,9,.,.\n2020,20,8,5,3\n")
    assert rows(table, "year", "birth_order", "births") == [(2019, None, 9), (2020, 1, 5), (2020, 2, 3)]


def test_both_sexes_are_not_women(read):
    table = read("sex,year,age,value\nT,2020,20,21\nweiblich,2020,20,10\nM,2020,20,11\n", "population")
    assert table[table.sex == "F"].exposure.tolist() == [10]


@pytest.mark.parametrize(("name", "scale"), [("births", 1), ("rate", 0.001)])
def test_single_ages_count_where_they_are_complete_and_else_their_group(read, name, scale):
    cells = [("20-21", 30), (20, 10), (21, 20), ("22-23", 70), (22, 30)]
    content = by_age(*((age, figure * scale) for age, figure in cells), (23, ":"), name=name)
    assert rows(read(content), "age", "age_width") == [(20, 1), (21, 1), (22, 2)]


def test_an_open_order_beside_the_orders_in_it(read):
    table = read("year,age,1,2,3,GE2,GE4\n2020,20,5,4,3,9,2\n")
    assert rows(table, "birth_order", "births") == [(1, 5), (2, 4), (3, 3), (4, 2)]


@pytest.mark.parametrize(
    ("labels", "expected"),
    [
        (["Under 15", "15 to 19 years", "50+"], [(10, 5), (15, 5), (50, 5)]),
        (["Y_LT15", "Y15", "Y_GE50"], [(10, 5), (15, 1), (50, 5)]),
        (["40-44", "over 45"], [(40, 5), (45, 5)]),
    ],
)
def test_open_ages_among_groups(read, labels, expected):
    assert rows(read(by_age(*((label, 1) for label in labels))), "age", "age_width") == expected


def test_all_older_women_are_no_denominator(read):
    content = by_age(("Under 15", 300), ("15-19", 100), ("45-49", 110), ("50+", 700), name="women")
    assert read(content, "population").age.tolist() == [15, 45]


def test_blocks_of_unequal_length(read):
    content = "town,year,age,births\nA,2020,20,1\n,,21,2\n,,22,3\nB,2020,19,4\n,,20,5\n,,21,6\n,,22,7\n"
    assert rows(read(content, by=["town"]), "town", "year") == [("A", 2020)] * 3 + [("B", 2020)] * 4


def test_age_groups_that_share_their_ends(read):
    table = read(by_age(("15 - 20", 1), ("20 - 25", 2), ("25 - 30", 3), ("30 and over", 4)))
    assert rows(table, "age", "age_width") == [(15, 5), (20, 5), (25, 5), (30, None)]


def test_a_schedule_with_a_column_for_each_order(read):
    table = read("Age;1;2+\n20;0,1;0,25\n", "schedule")
    assert rows(table, "age", "birth_order", "intensity") == [(20, 1, 0.1), (20, 2, 0.25)]


def test_cells_with_labels_and_totals_of_parity(read):
    content = "year;age;parity;births;exposure\n2020;20;0;5;50\n2020;20;1+;2;10\n2020;20;Total;7;60\n"
    assert rows(read(content, "cells", by=["parity"]), "parity", "exposure") == [(0, 50), (1, 10)]
