"""Birth order by single age, for years that have it only by age group."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from tfrsql.engine import Connection
from tfrsql.readers import ReadOptions, Source
from tfrsql.runner import run


def fill_orders(
    births: Source,
    order_totals: Source,
    age_totals: Source | None = None,
    by: Sequence[str] = (),
    *,
    columns: Mapping[str, str] | None = None,
    read: ReadOptions | None = None,
    con: Connection | None = None,
    **options: Any,
) -> pd.DataFrame:
    """Births by single age and order, fitted where only their totals are known: the macro tfr_fill_orders."""
    tables = {"births": births, "order_totals": order_totals, "age_totals": age_totals}
    return run("tfr_fill_orders", {**tables, "by": by, **options}, con, columns, read)
