"""What dbt's documentation shows: each macro with its options, and each column of the results."""

import json

from tfrsql.compiler.assemble import conditional_columns, result_columns
from tfrsql.compiler.meanings import meaning_in
from tfrsql.warehouse.jobs import portable_jobs

_USUAL_COLUMNS = "{% macro _usual_columns() %}{% do return({\n...\n}) %}{% endmacro %}\n"


def description_files() -> dict[str, str]:
    """A column's doc block is named for its job, as in doc('indices__tfr')."""
    blocks, described, usual = [], [], {}
    for name, job in portable_jobs().items():
        columns = result_columns(job) or []
        blocks += [
            f"{{% docs {name}__{one} %}}{meaning_in(job.name, one)}{{% enddocs %}}\n" for one in columns
        ]
        usual[name] = [one for one in columns if one not in conditional_columns(job)]
        arguments = [{"name": key, "description": option.help} for key, option in job.options.items()]
        arguments.append(
            {"name": "stages", "description": "Compute it in stored stages, and keep the main ones."}
        )
        described.append({"name": name, "description": job.summary, "arguments": arguments})
    listed = ",\n".join(f"  {name!r}: {columns}" for name, columns in usual.items())
    macros = "".join(f"  - {json.dumps(macro, ensure_ascii=False)}\n" for macro in described)
    return {
        "macros/columns.md": "".join(blocks),
        "macros/columns.sql": _USUAL_COLUMNS.replace("...", listed),
        "macros/macros.yml": f"version: 2\nmacros:\n{macros}",
    }
