"""Jobs on queries over the made-up country, without the readers."""

import duckdb

from tests.ways_in.country import table
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.compiler.options import resolve


def ask(job, births, women, census=None, settings="", **options):
    """Each table is a query, or a DataFrame."""
    given = {"births": births, "population": women, "census": census}
    with duckdb.connect() as con:
        for role, rows in given.items():
            if rows is not None:
                con.register(f"given_{role}", table(rows) if isinstance(rows, str) else rows)
                options[role] = f"given_{role}"
        if settings:
            con.execute(settings)
        model = jobs()[f"tfr_{job}"]
        return con.execute(query(model, resolve(model.options, options))).df()


def as_cases(queries):
    """One table with a stratum for each query."""
    return " UNION ALL BY NAME ".join(
        f"SELECT *, '{name}' AS kind FROM ({sql})" for name, sql in queries.items()
    )
