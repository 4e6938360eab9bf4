"""Python functions for what SQL does badly. A job names those it needs with `-- @udf NAME`.

The module tfrsql.udfs.NAME has `register(con, sql_name)`, and SQL calls the function tfr__NAME.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from pkgutil import iter_modules
from threading import Lock
from uuid import uuid4

from tfrsql.compiler.assemble import PREFIX
from tfrsql.compiler.text import substitute
from tfrsql.engine import Connection

# All the connections to one database share its functions.
_CATALOG = Lock()


def udf_names() -> list[str]:
    return [module.name for module in iter_modules(__path__)]


def _lacking(con: Connection, names: Iterable[str]) -> list[str]:
    """Those of the UDFs that the database does not have."""
    if not (wanted := set(names)):
        return []
    listed = f"SELECT function_name FROM duckdb_functions() WHERE starts_with(function_name, '{PREFIX}')"
    return sorted(wanted - {name.removeprefix(PREFIX) for (name,) in con.execute(listed).fetchall()})


def register_udfs(con: Connection, names: Iterable[str]) -> None:
    """Register the UDFs for good, unless the database has them already."""
    with _CATALOG:
        for name in _lacking(con, names):
            import_module(f"tfrsql.udfs.{name}").register(con, PREFIX + name)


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
        with _CATALOG:
            for name in _lacking(con, names):
                own = lent[PREFIX + name] = f"{PREFIX}{name}_{uuid4().hex}"
                import_module(f"tfrsql.udfs.{name}").register(con, own)
                cleanup.callback(_remove, con, own)
        yield calling
