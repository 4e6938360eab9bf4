"""The macro tfr_help: every macro with its purpose and an example, or one macro's options and columns."""

from collections.abc import Iterator, Sequence

from tfrsql.compiler.assemble import conditional_columns, result_columns
from tfrsql.compiler.catalog import jobs, scalars
from tfrsql.compiler.meanings import meaning_in
from tfrsql.quoting import quote_value

HELP = "tfr_help"
PURPOSE = "Every macro with its purpose and an example. Given a macro's name, its options and columns."
_Entry = tuple[str, str, str | None, str | None]


def _overview(name: str) -> tuple[str, str, str]:
    if (job := jobs().get(name)) is None:
        scalar = scalars()[name]
        return name, scalar.description, f"SELECT {name}({', '.join(scalar.signature)})"
    tables = [
        key for key, option in list(job.options.items())[:2] if option.kind == "table" or option.required
    ]
    needs = " It calls Python." * bool(job.values("udf"))
    return name, job.summary + needs, f"FROM {name}({', '.join(map(quote_value, tables))})"


def _entries(name: str) -> Iterator[_Entry]:
    if (job := jobs().get(name)) is None:
        scalar = scalars()[name]
        yield from (("argument", key, scalar.defaults.get(key), None) for key in scalar.parameters)
        yield "result", name, None, scalar.description
        return
    for key, option in job.options.items():
        default = repr(option.default) if isinstance(option.default, float) else quote_value(option.default)
        choices = f" One of {', '.join(option.choices)}." * bool(option.choices)
        yield "option", key, None if option.required else default, option.help + choices
    conditions = conditional_columns(job)
    for column in result_columns(job) or ():
        only = f" Only when {conditions[column].replace('$', '')}." if column in conditions else ""
        yield "column", column, None, meaning_in(name, column) + only


def _table(rows: Sequence[Sequence[object]], columns: str) -> str:
    """The rows are one literal, as the macro file would take long to parse a list of values."""
    lines = "\n".join("\t".join("" if value is None else str(value) for value in row) for row in rows)
    items = (f"nullif(fields[{n}], '') AS \"{name}\"" for n, name in enumerate(columns.split(), 1))
    split = f"string_split(unnest(string_split($rows${lines}$rows$, chr(10))), chr(9))"
    return f"(SELECT {', '.join(items)} FROM (SELECT {split} AS fields))"


def help_forms(names: Sequence[str]) -> str:
    """What follows the macro's name in its definition. Macros share entries, so they list their numbers."""
    numbers: dict[_Entry, int] = {}
    listed = [(name, [numbers.setdefault(one, len(numbers)) for one in _entries(name)]) for name in names]
    overview = _table([_overview(name) for name in sorted(names)], "macro purpose example")
    macros = _table(listed, "macro numbers")
    entries = [(number, *entry) for entry, number in numbers.items()]
    described = _table(entries, "number kind name default meaning")
    unknown = "error('tfrsql: there is no macro ' || macro_name || '. FROM tfr_help() lists them.')"
    return (
        f"() AS TABLE (\nFROM {overview}\n), (macro_name) AS TABLE (\n"
        f"WITH chosen AS (\nSELECT CAST(coalesce(max(numbers), {unknown}) AS VARCHAR[]) AS numbers\n"
        f"FROM {macros}\n"
        "WHERE macro IN (lower(macro_name), 'tfr_' || lower(macro_name))\n)\n"
        f'SELECT kind, name, "default", meaning FROM chosen, {described}\n'
        "WHERE list_contains(numbers, number) ORDER BY list_position(numbers, number) ASC\n)"
    )
