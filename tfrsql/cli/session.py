"""What a running command works with: its DuckDB connection, and the place for its result."""

import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

from duckdb import DuckDBPyRelation as Relation

from tfrsql.cli.destination import Destination
from tfrsql.cli.output import ForReading, write_result
from tfrsql.cli.output.rows import Rows
from tfrsql.cli.output.table import table_text
from tfrsql.cli.progress import progress
from tfrsql.compiler.meanings import units
from tfrsql.compiler.rules import respelled
from tfrsql.engine import Connection, clear_errors, open_connection
from tfrsql.read_options import ReadOptions

if TYPE_CHECKING:
    import pandas as pd

_RESULT = "tfr__result"
_SHOWN = "tfr__shown"


@dataclass(frozen=True)
class Session:
    con: Connection
    destination: Destination

    def working(self, description: str = "Working") -> AbstractContextManager[Callable[[], None]]:
        """Show the progress of the connection's queries during the block. Print nothing inside it."""
        return progress(description, self.con.query_progress)

    def run_job(
        self,
        job_name: str,
        arguments: Mapping[str, Any],
        columns: Mapping[str, str] | None = None,
        read: ReadOptions | None = None,
    ) -> Relation:
        """The job's result, kept in DuckDB until the next job. It spills to disk if it is large."""
        from tfrsql.readers import with_second_look
        from tfrsql.runner import prepared

        def attempt(reading: ReadOptions) -> None:
            with self.working(), prepared(self.con, job_name, arguments, columns, reading) as sql:
                self.con.execute(f"CREATE OR REPLACE TEMP TABLE {_RESULT} AS {sql}")

        with_second_look(read, attempt)
        return self.con.table(_RESULT)

    def write_job(
        self,
        job_name: str,
        arguments: Mapping[str, Any],
        columns: Mapping[str, str] | None = None,
        read: ReadOptions | None = None,
    ) -> None:
        self.write(
            self.run_job(job_name, arguments, columns, read), partial(table_text, units=units(job_name))
        )

    def write(self, result: "Relation | pd.DataFrame", for_reading: ForReading = table_text) -> None:
        """Write a finished result. Unless a table shows its notes, they also go to standard error."""
        self.con.register(_SHOWN, result)
        self.stream(_SHOWN, for_reading)
        if self.destination.format != "table":
            for phrase, count in Rows(self.con, _SHOWN).note_counts():
                logging.getLogger("tfrsql").info(
                    f"Note on {count:,} row{'s' * (count > 1)}: %s", respelled(phrase)
                )

    def stream(self, source: str, for_reading: ForReading = table_text) -> None:
        """Run `FROM source` once, and write its rows as they come."""
        with self.working() as hide_progress:
            write_result(Rows(self.con, source), self.destination, for_reading, hide_progress)


@contextmanager
def open_session(
    destination: Destination, threads: int | None, memory_limit: str | None
) -> Iterator[Session]:
    settings: dict[str, Any] = {"threads": threads, "memory_limit": memory_limit}
    with (
        open_connection(**{name: value for name, value in settings.items() if value is not None}) as con,
        clear_errors(),
    ):
        con.execute("SET enable_progress_bar = true; SET enable_progress_bar_print = false")
        try:
            yield Session(con, destination)
        except BaseException:
            # Closing waits for the threads of a query that was abandoned.
            con.interrupt()
            raise
