"""The macros' definitions, each complete in itself."""

from tfrsql.compiler.catalog import Model, Scalar, jobs, scalars
from tfrsql.compiler.help import HELP, PURPOSE, help_forms
from tfrsql.compiler.job_text import as_literal, job_text
from tfrsql.compiler.macro_file import HAS_PYTHON, Definition, script
from tfrsql.compiler.notation import scalar_body
from tfrsql.compiler.ownership import MARK
from tfrsql.compiler.rules import rules
from tfrsql.quoting import quote_name, quote_value

# The expression that builds a job is itself text, so that loading the macro parses next to nothing.
_CALL = """\
list_transform([struct_pack({given})], lambda tfr__given: concat(
'FROM query(list_transform([CAST(', {quoted}, ' AS ', typeof(tfr__given), $job$)], lambda given:
{text}
)[1])$job$))[1]"""


def _definition(kind: str, name: str, forms: str, comment: str) -> Definition:
    described = f"COMMENT ON {kind} {name} IS {quote_value(comment + MARK)};"
    return Definition(f"CREATE OR REPLACE MACRO {name}{forms};\n{described}\n")


def _table_macro(job: Model) -> Definition:
    parameters = ", ".join(
        quote_name(name) if option.required else f"{quote_name(name)} := {quote_value(option.default)}"
        for name, option in job.options.items()
    )
    given = ", ".join(f"{name} := {name}" for name in map(quote_name, job.options))
    text = _CALL.format(given=given, quoted=as_literal("CAST(tfr__given AS VARCHAR)"), text=job_text(job))
    if job.values("udf"):
        problem = quote_value("tfrsql: " + rules()["needs_python"].error.format(job.name))
        text = f"CASE WHEN getvariable('{HAS_PYTHON}') IS NULL THEN error({problem}) ELSE\n{text} END"
    return _definition("MACRO TABLE", job.name, f"({parameters}) AS TABLE\nFROM query({text})", job.summary)


def _scalar_macro(scalar: Scalar) -> Definition:
    forms = f"({', '.join(scalar.signature)}) AS {scalar_body(scalar.name)}"
    return _definition("MACRO", scalar.name, forms, scalar.description)


def _public_scalars() -> list[Scalar]:
    return [scalar for scalar in scalars().values() if scalar.is_public]


def macro_names() -> list[str]:
    return [HELP, *(scalar.name for scalar in _public_scalars()), *jobs()]


def macro_file() -> str:
    macros = [
        _definition("MACRO TABLE", HELP, help_forms(macro_names()[1:]), PURPOSE),
        *map(_scalar_macro, _public_scalars()),
        *map(_table_macro, jobs().values()),
    ]
    return script(macros, scalars()["tfr_format_version"].sql)
