"""`python -m tfrsql.compiler` checks the models, and rewrites the macro file from them."""

from tfrsql.atomic import replacing
from tfrsql.compiler.catalog import MACRO_FILE
from tfrsql.compiler.macros import macro_file
from tfrsql.compiler.stages import stage_faults
from tfrsql.compiler.trial import trial_faults
from tfrsql.engine import open_connection
from tfrsql.udfs import register_udfs, udf_names

con = open_connection()
register_udfs(con, udf_names())
if faults := stage_faults() or trial_faults(con):
    raise SystemExit("\n".join(faults))
with replacing(MACRO_FILE) as draft:
    draft.write_text(macro_file(), encoding="utf-8", newline="\n")
