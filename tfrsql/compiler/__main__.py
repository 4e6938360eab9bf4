"""`python -m tfrsql.compiler` checks the models, and rewrites the macro files from them."""

from tfrsql.atomic import replacing
from tfrsql.compiler.macros import macro, macro_files, macro_names
from tfrsql.compiler.stages import stage_faults
from tfrsql.compiler.trial import trial_faults
from tfrsql.engine import open_connection
from tfrsql.udfs import register_udfs

con = open_connection()
register_udfs(con)
if faults := stage_faults() or trial_faults(con):
    raise SystemExit("\n".join(faults))
for name in macro_names(with_udfs=True):
    # This refuses a parameter that would hide a column.
    macro(name)
for path, text in macro_files().items():
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8", newline="\n")
