"""The tables between the stages. Each is a model, with its columns and key in a .toml file of its name."""

import tomllib
from dataclasses import dataclass
from functools import cache

from tfrsql.compiler.measures import write_out_measures
from tfrsql.compiler.options import SQL_FOLDER
from tfrsql.compiler.orders import for_order

# What DuckDB may call each type of column. Strata are a struct there, and the columns themselves elsewhere.
TYPES = {
    "strata": "STRUCT.*",
    "integer": "U?(TINY|SMALL|BIG|HUGE)INT|INTEGER",
    "number": "DOUBLE",
    "boolean": "BOOLEAN",
    "date": "DATE",
    "text": "VARCHAR",
    "findings": "VARCHAR",
    "other": ".*",
}


@dataclass(frozen=True)
class Declared:
    name: str
    read_by: list[str]
    """The later stages that may read it."""
    columns: dict[str, str]
    key: list[str] | None = None
    """None where rows may repeat, and are to be summed."""

    def written_out(self, orders: int) -> dict[str, str]:
        """The columns, with those of each order and each measure."""
        return {
            for_order(name.strip(), order): kind
            for listed, kind in self.columns.items()
            for name in write_out_measures(f"SELECT {listed}").removeprefix("SELECT").split(",")
            for order in range(1, orders + 1)
        }


@cache
def declared_tables() -> dict[str, Declared]:
    return {
        path.stem: Declared(path.stem, **tomllib.loads(path.read_text(encoding="utf-8")))
        for path in sorted(SQL_FOLDER.glob("*/**/*.toml"))
        if path.with_suffix(".sql").exists()
    }
