"""PostgreSQL and Spark on this machine's loopback, for the benchmarks and the tests."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd

from tfrsql.quoting import quote_name

LOOPBACK = "127.0.0.1"
_TYPES = {"int": "integer", "double": "double precision", "date": "date", "bool": "boolean"}


def postgres_programs() -> Path | None:
    """The folder with initdb: on the PATH, or where Debian puts it."""
    found = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    return Path(found).resolve().parent if found else None


@contextmanager
def postgres_server() -> Iterator[dict[str, Any]]:
    """A new server with default settings, which is stopped and removed afterwards. Yields how to connect."""
    programs = postgres_programs()
    if programs is None:
        raise SystemExit("PostgreSQL is not installed.")
    # The server refuses to run as root.
    user = "nobody" if os.geteuid() == 0 else None
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory(prefix="tfrsql-postgres-") as folder:
        if user:
            shutil.chown(folder, user)

        def run(program: str, *arguments: str) -> None:
            command = [str(programs / program), "-D", "data", *arguments]
            subprocess.run(command, cwd=folder, user=user, check=True, stdout=subprocess.DEVNULL)

        run("initdb", "--auth=trust", "--username=tfrsql", "--encoding=UTF8", "--locale=C", "--no-sync")
        run("pg_ctl", "-l", "log", "-o", f"-h {LOOPBACK} -p {port} -k {folder} -c fsync=off", "start")
        try:
            yield {"host": LOOPBACK, "port": port, "user": "tfrsql", "dbname": "postgres"}
        finally:
            run("pg_ctl", "-m", "immediate", "stop")


def copy_to_postgres(connection: Any, name: str, table: pd.DataFrame) -> None:
    import pyarrow as pa

    rows = pa.Table.from_pandas(table, preserve_index=False)
    kinds = [
        next((sql for word, sql in _TYPES.items() if word in str(own)), "text") for own in rows.schema.types
    ]
    columns = ", ".join(
        f"{quote_name(own)} {kind}" for own, kind in zip(rows.schema.names, kinds, strict=True)
    )
    connection.execute(
        f"DROP TABLE IF EXISTS {quote_name(name)}; CREATE TABLE {quote_name(name)} ({columns})"
    )
    with connection.cursor().copy(f"COPY {quote_name(name)} FROM STDIN") as copy:
        for row in zip(*rows.to_pydict().values(), strict=True):
            copy.write_row(row)
    connection.execute(f"ANALYZE {quote_name(name)}")


@contextmanager
def spark_session(settings: Mapping[str, str] | None = None) -> Iterator[Any]:
    from pyspark.sql import SparkSession

    os.environ |= {"SPARK_LOCAL_IP": LOOPBACK, "PYSPARK_PYTHON": sys.executable}
    with tempfile.TemporaryDirectory(prefix="tfrsql-spark-") as folder, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "PySpark does not yet fully support pandas")
        local = {
            "spark.driver.host": LOOPBACK,
            "spark.driver.bindAddress": LOOPBACK,
            "spark.driver.memory": "4g",
            "spark.log.level": "OFF",
            "spark.sql.shuffle.partitions": "2",
            "spark.sql.warehouse.dir": folder,
            "spark.ui.enabled": "false",
            "spark.ui.showConsoleProgress": "false",
        }
        with (
            SparkSession.builder.master("local[2]")
            .config(map=local | dict(settings or {}))
            .getOrCreate() as spark
        ):
            yield spark
