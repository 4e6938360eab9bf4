"""The US natality files of the National Center for Health Statistics."""

from tfrsql.readers.expressions import mentioned
from tfrsql.readers.layouts.known_names import first_found, is_of, whole, with_names
from tfrsql.readers.mapping import free_columns
from tfrsql.readers.names import FIGURE_NAMES, all_names
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table

_NCHS = {"year": "dob_yy datayear", "age": "mager dmage", "month": "dob_mm birmon", "weight": "recwt"}
# The column of live birth order and its code for unknown.
_NCHS_ORDERS = {"lbo_rec": 9, "livord9": 9, "dlivord": 99}


def from_natality(table: Table) -> Table:
    if not is_of(table, _NCHS, "year", "age"):
        return table
    is_counted = any(
        plain_name(column) in all_names("births", "rate") | FIGURE_NAMES for column in table.columns
    )
    names = {
        ours: theirs
        for ours, theirs in _NCHS.items()
        if first_found(table, theirs) in free_columns(table) and not (ours == "weight" and is_counted)
    }
    table = with_names(table, names, "NCHS's files")
    has_order = any(plain_name(column) in all_names("birth_order") for column in table.columns)
    if (
        not has_order
        and (order := first_found(table, " ".join(_NCHS_ORDERS)))
        and not table.reading.is_named(order)
    ):
        unknown = _NCHS_ORDERS[order.lower()]
        table.inform(f"took {order} for birth_order and its {unknown} as unknown")
        table = table.with_columns({"birth_order": f"nullif({whole(order)}, {unknown})"})
    status = table.find("restatus")
    is_settled = status in mentioned(
        table, " ".join(table.reading.read.conditions)
    ) or table.reading.is_named("restatus")
    if status and not is_settled and table.where(f"{whole(status)} = 4").has_rows():
        table.warn(
            f"births to mothers who live abroad ({status} 4) are counted, though NCHS leaves them out of its "
            f"rates. To do the same, give --where '{status} <> 4'."
        )
    return table
