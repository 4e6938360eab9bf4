"""Births, as a registry or with one row for each year, age and order."""

from tfrsql.compiler.contract import sure_names
from tfrsql.compiler.given import registration_columns
from tfrsql.quoting import quote_name
from tfrsql.readers import totals
from tfrsql.readers.asking import ask_judge
from tfrsql.readers.category_totals import with_rates_of_all, without_total_lines
from tfrsql.readers.declarations import in_stated_unit, with_declared_totals
from tfrsql.readers.guesses.content import with_ages_of_series, with_keys_by_content
from tfrsql.readers.guesses.names import candidate, with_common_names
from tfrsql.readers.guesses.wide import with_wide_guess
from tfrsql.readers.kinds.common import (
    named_figures,
    refuse_mixed_dimensions,
    unnamed_figures,
    with_age_width,
)
from tfrsql.readers.layout.wide import FIGURE
from tfrsql.readers.mapping import require
from tfrsql.readers.messages import give_column, option
from tfrsql.readers.names import OTHER_NAMES, all_names
from tfrsql.readers.overlaps import without_overlaps
from tfrsql.readers.spelling import plain_name
from tfrsql.readers.table import Table
from tfrsql.readers.values.dates import with_dates
from tfrsql.readers.values.keys import read_keys, with_numbered_keys
from tfrsql.readers.values.markers import is_label
from tfrsql.readers.values.numbers import with_numbers
from tfrsql.readers.values.periods import with_plain_years

_DATES = ("birth_date", "mother_birth_date")


def _with_births_or_rates(table: Table) -> Table:
    """A column such as value holds rates if it has small fractions, or if nothing else gives the women."""
    if "births" in table or "rate" in table or "weight" in table or "mother_birth_date" in table:
        return table
    if not (column := unnamed_figures(table, "births")):
        return table
    table, name = with_numbers(table, [column]), quote_name(column)
    ((has_fractions, mostly_small),) = table.rows(
        f"bool_or({name} % 1 <> 0), avg(CAST({name} < 1 AS INTEGER)) > 0.6"
    )
    has_women = "population" in table.reading.roles or candidate(
        table, "exposure", (["exposure"], *OTHER_NAMES["exposure"])
    )
    only_counts = "population" not in table.reading.options and "registry" in table.reading.options
    are_rates = table.reading.read.rates_per or (
        has_fractions and not table.unit and (mostly_small or not (has_women or only_counts))
    )
    if table.holds:
        are_rates = table.holds == "rate"
    if column == FIGURE:
        table.inform(f"took the figures for {'rates' if are_rates else 'births'}")
    return named_figures(table, column, "rate" if are_rates else "births")


def _refuse_parity_for_order(table: Table) -> None:
    doubtful = [c for c in table.free_columns if plain_name(c) in all_names("parity")]
    if doubtful and "birth_order" not in table:
        name = doubtful[0] if doubtful[0].isidentifier() else quote_name(doubtful[0])
        raise table.error(
            f"{doubtful[0]} may or may not count this birth. If a first birth has 0, "
            f"{give_column('birth_order', name + '+1')}. If it has 1, {give_column('birth_order', name)}.",
            ["--column", f"birth_order={name}+1"],
            ["--column", f"birth_order={name}"],
        )


def _with_one_age_definition(table: Table) -> Table:
    """A file may list the same births twice: by completed age, and by the age reached during the year."""
    if not (column := table.find("agedef")) or not table.is_text(column):
        return table
    wanted = table.reading.read.age_reached
    kept = table.where(f"regexp_matches({quote_name(column)}, '(?i)reach|ardy') = {wanted}")
    if not kept.has_rows():
        remedy = "completed ages. Leave out" if wanted else "the age reached during the year. Give"
        raise table.error(f"{column} says that it has {remedy} {option('age_reached')}.")
    if len(table.distinct(column)) > 1:
        table.inform(f"took only the rows where {column} is {kept.distinct(column)[0]!r}")
    return kept


def _births_layout(table: Table) -> Table:
    if table.holds == "exposure" and not table.spent & {"births", "rate"}:
        raise table.error("it says that it holds women, not births. Give the births first.")
    has_year = "year" in table or candidate(table, "year", OTHER_NAMES["year"][:1])
    table = with_common_names(table, ["mother_birth_date"])
    # Beside a year, a bare "date of birth" may be the mother's.
    has_dates = "mother_birth_date" in table
    table = with_common_names(table, ["birth_date"], ["birth_date"] * bool(has_year and not has_dates))
    wanted = ["birth_order"] if "birth_date" in table else ["year", "month", "birth_order"]
    if not (has_dates and "birth_date" in table):
        wanted += ["age", "age_to", "age_width"]
    table = _with_one_age_definition(with_common_names(table, wanted))
    table = with_wide_guess(with_ages_of_series(with_keys_by_content(table)), "birth_order")
    if FIGURE not in table and "rate" not in table.spent | table.settled:
        table = with_common_names(table, ["births"])
    if "rate" in table.spent and "births" not in table.spent:
        table = table.without(["births"])
    if "births" not in table and FIGURE not in table:
        table = with_common_names(table, ["rate"])
    table = _with_births_or_rates(table)
    if "births" in table and "population" not in table.reading.roles:
        table = with_common_names(table, ["exposure"])
    return table


def _with_mapped_keys(table: Table) -> Table:
    """The models put dates before year and age, which would silently undo a mapping of those."""
    if "birth_date" not in table:
        return table
    if "year" in table.mapped and "birth_date" not in table.mapped:
        raise table.error(
            "year is set, but the date of birth already gives it. Leave that out, or, to count by your own "
            f"year, also {give_column('birth_date', 'NULL')} and a column for age."
        )
    if "age" in table.mapped and "mother_birth_date" not in table.mapped:
        return table.without(["mother_birth_date"])
    return table


def _with_count_judged(table: Table) -> Table:
    """A column such as n may describe a registry's rows. Unless SQL finds it a count, it is handed back."""
    name = plain_name(table.origin("births"))
    if name not in sure_names("figure") or "births" in table.mapped or table.holds:
        return table
    unnamed = table.without(["rate", "weight", *sure_names("figure")]).renamed({"births": name})
    verdict = "SELECT is_count AND NOT is_doubtful FROM tfr__figure_verdict"
    if ask_judge(unnamed, verdict, table.reading.by) == [(True,)]:
        return table
    table.reading.withdraw("births")
    return unnamed


def prepare_births(table: Table) -> Table:
    table = _with_mapped_keys(_births_layout(table))
    if "birth_date" not in table:
        require(table, "year", otherwise=f"To take it from the child's date, {give_column('birth_date')}.")
    # Progression without a population needs no age.
    needs_age = "max_duration" not in table.reading.options or "population" in table.reading.roles
    if needs_age and not all(column in table for column in _DATES):
        dates = " and ".join(give_column(name) for name in _DATES if name not in table)
        require(table, "age", otherwise=f"To take it from the two dates of birth, {dates}.")
    _refuse_parity_for_order(table)
    table = with_declared_totals(table)
    refuse_mixed_dimensions(table)
    amount = next((column for column in ("births", "rate") if column in table), None)
    table = with_plain_years(with_age_width(table), amount)
    table = with_numbers(table, [amount or "weight"], are_counts=amount != "rate")
    if amount == "births":
        table = in_stated_unit(with_numbers(table, ["exposure", "squared_weights"]), "births", "exposure")
    keys = [key for key in ("year", "quarter", "month", "age", "birth_order") if key in table]
    table, labels = read_keys(table, keys)
    table = totals.without_totals(table, "year", labels)
    table = without_total_lines(table)
    if amount == "rate":
        table = with_rates_of_all(table)
    if (
        amount == "births"
        and "births" not in table.mapped
        and any(is_label("thousands", note) for note in table.notes[:3])
    ):
        table.advise("its title says that the births are in thousands. They are taken as they stand.")
    for key in ("quarter", "month"):
        table = totals.without_totals(table, key, labels)
    for key in ("birth_order", "age"):
        if amount:
            table = without_overlaps(table, key, labels, amount)
        if (amount, key) == ("rate", "age"):
            table = totals.without_empty_ends(table, labels)
            totals.compare_with_total_rate(table, labels)
            table = totals.without_totals(table, key, labels)
        elif amount:
            table = totals.with_remainders(table, key, labels, amount)
        else:
            table = totals.without_totals(table, key, labels)
    table = with_numbered_keys(table, labels, keeps_open=amount == "births" and "exposure" not in table)
    # A column that the caller has declared to be the mother's id is no birth's.
    if "mother_id" in table.mapped and table.origin("mother_id") != "mother_id":
        table = table.without([table.origin("mother_id")])
    registered = [column for column in registration_columns(table.columns) if column not in table.reading.by]
    return _with_count_judged(with_dates(table, [*_DATES, *registered]))
