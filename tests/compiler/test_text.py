"""The compiler's own notation, which must never reach into quoted text."""

from tfrsql.compiler.orders import write_out_orders
from tfrsql.compiler.text import replace_calls, split_list, without_comments


def test_comments_go_but_dashes_in_text_stay():
    assert without_comments("-- header\nSELECT '--' -- why\n\nFROM t") == "SELECT '--'\nFROM t"


def test_lists_split_at_their_own_commas_only():
    items, end = split_list("a, f(b, c), 'd,)', [e, f]) rest", 0)
    assert [item.strip() for item in items] == ["a", "f(b, c)", "'d,)'", "[e, f]"]
    assert end == 25


def test_calls_are_replaced_from_the_inside_out():
    twice = {"twice": lambda arguments: f"2*({arguments[0]})"}
    assert replace_calls("twice(twice(x)) || 'twice(y)'", twice) == "2*(2*(x)) || 'twice(y)'"


def test_an_item_for_order_i_is_repeated():
    written = write_out_orders("SELECT 'a_i', f_prev - f_i + $i AS d_i, sum_orders(f_i) AS total FROM t", 2)
    assert (
        written == "SELECT 'a_i', f_0 - f_1 + 1 AS d_1, f_1 - f_2 + 2 AS d_2, ((f_1) + (f_2)) AS total FROM t"
    )
