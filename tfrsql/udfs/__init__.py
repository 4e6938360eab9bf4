"""Python functions for what SQL does badly. A job names those it needs with `-- @udf NAME`.

The module tfrsql.udfs.NAME has `register(con, sql_name)`, and SQL calls the function tfr__NAME.
"""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module

from tfrsql.compiler.assemble import PREFIX
from tfrsql.engine import Connection


def register_udf(con: Connection, name: str) -> bool:
    """Register the UDF. Returns False where the connection has it already."""
    if con.execute("FROM duckdb_functions() WHERE function_name = ?", [PREFIX + name]).fetchall():
        return False
    import_module(f"tfrsql.udfs.{name}").register(con, PREFIX + name)
    return True


@contextmanager
def udfs_registered(con: Connection, names: Iterable[str]) -> Iterator[None]:
    with ExitStack() as cleanup:
        for name in names:
            if register_udf(con, name):
                cleanup.callback(con.remove_function, PREFIX + name)
        yield
