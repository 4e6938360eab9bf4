"""The US natality files of the National Center for Health Statistics."""

from tfrsql.readers.layouts.known_names import first_found, is_of, whole, with_names
from tfrsql.readers.mapping import free_columns
from tfrsql.readers.names import FIGURE_NAMES, all_names
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table

_NCHS = {"year": "dob_yy datayear", "age": "mager dmage", "month": "dob_mm birmon", "weight": "recwt"}
# The column of live birth order and its code for unknown.
_NCHS_ORDERS = {"lbo_rec": 9, "livord9": 9, "dlivord": 99}
_LAST_SAMPLED = 1984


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
    if table.origin("year").lower() == "datayear" and "weight" not in table and not is_counted:
        _refuse_samples(table)
    return table


def _refuse_samples(table: Table) -> None:
    if table.where(f"{whole('year')} <= {_LAST_SAMPLED}").has_rows():
        raise table.error(
            f"NCHS's files up to 1971 hold every second birth, and up to {_LAST_SAMPLED} some states' do. "
            "For the first give --column weight=2, and for the others include RECWT.",
            ["--column", "weight=2"],
        )
