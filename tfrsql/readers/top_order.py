"""The open birth order that the tables of one call allow."""

from collections.abc import Mapping

from tfrsql.compiler.orders import DEFAULT_ORDERS, MOST_ORDERS
from tfrsql.readers.messages import option
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table


def settle_top_order(reading: Reading, tables: Mapping[str, Table]) -> None:
    """An open order, such as 4+, is the highest that can be told apart."""
    orders = [(t.open_ends["birth_order"], t) for t in tables.values() if "birth_order" in t.open_ends]
    parities = [(t.open_ends["parity"] + 1, t) for t in tables.values() if "parity" in t.open_ends]
    if "top_order" not in reading.options or not orders + parities:
        return
    highest, table = min(orders + parities, key=lambda limit: limit[0])
    if highest < 2:
        raise table.error("its birth orders or parities are one open group. Leave that column out.")
    if (asked := reading.options["top_order"]) is not None:
        if highest < asked <= MOST_ORDERS:
            raise table.error(
                f"it cannot tell apart the orders above {highest}. "
                f"Set {option('top_order')} to {highest} or less."
            )
        return
    # Without a label, the highest order or parity of another table may be lower.
    uncertain = not orders or any("parity" in t and "parity" not in t.open_ends for t in tables.values())
    if highest != DEFAULT_ORDERS and not (uncertain and highest > DEFAULT_ORDERS):
        reading.settled["top_order"] = min(highest, MOST_ORDERS)
        table.inform(f"its open group sets top_order to {reading.settled['top_order']}")
