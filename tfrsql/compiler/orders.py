"""Writes out the birth orders.

Models keep one row an age and one column an order, because sorting rows is what costs time. They
say each formula once, for order i:

    rate_i, share_prev, $i     this order's column, the previous order's, and the order's number
    ... AS hazard_i            a select item whose name ends in _i is repeated for every order
    sum_orders(rate_i)         the sum over the orders
    least_so_far(rate_i)       in such an item, the least of this order's value and the lower orders'
    at_order(n, rate_i)        the value for order n
"""

import re
from collections.abc import Callable
from functools import cache

from tfrsql.compiler.text import replace_calls, substitute, with_select_items

DEFAULT_ORDERS = 5
MOST_ORDERS = 8


def orders_for(top_order: int | None) -> int:
    """How many orders to write out when the option is known."""
    return min(max(top_order or 0, DEFAULT_ORDERS), MOST_ORDERS)


@cache
def for_order(sql: str, order: int) -> str:
    def numbered(match: re.Match[str]) -> str:
        if match[1] is None:
            return str(order)
        return f"{match[1]}_{order - (match[2] == 'prev')}"

    return substitute(r"\$i\b|\b(\w+)_(i|prev)\b", numbered, sql)


def _when_used(sql: str, order: int, otherwise: str) -> str:
    """The condition is constant, so the planner drops all work on the orders that are not asked for."""
    term = for_order(sql, order)
    if order <= DEFAULT_ORDERS:
        return f"({term})"
    return f"CASE WHEN $top_order >= {order} THEN {term} ELSE {otherwise} END"


@cache
def write_out_orders(sql: str, count: int) -> str:
    orders = range(1, count + 1)

    def sum_orders(arguments: list[str]) -> str:
        return "(" + " + ".join(_when_used(arguments[0], order, "0") for order in orders) + ")"

    def at_order(arguments: list[str]) -> str:
        cases = " ".join(f"WHEN {order} THEN {_when_used(arguments[1], order, 'NULL')}" for order in orders)
        return f"CASE {arguments[0]} {cases} END"

    def least_so_far(arguments: list[str]) -> str:
        terms = (f"CASE WHEN $i >= {order} THEN {for_order(arguments[0], order)} END" for order in orders)
        return f"least({', '.join(terms)})"

    def repeated(item: str) -> list[str]:
        return [for_order(item, order) for order in orders] if item.endswith("_i") else [item]

    calls: dict[str, Callable[[list[str]], str]] = {
        "sum_orders": sum_orders,
        "at_order": at_order,
        "least_so_far": least_so_far,
    }
    return with_select_items(replace_calls(sql, calls), repeated)
