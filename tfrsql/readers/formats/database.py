"""A table in a DuckDB file, which is opened read-only."""

from pathlib import Path
from uuid import uuid4

from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name, quote_value
from tfrsql.readers.messages import listing, option
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table

TABLE_NAMES = """
SELECT database_name, schema_name, table_name FROM duckdb_tables()
UNION ALL SELECT database_name, schema_name, view_name FROM duckdb_views() WHERE NOT internal
"""


def _attached(reading: Reading, path: Path) -> str:
    """The name of the file's database on the connection."""
    con = reading.con
    for name, file in con.execute("SELECT database_name, path FROM duckdb_databases()").fetchall():
        if file and Path(file).resolve() == path.resolve():
            return str(name)
    name = f"tfr__file_{uuid4().hex}"
    con.execute(f"ATTACH {quote_value(str(path))} AS {name} (TYPE duckdb, READ_ONLY)")
    reading.undo(lambda: con.execute(f"DETACH {name}"))
    return name


def open_database(reading: Reading, path: Path, wanted: str | None, role: str, label: str) -> Table:
    database = _attached(reading, path)
    tables = {
        (name if schema == "main" else f"{schema}.{name}"): (owner, schema, name)
        for owner, schema, name in sorted(reading.con.execute(TABLE_NAMES).fetchall())
        if owner == database
    }
    wanted = wanted or reading.read.table
    found = [name for name in tables if name.lower() == (wanted or role).lower()]
    if not found and (wanted or len(tables) != 1):
        raise TfrsqlError(
            f"{label} has {'no table ' + wanted + '. It has ' if wanted else ''}the tables "
            f"{listing(tables) or '(none)'}. Choose with {option('table')} or FILE:TABLE."
        )
    chosen = (found or list(tables))[0]
    name = ".".join(map(quote_name, tables[chosen]))
    return Table(reading, f"SELECT * FROM {name}", f"{label}:{chosen}")
