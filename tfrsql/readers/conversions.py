"""What the caller says that the figures mean, applied with the macros that SQL users call."""

from collections.abc import Mapping
from typing import Any

from tfrsql.compiler.assemble import PREFIX
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.duckdb_sql import query
from tfrsql.errors import TfrsqlError
from tfrsql.quoting import quote_name
from tfrsql.readers.count_day import as_of_january
from tfrsql.readers.formats.hmd import OLD_TERRITORY
from tfrsql.readers.messages import give_column, option
from tfrsql.readers.reading import Reading
from tfrsql.readers.table import Table
from tfrsql.readers.totals import cell_keys


def _through(table: Table, option: str, *apart: str, **options: Any) -> Table:
    job, name = jobs()[f"tfr_from_{option}"], f"{PREFIX}before_{option}"
    strata = [column for column in table.reading.named_columns if column in table]
    given = {next(iter(job.options)): name, "by": [*strata, *apart], **options}
    return table.with_sql(
        f"WITH {name} AS NOT MATERIALIZED ({table.sql}) SELECT * FROM ({query(job, given)})"
    )


def _with_completed_age(births: Table) -> Table:
    if "birth_date" in births and "mother_birth_date" in births:
        raise births.error(f"its two dates give the completed age. Leave out {option('age_reached')}.")
    if "birth_date" in births:
        dates = {"year": "year(birth_date)", "month": "month(birth_date)"}
        births = births.with_columns(dates)
    if "births" not in births and "rate" not in births:
        weight = "weight" if "weight" in births else "1"
        births = births.with_columns({"births": weight, "squared_weights": f"{weight} * {weight}"})
    elif "births" in births and "exposure" in births and "population" not in births.reading.roles:
        births.inform("its women have the same ages as its births, so the rates are converted")
        rate = "CASE WHEN births = 0 THEN 0 ELSE births / nullif(exposure, 0) END"
        births = births.with_columns({"rate": rate}).without(["births"])
    return _through(births.without(["exposure"]), "age_reached")


def _women_beside(births: Table) -> Table:
    """A table with births and exposure repeats the women on each order's row."""
    keys = ", ".join(cell_keys(births, ["year", "age", "age_width"]))
    mixed = (
        "error('tfrsql: the number of women differs within a year and age. "
        "Name their groups in the option by.')"
    )
    women = f"CASE WHEN min(exposure) < max(exposure) THEN {mixed} ELSE max(exposure) END"
    return births.select(f"{keys}, {women} AS exposure", "GROUP BY ALL")


def _tell_of_missing_count(women: Table, births: Table) -> None:
    """Of a large registry, only the start is scanned for this."""
    ((last,),) = women.rows("max(year)")
    year = "year(birth_date)" if "birth_date" in births else "year"
    if last and (births if births.is_small else births.start()).where(f"{year} = {last}").has_rows():
        women.inform(f"the mean for {last} needs the count of 1 January {last + 1}, which it lacks")


def _averaged(women: Table) -> Table:
    """Where the territory changed, each one's counts are averaged on their own."""
    if OLD_TERRITORY not in women:
        return _through(women, "january_first")
    series = ", ".join(quote_name(c) for c in ("age", *women.reading.named_columns) if c in women)
    changes = f"count({OLD_TERRITORY}) OVER (PARTITION BY {series} ORDER BY year)"
    new = women.with_columns({"territory": changes})
    old = new.where(f"{OLD_TERRITORY} IS NOT NULL").with_columns(
        {"territory": "territory - 1", "exposure": OLD_TERRITORY}
    )
    both = new.with_sql(f"({new.sql}) UNION ALL ({old.sql})").without([OLD_TERRITORY])
    return _through(both, "january_first", "territory").without(["territory"])


def converted(reading: Reading, given: Mapping[str, Table]) -> dict[str, Table]:
    tables = dict(given)
    role = next((role for role in ("births", "registry") if role in tables and "women" not in tables), None)
    # A table's layout may ask for these too.
    read = tables[role].reading.read if role else reading.read
    people = "men" if "men" in tables else "population"
    if (tables[people].reading.read if people in tables else read).january_first:
        if (
            "population" not in tables
            and role
            and "exposure" in tables[role]
            and "population" in reading.options
        ):
            tables["population"] = _women_beside(tables[role])
            tables[role] = tables[role].without(["exposure"])
        if people not in tables:
            raise TfrsqlError(
                f"{option('january_first')} is for a population, and there is none. Leave it out."
            )
        women = as_of_january(tables[people])
        if role and people in given:
            _tell_of_missing_count(women, tables[role])
        tables[people] = _averaged(women)
    if read.rates_per is not None:
        if not role or "rate" not in tables[role] or "births" in tables[role]:
            raise TfrsqlError(
                f"{option('rates_per')} is for a table of rates. Leave it out, or {give_column('rate')}."
            )
        tables[role] = _through(tables[role], "rates_per", rates_per=read.rates_per)
    if read.age_reached:
        if not role:
            raise TfrsqlError(
                f"{option('age_reached')} is for births or rates by age, and there are none. Leave it out."
            )
        tables[role] = _with_completed_age(tables[role])
    return tables
