"""The women, births and changes of a survey, whose dates may be century-month codes."""

import re

from tfrsql.compiler.contract import names_of
from tfrsql.compiler.given import names_pattern
from tfrsql.quoting import quote_name
from tfrsql.readers.category_totals import without_total_lines
from tfrsql.readers.expressions import mentioned
from tfrsql.readers.guesses.surveys import with_numbered_births
from tfrsql.readers.kinds.common import refuse_mixed_dimensions
from tfrsql.readers.mapping import require
from tfrsql.readers.messages import option
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.dates import with_dates
from tfrsql.readers.values.keys import with_value_labels
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.markers import is_label
from tfrsql.readers.values.numbers import with_numbers

_DATES = ("born", "interviewed", "entered", "changed", "last_birth", "first_month", "last_month")
_SEXES = ("sex", "respondent_sex", "is_female", "is_male")
# The breakdowns that have an all-women factor of their own.
_BREAKDOWNS = ("v025", "v102", "v024", "v101", "v106", "v190")
# SPSS writes B3$01.
_RECODE_BIRTH = re.compile(r"(?i)b3[ _$.](\d\d?)")
_RECODE_NUMBERS = re.compile(r"v005|v008|v011|b3(_\d\d)?|awfact[a-z]")
# A century-month code has four digits at most, with any thousands separator.
_CODE = r"\s*(\d{1,3}|\d\D?\d{3})([.,]0+)?\s*"


def _holds_codes(table: Table, column: str) -> bool:
    if table.reading.read.date_format in ("sas", "unix", "excel"):
        return False
    start = table.select(f"{as_text(column)} AS text", f"WHERE {quote_name(column)} IS NOT NULL LIMIT 1000")
    share = start.where("regexp_matches(text, '[0-9]')").rows(
        f"avg(CAST(regexp_full_match(text, '{_CODE}') AS INTEGER))"
    )
    return share[0][0] is None or bool(share[0][0] > 0.5)


def _with_codes(table: Table, columns: list[str]) -> Table:
    """A code is whole, so a mark before its last three digits can only separate thousands."""
    plain = {
        c: rf"regexp_replace({as_text(c)}, '^(\d)[.,](\d{{3}})$', '\1\2')"
        for c in columns
        if table.is_text(c)
    }
    return with_numbers(table.with_columns(plain), columns)


def prepare_history(table: Table) -> Table:
    """Any table of a survey. The job knows a DHS recode's columns, so these keep their names."""
    numbered = {column: _RECODE_BIRTH.fullmatch(column) for column in table.columns}
    table = table.renamed({c: f"b3_{int(found[1]):02}" for c, found in numbered.items() if found})
    recode = [column for column in table.columns if _RECODE_NUMBERS.fullmatch(column.lower())]
    table = without_total_lines(table)
    months = [c for c in _DATES if c in table and (table.is_text(c) or table.is_number(c))]
    codes = [column for column in months if _holds_codes(table, column)]
    table = _with_codes(table, [*codes, *(c for c in recode if c.lower() != "v005")])
    table = with_numbers(table, [column for column in recode if column.lower() == "v005"])
    table = with_numbers(with_numbers(table, ["weight"]), ["exposure_factor"], are_counts=False)
    return with_dates(table, [column for column in months if column not in codes])


def _tells_the_sex(code: str, text: str) -> bool:
    return any(is_label(kind, text) for kind in ("women", "men", "yes", "no", "missing"))


def _as_declared(table: Table) -> Table:
    """With the labels of the codes for sex. A weight that the caller sets is not taken for the body's."""
    for column in table.columns:
        if any(plain_name(column) in names_of(kind) for kind in _SEXES):
            table = with_value_labels(table, column, _tells_the_sex, of_text=True)
    body = [c for c in table.free_columns if re.match(names_pattern(names_of("body")), c.lower())]
    return table.without(body) if "weight" in table.mapped else table


def _with_factors_in_hundredths(table: Table) -> Table:
    """A recode has the all-women factors so, and an extract of IPUMS may have them with their decimals."""
    factors = [c for c in table.columns if re.fullmatch("(?i)awfact[a-z]", c) and table.is_number(c)]
    is_extract = table.origin("born").lower() == "dobcmc"
    small = [c for c in factors if is_extract and table.where(f"{quote_name(c)} BETWEEN 1 AND 2").has_rows()]
    return table.with_columns({column: f"100 * {quote_name(column)}" for column in small})


def _warn_of_other_subgroups(table: Table) -> None:
    """The job finds the all-women factor for one value of a breakdown. It cannot see any other condition."""
    total = table.find("awfactt")
    chosen = mentioned(table, " ".join([*table.reading.read.conditions, *(table.reading.stated.where or ())]))
    if not total or not chosen or table.reading.by or "exposure_factor" in table:
        return
    breakdowns = {table.origin(column) for column in map(table.find, _BREAKDOWNS) if column}
    is_known = len(chosen) == 1 and chosen[0] in breakdowns and len(table.distinct(chosen[0])) == 1
    if not is_known and table.where(f"TRY_CAST({quote_name(total)} AS BIGINT) > 100").has_rows():
        table.warn(
            f"{total} is the all-women factor of the whole sample, and may not suit the women that "
            f"{option('where')} keeps."
        )


def prepare_women(table: Table) -> Table:
    table = _with_factors_in_hundredths(table)
    _warn_of_other_subgroups(table)
    table = _as_declared(with_numbered_births(table))
    refuse_mixed_dimensions(table)
    require(
        table, *(ours for ours, dhs in (("born", "v011"), ("interviewed", "v008")) if not table.find(dhs))
    )
    if (
        "births" not in table.reading.roles
        and table.reading.is_for_a_job
        and not any(map(_RECODE_BIRTH.fullmatch, table.columns))
    ):
        raise table.misshapen(
            "it has no column for each of a woman's births, such as b3_01, and no table of births is given."
        )
    # The job asks about a weight that is not used.
    if used := next((name for name in ("weight", "v005") if name in table), None):
        is_set = used in table.mapped and used not in table.origins
        table.inform(f"each row is weighted by {'the weight that you set' if is_set else table.origin(used)}")
    return prepare_history(table)


def prepare_children(table: Table) -> Table:
    require(table, *(ours for ours, dhs in (("woman_id", "caseid"), ("born", "b3")) if not table.find(dhs)))
    return prepare_history(table)
