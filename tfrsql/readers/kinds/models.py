"""The tables that models take: cells, episodes and schedules of intensities."""

from tfrsql.readers import totals
from tfrsql.readers.category_totals import without_proven_totals
from tfrsql.readers.guesses.names import with_common_names
from tfrsql.readers.guesses.wide import with_wide_guess
from tfrsql.readers.kinds.common import named_figures, with_age_width
from tfrsql.readers.kinds.surveys import prepare_history
from tfrsql.readers.layout.wide import FIGURE
from tfrsql.readers.mapping import require
from tfrsql.readers.overlaps import without_overlaps
from tfrsql.readers.table import Table
from tfrsql.readers.values.keys import read_keys, with_numbered_keys
from tfrsql.readers.values.labels import order_label
from tfrsql.readers.values.numbers import with_numbers


def prepare_cells(table: Table) -> Table:
    """Births and exposure by any columns, for a model. Which of them it needs is the job's to say."""
    table = with_common_names(table, ["year", "age", "age_to", "age_width", "births", "exposure"])
    table = with_numbers(with_age_width(table), ["births", "exposure", "squared_weights"])
    keys = [key for key in ("year", "age") if key in table and not table.reading.is_named(key)]
    # As a control, parity may have levels in any words.
    if "parity" in table and table.is_text("parity") and all(map(order_label, table.distinct("parity"))):
        keys.append("parity")
    table, labels = read_keys(table, keys)
    for key in keys:
        table = totals.without_totals(table, key, labels)
    if "births" in table and keys:
        for key in ("age", "parity"):
            table = without_overlaps(table, key, labels, "births")
    table = with_numbered_keys(table, labels)
    return without_proven_totals(table) if "births" in table else table


def prepare_schedule(table: Table) -> Table:
    """Intensities by age and birth order."""
    table = with_common_names(table, ["age", "birth_order"])
    if "intensity" not in table and FIGURE in (long := with_wide_guess(table, "birth_order")):
        table = named_figures(long, FIGURE, "intensity")
    table = with_numbers(table, ["intensity"], are_counts=False)
    require(table, "age", "intensity")
    table, labels = read_keys(table, [key for key in ("age", "birth_order") if key in table])
    for key in labels:
        table = totals.without_totals(table, key, labels)
    return with_numbered_keys(table, labels)


def prepare_episodes(table: Table) -> Table:
    """Stretches of women's lives, as tfr_survey_episodes gives them."""
    return prepare_history(with_numbers(table, ["parity", "births"]))
