"""Tiny tables, and the macros called on them with no Python reader in between."""

import pandas as pd

from tfrsql.quoting import quote_value


def table(columns, *rows):
    return pd.DataFrame(list(rows), columns=columns.split()).convert_dtypes()


def counts(*rows):
    return table("year age birth_order births", *rows)


def women(years=(2020,), ages=range(15, 50), exposure=1000):
    return table("year age exposure", *[(year, age, exposure) for year in years for age in ages])


def stacked(**strata):
    """The tables one under another, each as a region of its own."""
    return pd.concat([rows.assign(region=name) for name, rows in strata.items()], ignore_index=True)


def ask(con, macro, *tables, **options):
    def argument(name, value):
        if not isinstance(value, pd.DataFrame):
            return quote_value(value)
        con.execute(f"CREATE OR REPLACE TEMP TABLE given_{name} AS FROM value")
        return f"'given_{name}'"

    arguments = [argument(position, rows) for position, rows in enumerate(tables)]
    arguments += [f"{name} := {argument(name, value)}" for name, value in options.items()]
    return con.execute(f"FROM {macro}({', '.join(arguments)})").df()


def only(result, **keys):
    """The one row with these keys."""
    for name, value in keys.items():
        result = result[result[name] == value]
    assert len(result) == 1, f"{len(result)} rows have {keys}"
    return result.iloc[0]


def assert_null(row, columns, reason):
    assert row[columns.split()].isna().all(), row
    assert reason in row.note
