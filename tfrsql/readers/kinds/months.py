"""Monthly totals: long, with a column for each month, or a registry."""

from tfrsql.compiler.contract import table_columns
from tfrsql.compiler.given import registration_columns
from tfrsql.readers import totals
from tfrsql.readers.guesses.names import with_common_names
from tfrsql.readers.kinds.common import named_figures, unnamed_figures
from tfrsql.readers.table import Table
from tfrsql.readers.values.dates import with_dates
from tfrsql.readers.values.keys import read_keys, with_numbered_keys
from tfrsql.readers.values.numbers import with_numbers
from tfrsql.readers.values.periods import with_plain_years

_FIGURES = [name for name in table_columns("monthly") if name not in ("year", "month", "birth_date")]
# The HFD's yearly files call it code.
_COUNTRY = ("country_code", "countrycode", "pop_name", "popname")


def prepare_monthly(table: Table) -> Table:
    if "code" not in table and (country := next(filter(None, map(table.find, _COUNTRY)), None)):
        table = table.renamed({country: "code"})
    table = with_common_names(table, ["birth_date"], ["birth_date"])
    if "birth_date" in table:
        return with_dates(
            with_numbers(table, ["births", "weight"]), ["birth_date", *registration_columns(table.columns)]
        )
    table = with_common_names(table, ["year"] if "january" in table else ["year", "month", "births"])
    if "january" not in table and "births" not in table and (column := unnamed_figures(table, "births")):
        table = named_figures(table, column, "births")
    table = with_numbers(with_plain_years(table, "births"), _FIGURES)
    if "month" in table and table.is_text("month"):
        table = table.where("upper(trim(month)) IS DISTINCT FROM 'TOT'")
    table, labels = read_keys(table, [key for key in ("year", "month") if key in table])
    for key in labels:
        table = totals.without_totals(table, key, labels)
    return with_numbered_keys(table, labels)
