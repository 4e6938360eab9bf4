"""Several jobs as one query, so that the registry is scanned, and its cells are cleaned, once."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import pandas as pd

from tfrsql.compiler.assemble import PREFIX, Step, conditional_columns, result_columns
from tfrsql.compiler.catalog import Model, models
from tfrsql.compiler.conditions import holds
from tfrsql.compiler.duckdb_sql import GIVEN, on_tables, shared_steps, template, with_values
from tfrsql.compiler.options import Option, resolve
from tfrsql.compiler.orders import orders_for
from tfrsql.compiler.text import with_options
from tfrsql.engine import Connection, clear_errors
from tfrsql.quoting import quote_value
from tfrsql.readers import ReadOptions, open_tables
from tfrsql.runner import seen_of
from tfrsql.withholding import messages_withheld

_PART, _ROW = f"{PREFIX}result", f"{PREFIX}row"


@dataclass(frozen=True)
class Part:
    job: str
    split: str = "age"
    keeps: str = "TRUE"
    """A condition on the rows, which may use windows."""


@dataclass(frozen=True)
class Together:
    """`groups` are the files of sql/options that all the jobs are given, and `fixes` what they all fix."""

    groups: tuple[str, ...]
    fixes: Mapping[str, str] = field(default_factory=dict)

    @property
    def options(self) -> dict[str, Option]:
        return self._job(Part("tfr_summary")).options

    def _job(self, part: Part) -> Model:
        job = models()[part.job]
        fixes = {**self.fixes, "split_by": "$split_by"}
        shared = [("options", ", ".join(self.groups)), *(("fixes", f"{a} = {b}") for a, b in fixes.items())]
        own = [one for one in job.directives if one[0] not in ("options", "fixes")]
        return replace(job, directives=(*own, *shared))

    def _query(self, parts: Mapping[str, Part], options: Mapping[str, Any]) -> str:
        shared: dict[str, Step] = {}
        selects = []
        for name, part in parts.items():
            job = self._job(part)
            *steps, last = shared_steps(job, orders_for(options["top_order"]), options)
            for step in steps:
                shared.setdefault(step.name, step)
            own = with_options(template(job, [last]), {"split": quote_value(part.split)}, keep_others=True)
            selects.append(
                f"(SELECT *, {quote_value(name)} AS {_PART}, row_number() OVER () AS {_ROW} "
                f"FROM ({own}) QUALIFY {part.keeps})"
            )
        sql = template(job, list(shared.values()), select=" UNION ALL BY NAME ".join(selects))
        return with_values(job, sql, options)

    def run(
        self,
        con: Connection,
        parts_for: Callable[[Mapping[str, Any]], Mapping[str, Part]],
        arguments: Mapping[str, Any],
        columns: Mapping[str, str],
        read: ReadOptions,
        splits: Sequence[str] = (),
    ) -> tuple[dict[str, pd.DataFrame], dict[str, Any]]:
        """Each part's result as its job alone gives it, and the options as the tables settled them.

        `splits` are the further columns that any part breaks the births down by.
        """
        tables = [name for name, option in self.options.items() if option.kind == "table"]
        sources = {role: arguments[role] for role in tables if arguments.get(role) is not None}
        options = resolve(self.options, {**arguments, **{role: role for role in sources}})
        options |= {"splits": list(splits), "split_by": "|".join(splits).lower() or None, "split": "age"}
        with (
            clear_errors(),
            messages_withheld(options),
            open_tables(con, sources, options, columns, read) as inputs,
        ):
            options.update(inputs.options, **{role: GIVEN + role for role in inputs.selects})
            options |= seen_of(con, self._job(Part("tfr_summary")), options, inputs.selects)
            parts = parts_for(options)
            found = con.execute(on_tables(self._query(parts, options), inputs.selects)).df()

        def result(name: str, job: Model) -> pd.DataFrame:
            absent = [column for column, when in conditional_columns(job).items() if not holds(when, options)]
            own = [column for column in result_columns(job) or () if column not in absent]
            rows = found[found[_PART] == name].sort_values(_ROW).reset_index(drop=True)
            return rows[[*found.columns[: len(options["by"])], *own]]

        return {name: result(name, self._job(part)) for name, part in parts.items()}, options
