"""A macro for each job, which lists its steps, over a macro for each step on each adapter."""

import re
from collections import Counter
from collections.abc import Mapping

from tfrsql.compiler.assemble import PREFIX, Step, assemble, conditional_columns, result_columns, steps_of
from tfrsql.compiler.catalog import Model, guard_of
from tfrsql.compiler.conditions import in_jinja
from tfrsql.compiler.contract import GivenTable, sure_names
from tfrsql.compiler.given import unlevelled_names
from tfrsql.compiler.orders import MOST_ORDERS
from tfrsql.warehouse.dbt import code_digest, digest
from tfrsql.warehouse.engines import TESTED
from tfrsql.warehouse.jobs import is_row_by_row, portable_jobs
from tfrsql.warehouse.plan import role_of, tables_of, taken_names
from tfrsql.warehouse.statement import commented
from tfrsql.warehouse.storing import KEPT
from tfrsql.warehouse.strata import NUMBER
from tfrsql.warehouse.translation import Translator

_ADAPTERS = ("duckdb", "postgres")
_MARKED = re.compile(r"(?s)\{# (\w+) #\}\n\{% macro (\w+)\(call\) -%\}\n(.*?)\n\{%- endmacro")
# The year under which tfr_births counts each row of a registry, with -1 for none.
_REGISTRY_YEARS = Model(
    "registry_years",
    "read",
    "",
    """SELECT given.*, coalesce(CASE
        WHEN part_of_year(as_date(given.birth_date), as_whole(given.quarter), as_whole(given.month))
            BETWEEN 1 AND parts_a_year()
        THEN known_year(year_of_birth(as_date(given.birth_date), as_whole(given.year)))
    END, -1) AS tfr__year FROM births_table AS given""",
)


def _for_each_stratum(sql: str, separator: str) -> str:
    each = sql.replace(NUMBER, "{{ n }}")
    return f"{{% for n in call.strata %}}{each}{{{{ '' if loop.last else '{separator}' }}}}{{% endfor %}}"


def _macro(name: str, parameters: str, body: str) -> str:
    return f"{{% macro {name}({parameters}) -%}}\n{body}\n{{%- endmacro %}}\n"


class _Steps:
    """The steps' macros, by file. Jobs share the macro of a step that they have in common."""

    def __init__(self, earlier: Mapping[str, str]) -> None:
        found = _MARKED.findall("".join(earlier.values()))
        self._earlier = {name: (mark, sql) for mark, name, sql in found}
        self.files: dict[str, str] = {}
        self._names: dict[tuple[str, str], str] = {}
        self._variants: Counter[str] = Counter()

    def _written(self, name: str, step: Step, adapter: str) -> str:
        """Translating is slow, so an earlier macro stands if its mark fits it, its step and our code."""
        mark, sql = self._earlier.get(name, ("", ""))
        if mark != digest([code_digest(), step.sql, sql]):
            translate = Translator(TESTED[adapter], _for_each_stratum, {}, "{{{{ call.sql.{} }}}}".format)
            sql = translate.step(step)
        return f"{{# {digest([code_digest(), step.sql, sql])} #}}\n{_macro(name, 'call', sql)}"

    def macro_for(self, step: Step) -> str:
        if (step.name, step.sql) in self._names:
            return self._names[step.name, step.sql]
        self._variants[step.name] += 1
        variant = self._variants[step.name]
        name = step.name.removeprefix(PREFIX) + f"_v{variant}" * (variant > 1)
        for adapter in _ADAPTERS:
            path = f"macros/{adapter}/{step.model.stage}.sql"
            written = self._written(f"_{adapter}_{name}", step, adapter)
            self.files[path] = self.files.get(path, "") + written
        return self._names.setdefault((step.name, step.sql), name)

    def listed(self, step: Step) -> str:
        """Its name, its macro, when it is stored, and the steps that it reads."""
        if step.choice:
            condition, applied, other = step.choice
            chosen = f"{applied!r} if {in_jinja(condition, 'call.options')} else {other!r}"
            return f"[{step.name!r}, none, 'never', [{chosen}]]"
        macro = "none" if step.model.given else repr(self.macro_for(step))
        stored = "never" if is_row_by_row(step) else "as a stage" if step.name in KEPT else "if shared"
        return f"[{step.name!r}, {macro}, {stored!r}, {step.reads}]"


def _described(step: str, role: str, table: GivenTable) -> dict[str, object]:
    """What the contract says of one of the caller's tables."""
    return {
        "step": step,
        "role": role,
        "columns": table.read_columns,
        "has_strata": table.has_strata,
        "has_areas": table.has_areas,
        "others": {ours: [list(sure_names(ours)), rivals] for ours, rivals in table.by_other_name.items()},
        "unlevelled": unlevelled_names(table) if table.levels else None,
    }


def _shown(job: Model) -> str:
    conditions = {name: in_jinja(when, "call.options") for name, when in conditional_columns(job).items()}
    return ", ".join(
        f"{name!r} if {conditions[name]} else none" if name in conditions else repr(name)
        for name in result_columns(job) or ()
    )


def _job_macros(name: str, job: Model, steps: _Steps) -> str:
    """The public macro, and those that prepare its call and write its SQL."""
    parameters = [
        key if option.required else f"{key}={option.default!r}" for key, option in job.options.items()
    ]
    options = ", ".join(f"{key!r}: {key}" for key in job.options)
    public = (
        f"{{%- set call = tfrsql._call_{name}({{{options}}}) -%}}\n{commented(job.description.splitlines())}"
    )
    public += f"{{{{ tfrsql._sql_{name}(call, stages) if execute }}}}"
    tables = [_described(step, role_of(job, table), table) for step, table in tables_of(job).items()]
    kinds = {key: option.kind for key, option in job.options.items() if key != "by"}
    call = f"{{% do return(tfrsql._call(options,\n  {kinds},\n  {tables},\n  {taken_names(job)}\n)) %}}"
    guard = guard_of(job) and f"{PREFIX}{guard_of(job)}"
    listed = ",\n  ".join(map(steps.listed, assemble(job, MOST_ORDERS, in_warehouse=True)))
    result = f"[{_shown(job)}], {job.listed('order')}"
    sql = f"{{{{ tfrsql._sql(call, stages, {guard!r}, {result}, [\n  {listed}\n]) }}}}"
    return "\n".join(
        [
            _macro(name, ", ".join([*parameters, "stages=false"]), public),
            _macro(f"_call_{name}", "options", call),
            _macro(f"_sql_{name}", "call, stages", sql),
        ]
    )


def macro_files(earlier: Mapping[str, str]) -> dict[str, str]:
    steps = _Steps(earlier)
    files = {f"macros/{name}.sql": _job_macros(name, job, steps) for name, job in portable_jobs().items()}
    steps.macro_for(steps_of(_REGISTRY_YEARS, MOST_ORDERS, True)[-1])
    return files | steps.files
