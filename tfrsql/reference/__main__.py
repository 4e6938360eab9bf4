"""`python -m tfrsql.reference`, in the checkout, rewrites docs/reference.md."""

from tfrsql.atomic import replacing
from tfrsql.reference import page

with replacing("docs/reference.md") as draft:
    draft.write_text(page(), encoding="utf-8", newline="\n")
