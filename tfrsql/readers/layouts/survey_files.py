"""Surveys that are known by their columns: MICS, IPUMS-DHS, and any with a column for each birth."""

import re
from dataclasses import replace

from tfrsql.quoting import quote_name
from tfrsql.readers.expressions import mentioned
from tfrsql.readers.layouts.known_names import is_of, whole, with_names
from tfrsql.readers.mapping import free_columns
from tfrsql.readers.messages import listing
from tfrsql.readers.names import all_names
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.dates import with_dates
from tfrsql.readers.values.lookup import as_text
from tfrsql.readers.values.numbers import with_numbers

_MICS_WOMEN = {"born": "wdob", "interviewed": "wdoi", "weight": "wmweight", "cluster": "psu hh1 wm1"}
_MICS_BIRTHS = {"born": "bh4c ccdob"}
_MICS_IDS = (("hh1", "hh2", "ln"), ("wm1", "wm2", "ln"), ("wm1", "wm2", "wm3"))
_IPUMS_WOMEN = {
    "born": "dobcmc",
    "interviewed": "intdatecmc",
    "weight": "perweight",
    "woman_id": "idhspid",
    "cluster": "idhspsu psu",
    "stratum": "idhsstrata strata",
    "v201": "cheb",
    "v025": "urban",
    "v106": "educlvl",
    "v190": "wealthq",
}
_IPUMS_BIRTHS = {"born": "kiddobcmc", "woman_id": "idhspid"}
_BIRTH_DATES = all_names("birth_date") | {
    "birth",
    "born",
    "child",
    "child_born",
    "child_birth",
    "dob_child",
    "birth_cmc",
    "cmc",
    "kiddobcmc",
}
# The breakdowns that have an all-women factor of their own.
_BREAKDOWNS = ("v025", "v102", "v024", "v101", "v106", "v190")


def _with_mics_id(table: Table) -> Table:
    for parts in _MICS_IDS if "woman_id" not in table else ():
        if len(found := [column for name in parts if (column := table.find(name))]) == len(parts):
            table.inform(f"took {', '.join(found)} together for woman_id")
            return table.with_columns({"woman_id": f"concat_ws('-', {', '.join(map(whole, found))})"})
    return table


def _from_ipums(table: Table) -> Table:
    is_ours_to_read = "born" not in table
    regions = " ".join(c for c in table.columns if re.fullmatch(r"(?i)geo_[a-z]{2}\d{4}", c))
    table = with_names(table, {**_IPUMS_WOMEN, "v024": regions}, "IPUMS-DHS")
    factors = [
        column
        for column in table.columns
        if re.fullmatch("(?i)awfact[a-z]", column) and table.is_number(column)
    ]
    # A recode has these in hundredths, and an extract may have them with their decimals.
    small = [c for c in factors if table.where(f"{quote_name(c)} BETWEEN 1 AND 2").has_rows()]
    table = table.with_columns({column: f"100 * {quote_name(column)}" for column in small})
    sample = table.find("sample")
    return replace(table, dimensions=(sample,)) if sample and is_ours_to_read else table


def _with_numbered_births(table: Table) -> Table:
    """Columns such as birth_1 and birth_2 get the names of a DHS recode, which the job knows."""
    stems = {c: re.fullmatch(r"(\D+?)_?(\d\d?)(\D*)", plain_name(c)) for c in free_columns(table)}
    numbers = {
        c: int(found[2]) for c, found in stems.items() if found and found[1] + found[3] in _BIRTH_DATES
    }
    if (
        "births" in table.reading.roles
        or table.find("b3_01")
        or 1 not in numbers.values()
        or len(set(numbers.values())) < len(numbers)
    ):
        return table
    first = min(numbers, key=numbers.__getitem__)
    # Years, ages and answers of yes or no are no century-month codes.
    ((middle,),) = table.start().rows(
        f"median(nullif(nullif(TRY_CAST({as_text(first)} AS DOUBLE), 0), 9999))"
    )
    if middle is not None and not 300 < middle < 1800:
        return table
    codes = [c for c in numbers if table.is_number(c) or (middle is not None)]
    table = with_dates(table, [column for column in numbers if column not in codes])
    table = with_numbers(table, codes)
    table.inform(f"took the columns {listing(numbers, 3)} for the dates of each woman's births")
    months = {
        c: f"nullif({quote_name(c)}, 9999)"
        if c in codes
        else f"12 * (year({quote_name(c)}) - 1900) + month({quote_name(c)})"
        for c in numbers
    }
    return table.with_columns({f"b3_{numbers[column]:02}": sql for column, sql in months.items()})


def _warn_of_other_subgroups(table: Table) -> None:
    """The job finds the all-women factor for one value of a breakdown. It cannot see any other condition."""
    total = table.find("awfactt")
    chosen = mentioned(table, " ".join(table.reading.read.conditions))
    if not total or not chosen or table.reading.by or "exposure_factor" in table:
        return
    breakdowns = {table.origin(column) for column in map(table.find, _BREAKDOWNS) if column}
    is_known = len(chosen) == 1 and chosen[0] in breakdowns and len(table.distinct(chosen[0])) == 1
    if not is_known and table.where(f"{whole(total)} > 100").has_rows():
        table.warn(
            f"{total} is the all-women factor of the whole sample, and may not suit the women that "
            "--where keeps."
        )


def from_women_file(table: Table) -> Table:
    if is_of(table, _MICS_WOMEN, "born", "interviewed"):
        table = _with_mics_id(with_names(table, _MICS_WOMEN, "MICS"))
        if table.origin("weight").lower() == "wmweight":
            # Women who were not interviewed have no weight and no dates.
            table = table.where("born IS NOT NULL OR TRY_CAST(weight AS DOUBLE) > 0")
    elif is_of(table, _IPUMS_WOMEN, "born", "interviewed"):
        table = _from_ipums(table)
    _warn_of_other_subgroups(table)
    return _with_numbered_births(table)


def from_births_file(table: Table) -> Table:
    if is_of(table, _MICS_BIRTHS, "born"):
        return _with_mics_id(with_names(table, _MICS_BIRTHS, "MICS"))
    return with_names(table, _IPUMS_BIRTHS, "IPUMS-DHS") if is_of(table, _IPUMS_BIRTHS, "born") else table
