"""Says which weight is used, and which likely one is not."""

from tfrsql.readers.mapping import free_columns
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.markers import is_label

_OF_THE_BABY = ("birth", "baby", "bth", "brth", "child", "mother", "mat", "preg", "gain")


def tell_of_weights(table: Table, *names: str) -> None:
    """`names` are the columns that the job takes for the weight, the first before the others."""
    used = next(filter(None, map(table.find, names)), None)
    likely = [
        column
        for column in free_columns(table)
        if is_label("weights", plain_name(column))
        and not any(word in column.lower() for word in _OF_THE_BABY)
        and column != used
    ]
    if used:
        source = (
            "the weight that you set" if used in table.mapped - set(table.origins) else table.origin(used)
        )
        table.inform(f"each row is weighted by {source}" + (f", not by {likely[0]}" if likely else ""))
    elif likely:
        table.warn(
            f"{likely[0]} looks like a weight, but is not used. To use it, give --column weight={likely[0]}. "
            "To count each row once, give --column weight=1."
        )
