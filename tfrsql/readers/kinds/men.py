"""Men, and births with their fathers' ages."""

import re
from dataclasses import replace

from tfrsql.readers.guesses.names import taking
from tfrsql.readers.kinds.births import prepare_births
from tfrsql.readers.kinds.population import prepare_population
from tfrsql.readers.kinds.sexes import names_sex
from tfrsql.readers.messages import give_column, listing
from tfrsql.readers.names import all_names
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.dates import with_dates
from tfrsql.readers.values.keys import read_keys
from tfrsql.readers.values.labels import Label, Other
from tfrsql.readers.values.lookup import as_text, lookup
from tfrsql.readers.values.markers import is_label

FATHERS_COLUMNS = {
    "father_age": "(fathers?|paternal)_age(_group)?|age(_group)?_(of_)?father",
    "father_birth_date": "(fathers?|paternal)_(dob|birth_?date|date_of_birth)|(dob|birth_date)_(of_)?father",
}


def _spelt(label: Label) -> str | None:
    """As SQL reads it: 27, 25-29, 50+ or Total."""
    if isinstance(label, Other):
        return "Total" if label is Other.TOTAL else None
    if label.first == label.last:
        return str(label.first)
    return f"{label.first}+" if label.last is None else f"{label.first or 0}-{label.last}"


def prepare_fathers(table: Table) -> Table:
    for ours, pattern in FATHERS_COLUMNS.items():
        found = [column for column in table.columns if re.fullmatch(pattern, plain_name(column))]
        if ours not in table and len(found) == 1:
            table = taking(table, {found[0]: ours})
    if not any(ours in table for ours in FATHERS_COLUMNS):
        raise table.misshapen(
            f"there is no column father_age or father_birth_date. The columns are {listing(table.columns)}. "
            f"If one of them holds it, {give_column('father_age')}."
        )
    table, labels = read_keys(table, ["father_age"] * ("father_age" in table))
    if ages := labels.get("father_age"):
        spelt = {text: _spelt(label) for text, label in ages.items()}
        table = table.with_columns({"father_age": lookup(as_text("father_age"), spelt, "VARCHAR")})
    table = replace(with_dates(table, ["father_birth_date"]), spent=table.spent | set(FATHERS_COLUMNS))
    if not any(plain_name(column) in all_names("age", "mother_birth_date") for column in table.columns):
        table = table.with_columns({"age": "CAST(NULL AS INTEGER)"})
    return prepare_births(table)


def prepare_men(table: Table) -> Table:
    """A column for each sex leaves only the men's."""
    of_men, of_women = ([c for c in table.columns if names_sex(c, sex)] for sex in ("men", "women"))
    if "exposure" not in table and len(of_men) == 1 and plain_name(of_men[0]) not in all_names("sex"):
        table = taking(table, {of_men[0]: "exposure"})
    if "exposure" in table and names_sex(table.origin("exposure"), "men"):
        table = table.without(c for c in table.columns if c in of_women or is_label("total", c))
    return prepare_population(table)
