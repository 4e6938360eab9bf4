"""What files write for a missing value and for a total."""

import re

_DOTS_AND_DASHES = "\u2026\u00b7\u2010-\u2015\u2212"
_MISSING = (
    rf"[-.:*?/_{_DOTS_AND_DASHES}]*|: ?[a-z]{{1,3}}|\.[a-z]|[xcs]|[\[(][a-z]{{1,3}}[\])]|\\n"
    r"|n[./]? ?[ad]\.?|nan|nat|null|none|<na>|#(n/a|nv|null!|value!|div/0!|ref!|num!)"
    r"|missing( data)?|suppressed|confidential|unreliable|unk|_u|unknown( or not stated| age| order)?"
    r"|(age |order )?(unknown|unspecified|not (stated|known|specified|reported|available|applicable))"
    r"|don'?t know|dk|refused|no answer|not ascertained|inconsistent"
    r"|unbekannt|ohne angabe|inconnu|desconocido|no consta"
)
_WHOLES = (
    "ages|years|months|orders|birth orders|births|live births|parities|women|mothers|persons|regions|areas"
    "|states|countries|districts|races|origins|groups|age groups|categories|levels"
)
# For Python and DuckDB alike.
TOTAL = (
    rf"(grand |sub-? ?)?total(s|e|t)?([ ,:(].*)?|.* (sub)?total|all( ({_WHOLES}))?|sum|_t|both sexes"
    "|insgesamt|zusammen|gesamt|summe|ensemble|totaal|celkem|og\u00f3\u0142em|yhteens\u00e4"
)


def is_missing(text: str) -> bool:
    return re.fullmatch(_MISSING, text.strip(), re.I) is not None


def is_total(text: str) -> bool:
    return re.fullmatch(TOTAL, text.strip(), re.I) is not None
