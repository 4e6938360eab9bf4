"""Sets of headers from the input contract, as `plain_name` spells them."""

from tfrsql.compiler.contract import other_names
from tfrsql.readers.spelling import plain_name

OTHER_NAMES = {
    ours: tuple(frozenset(map(plain_name, group)) for group in groups)
    for ours, groups in other_names().items()
}
FIGURE_NAMES = frozenset().union(*OTHER_NAMES["figure"])


def all_names(*ours: str) -> frozenset[str]:
    return frozenset(ours).union(*(group for name in ours for group in OTHER_NAMES[name]))


_SURVEY_DATES = {"born", "interviewed", "v008", "v011", "b3"}
KEY_NAMES = all_names("year", "age", "birth_date", "mother_birth_date") | _SURVEY_DATES
WHOLE_NAMES = all_names("month", "age", "birth_order", "parity")
KNOWN_NAMES = all_names(*OTHER_NAMES) - {"figure"} | KEY_NAMES | {"weight", "woman_id", "caseid"}
