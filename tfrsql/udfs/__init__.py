"""Python functions for what SQL does badly. A job names those it needs with `-- @udf NAME`.

The module tfrsql.udfs.NAME has `register(con, sql_name)`, and SQL calls the function tfr__NAME.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from threading import Lock
from uuid import uuid4

from tfrsql.compiler.assemble import PREFIX
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.text import substitute
from tfrsql.engine import Connection

# All the connections to one database share its functions.
_CATALOG = Lock()


def _has_udf(con: Connection, name: str) -> bool:
    return bool(con.execute("FROM duckdb_functions() WHERE function_name = ?", [PREFIX + name]).fetchall())


def register_udf(con: Connection, name: str) -> None:
    """Register the UDF for good, unless the database has it already."""
    with _CATALOG:
        if not _has_udf(con, name):
            import_module(f"tfrsql.udfs.{name}").register(con, PREFIX + name)


def register_udfs(con: Connection) -> None:
    """The same for those of every job."""
    for name in sorted({name for job in jobs().values() for name in job.listed("udf")}):
        register_udf(con, name)


def _remove(con: Connection, sql_name: str) -> None:
    with _CATALOG:
        con.remove_function(sql_name)


@contextmanager
def udfs_registered(con: Connection, names: Iterable[str]) -> Iterator[Callable[[str], str]]:
    """Yield what makes a job's SQL call the UDFs. One that is lent has a name that no other thread uses."""
    lent: dict[str, str] = {}

    def calling(sql: str) -> str:
        return (
            substitute(rf"\b{PREFIX}\w+(?=\()", lambda call: lent.get(call[0], call[0]), sql) if lent else sql
        )

    with ExitStack() as cleanup:
        for name in names:
            with _CATALOG:
                if not _has_udf(con, name):
                    own = lent[PREFIX + name] = f"{PREFIX}{name}_{uuid4().hex}"
                    import_module(f"tfrsql.udfs.{name}").register(con, own)
                    cleanup.callback(_remove, con, own)
        yield calling
